export const production = {
  title: ['Produktion', 'Production'],
  none: ['Registret har ingen produktion for møllen.', 'The register has no production for this turbine.'],
  withheld: [
    'Møllens produktion kan kun ses af dens ejer og af foreningens medarbejdere.',
    'Only its owner and the association’s staff can see this turbine’s production.',
  ],
  lead: [
    'Vindkorrigeret produktion (VKP) er det, møllen ville have produceret i et år med normal vind, hvor vindindekset er 100.',
    'Wind-corrected production (VKP) is what the turbine would have made in a year of normal wind, when the wind index is 100.',
  ],
  noIndex: [
    'Vindindekset dækker ikke møllens år, så produktionen kan ikke korrigeres for vind.',
    'The wind index does not cover the turbine’s years, so its production cannot be corrected for wind.',
  ],
  looksLikeShare: [
    'Møllen har i {count, plural, one {ét år} other {# år}} præcis samme produktion som en nabomølle. Tallet er da formentlig en andel af en fælles måler og ikke møllens eget.',
    'In {count, plural, one {one year} other {# years}} this turbine has exactly the same production as a neighbour. The figure then looks like a share of a joint meter, not the turbine’s own.',
  ],
  longTerm: ['Langtids-VKP', 'Long-term VKP'],
  mwhPerYear: ['MWh om året', 'MWh a year'],
  basis: {
    months: [
      'Ud fra {count, plural, one {# måned} other {# måneder}}',
      'From {count, plural, one {# month} other {# months}}',
    ],
    years: [
      'Ud fra {count, plural, one {# helt år} other {# hele år}}',
      'From {count, plural, one {# full year} other {# full years}}',
    ],
    shares: ['Ud fra andele af en fælles måler', 'From shares of a joint meter'],
  },
  inNormalYear: ['I et år med normal vind', 'In a year of normal wind'],
  byYear: ['Produktion pr. år', 'Production by year'],
  byMonth: ['Produktion pr. måned', 'Production by month'],
  yearTable: ['Alle tal år for år', 'All figures by year'],
  monthTable: ['Alle tal måned for måned', 'All figures by month'],
  yearCount: ['{count, plural, one {# år} other {# år}}.', '{count, plural, one {# year} other {# years}}.'],
  monthCount: [
    '{count, plural, one {# måned} other {# måneder}}.',
    '{count, plural, one {# month} other {# months}}.',
  ],
  fromRegister: ['Kilde: registret.', 'Source: the register.'],
  fromRegisterAndOwner: ['Kilder: registret og ejeren.', 'Sources: the register and the owner.'],
  vkp: ['Vindkorrigeret (VKP)', 'Wind-corrected (VKP)'],
  expected: ['Forventet ud fra vinden', 'Expected from the wind'],
  partOrShare: ['Del af året eller andel af en fælles måler', 'Part year or share of a joint meter'],
  notCounted: ['Tæller ikke med i langtids-VKP', 'Left out of long-term VKP'],
  column: {
    month: ['Måned', 'Month'],
    mwh: ['Produktion, MWh', 'Production, MWh'],
    index: ['Vindindeks', 'Wind index'],
    vkp: ['VKP, MWh/år', 'VKP, MWh/year'],
    ratio: ['I forhold til langtids-VKP', 'Ratio to long-term VKP'],
    fullLoadHours: ['Fuldlasttimer', 'Full-load hours'],
    source: ['Kilde', 'Source'],
    leftOut: ['Udeladt fordi', 'Left out because'],
  },
  register: ['Registret', 'The register'],
  jointMeter: ['Andel af en fælles måler', 'Share of a joint meter'],
  leftOutMonths: [
    '{count, plural, one {# måned} other {# måneder}} tæller ikke med i langtids-VKP',
    '{count, plural, one {# month is} other {# months are}} left out of long-term VKP',
  ],
  leftOut: {
    partYear: ['Kun en del af året', 'Only part of the year'],
    part: ['Kun en del af måneden', 'Only part of the month'],
    noIndex: ['Intet vindindeks', 'No wind index'],
    share: ['Andel af en fælles måler', 'Share of a joint meter'],
    lumped: ['Flere måneder aflæst samlet', 'Several months read as one'],
    stop: ['Længere stop', 'Long stop'],
  },
  health: {
    title: ['Er møllen sund?', 'Is the turbine healthy?'],
    current: {
      healthy: [
        '{of, select, park {Parken} other {Møllen}} er sund: den producerer, som den plejer, når der tages højde for vinden.',
        'The {of, select, park {park} other {turbine}} is healthy: allowing for the wind, it produces as it usually does.',
      ],
      withPeers: [
        '{of, select, park {Parken} other {Møllen}} producerer {percent} mindre, end den plejer, men andre møller af samme model er også gået tilbage.',
        'The {of, select, park {park} other {turbine}} makes {percent} less than it usually does, but other turbines of the same model are down too.',
      ],
      dip: [
        '{of, select, park {Parken} other {Møllen}} har det seneste år produceret {percent} mindre end ventet, et tab på omkring {mwh} MWh, men tallene viser ikke et varigt fald.',
        'In the latest year the {of, select, park {park} other {turbine}} made {percent} less than expected, a loss of about {mwh} MWh, but the figures do not show a lasting fall.',
      ],
      behind: [
        '{of, select, park {Parken} other {Møllen}} er sakket bagud siden {since} og producerer nu {percent} mindre end ventet, et tab på omkring {mwh} MWh om året.',
        'The {of, select, park {park} other {turbine}} has fallen behind since {since} and now makes {percent} less than expected, a loss of about {mwh} MWh a year.',
      ],
      stopped: [
        '{of, select, park {Parken} other {Møllen}} står stille ifølge de nyeste tal.',
        'The {of, select, park {park} other {turbine}} is standing still, according to the latest figures.',
      ],
    },
    past: {
      healthy: [
        'Frem til {until} producerede {of, select, park {parken} other {møllen}}, som den plejede, når der tages højde for vinden.',
        'Up to {until} the {of, select, park {park} other {turbine}} produced as it usually did, allowing for the wind.',
      ],
      withPeers: [
        'I året frem til {until} producerede {of, select, park {parken} other {møllen}} {percent} mindre, end den plejede, men andre møller af samme model gik også tilbage.',
        'In the year to {until} the {of, select, park {park} other {turbine}} made {percent} less than it usually did, but other turbines of the same model were down too.',
      ],
      dip: [
        'I året frem til {until} producerede {of, select, park {parken} other {møllen}} {percent} mindre end ventet, et tab på omkring {mwh} MWh, men tallene viste ikke et varigt fald.',
        'In the year to {until} the {of, select, park {park} other {turbine}} made {percent} less than expected, a loss of about {mwh} MWh, but the figures did not show a lasting fall.',
      ],
      behind: [
        '{of, select, park {Parken} other {Møllen}} sakkede bagud fra {since}, og i året frem til {until} producerede den {percent} mindre end ventet, et tab på omkring {mwh} MWh.',
        'The {of, select, park {park} other {turbine}} fell behind from {since}, and in the year to {until} it made {percent} less than expected, a loss of about {mwh} MWh.',
      ],
      stopped: [
        'I {until} stod {of, select, park {parken} other {møllen}} stille.',
        'In {until} the {of, select, park {park} other {turbine}} was standing still.',
      ],
    },
    until: ['Bedømt på tal til og med {until}.', 'Judged on figures up to {until}.'],
    outdated: [
      'Nyere tal kan ikke bedømmes her, så det siger ikke noget om, hvordan {of, select, park {parken} other {møllen}} kører i dag.',
      'There are no later figures to judge, so this says nothing of how the {of, select, park {park} other {turbine}} runs today.',
    ],
    advice: [
      'Spørg dit servicefirma om stop, krøjning og vinger. Nye nabomøller, træer eller stop ved negative elpriser kan også være grunden.',
      'Ask your service company about stops, yaw and blades. New neighbours, trees or stops at negative power prices can be the cause too.',
    ],
    unknown: {
      decommissioned: [
        '{of, select, park {Parken} other {Møllen}} er afmeldt, så den bliver ikke bedømt.',
        'The {of, select, park {park} other {turbine}} is decommissioned, so it is not judged.',
      ],
      household: [
        'Det kan tallene ikke sige: en husstandsmølles strøm bruges ofte, før den når måleren.',
        'The figures cannot tell: a household turbine’s power is often used before it reaches the meter.',
      ],
      shared: [
        'Det kan tallene ikke sige: {of, select, park {parken deler måler med møller, der ikke er med i den} other {møllens produktion er en andel af det, flere møller har produceret tilsammen}}.',
        'The figures cannot tell: {of, select, park {the park shares a meter with turbines outside it} other {the turbine’s production is a share of what several turbines made together}}.',
      ],
      noIndex: [
        'Det kan tallene ikke sige: vindindekset dækker ikke {of, select, park {parkens} other {møllens}} år.',
        'The figures cannot tell: the wind index does not cover the {of, select, park {park} other {turbine}}’s years.',
      ],
      thin: [
        'Der er for få tal til at sige det: det kræver fem hele år, eller to hele år og derefter et år med månedstal.',
        'There is too little data to say: it takes five full years, or two full years followed by a year of monthly figures.',
      ],
      erratic: [
        'Det kan tallene ikke sige: de seneste er lave, men {of, select, park {parkens} other {møllens}} produktion svinger for meget fra år til år.',
        'The figures cannot tell: the latest are low, but the {of, select, park {park} other {turbine}}’s production swings too much from year to year.',
      ],
    },
    againstPast: ['I forhold til tidligere år', 'Against its own past'],
    againstPastNote: ['Seneste år mod normalt {mwh} MWh', 'Latest year against its usual {mwh} MWh'],
    againstPeers: ['Samme model', 'The same model'],
    againstPeersNote: [
      '{count} møller i {year} mod deres tidligere år',
      '{count} turbines in {year} against their past',
    ],
    noPeers: ['For få møller at sammenligne med', 'Too few turbines to compare with'],
    lost: ['Tabt i dårlige måneder', 'Lost in bad months'],
    lostNote: [
      '{count} af {total, plural, one {# måned} other {# måneder}}',
      '{count} of {total, plural, one {# month} other {# months}}',
    ],
    chart: [
      'Vindkorrigeret produktion i forhold til det normale',
      'Wind-corrected production against the usual',
    ],
    chartUnit: ['% over eller under', '% above or below'],
    thisTurbine: ['Denne mølle', 'This turbine'],
    peers: ['Samme model (median)', 'The same model (median)'],
    site: [
      'I {year} havde møllen {hours} vindkorrigerede fuldlasttimer. Den midterste halvdel af møllerne med samme fabrikat, effekt og rotor havde {low}–{high}. Forskellen skyldes mest placeringen og tæller ikke med i bedømmelsen.',
      'In {year} the turbine had {hours} wind-corrected full-load hours. The middle half of the turbines of the same make, capacity and rotor had {low}–{high}. The difference is mostly down to the site, and plays no part in the verdict.',
    ],
    badMonths: ['De dårlige måneder', 'The bad months'],
    badMonthsLead: [
      'Måneder, hvor møllen producerede under fire femtedele af det, den plejer i samme vind.',
      'Months in which the turbine made less than four fifths of what it usually does in the same wind.',
    ],
    expectedMwh: ['Forventet, MWh', 'Expected, MWh'],
    lostMwh: ['Tabt, MWh', 'Lost, MWh'],
    tag: {
      healthy: ['Sund', 'Healthy'],
      withPeers: ['Følger sin model', 'In step with its model'],
      dip: ['Et svagt år', 'A weak year'],
      behind: ['Sakket bagud', 'Fallen behind'],
      stopped: ['Står stille', 'Standing still'],
    },
  },
} as const;
