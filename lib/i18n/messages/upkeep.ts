export const upkeep = {
  backups: {
    title: ['Sikkerhedskopier', 'Backups'],
    last: [
      'Den seneste sikkerhedskopi er fra {time} og er kontrolleret.',
      'The latest backup is from {time}, and has been checked.',
    ],
    none: ['Vindtal har ikke fundet nogen sikkerhedskopi.', 'Vindtal has found no backup.'],
    where: [
      'Vindtal tager en hver dag og efter hver udgivelse og lægger dem i {folder}. Kopiér jævnligt mappen til en anden maskine.',
      'Vindtal takes one every day and after each release, and keeps them in {folder}. Copy the folder to another machine regularly.',
    ],
    off: [
      'Vindtal tager ikke selv sikkerhedskopier her, for det er slået fra med indstillingen VINDTAL_BACKUPS.',
      'Vindtal takes no backups itself here, since the setting VINDTAL_BACKUPS turns them off.',
    ],
  },
  open: {
    mail: ['Åbn udbakken', 'Open the outbox'],
    imports: ['Se importerne', 'See the imports'],
  },
  mail: {
    subject: ['Vindtal: {title}', 'Vindtal: {title}'],
    body: [
      '{title}. {text}\n\nDu får kun denne ene mail om det. Her kan du se, om det stadig gælder:\n\n{link}',
      '{title}. {text}\n\nThis is the only mail that you get about it. See here whether it still holds:\n\n{link}',
    ],
  },
  trouble: {
    backupFailed: {
      title: ['Sikkerhedskopieringen mislykkes', 'Backups are failing'],
      text: [
        '{reason, select, full {Der er ikke plads i {folder}. Frigør plads på disken} folder {Vindtal kan ikke bruge mappen {folder} ({cause}). Sørg for, at den findes, og at Vindtal må skrive i den} other {Der kunne ikke lægges en brugbar kopi i {folder} ({cause}). Se serverens log}}, eller vælg en anden mappe med indstillingen VINDTAL_BACKUPS. Vindtal prøver igen hvert kvarter.',
        '{reason, select, full {There is no room in {folder}. Free some space on the disk} folder {Vindtal cannot use the folder {folder} ({cause}). See that it exists and that Vindtal may write in it} other {No usable backup could be put in {folder} ({cause}). See the server’s log}}, or choose another folder with the setting VINDTAL_BACKUPS. Vindtal tries again every 15 minutes.',
      ],
    },
    backupOverdue: {
      title: ['Den daglige sikkerhedskopi er udeblevet', 'The daily backup has not been taken'],
      text: [
        'Den seneste er over halvandet døgn gammel. Genstart Vindtal, og se serverens log, hvis det ikke hjælper.',
        'The latest is more than a day and a half old. Restart Vindtal, and see the server’s log if that does not help.',
      ],
    },
    backupDamaged: {
      title: ['En sikkerhedskopi var beskadiget', 'A backup was damaged'],
      text: [
        'Den kunne ikke læses og er lagt til side som {file}. Disken kan være ved at gå i stykker, så få den undersøgt. Beskeden forsvinder, når filen slettes, senest efter en uge.',
        'It could not be read, and is set aside as {file}. The disk may be failing, so have it looked at. This notice goes when the file is deleted, after a week at the latest.',
      ],
    },
    diskLow: {
      title: ['Disken er ved at være fuld', 'The disk is nearly full'],
      text: [
        'Der er {megabytes, number} MB tilbage på disken med {folder}. Når den er fuld, kan der ikke gemmes mere på den. Frigør plads, eller gør disken større.',
        'The disk that holds {folder} has {megabytes, number} MB left. Once it is full, nothing more can be stored on it. Free some space, or make the disk larger.',
      ],
    },
    mailStuck: {
      title: [
        '{count, plural, one {# mail} other {# mails}} kan ikke komme af sted',
        '{count, plural, one {# mail is} other {# mails are}} not getting through',
      ],
      text: [
        'Mailserveren svarer ikke eller siger nej. Udbakken viser årsagen. Kontrollér indstillingerne SMTP_URL og MAIL_FROM. Vindtal prøver igen i godt et døgn.',
        'The mail server does not answer, or says no. The outbox shows why. Check the settings SMTP_URL and MAIL_FROM. Vindtal keeps trying for a little over a day.',
      ],
    },
    mailFailed: {
      title: [
        '{count, plural, one {# mail} other {# mails}} er opgivet',
        '{count, plural, one {# mail was} other {# mails were}} given up',
      ],
      text: [
        'Udbakken viser årsagen, fx en forkert adresse. Prøv igen derfra, eller giv selv beskeden videre.',
        'The outbox shows why, such as a wrong address. Try again from there, or pass the message on yourself.',
      ],
    },
    mailUnsent: {
      title: [
        '{count, plural, one {# mail} other {# mails}} har ventet i over et døgn',
        '{count, plural, one {# mail has} other {# mails have}} waited for over a day',
      ],
      text: [
        'Vindtal sender ikke selv mail her. Giv beskederne videre fra udbakken, eller angiv en mailserver med indstillingen SMTP_URL.',
        'Vindtal does not send mail itself here. Pass the messages on from the outbox, or name a mail server with the setting SMTP_URL.',
      ],
    },
    importStuck: {
      title: ['En import er gået i stå', 'An import is stuck'],
      text: [
        'Den har været i gang i over {minutes, number} minutter. Genstart Vindtal; det, der er gemt, går ikke tabt.',
        'It has been under way for over {minutes, number} minutes. Restart Vindtal; nothing that is stored will be lost.',
      ],
    },
    importFailed: {
      title: [
        '{count, plural, one {# import} other {# importer}} blev stoppet af en fejl på serveren',
        '{count, plural, one {# import was} other {# imports were}} stopped by a fault on the server',
      ],
      text: [
        'Intet blev gemt. Se årsagen under importen, og bed afsenderen om at sende filen igen. Sker det igen, fortæller serverens log mere.',
        'Nothing was stored. See the cause on the import’s page, and ask its sender to send the file again. If it happens again, the server’s log says more.',
      ],
    },
  },
} as const;
