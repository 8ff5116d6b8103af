export const repairs = {
  title: ['Store reparationer og risiko', 'Major repairs and risk'],
  lead: [
    'Hvornår den første store reparation kommer, hvad der går i stykker, og hvor tit et år bliver dyrt.',
    'When the first major repair comes, what breaks, and how often a year turns out dear.',
  ],
  band: ['90 %-interval', '90% interval'],
  first: {
    title: ['Den første store reparation', 'The first major repair'],
    lead: [
      'En stor reparation er et år med reparationer for over {limit, number} kr./kW ({prices}). En mølle tæller med i de år, hvor den har en opdelt indberetning, til og med sin første kendte store reparation.',
      'A major repair is a year with repairs above {limit, number} kr/kW ({prices}). A turbine counts in the years for which it has an itemised report, up to and including its first known major repair.',
    ],
    median: ['Medianalder', 'Median age'],
    medianNote: ['Her har halvdelen haft den første', 'By then half have had their first'],
    notReached: ['Ikke nået', 'Not reached'],
    years: ['år', 'years'],
    repairs: ['Med stor reparation', 'With a major repair'],
    without: ['Endnu uden', 'None so far'],
    chart: [
      'Møller, der endnu ikke har haft en stor reparation',
      'Turbines that have had no major repair yet',
    ],
    unit: ['% ved årets udgang', '% at the end of the year'],
    share: ['Uden stor reparation', 'Without a major repair'],
    method: [
      'Kaplan-Meier-kurve med 90 %-interval. Andele af en parks regnskab er ikke med.',
      'Kaplan-Meier curve with a 90% band. Shares of a park’s accounts are left out.',
    ],
    lateStart: [
      'Ingen mølle er fulgt før alder {age, number}, så kurven regner med, at alle nåede så langt uden.',
      'No turbine was followed before age {age, number}, so the curve assumes that all got that far without one.',
    ],
    gaps: [
      'Aldre, hvor ingen mølle er fulgt, regnes som uden reparationer.',
      'Ages at which no turbine was followed are taken to have no repairs.',
    ],
    atRiskChart: ['Møller bag kurven ved hver alder', 'Turbines at risk at each age'],
    atRiskUnit: ['møller', 'turbines'],
    atRisk: ['Fulgte møller', 'At risk'],
    atRiskIn: ['Fulgte møller, {group}', 'At risk, {group}'],
    gotThrough: ['Klarede året', 'Got through the year'],
    hadFirst: ['Fik den første', 'Had their first'],
  },
  unobserved: {
    title: ['Ingen møller at følge i udvalget', 'No turbines to follow in the selection'],
    lead: [
      'Kurverne kræver opdelte indberetninger fra årene frem til en mølles første store reparation. Udvid udvalget, eller bed ejerne dele beløbene op.',
      'The curves need itemised reports from the years up to a turbine’s first major repair. Widen the selection, or ask the owners to itemise.',
    ],
  },
  siting: {
    title: ['Betyder placeringen noget?', 'Does the site matter?'],
    lead: [
      'Møllerne er delt i op til tre omtrent lige store grupper. Hvor båndene overlapper meget, kan forskellen være tilfældig. Grupperne er også forskellige i størrelse og årgang, så vælg én størrelse for at sammenligne på lige fod.',
      'The turbines are split into up to three groups of about the same size. Where the bands overlap much, the difference may be chance. The groups also differ in size and vintage, so select one size class to compare like with like.',
    ],
    chart: {
      fullLoadHours: [
        'Uden stor reparation, efter fuldlasttimer',
        'Without a major repair, by full-load hours',
      ],
      meanWindMs: ['Uden stor reparation, efter middelvind', 'Without a major repair, by mean wind speed'],
      nearestRotors: [
        'Uden stor reparation, efter afstand til nærmeste mølle',
        'Without a major repair, by distance to the nearest turbine',
      ],
      parkLossPercent: ['Uden stor reparation, efter skyggetab', 'Without a major repair, by wake loss'],
    },
    amount: {
      fullLoadHours: ['{amount} timer', '{amount} hours'],
      meanWindMs: ['{amount} m/s', '{amount} m/s'],
      nearestRotors: ['{amount} rotordiametre', '{amount} rotor diameters'],
      parkLossPercent: ['{amount} %', '{amount}%'],
    },
    missing: {
      fullLoadHours: [
        'Ingen af møllerne har kendt produktion.',
        'None of the turbines has a known production.',
      ],
      meanWindMs: [
        'Middelvinden er ikke oplyst for nogen af møllerne. En administrator kan tilføje den på møllens side.',
        'No mean wind speed is given for any of the turbines. An admin can add it on the turbine’s page.',
      ],
      nearestRotors: [
        'Ingen af møllerne har både position, rotordiameter og en nabo inden for 10 km.',
        'None of the turbines has a position, a rotor diameter and a neighbour within 10 km.',
      ],
      parkLossPercent: [
        'Skyggetabet er ikke oplyst for nogen af møllerne. En administrator kan tilføje det på møllens side.',
        'No wake loss is given for any of the turbines. An admin can add it on the turbine’s page.',
      ],
    },
    below: ['Under {amount}', 'Under {amount}'],
    from: ['Fra {amount}', 'From {amount}'],
    all: ['Alle', 'All'],
    group: ['Gruppe', 'Group'],
    groups: ['Grupperne i “{chart}”', 'The groups in “{chart}”'],
  },
  map: {
    title: ['Den første store reparation på kortet', 'The first major repair on the map'],
    lead: [
      'En grå mølle kan være ung eller kun fulgt i få år.',
      'A grey turbine may be young, or followed for only a few years.',
    ],
    early: ['Før alder {age, number}', 'Before age {age, number}'],
    late: ['Fra alder {age, number}', 'From age {age, number}'],
    none: ['Ingen kendt', 'None known'],
    at: ['Første store reparation ved alder {age, number}', 'First major repair at age {age, number}'],
  },
  components: {
    title: ['Hvad går i stykker?', 'What breaks?'],
    lead: [
      'Alle år med en stor reparation, ikke kun det første. Beløbet er alle årets reparationer.',
      'Every year with a major repair, not just the first. The amount is all of that year’s repairs.',
    ],
    none: ['Der er ingen store reparationer i udvalget.', 'There is no major repair in the selection.'],
    count: ['Store reparationer efter komponent', 'Major repairs by component'],
    countUnit: ['mølleår', 'turbine-years'],
    cost: ['Reparationer i sådan et år', 'Repairs in such a year'],
    component: ['Komponent', 'Component'],
    total: [
      '{count, number} mølleår i alt.',
      '{count, plural, one {# turbine-year} other {# turbine-years}} in all.',
    ],
  },
  risk: {
    title: ['Dyre år og budget', 'Dear years and the budget'],
    lead: [
      'Et år er dyrt, når møllen koster over 150 % af udvalgets gennemsnit på {average}. Budgettet følger reglen fra EMD’s undersøgelse i 2010: de dyre møller regnes til 150 % af gennemsnittet og resten til gennemsnittet.',
      'A year is dear when the turbine costs more than 150% of the selection’s average of {average}. The budget follows the rule of EMD’s 2010 study: the dear turbines count at 150% of the average, and the rest at the average.',
    ],
    shareChart: ['Møller over 150 % af gennemsnittet', 'Turbines above 150% of the average'],
    shareUnit: ['% af møllerne', '% of the turbines'],
    share: ['Med et dyrt år', 'With a dear year'],
    budgetChart: ['Risikojusteret budget efter alder', 'Risk-adjusted budget by age'],
    budget: ['Budget', 'Budget'],
    average: ['Gennemsnit', 'Average'],
    actual: ['Faktisk omkostning', 'Actual cost'],
    nominal: [
      'I løbende priser gør inflationen de seneste år dyre, så vælg helst faste priser.',
      'In nominal prices inflation makes recent years dear, so prefer fixed prices.',
    ],
    caveat: [
      'Et dyrt år koster ofte langt over 150 %, så sammenlign med den faktiske omkostning.',
      'A dear year often costs far more than 150%, so compare with the actual cost.',
    ],
  },
} as const;
