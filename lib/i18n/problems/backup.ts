export const backup = {
  notAnOrdinaryFile: [
    'Det er en mappe eller en enhed. Angiv navnet på en fil.',
    'This is a folder or a device. Give the name of a file.',
  ],
  backupFailed: ['Sikkerhedskopien blev ikke skrevet: {cause}', 'The backup was not written: {cause}'],
  backupOfNothing: [
    'Filen erstattes ikke, for databasen har hverken brugere eller møller. Peger VINDTAL_DATA eller DATABASE_URL på den rigtige?',
    'The file is not replaced, since the database has no users and no turbines. Does VINDTAL_DATA or DATABASE_URL name the right one?',
  ],
  backupUnreadable: [
    'Filen kan ikke læses ({cause}). Kontrollér navnet og rettighederne.',
    'The file cannot be read ({cause}). Check its name and its permissions.',
  ],
  notABackup: [
    'Filen er ikke en sikkerhedskopi fra vindtal backup.',
    'The file is not a backup made by vindtal backup.',
  ],
  backupCutOff: [
    'Sikkerhedskopien er ufuldstændig: slutningen mangler. Kopiér den igen, eller brug en anden.',
    'The backup is cut off: its end is missing. Copy it again, or use another.',
  ],
  backupAltered: [
    'Sikkerhedskopien er beskadiget eller ændret, efter at den blev taget. Kopiér den igen, eller brug en anden.',
    'The backup was damaged or altered after it was made. Copy it again, or use another.',
  ],
  backupNewer: [
    'Sikkerhedskopien er taget med en nyere udgave af Vindtal. Opdatér Vindtal.',
    'The backup was made by a newer version of Vindtal. Update Vindtal.',
  ],
  restoreOverData: [
    'Databasen rummer allerede data. Tilføj --force for at erstatte dem med sikkerhedskopien.',
    'The database already holds data. Add --force to replace it with the backup.',
  ],
  restoreWithoutCopy: [
    'Intet er gendannet, for de nuværende data kunne ikke først kopieres til {folder}. Sæt VINDTAL_BACKUPS til en anden mappe, eller til off for at gendanne uden kopi.',
    'Nothing was restored, as the present data could not first be copied to {folder}. Set VINDTAL_BACKUPS to another folder, or to off to restore without a copy.',
  ],
  restoreWhileInUse: [
    'Vindtal kører på denne database. Stop alle servere og kommandoer, der bruger den, og prøv igen.',
    'Vindtal is running on this database. Stop every server and command that uses it, and try again.',
  ],
  restoreFailed: [
    'Gendannelsen mislykkedes, og databasen er uændret: {cause}',
    'The restore failed, and the database is unchanged: {cause}',
  ],
} as const;
