export const prefill = {
  from: ['Udfyldt fra', 'Filled in from'],
  check: [
    'Ret de felter, der stadig har eksemplets tal, før du stoler på svaret.',
    'Change the fields that still hold the example’s figures before you rely on the answer.',
  ],
  also: ['Regn videre med de samme tal:', 'Go on with the same figures:'],
  asFarm: ['Regn på møllerne under ét', 'Work out the turbines as a farm'],
  turbines: ['{count, number} møller', '{count, number} turbines'],
  example: ['Stadig eksemplets tal.', 'Still the example’s.'],
  scaledExample: ['Stadig eksemplets tal, tilpasset størrelsen.', 'Still the example’s, scaled to size.'],
  exampleGearing: [
    'Fordelt på egenkapital og gæld som i eksemplet.',
    'Divided between equity and debt as in the example.',
  ],
  register: ['Fra stamdataregistret.', 'From the register.'],
  production: [
    'Vindkorrigeret produktion i et normalår (langtids-VKP).',
    'Wind-corrected production in a normal year (long-term VKP).',
  ],
  behind: [
    'Møllen er sakket bagud: det senest målte år svarer til {recentMwh, number} MWh mod {longTermMwh, number} på langt sigt.',
    'The turbine has fallen behind: the latest year measured comes to {recentMwh, number} MWh, against {longTermMwh, number} in the long term.',
  ],
  someBehind: [
    '{count, plural, one {En af møllerne er sakket bagud: dens senest målte år svarer til} other {# af møllerne er sakket bagud: deres senest målte år svarer tilsammen til}} {recentMwh, number} MWh mod {longTermMwh, number} på langt sigt.',
    '{count, plural, one {One of the turbines has fallen behind: its latest year measured comes to} other {# of the turbines have fallen behind: their latest year measured comes to a total of}} {recentMwh, number} MWh, against {longTermMwh, number} in the long term.',
  ],
  someOnly: [
    'Kendt for {known, number} af {count, number} møller og skaleret efter kW.',
    'Known for {known, number} of {count, number} turbines, and scaled by kW.',
  ],
  ownCosts: [
    'Et typisk år (median) blandt de indberettede, {years}, i {pricesOf}-priser.',
    'A typical year (the median) of those reported, {years}, at {pricesOf} prices.',
  ],
  release: [
    'Uden indberetninger: det udgivne niveau for lignende møller.',
    'Without reports: the published level for similar turbines.',
  ],
  outside: [
    'Uden indberetninger: Teknologikatalogets niveau.',
    'Without reports: the Danish technology catalogue’s level.',
  ],
  administration: [
    'Den indberettede administration, hvor den er opgjort.',
    'The administration reported, where it is itemised.',
  ],
  inRunningCosts: ['Regnes som en del af driften.', 'Counted in the running costs.'],
  curve: [
    'Lignende møller efter alder, fra de udgivne nøgletal.',
    'Similar turbines by age, from the published benchmarks.',
  ],
  investment: [
    'Den indberettede investering, i {pricesOf}-priser.',
    'The investment reported, at {pricesOf} prices.',
  ],
  depreciation: [
    'Den indberettede investering over {years, number} år.',
    'The investment reported, over {years, number} years.',
  ],
  writtenOff: [
    'Møllerne er over {years, number} år og regnes for afskrevet.',
    'The turbines are over {years, number} years old, and taken as written off.',
  ],
  noInvestment: [
    'Ingen investering er indberettet. Skriv selv beløbet.',
    'No investment is reported. Enter the amount yourself.',
  ],
} as const;
