export const paper = {
  title: ['Skema til driftsomkostninger', 'Form for running costs'],
  link: ['Udskriv et papirskema', 'Print a paper form'],
  print: ['Udskriv', 'Print'],
  lead: [
    'Skriv beløbene i kroner uden moms, som de står i hvert års regnskab. Udfyld de år, du har tal for.',
    'Write the amounts in kroner without VAT, as they stand in each year’s accounts. Fill in the years that you have figures for.',
  ],
  item: ['Post', 'Item'],
  ownProduction: ['Årets produktion, hvis du kender den.', 'The year’s production, if you know it.'],
  registerProduction: [
    'Tallet i kursiv er registrets. Skriv kun dit eget, hvis det afviger eller mangler.',
    'The figure in italics is the register’s. Write your own only if that differs or is missing.',
  ],
  lines: {
    note: ['Tekst til andet, og hvad der blev repareret', 'Text for other, and what was repaired'],
    owner: ['Ejer eller laug', 'Owner or cooperative'],
    contact: ['Telefon eller e-mail', 'Phone or e-mail'],
    name: ['Udfyldt af (navn)', 'Filled in by (name)'],
    date: ['Dato', 'Date'],
  },
  returnTo: ['Send skemaet til: {address}', 'Return the form to: {address}'],
  returnToAssociation: ['Send skemaet til foreningen.', 'Return the form to the association.'],
  online: ['Du kan også taste tallene selv: {link}', 'You can also enter the figures yourself: {link}'],
  returnAddress: ['Returadresse på papirskemaet', 'Return address on the paper form'],
  returnAddressHint: [
    'Postadresse eller e-mail på én linje. Alle kan se den.',
    'A postal or e-mail address on one line. Anyone can see it.',
  ],
  keyIn: ['Tast et papirskema ind', 'Key in a paper form'],
  keyingIn: [
    'Du taster et papirskema ind på ejerens vegne. Det kommer til at stå i historikken sammen med dit navn.',
    'You are keying in a paper form on the owner’s behalf. The history will say so, with your name.',
  ],
  backToCampaign: ['Tilbage til indsamlingen', 'Back to the campaign'],
} as const;
