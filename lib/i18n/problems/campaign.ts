export const campaign = {
  nothingTicked: ['Sæt kryds ved mindst én på listen.', 'Tick at least one in the list.'],
  nobodyToRemind: ['Der er ingen at sende en påmindelse til.', 'There is nobody to remind.'],
  roundSent: [
    'Den runde er allerede sendt, og ingen har fået den to gange. Genindlæs siden for at se hvornår.',
    'That round has already been sent, and nobody got it twice. Reload the page to see when.',
  ],
  roundUnconfirmed: [
    'Sæt kryds for at bekræfte, at du vil sende en ny runde.',
    'Tick the box to confirm that you want to send a new round.',
  ],
} as const;
