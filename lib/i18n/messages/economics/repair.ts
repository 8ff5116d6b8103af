import { outlook } from './outlook';

export const repair = {
  ...outlook,
  title: ['Reparere eller skrotte', 'Repair or retire'],
  lead: [
    'Kan den næste store reparation betale sig, og hvornår skal møllen stoppe?',
    'Does the next big repair pay, and when should the turbine stop?',
  ],
  field: {
    ...outlook.field,
    repairCost: ['Reparationen koster, {currency}', 'The repair costs, {currency}'],
    productionMwh: ['Produktion, MWh om året', 'Production, MWh a year'],
    operatingCost: ['Drift, {currency} om året', 'Running costs, {currency} a year'],
    ageYears: ['Møllens alder det første år', 'The turbine’s age in the first year'],
    laterRepairs: ['Forventede reparationer', 'Repairs that you expect'],
    valueNow: ['Salgspris, som den står nu, {currency}', 'Sale value as it stands now, {currency}'],
    residualValue: ['Salgspris til sidst, {currency}', 'Sale value at the end, {currency}'],
    decommissioningCost: [
      'Nedtagning i dagens priser, {currency}',
      'Taking it down, at today’s prices, {currency}',
    ],
  },
  hint: {
    ...outlook.hint,
    repairCost: ['Med kran og tabt produktion.', 'With the crane and lost production.'],
    laterRepairs: [
      'Betales ved årets begyndelse, hvis møllen kører videre.',
      'Paid at the start of the year, if the turbine runs on.',
    ],
  },
  column: {
    laterRepairs: {
      name: ['Hvad', 'What'],
      year: ['År', 'Year'],
      amount: ['Pris, {currency}', 'Cost, {currency}'],
    },
  },
  group: {
    ...outlook.group,
    later: ['Alder og senere reparationer', 'Age and later repairs'],
    end: ['Salg og nedtagning', 'Sale and taking down'],
  },
  pays: [
    'Reparationen kan betale sig: det giver {amount} {currency} mere end at stoppe nu, hvis møllen kører til og med {year}.',
    'The repair pays: running to the end of {year} brings {amount} {currency} more than stopping now.',
  ],
  loses: [
    'Reparationen kan ikke betale sig: det giver mindst {amount} {currency} mindre end at stoppe nu.',
    'The repair does not pay: it brings at least {amount} {currency} less than stopping now.',
  ],
  stopsEarly: [
    'Årene efter {year} tjener ikke det hjem, som de koster.',
    'The years after {year} do not earn back what they cost.',
  ],
  leftOut: [
    'Reparationer i {years} ligger efter møllens sidste år og er ikke regnet med.',
    'Repairs in {years} fall after the turbine’s last year, and are left out.',
  ],
  gain: ['Gevinst (nutidsværdi)', 'Gain (NPV)'],
  mostCost: ['Reparationen må højst koste', 'The most the repair may cost'],
  notEvenFree: ['Ikke engang en gratis reparation betaler sig.', 'Not even a free repair pays.'],
  breakEven: ['Laveste elpris, der betaler sig', 'Lowest power price that pays'],
  chanceOfLoss: ['Risiko for tab', 'Chance of a loss'],
  chanceNote: ['Nye havarier er ikke regnet med.', 'New breakdowns are not counted.'],
  lastYear: ['Bedst at køre i', 'Best to run for'],
  lastYearNote: ['Til og med {year}', 'To the end of {year}'],
  atAge: ['Til og med {year}, hvor den er {age, number} år', 'To the end of {year}, at age {age, number}'],
  stopNow: ['Stop nu', 'Stop now'],
  stopNowValue: ['At stoppe nu giver', 'Stopping now brings'],
  afterTaxNote: ['Salg minus nedtagning, efter skat', 'Sale less taking down, after tax'],
  payback: ['Tjent hjem efter', 'Paid back after'],
  never: ['Aldrig', 'Never'],
  years: ['år', 'years'],
  gainChart: [
    'Gevinst frem for at stoppe nu, efter sidste driftsår',
    'Gain over stopping now, by last year of running',
  ],
  scenarioChart: ['Gevinsten, hvis det går anderledes', 'The gain if things turn out otherwise'],
  repairs: {
    title: [
      'Reparationerne hver for sig og samlet, {currency}',
      'The repairs alone and together, {currency}',
    ],
    which: ['Reparation', 'Repair'],
    together: ['Alle, frem for at stoppe nu', 'All, against stopping now'],
    amount: ['Pris', 'Cost'],
    years: ['År til rådighed', 'Years available'],
    npv: ['Nutidsværdi', 'NPV'],
    irr: ['Intern rente, %', 'IRR, %'],
    payback: ['Tjent hjem, år', 'Payback, years'],
  },
  row: {
    ...outlook.row,
    now: ['Nu', 'Now'],
    investment: ['Reparation', 'Repair'],
    endValue: ['Salg og nedtagning', 'Sale and taking down'],
    tax: ['Skat', 'Tax'],
    afterTax: ['Tilbage', 'Cash left'],
  },
} as const;
