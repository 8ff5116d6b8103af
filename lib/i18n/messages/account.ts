export const account = {
  email: ['E-mail', 'E-mail'],
  name: ['Navn', 'Name'],
  password: ['Adgangskode', 'Password'],
  confirmPassword: ['Bekræft med din adgangskode', 'Confirm with your password'],
  passwordHint: [
    'Mindst 10 tegn. En kort sætning er let at huske.',
    'At least 10 characters. A short sentence is easy to remember.',
  ],
  logIn: {
    title: ['Log ind', 'Log in'],
    forgot: ['Har du glemt din adgangskode?', 'Forgotten your password?'],
  },
  setup: {
    title: ['Velkommen til Vindtal', 'Welcome to Vindtal'],
    lead: [
      'Opret den første administrator. Derefter kan du importere registret og oprette ejere og brugere.',
      'Create the first admin. Then you can import the register and add owners and users.',
    ],
    submit: ['Opret administrator', 'Create admin'],
    dead: [
      'Findes der endnu ingen administrator, skriver Vindtal et nyt link, når serveren startes igen.',
      'If there is no admin yet, Vindtal prints a new link when the server is started again.',
    ],
  },
  choose: {
    title: ['Vælg din adgangskode', 'Choose your password'],
    submit: ['Gem og log ind', 'Save and log in'],
    revokes: [
      'Dine API-nøgler bliver tilbagekaldt. Du kan oprette nye bagefter.',
      'Your API tokens will be revoked. You can create new ones afterwards.',
    ],
    dead: ['Bed om et nyt link', 'Ask for a new link'],
  },
  forgot: {
    title: ['Glemt adgangskode', 'Forgotten password'],
    lead: [
      'Skriv din e-mailadresse, så får du et link til at vælge en ny.',
      'Enter your e-mail address, and you get a link to choose a new one.',
    ],
    submit: ['Send mig et link', 'Send me a link'],
    mailed: [
      'Hvis adressen har en bruger, er der nu en mail på vej.',
      'If the address has an account, a mail is on its way.',
    ],
    passedOn: [
      'Hvis adressen har en bruger, får foreningens administrator nu et link at give videre til dig.',
      'If the address has an account, the association’s admin now gets a link to pass on to you.',
    ],
  },
  own: {
    title: ['Min konto', 'My account'],
    changePassword: ['Skift adgangskode', 'Change password'],
    currentPassword: ['Nuværende adgangskode', 'Current password'],
    newPassword: ['Ny adgangskode', 'New password'],
    passwordChanged: [
      'Adgangskoden er skiftet, og du er logget ud alle andre steder.',
      'The password is changed, and you are logged out everywhere else.',
    ],
    passwordChangedAndRevoked: [
      'Adgangskoden er skiftet, dine API-nøgler er tilbagekaldt, og du er logget ud alle andre steder.',
      'The password is changed, your API tokens are revoked, and you are logged out everywhere else.',
    ],
    revokeTokens: [
      'Tilbagekald også {count, plural, one {min API-nøgle} other {mine # API-nøgler}}',
      'Revoke {count, plural, one {my API token} other {my # API tokens}} too',
    ],
    revokeTokensHint: [
      'Gør det, hvis andre kan have kendt din adgangskode.',
      'Do so if someone else may have known your password.',
    ],
    data: ['Dine data', 'Your data'],
    dataLead: [
      'Alt, hvad Vindtal har gemt om dig og de ejere, du indberetter for.',
      'All that Vindtal holds about you and the owners that you report for.',
    ],
    download: ['Hent mine data (JSON)', 'Download my data (JSON)'],
  },
  team: {
    lead: [
      'Disse brugere kan se og indberette ejerens tal.',
      'These users can see and report the owner’s figures.',
    ],
    invite: ['Invitér en kollega eller revisor', 'Invite a co-worker or an accountant'],
    name: ['Personens navn', 'Their name'],
    email: ['Personens e-mail', 'Their e-mail'],
    submit: ['Send invitation', 'Send invitation'],
    invited: ['{email} er inviteret.', '{email} is invited.'],
  },
  erase: {
    title: ['Slet konto og personoplysninger', 'Erase the account and personal details'],
    lead: [
      'Navn, e-mailadresse og adgang slettes, og det kan ikke fortrydes. Omkostningerne bliver stående i statistikken.',
      'The name, e-mail address and access are erased, which cannot be undone. The costs stay in the statistics.',
    ],
    owner: ['Gør også ejeren {name} anonym', 'Make the owner {name} anonymous too'],
    ownerHint: [
      'Ejerens navn, kontaktoplysninger og tekster slettes.',
      'The owner’s name, contact details and texts are erased.',
    ],
    submit: ['Slet for altid', 'Erase for good'],
  },
  deadLink: ['Linket er brugt eller udløbet', 'The link has been used or has expired'],
} as const;
