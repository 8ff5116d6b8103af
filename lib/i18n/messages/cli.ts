export const cli = {
  json: ['skriv kun JSON, med uafrundede tal', 'print only JSON, with unrounded numbers'],
  import: {
    command: [
      'importér registerfiler og omkostningsark, alle eller ingen',
      'import register files and cost sheets, all or none',
    ],
    owner: [
      'læs filerne, som denne ejers side ville, og tag imod alle forslag',
      'read the files as this owner’s page would, and take every suggestion',
    ],
    park: ['ejerens park, som filen gælder', 'the owner’s park that the file is about'],
    turbine: ['den mølle, som filen gælder', 'the turbine that the file is about'],
    year: [
      'året for et regnskab eller et ark uden årstal',
      'the year of accounts, or of a sheet without years',
    ],
    dryRun: ['vis ændringerne uden at gemme dem', 'show the changes without storing them'],
    numbers: [
      'hvordan 1.234 læses, når filen ikke selv viser det',
      'how to read 1.234 where the file itself does not show it',
    ],
  },
  register: {
    command: ['vis registrets totaler', 'show the register’s totals'],
    summary: ['{turbines, number} møller, {capacity} kW', '{turbines, number} turbines, {capacity} kW'],
  },
  turbine: {
    command: ['vis en mølles produktion og omkostninger', 'show a turbine’s production and costs'],
  },
  parks: {
    command: ['vis en ejers parker og deres år', 'show an owner’s parks and their years'],
    owner: ['ejerens navn', 'the owner’s name'],
    heading: [
      '{name}: {count, plural, one {# mølle} other {# møller}}',
      '{name}: {count, plural, one {# turbine} other {# turbines}}',
    ],
    none: ['Ejeren har ingen parker.', 'The owner has no parks.'],
    cost: ['Omkostninger (kr.)', 'Costs (kr)'],
    income: ['Indtægt (kr.)', 'Income (kr)'],
  },
  stats: {
    command: ['vis øre/kWh og kr./kW i grupper', 'show øre/kWh and kr/kW by group'],
    by: [
      'age, size, ownerType eller year; flere skilles med komma',
      'age, size, ownerType or year; separate several with commas',
    ],
    prices: ['regn i faste priser fra dette år', 'use the fixed prices of this year'],
    turbineYears: ['Mølleår', 'Turbine-years'],
    turbines: ['Møller', 'Turbines'],
    owners: ['Ejere', 'Owners'],
  },
  backup: {
    command: [
      'skriv en sikkerhedskopi af alt, også mens serveren kører',
      'write a backup of everything, also while the server runs',
    ],
    written: ['{rows, number} rækker er skrevet til {file}.', 'Wrote {rows, number} rows to {file}.'],
    empty: [
      'Bemærk: Databasen har hverken brugere eller møller. Peger VINDTAL_DATA eller DATABASE_URL på den rigtige?',
      'Note: the database has no users and no turbines. Does VINDTAL_DATA or DATABASE_URL name the right one?',
    ],
  },
  restore: {
    command: ['kontrollér og gendan en sikkerhedskopi', 'check and restore a backup'],
    force: [
      'erstat de data, som databasen allerede rummer',
      'replace the data that the database already holds',
    ],
    restored: [
      '{rows, number} rækker er gendannet, som de var {time} UTC.',
      'Restored {rows, number} rows as they were at {time} UTC.',
    ],
    releasesKept: [
      '{count, plural, one {Én udgivelse} other {# udgivelser}}, som sikkerhedskopien manglede, er bevaret.',
      'Kept {count, plural, one {one release} other {# releases}} that the backup lacked.',
    ],
    replaced: ['De data, der blev erstattet, ligger i {file}.', 'The data that was replaced is in {file}.'],
    eraseAgain: [
      'Personer, der er slettet siden, er med igen og skal slettes på ny.',
      'People who have been erased since are back, and must be erased again.',
    ],
    paused: [
      'Før næste udgivelse af nøgletal skal en administrator under Analyse → Udgivelser bekræfte, at ingen udgivelse mangler.',
      'Before benchmarks are next published, an admin must confirm under Analysis → Releases that no release is missing.',
    ],
    skipped: [
      'Tabellen {table} hører ikke til Vindtal og er sprunget over.',
      'The table {table} is not Vindtal’s, and was left out.',
    ],
  },
  user: {
    command: ['administrér brugere', 'manage users'],
    add: ['opret en bruger', 'create a user'],
    role: ['brugerens rolle', 'the user’s role'],
    name: ['brugerens navn', 'the user’s name'],
    owner: [
      'en eksisterende ejer, som brugeren indberetter for',
      'an existing owner that the user reports for',
    ],
    passwordStdin: [
      'læs adgangskoden fra standard input i stedet for at skrive et link',
      'read the password from standard input instead of printing a link',
    ],
    created: ['{email} er oprettet.', '{email} has been created.'],
  },
} as const;
