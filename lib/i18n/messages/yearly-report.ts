export const yearlyReport = {
  title: ['Årsrapport om vindmøllers omkostninger', 'Yearly report on what wind turbines cost'],
  lead: [
    'Alle analyser samlet, beregnet ud fra ejernes indberetninger og stamdataregistret.',
    'Every analysis in one place, computed from owners’ reports and the turbine register.',
  ],
  print: ['Udskriv eller gem som PDF', 'Print or save as PDF'],
  contents: ['Indhold', 'Contents'],
  chapter: {
    basis: ['Datagrundlag', 'Data basis'],
    overview: ['Driftsomkostninger', 'Operating costs'],
    structure: ['Hvad omkostningerne består af', 'What the costs are made of'],
    repairs: ['Store reparationer', 'Major repairs'],
    investment: ['Investering', 'Investment'],
    method: ['Metode og kilder', 'Method and credits'],
  },
  scope: {
    selection: ['Udvalg', 'Selection'],
    fullYears: [
      'Uden årene for tilslutning og afmelding',
      'Without the years of connection and decommissioning',
    ],
    years: ['Regnskabsår', 'Years reported'],
    amounts: ['Beløb', 'Amounts'],
    prices: [
      '{currency, select, eur {Euro} other {Kroner}} uden moms, {prices}',
      '{currency, select, eur {Euro} other {Kroner}} without VAT, {prices}',
    ],
    date: ['Beregnet', 'Computed'],
    confidential: [
      'Fortrolig. En gruppe med få ejere kan afsløre en enkelt ejers tal. Brug de udgivne nøgletal, når tal skal ud af huset.',
      'Confidential. A group of few owners can reveal one owner’s figures. Use the published benchmarks for figures that leave the office.',
    ],
  },
  summary: {
    title: ['Sammenfatning', 'Summary'],
    orePerKwh: ['Driften koster {amount}.', 'Running the turbines costs {amount}.'],
    krPerKw: ['Målt på effekten er det {amount} om året.', 'By capacity, the cost is {amount} a year.'],
  },
  method: {
    reports: {
      title: ['Indberetninger', 'Reports'],
      text: [
        'En indberetning er én mølles omkostninger i ét kalenderår, set fra ejerens side. Et år uden indberetning er ukendt, ikke nul. Alderen er året minus tilslutningsåret. Produktionen er ejerens eget tal, og ellers registrets.',
        'A report is one turbine’s costs in one calendar year, as the owner paid them. A year without a report is unknown, not zero. Age is the year less the year of connection. Production is the owner’s own figure, or else the register’s.',
      ],
    },
    levels: {
      title: ['Niveauer', 'Levels'],
      text: [
        'Et niveau er gruppens samlede omkostninger delt med dens samlede produktion eller effekt. Posterne bygger kun på opdelte indberetninger. Faste priser følger forbrugerprisindekset. Vindkorrektionen deler produktionen med vindindekset for møllens område.',
        'A level is a group’s total cost over its total production or capacity. Categories rest on itemised reports only. Fixed prices follow the consumer price index. The wind correction divides production by the wind index of the turbine’s region.',
      ],
    },
    certainty: {
      title: ['Usikkerhed', 'Uncertainty'],
      text: [
        'Én ejers indberetninger ligner hinanden, så 90 %-intervallerne er fundet ved at udelade én ejer ad gangen. De vises som bånd eller streger. Blege grupper har få ejere.',
        'One owner’s reports resemble each other, so the 90% intervals come from leaving out one owner at a time. They show as bands or whiskers. Pale groups have few owners.',
      ],
    },
    comparisons: {
      title: ['Sammenligninger', 'Comparisons'],
      text: [
        'Landmøllerne er vægtet, så de har havmøllernes aldre. Den produktionsafhængige del er hældningen i en regression af omkostning pr. kW på fuldlasttimer, blandt møller med samme placering og størrelse. Resten er den faste del.',
        'Onshore turbines are weighted to have the offshore ones’ ages. The production-dependent part is the slope of a regression of cost per kW on full-load hours, among turbines of the same site and size class. The rest is the fixed part.',
      ],
    },
    repairs: {
      title: ['Store reparationer', 'Major repairs'],
      text: [
        'En stor reparation er et år med reparationer for over 50 kr./kW. Kurven over den første tager højde for møller, der endnu ikke har haft en, og for møller, der først blev indberettet sent.',
        'A major repair is a year with repairs above 50 kr/kW. The curve of the first one allows for turbines that have had none yet, and for those that began reporting late.',
      ],
    },
    limits: {
      title: ['Forbehold', 'Limits'],
      text: [
        'Ejerne vælger selv, om de vil indberette, og tallene er ikke vægtet op til alle landets møller. Møller, der blev taget ned tidligt, mangler ved de høje aldre. En forskel mellem to grupper viser ikke i sig selv årsagen.',
        'Owners choose whether to report, and the figures are not reweighted to the national fleet. Turbines that were taken down early are missing at the higher ages. A difference between two groups does not by itself show the cause.',
      ],
    },
    credits: {
      title: ['Kilder', 'Credits'],
      text: [
        'Omkostninger: møllernes ejere. Stamdata og produktion: Energistyrelsen. Analyserne følger Nielsen m.fl., Vindmøllers Økonomi (EMD, 2010). Beregnet med Vindtal.',
        'Costs: the turbines’ owners. Turbine data and production: the Danish Energy Agency. The analyses follow Nielsen et al., Vindmøllers Økonomi (EMD, 2010). Computed with Vindtal.',
      ],
    },
  },
} as const;
