export const imports = {
  fileNotRecognised: [
    'Filen ligner hverken et omkostningsark, en saldobalance eller Energistyrelsens register. Et omkostningsark har kolonnerne Møllenummer, År og mindst ét beløb, fx Service eller I alt.',
    'The file is not a cost sheet, a trial balance or the Energy Agency’s register. A cost sheet has the columns gsrn, year and at least one amount, such as service or total.',
  ],
  registerNeedsAdmin: [
    'Filen er et udtræk af Energistyrelsens register, som kun en administrator kan importere.',
    'The file is an edition of the Energy Agency’s register, which only an admin can import.',
  ],
  booksNotAlone: [
    'Send saldobalancen for sig, én ad gangen.',
    'Send a trial balance by itself, one at a time.',
  ],
  booksWithoutTurbines: [
    'Filen er en saldobalance, men du har ingen møller i drift i {year}. Ret året, eller send filen fra møllens indberetningsside.',
    'The file is a trial balance, but you have no turbine in service in {year}. Correct the year, or send the file from the turbine’s reporting page.',
  ],
  booksNeedTurbines: [
    'Vælg de møller, som regnskabet gælder. De skal have samme ejer.',
    'Choose the turbines that the accounts cover. They must have the same owner.',
  ],
  booksWithoutCosts: [
    'Ingen af kontiene er regnet med som omkostning.',
    'None of the accounts is counted as a cost.',
  ],
  booksYearGuessed: [
    'Saldobalancen nævner ikke året, så den er regnet til {year}. Ret året, hvis det er forkert.',
    'The trial balance does not name its year, so it is taken to be {year}. Correct the year if that is wrong.',
  ],
  noFiles: ['Vælg mindst én fil.', 'Choose at least one file.'],
  uploadTooLarge: [
    'Send højst {files, number} filer og {megabytes, number} MB ad gangen.',
    'Send at most {files, number} files and {megabytes, number} MB at a time.',
  ],
  tooManyImports: [
    'Du har allerede flere filer, der venter på at blive læst. Prøv igen om lidt.',
    'You already have several files waiting to be read. Try again in a moment.',
  ],
  fileMissing: ['Filen findes ikke.', 'There is no such file.'],
  fileCannotBeOpened: ['Filen kan ikke åbnes ({cause}).', 'The file cannot be opened ({cause}).'],
  uploadPastQuota: ['Send højst {limit, number} MB ad gangen.', 'Send at most {limit, number} MB at a time.'],
  ownUploadsFull: [
    'Der er plads til {limit, number} MB filer, som venter på svar fra dig eller fra andre med adgang til samme ejer, og denne ville overskride det. Gem eller kassér nogle af dem under Tidligere importer, og prøv igen.',
    'There is room for {limit, number} MB of files that await an answer from you or from others who act for the same owner, and this one would pass that. Store or discard some under Earlier imports, and try again.',
  ],
  allUploadsFull: [
    'Vindtal har ikke plads til flere filer, der venter på svar. Prøv igen senere, eller send en mindre fil.',
    'Vindtal has no room for more files that await an answer. Try again later, or send a smaller file.',
  ],
  importNeedsMemory: [
    'Filen kræver mere end de {limit, number} MB hukommelse, som importen må bruge. Kopiér tallene til et nyt regneark, eller del filen op.',
    'The file needs more than the {limit, number} MB of memory that the import may use. Copy the figures to a new workbook, or split the file.',
  ],
  importNeedsTime: [
    'Filen kræver mere end de {limit, number} sekunders regnetid, som importen må bruge på at læse den. Kopiér tallene til et nyt regneark, eller del filen op.',
    'The file needs more than the {limit, number} seconds of processor time that the import may spend on reading it. Copy the figures to a new workbook, or split the file.',
  ],
  importWaitedTooLong: [
    'Importen var ikke færdig efter {limit, number} minutter og blev stoppet. Send filen igen senere.',
    'The import had not finished after {limit, number} minutes, and was stopped. Send the file again later.',
  ],
  importInterrupted: [
    'Importen blev afbrudt udefra, måske fordi serveren løb tør for hukommelse eller gik ned. Send filen igen, eller del den op.',
    'The import was cut short from outside, perhaps because the server ran out of memory or went down. Send the file again, or split it.',
  ],
  // Stored reports from version 0.1.0 have this code.
  importOutOfMemory: [
    'Filen kræver mere hukommelse, end en import må bruge. Del den op i mindre filer. Intet er gemt.',
    'The file needs more memory than an import may use. Split it into smaller files. Nothing was stored.',
  ],
  importFailed: [
    'Importen blev afbrudt af en fejl i Vindtal. Intet er gemt. Serverens log fortæller mere.',
    'A fault in Vindtal stopped the import. Nothing was stored. The server’s log says more.',
  ],
  importMovedOn: [
    'Importen er allerede gemt eller kasseret. Genindlæs siden.',
    'The import has already been stored or discarded. Reload the page.',
  ],
  savedMeanwhile: [
    'En anden har gemt nogle af de samme år i mellemtiden, så intet er gemt endnu. Se ændringerne igennem igen.',
    'Someone else saved some of the same years in the meantime, so nothing is stored yet. Look through the changes again.',
  ],
  reportInTwoFiles: [
    'Mølle {gsrn} står også for {year} i {file}, række {row}, men med andre tal.',
    'Turbine {gsrn} is also given for {year} in {file}, row {row}, with different figures.',
  ],
  yearWithoutOwner: [
    'Mølle {gsrn} har ingen ejer i {year}. Skriv ejeren i en kolonne, der hedder Ejer, eller tildel møllen først.',
    'Turbine {gsrn} has no owner in {year}. Name one in a column called owner, or assign the turbine first.',
  ],
  ownerTypesDiffer: [
    '{owner} har en anden ejertype her end i række {row}.',
    '{owner} has another owner type here than in row {row}.',
  ],
  ownerTypeKept: [
    '{owner} findes allerede med en anden ejertype, som bevares. Den kan rettes under Ejere.',
    '{owner} already exists with another owner type, which is kept. It can be changed under Owners.',
  ],
  ownerTypeMissing: [
    '{owner} har ingen ejertype og tæller som ukendt, indtil den er sat under Ejere.',
    '{owner} has no owner type, and counts as unknown until one is set under Owners.',
  ],
  ownershipChanges: [
    'Arket ændrer, hvem der ejer mølle {gsrn} i nogle af årene.',
    'The sheet changes who holds turbine {gsrn} in some years.',
  ],
} as const;
