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
  turbinesToday: [
    '{count, plural, one {# mølle} other {# møller}} i dag',
    '{count, plural, one {# turbine} other {# turbines}} today',
  ],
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
  turbine: ['Mølle', 'Turbine'],
  empty: {
    title: ['Intet år er afsluttet endnu', 'No year has been closed yet'],
    lead: [
      'Med ét års regnskab får du resultatet, nulpunktsprisen og en sammenligning med andre.',
      'One year’s accounts give you the result, the break-even price and a comparison with others.',
    ],
  },
  overview: {
    year: ['Året {year}', 'The year {year}'],
    report: ['Indberet {year}', 'Report {year}'],
    finish: ['Gør {year} færdigt', 'Finish {year}'],
    askIncome: [
      'Med årets indtægt kan du også se driftsresultatet og den opnåede pris. Foreningens analytikere ser den aldrig.',
      'With the year’s income you also get the operating result and the achieved price. The association’s analysts never see it.',
    ],
    addIncome: ['Tilføj indtægt', 'Add income'],
    askProduction: [
      'Registret mangler {count, plural, one {én mølles} other {# møllers}} produktion i {year}. Uden den er der ingen pris pr. kWh.',
      'The register lacks {count, plural, one {one turbine’s} other {# turbines’}} production in {year}. Without it there is no price per kWh.',
    ],
    askOwnProduction: [
      'Registret har ikke møllens produktion i {year}. Uden den er der ingen pris pr. kWh.',
      'The register lacks the turbine’s production in {year}. Without it there is no price per kWh.',
    ],
    addProduction: ['Oplys produktionen', 'Give the production'],
    source: {
      register: ['Produktionen er registrets tal.', 'The production is the register’s figure.'],
      own: ['Produktionen er ejerens eget tal.', 'The production is the owner’s own figure.'],
      both: [
        'Produktionen er dels registrets tal, dels ejerens egne.',
        'The production is partly the register’s figures and partly the owner’s own.',
      ],
    },
    history: ['Gennem årene', 'Over the years'],
    parkHealth: ['Er parken sund?', 'Is the park healthy?'],
    onTheSum: [
      'Parken bedømmes på summen af møllernes produktion.',
      'The park is judged on the sum of its turbines’ production.',
    ],
    ailing: [
      '{count, plural, one {Én mølle} other {# møller}} er hver for sig sakket bagud eller står stille.',
      'Judged one by one, {count, plural, one {one turbine has} other {# turbines have}} fallen behind or stopped.',
    ],
    seePark: ['Se bedømmelsen af hele {name}', 'See the verdict on all of {name}'],
    seeProduction: ['Se produktionen bag', 'See the production behind it'],
    turbines: ['Parkens møller', 'The park’s turbines'],
    turbinesLead: [
      'Tal for {year}. Den, der ligger længst over andre, står først.',
      'Figures for {year}. The one furthest above others comes first.',
    ],
    edit: ['Ret navn og møller', 'Change name and turbines'],
    overOthers: ['Over andre, kr.', 'Above others, kr'],
    soFar: ['{kr} indtil nu', '{kr} so far'],
    sharesNote: [
      'Beløbene er møllernes andele af parkens regnskab, plus det, der er lagt på den enkelte mølle.',
      'The amounts are the turbines’ shares of the park’s accounts, plus what is put on a single turbine.',
    ],
  },
  share: {
    ofPark: [
      'Tallene er møllens andel af regnskabet for <park>{name}</park>.',
      'The figures are the turbine’s share of the accounts of <park>{name}</park>.',
    ],
    ofSeveral: [
      'Tallene er møllens andel af et regnskab for flere møller.',
      'The figures are the turbine’s share of accounts for several turbines.',
    ],
  },
  logbook: {
    title: ['Det er sket, år for år', 'What has happened, by year'],
    lead: [
      'Udetid, reparerede dele og tekster fra årenes regnskaber.',
      'Downtime, repaired components and notes from the years’ accounts.',
    ],
    empty: [
      'Intet år har udetid, en repareret del eller en tekst',
      'No year has downtime, a repaired component or a note',
    ],
    toAccounts: ['Skriv dem under Regnskab', 'Enter them under Accounts'],
    downtime: [
      '{hours, plural, one {# times} other {# timers}} udetid',
      '{hours, plural, one {# hour} other {# hours}} of downtime',
    ],
    repaired: ['Repareret: {component}', 'Repaired: {component}'],
    what: ['Hændelser', 'Events'],
    all: ['Alle {count, number}', 'All {count, number}'],
  },
  plan: {
    further: ['Regn videre', 'Look further ahead'],
    byTurbine: ['Mølle for mølle', 'Turbine by turbine'],
    expected: ['Forventet i {year}, kr.', 'Expected in {year}, kr'],
  },
} as const;
