export const account = {
  email: ['E-mail', 'E-mail'],
  name: ['Navn', 'Name'],
  password: ['Adgangskode', 'Password'],
  passwordHint: [
    'Mindst 10 tegn. En kort sætning er let at huske.',
    'At least 10 characters. A short sentence is easy to remember.',
  ],
  logIn: {
    title: ['Log ind', 'Log in'],
    help: [
      'Mangler du adgang, eller har du glemt din kode? Bed foreningens administrator om et link.',
      'No access yet, or forgotten your password? Ask the association’s admin for a link.',
    ],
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
    dead: ['Bed foreningens administrator om et nyt.', 'Ask the association’s admin for a new one.'],
  },
  deadLink: ['Linket er brugt eller udløbet', 'The link has been used or has expired'],
} as const;
