export const security = {
  title: ['Totrinslogin og API-nøgler', 'Two-step login and API tokens'],
  factor: {
    title: ['Totrinslogin', 'Two-step login'],
    lead: [
      'Ud over adgangskoden skal du bruge en kode fra en app på din telefon.',
      'Besides your password, you give a code from an app on your phone.',
    ],
    required: [
      'Foreningen kræver totrinslogin af sine medarbejdere. Slå det til for at komme videre.',
      'The association requires two-step login of its staff. Turn it on to go further.',
    ],
    scan: [
      'Scan billedet med en godkendelsesapp, eller skriv nøglen ind i den.',
      'Scan the picture with an authenticator app, or type the key into it.',
    ],
    picture: ['QR-kode med nøglen', 'QR code of the key'],
    code: ['De seks cifre fra appen', 'The six digits from the app'],
    turnOn: ['Slå totrinslogin til', 'Turn on two-step login'],
    turnOff: ['Slå totrinslogin fra', 'Turn off two-step login'],
    isOn: ['Totrinslogin er slået til.', 'Two-step login is on.'],
    lost: [
      'Har du mistet telefonen, kan foreningens administrator slå totrinslogin fra.',
      'If you have lost your phone, the association’s admin can turn two-step login off.',
    ],
    forStaff: [
      'Kræv totrinslogin af analytikere og administratorer',
      'Require two-step login of analysts and admins',
    ],
    forStaffHint: [
      'De, der ikke har det, bliver bedt om at slå det til, også dig.',
      'Those who lack it are asked to turn it on, you included.',
    ],
    command: ['slå en brugers totrinslogin fra', 'turn off a user’s two-step login'],
    removed: ['Totrinslogin er slået fra for {email}.', 'Two-step login is off for {email}.'],
  },
  tokens: {
    title: ['API-nøgler', 'API tokens'],
    lead: [
      'Med en nøgle kan dit eget system hente og indberette tal med samme rettigheder som dig.',
      'With a token, your own system can fetch and report figures with your permissions.',
    ],
    name: ['Hvad skal nøglen bruges til?', 'What is the token for?'],
    lifetime: ['Hvor længe skal den gælde?', 'How long should it last?'],
    days: ['{days, number} dage', '{days, number} days'],
    expires: ['Udløber {time}', 'Expires {time}'],
    expired: ['Udløb {time}', 'Expired {time}'],
    lasting: ['Udløber ikke', 'Does not expire'],
    create: ['Opret nøgle', 'Create token'],
    created: ['Kopiér nøglen nu. Den vises ikke igen.', 'Copy the token now. It is not shown again.'],
    used: ['Senest brugt {time}', 'Last used {time}'],
    unused: ['Ikke brugt endnu', 'Not used yet'],
    revoke: ['Tilbagekald', 'Revoke'],
    document: ['Hent API-beskrivelsen (OpenAPI)', 'Download the API’s description (OpenAPI)'],
  },
} as const;
