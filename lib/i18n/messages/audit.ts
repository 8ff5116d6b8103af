export const auditActions = {
  campaign: {
    ask: ['Ændrede møllers deltagelse', 'Set turbines’ campaign status'],
    optIn: ['Bad om påmindelser igen', 'Asked for reminders again'],
    optOut: ['Frabad sig påmindelser', 'Opted out of reminders'],
    remind: ['Sendte påmindelser', 'Sent reminders'],
  },
  claim: {
    approve: ['Godkendte en tilmelding', 'Approved a request to join'],
    decline: ['Afviste en tilmelding', 'Declined a request to join'],
    make: ['Sendte en tilmelding', 'Sent a request to join'],
  },
  contact: { save: ['Rettede kontaktoplysninger', 'Changed contact details'] },
  costs: { export: ['Hentede omkostninger', 'Exported costs'] },
  import: { store: ['Importerede', 'Imported'] },
  investment: {
    remove: ['Slettede en investering', 'Deleted an investment'],
    save: ['Gemte en investering', 'Saved an investment'],
  },
  investments: { export: ['Hentede investeringer', 'Exported investments'] },
  link: { create: ['Lavede et link til adgangskode', 'Made a password link'] },
  membership: {
    add: ['Gav adgang til en ejer', 'Gave access to an owner'],
    remove: ['Fjernede adgang til en ejer', 'Took away access to an owner'],
  },
  owner: {
    create: ['Oprettede en ejer', 'Created an owner'],
    erase: ['Slettede en ejers personoplysninger', 'Erased an owner’s personal details'],
    export: ['Hentede en ejers data', 'Downloaded an owner’s data'],
    update: ['Rettede en ejer', 'Changed an owner'],
  },
  ownership: {
    assign: ['Tildelte møller', 'Assigned turbines'],
    remove: ['Afsluttede et ejerskab', 'Ended an ownership'],
  },
  park: {
    save: ['Gemte en park', 'Saved a park'],
    remove: ['Opløste en park', 'Dissolved a park'],
    name: ['Navngav en mølle', 'Named a turbine'],
  },
  password: { set: ['Valgte en adgangskode', 'Set a password'] },
  prepayment: {
    add: ['Tilføjede en forudbetaling', 'Added a prepayment'],
    remove: ['Fjernede en forudbetaling', 'Removed a prepayment'],
  },
  priceIndex: { set: ['Rettede prisindekset', 'Changed the price index'] },
  release: {
    publish: ['Udgav nøgletal', 'Published benchmarks'],
    resume: ['Bekræftede udgivelserne efter en gendannelse', 'Confirmed the releases after a restore'],
  },
  report: {
    save: ['Gemte en indberetning', 'Saved a report'],
    close: ['Afsluttede et år', 'Closed a year'],
    reopen: ['Genåbnede et år', 'Reopened a year'],
    park: ['Gemte en parks år', 'Saved a park’s year'],
    split: ['Fordelte en regning', 'Split a bill'],
  },
  review: {
    accepted: ['Godkendte en indberetning', 'Accepted a report'],
    answered: ['Besvarede et spørgsmål til en indberetning', 'Answered about a report'],
    asked: ['Spurgte til en indberetning', 'Asked about a report'],
    excluded: ['Udelod en indberetning', 'Excluded a report'],
    reinstated: ['Tog en indberetning med igen', 'Took back an exclusion'],
  },
  secondFactor: {
    enable: ['Slog totrinslogin til', 'Turned on two-step login'],
    remove: ['Slog totrinslogin fra', 'Turned off two-step login'],
  },
  token: {
    create: ['Oprettede en API-nøgle', 'Created an API token'],
    revoke: ['Tilbagekaldte en API-nøgle', 'Revoked an API token'],
  },
  setting: { change: ['Ændrede indstillinger', 'Changed settings'] },
  turbine: {
    close: ['Lukkede en mølles økonomi', 'Closed a turbine’s economics'],
    correct: ['Rettede stamdata', 'Corrected master data'],
    open: ['Åbnede en mølles økonomi', 'Opened a turbine’s economics'],
  },
  user: {
    create: ['Oprettede en bruger', 'Created a user'],
    erase: ['Slettede personoplysninger', 'Erased personal details'],
    export: ['Hentede sine data', 'Downloaded their data'],
    update: ['Rettede en bruger', 'Changed a user'],
  },
  windIndex: { remove: ['Fjernede det officielle vindindeks', 'Removed the official wind index'] },
} as const;

export const audit = {
  title: ['Log', 'Audit trail'],
  lead: [
    'Hvem der har ændret, importeret, hentet eller udgivet hvad. Beløbene står i hver mølles historik.',
    'Who changed, imported, exported or published what. The amounts are in each turbine’s history.',
  ],
  search: ['Bruger, ejer eller møllenummer', 'User, owner or turbine number'],
  from: ['Fra dato', 'From date'],
  to: ['Til dato', 'To date'],
  when: ['Hvornår og hvem', 'When and who'],
  what: ['Handling', 'Action'],
  none: ['Intet i loggen passer til søgningen', 'Nothing in the trail matches the search'],
  action: auditActions,
} as const;
