export const serve = {
  program: ['Hvad det koster at drive vindmøller.', 'What wind turbines cost to run.'],
  help: ['vis hjælp', 'show help'],
  version: ['vis versionsnummeret', 'show the version number'],
  environment: [
    'Miljøvariabler:\n  VINDTAL_DATA     den indbyggede databases mappe (standard: .vindtal)\n  VINDTAL_BACKUPS  mappen til de daglige sikkerhedskopier, eller off\n  DATABASE_URL     brug en ekstern PostgreSQL i stedet\n  AUTH_URL         den offentlige adresse bag en proxy',
    "Environment:\n  VINDTAL_DATA     the embedded database's folder (default: .vindtal)\n  VINDTAL_BACKUPS  the folder for the daily backups, or off\n  DATABASE_URL     use an outside PostgreSQL instead\n  AUTH_URL         the public address behind a proxy",
  ],
  command: ['start databasen og webserveren', 'start the database and the web server'],
  port: ['porten, der lyttes på', 'the port to listen on'],
  host: ['adressen, der lyttes på', 'the address to listen on'],
  demoLogins: [
    'Dette er eksempeldata. Log ind med en af disse; adgangskoderne er nye ved hver start:',
    'This is sample data. Log in with one of these; the passwords are new on each start:',
  ],
  demo: ['brug en særskilt database med eksempeldata', 'use a separate database of sample data'],
  running: [
    'Vindtal kører på {address} (Ctrl-C stopper det).',
    'Vindtal is running at {address} (Ctrl-C stops it).',
  ],
  setup: [
    'Opret den første administrator med dette link. Det virker kun én gang:',
    'Create the first admin with this link. It works only once:',
  ],
  stopped: ['Vindtal er stoppet.', 'Vindtal has stopped.'],
} as const;
