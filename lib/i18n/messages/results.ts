export const results = {
  tabs: {
    turbine: ['Møllens økonomi', 'The turbine’s economics'],
    park: ['Parkens økonomi', 'The park’s economics'],
    overview: ['Overblik', 'Overview'],
    accounts: ['Regnskab', 'Accounts'],
    logbook: ['Logbog', 'Logbook'],
    plan: ['Plan', 'Plan'],
    report: ['Rapport', 'Report'],
  },
  turbines: [
    '{count, plural, one {# mølle} other {# møller}}',
    '{count, plural, one {# turbine} other {# turbines}}',
  ],
  kr: ['kr.', 'kr'],
  result: ['Driftsresultat', 'Operating result'],
  income: ['Indtægt', 'Income'],
  cost: ['Omkostninger', 'Costs'],
  achieved: ['Opnået pris', 'Achieved price'],
  breakEven: ['Nulpunktspris', 'Break-even price'],
  production: ['Produktion', 'Production'],
  costSoFar: ['Omkostninger indtil nu', 'Costs so far'],
  incomeSoFar: ['Indtægt indtil nu', 'Income so far'],
  note: {
    result: ['Før afskrivninger, renter og skat', 'Before depreciation, interest and tax'],
    achieved: ['Af en indtægt på {kr} kr.', 'From an income of {kr} kr'],
    breakEven: ['Dækker omkostninger på {kr} kr.', 'Covers costs of {kr} kr'],
    noProduction: ['Produktionen er ukendt', 'The production is unknown'],
    someTurbines: [
      'For {count, number} af {turbines, number} møller',
      'For {count, number} of {turbines, number} turbines',
    ],
  },
  status: {
    missing: ['{year} er ikke indberettet.', '{year} has not been reported.'],
    open: [
      '{year} er et åbent år. Det får et resultat og bliver sammenlignet, når det er afsluttet.',
      '{year} is an open year. It gets a result and a comparison once it is closed.',
    ],
    partial: [
      '{year} er kun afsluttet for {count, number} af {turbines, number} møller, og beløb og priser gælder kun dem.',
      '{year} is closed for only {count, number} of {turbines, number} turbines, and amounts and prices cover only those.',
    ],
    someOpen: [
      'De åbne år har omkostninger på {kr} kr. indtil nu.',
      'The open years hold costs of {kr} kr so far.',
    ],
    someIncome: [
      'Indtægten er kun oplyst for {count, number} af {turbines, number} møller, og driftsresultat og opnået pris gælder kun dem.',
      'Income is given for only {count, number} of {turbines, number} turbines, and the operating result and achieved price cover only those.',
    ],
  },
  years: {
    amounts: ['Indtægt og omkostninger år for år', 'Income and costs by year'],
    costs: ['Omkostninger år for år', 'Costs by year'],
    prices: ['Opnået pris og nulpunktspris år for år', 'Achieved and break-even price by year'],
    breakEven: ['Nulpunktspris år for år', 'Break-even price by year'],
    ownPrices: ['årets priser, uden moms', 'each year’s prices, without VAT'],
    closed: [
      '{count, plural, one {Ét afsluttet år} other {# afsluttede år}}.',
      '{count, plural, one {One closed year} other {# closed years}}.',
    ],
    notAll: ['Ikke alle møller er med', 'Not all turbines are included'],
    reported: ['Møller med afsluttet år', 'Turbines with a closed year'],
    withIncome: ['Møller med indtægt', 'Turbines with income'],
    outOf: ['{count, number} af {turbines, number}', '{count, number} of {turbines, number}'],
  },
} as const;
