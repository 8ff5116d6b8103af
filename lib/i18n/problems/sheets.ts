const WANTED_DA = 'Vælg et regneark (.xlsx, .xls eller .ods) eller en CSV-fil.';
const WANTED_EN = 'Choose a spreadsheet (.xlsx, .xls or .ods) or a CSV file.';

export const sheets = {
  notANumber: ['“{value}” er ikke et tal.', '“{value}” is not a number.'],
  ambiguousNumber: [
    '“{value}” kan både læses med decimaler og som tusinder. Skriv tallet uden tusindtalsseparator, eller sæt et 0 efter decimalerne.',
    '“{value}” can be read both with decimals and as thousands. Write it without a thousands separator, or add a 0 after the decimals.',
  ],
  numberTooLarge: ['“{value}” er for stort til at være et beløb.', '“{value}” is too large to be an amount.'],
  notADate: [
    '“{value}” er ikke en dato. Skriv den som 12-06-1996 eller 1996-06-12.',
    '“{value}” is not a date. Write it as 1996-06-12.',
  ],
  notAGsrn: [
    '“{value}” er ikke et møllenummer. Et møllenummer har 18 cifre.',
    '“{value}” is not a turbine number. A turbine number has 18 digits.',
  ],
  damagedGsrn: [
    'Excel har ødelagt møllenummeret “{value}”: i et tal gemmer Excel kun 15 af de 18 cifre. Formatér kolonnen som Tekst, og skriv nummeret igen.',
    'Excel has damaged the turbine number “{value}”: in a number, Excel keeps only 15 of the 18 digits. Format the column as Text and type the number again.',
  ],
  fileEmpty: [`Filen er tom. ${WANTED_DA}`, `The file is empty. ${WANTED_EN}`],
  fileIsPdf: [`Filen er en PDF. ${WANTED_DA}`, `The file is a PDF. ${WANTED_EN}`],
  fileIsImage: [`Filen er et billede. ${WANTED_DA}`, `The file is an image. ${WANTED_EN}`],
  fileIsDocument: [
    `Filen er et dokument fra Word, PowerPoint eller lignende. ${WANTED_DA}`,
    `The file is a document from Word, PowerPoint or the like. ${WANTED_EN}`,
  ],
  fileIsArchive: [
    `Filen er et zip-arkiv eller lignende. Pak det ud først. ${WANTED_DA}`,
    `The file is a zip archive or the like. Unpack it first. ${WANTED_EN}`,
  ],
  fileIsWebPage: [
    `Filen er en webside eller XML uden en tabel. ${WANTED_DA}`,
    `The file is a web page or XML without a table. ${WANTED_EN}`,
  ],
  fileIsNumbers: [
    'Filen er fra Apples Numbers, Pages eller Keynote. Vælg Arkiv > Eksporter til > Excel i Numbers, og brug den nye fil.',
    'The file is from Apple’s Numbers, Pages or Keynote. In Numbers, choose File > Export To > Excel, and use the new file.',
  ],
  fileUnrecognised: [
    `Filen er hverken et regneark eller tekst. ${WANTED_DA}`,
    `The file is neither a spreadsheet nor text. ${WANTED_EN}`,
  ],
  fileEncrypted: [
    'Filen er krypteret med en adgangskode. Gem en kopi uden adgangskode, og vælg den.',
    'The file is encrypted with a password. Save a copy without the password and choose that.',
  ],
  fileDamaged: [
    'Regnearket er beskadiget eller kun delvist hentet. Hent eller gem det igen.',
    'The workbook is damaged or cut off. Download or save it again.',
  ],
  fileTooLarge: [
    'Filen er større end grænsen på {limit, number} MB. Del den op i flere filer.',
    'The file is larger than the limit of {limit, number} MB. Split it into several files.',
  ],
  unpackedTooLarge: [
    'Udpakket fylder regnearket mere end grænsen på {limit, number} MB. Del det op i flere filer.',
    'Unpacked, the workbook is larger than the limit of {limit, number} MB. Split it into several files.',
  ],
  tooManyRows: [
    'Filen har flere rækker end grænsen på {limit, number}. Del den op i flere filer.',
    'The file has more rows than the limit of {limit, number}. Split it into several files.',
  ],
  tooManyColumns: [
    'Filen har flere kolonner end grænsen på {limit, number}. Slet dem, der ikke bruges.',
    'The file has more columns than the limit of {limit, number}. Delete those that are not used.',
  ],
  tooManyCells: [
    'Filen har flere celler end grænsen på {limit, number}. Del den op i flere filer.',
    'The file has more cells than the limit of {limit, number}. Split it into several files.',
  ],
} as const;
