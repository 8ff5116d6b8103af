export const installation = {
  demoOnRealData: [
    'Databasen rummer allerede andre data, så eksempeldata er ikke lagt ind. Vælg en tom mappe med VINDTAL_DATA.',
    'The database already holds other data, so the sample data was not added. Choose an empty folder with VINDTAL_DATA.',
  ],
  nodePastEndOfLife: [
    'Node.js {major} får ikke længere sikkerhedsrettelser. Vindtal virker, men skift til Node.js 24 fra https://nodejs.org.',
    'Node.js {major} is past its end of life and gets no security fixes. Vindtal works, but move to Node.js 24 from https://nodejs.org.',
  ],
  portTaken: [
    'Port {port} er optaget. Stop det program, der bruger den, eller vælg en anden med --port.',
    'Port {port} is taken. Stop the program that uses it, or choose another with --port.',
  ],
  portInvalid: [
    'Porten skal være et helt tal fra 1 til 65535, ikke "{port}".',
    'The port must be a whole number from 1 to 65535, not "{port}".',
  ],
  cannotListen: [
    'Vindtal kan ikke lytte på {host}, port {port} ({cause}). Kontrollér --host og --port.',
    'Vindtal cannot listen on {host}, port {port} ({cause}). Check --host and --port.',
  ],
  authUrlInvalid: [
    'AUTH_URL skal være en adresse som https://vindtal.example.org.',
    'AUTH_URL must be an address such as https://vindtal.example.org.',
  ],
  webServerStopped: [
    'Webserveren stoppede uventet ({cause}).',
    'The web server stopped unexpectedly ({cause}).',
  ],
  databaseUrlInvalid: [
    'DATABASE_URL skal have formen postgresql://bruger:adgangskode@vært:5432/database.',
    'DATABASE_URL must have the form postgresql://user:password@host:5432/database.',
  ],
  databaseUnreachable: [
    'Der er ingen forbindelse til databasen på {address}: {cause}',
    'Cannot connect to the database at {address}: {cause}',
  ],
  databaseDown: [
    'Databasen er stoppet eller kan ikke nås. Prøv igen om lidt.',
    'The database has stopped or cannot be reached. Try again in a moment.',
  ],
  databaseSilent: [
    'Databasen svarer ikke. Prøv igen om lidt.',
    'The database does not answer. Try again in a moment.',
  ],
  diskFull: [
    'Serverens disk er fuld, så der kan ikke gemmes noget. En administrator skal frigøre plads.',
    'The server’s disk is full, so nothing can be stored. An admin must free some space.',
  ],
  databaseServerTooOld: [
    'Databasen kører PostgreSQL {found}. Vindtal kræver {needed} eller nyere.',
    'The database runs PostgreSQL {found}. Vindtal needs {needed} or later.',
  ],
  databaseNotUtf8: [
    'Databasen bruger tegnsættet {found}. Vindtal kræver UTF8: opret den med createdb --encoding=UTF8 --template=template0.',
    'The database uses the encoding {found}. Vindtal needs UTF8: create it with createdb --encoding=UTF8 --template=template0.',
  ],
  databaseNewer: [
    'Databasen er opdateret af en nyere udgave af Vindtal (migrering {name}). Opdatér Vindtal.',
    'The database was updated by a newer version of Vindtal (migration {name}). Update Vindtal.',
  ],
  migrationEdited: [
    'Migreringen {name} er ændret, efter at den blev kørt. Gendan filen, og læg ændringen i en ny migrering.',
    'The migration {name} was edited after it was applied. Restore the file, and put the change in a new migration.',
  ],
  migrationFailed: [
    'Migreringen {name} mislykkedes og er rullet tilbage: {cause}',
    'The migration {name} failed and was rolled back: {cause}',
  ],
  dataFolderUnusable: [
    'Datamappen {folder} kan ikke bruges ({cause}). Ret dens rettigheder, eller vælg en anden med VINDTAL_DATA.',
    'The data folder {folder} cannot be used ({cause}). Correct its permissions, or choose another with VINDTAL_DATA.',
  ],
  dataFolderInUse: [
    'Datamappen {folder} bruges af en Vindtal, som ikke kan nås herfra, måske i en anden container. Kør kommandoen dér, eller stop den anden først. Intet er ændret.',
    'The data folder {folder} is in use by a Vindtal that cannot be reached from here, perhaps in another container. Run the command there, or stop the other one first. Nothing was changed.',
  ],
  dataOfOtherPostgres: [
    'Dataene i {folder} er skrevet af PostgreSQL {found}, men denne udgave af Vindtal har PostgreSQL {shipped}. Kør vindtal backup med den udgave, der skrev dem, og vindtal restore i en ny datamappe med denne.',
    'The data in {folder} was written by PostgreSQL {found}, but this version of Vindtal has PostgreSQL {shipped}. Run vindtal backup with the version that wrote it, and vindtal restore into a new data folder with this one.',
  ],
  embeddedUnavailable: [
    'Den indbyggede PostgreSQL er ikke installeret til {platform}. Kør npm install igen, eller sæt DATABASE_URL.',
    'The embedded PostgreSQL is not installed for {platform}. Run npm install again, or set DATABASE_URL.',
  ],
  embeddedFailed: [
    'Den indbyggede PostgreSQL kunne ikke starte: {cause}',
    'The embedded PostgreSQL could not start: {cause}',
  ],
} as const;
