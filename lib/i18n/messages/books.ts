export const books = {
  title: ['Sådan er kontiene regnet med', 'How the accounts are counted'],
  lead: [
    'Ret det, der står forkert. Vindtal husker dine valg, så næste år skal du kun sende filen og gemme.',
    'Correct whatever is wrong. Vindtal remembers your choices, so next year you only send the file and save.',
  ],
  turbines: ['Møller, som regnskabet gælder', 'Turbines that the accounts cover'],
  amountColumn: ['Kolonne med beløb', 'Column of amounts'],
  counted: ['Omkostninger', 'Costs'],
  notCounted: ['Ikke regnet med', 'Left out'],
  countsAsFor: ['{account} regnes som', '{account} counts as'],
  new: ['Ny konto', 'New account'],
  leftOut: ['Regnes ikke med', 'Not counted'],
  why: {
    income: ['Indtægt', 'Income'],
    depreciation: ['Afskrivning', 'Depreciation'],
    interest: ['Renter', 'Interest'],
    tax: ['Skat', 'Tax'],
    balanceSheet: ['Balancepost', 'Balance sheet'],
    subtotal: ['Sammentælling', 'Subtotal'],
  },
} as const;
