export const review = {
  title: ['Kontrol af indberetninger', 'Review of reports'],
  lead: [
    'Indberetninger, der ser forkerte ud. De tæller med i statistikken, indtil du udelader dem.',
    'Reports that look wrong. They count in the statistics until you exclude them.',
  ],
  lists: ['Lister', 'Lists'],
  count: ['({count, number})', '({count, number})'],
  reopen: ['Åbn indberetningen', 'Open the report'],
  list: {
    todo: ['Til kontrol', 'To do'],
    asked: ['Spurgt', 'Asked'],
    answered: ['Besvaret', 'Answered'],
    excluded: ['Udeladt', 'Excluded'],
  },
  empty: {
    todo: ['Ingen indberetninger venter på kontrol', 'No report is waiting for review'],
    asked: ['Ingen spørgsmål venter på svar', 'No question is waiting for an answer'],
    answered: ['Ingen svar venter på dig', 'No answer is waiting for you'],
    excluded: ['Ingen indberetninger er udeladt', 'No report is excluded'],
    lead: [
      'Du kan spørge til eller udelade enhver indberetning fra møllens side med omkostninger.',
      'You can ask about or exclude any report from the turbine’s page of costs.',
    ],
    reports: ['Se alle indberetninger', 'See all reports'],
  },
  reportTitle: ['Kontrol af indberetning', 'Review of a report'],
  allYears: ['Alle år og historik', 'All years and history'],
  reason: {
    none: [
      'Kontrollen finder intet usædvanligt i tallene.',
      'The checks find nothing unusual in the figures.',
    ],
    changed: ['Tallene er rettet siden sidst.', 'The figures have been corrected since the last step.'],
    deleted: ['Indberetningen er slettet.', 'The report has been deleted.'],
    outlier: [
      '{measure, select, running {Driften uden reparationer} other {Året i alt}} koster {krPerKw} kr./kW. Medianen for møller af samme størrelse, alder og placering er {median} kr./kW ({reports, number} mølleår fra {owners, number} ejere, {year}-priser).',
      '{measure, select, running {Running costs without repairs are} other {The total is}} {krPerKw} kr/kW. The median for turbines of the same size, age and site is {median} kr/kW ({reports, number} turbine-years from {owners, number} owners, {year} prices).',
    ],
    staffOnly: ['Ses ikke af ejeren', 'Not shown to the owner'],
  },
  act: {
    accept: ['Godkend', 'Accept'],
    close: ['Afslut', 'Close'],
    reinstate: ['Tag med igen', 'Take the exclusion back'],
    ask: ['Spørg ejeren', 'Ask the owner'],
    question: ['Spørgsmål', 'Question'],
    send: ['Send spørgsmålet', 'Send the question'],
    exclude: ['Udelad', 'Exclude'],
    keepExcluded: ['Udelad fortsat', 'Keep excluded'],
    reason: ['Begrundelse', 'Reason'],
    confirmExclusion: ['Udelad af statistikken', 'Exclude from the statistics'],
    hint: [
      'Ejeren kan læse teksten. Nævn ikke andre ejeres tal.',
      'The owner can read this. Do not mention other owners’ figures.',
    ],
    noUser: [
      'Ejeren har ingen bruger og får ingen mail. Bed en administrator om at bringe spørgsmålet videre.',
      'The owner has no user and gets no mail. Ask an admin to pass the question on.',
    ],
  },
  done: {
    accepted: ['{year} for mølle {gsrn} er godkendt.', '{year} for turbine {gsrn} is accepted.'],
    asked: [
      'Spørgsmålet om {year} for mølle {gsrn} venter nu på ejeren.',
      'The question about {year} for turbine {gsrn} now waits for the owner.',
    ],
    excluded: ['{year} for mølle {gsrn} er udeladt.', '{year} for turbine {gsrn} is excluded.'],
    reinstated: ['{year} for mølle {gsrn} tæller med igen.', '{year} for turbine {gsrn} counts again.'],
  },
  step: {
    accepted: ['Godkendt', 'Accepted'],
    asked: ['Foreningen spørger', 'The association asks'],
    answered: ['Ejeren svarer', 'The owner answers'],
    excluded: ['Udeladt af statistikken', 'Excluded from the statistics'],
    reinstated: ['Taget med igen', 'Exclusion taken back'],
  },
  years: {
    title: ['Kontrol', 'Review'],
    lead: [
      'Vælg et år for at spørge ejeren om det eller udelade det af statistikken.',
      'Choose a year to ask the owner about it or to exclude it from the statistics.',
    ],
  },
  owner: {
    tag: {
      asked: ['Spørgsmål', 'Question'],
      answered: ['Besvaret', 'Answered'],
      excluded: ['Udeladt', 'Excluded'],
    },
    title: {
      asked: ['Vi har et spørgsmål til {year}', 'We have a question about {year}'],
      answered: ['Tak. Vi ser på {year} igen', 'Thank you. We will look at {year} again'],
      excluded: ['{year} tæller ikke med i statistikken', '{year} does not count in the statistics'],
    },
    meanwhile: [
      'Indtil videre tæller året ikke med i statistikken.',
      'For now, the year does not count in the statistics.',
    ],
    how: [
      'Ret tallene og gem, eller skriv et svar. Så ser vi på året igen.',
      'Correct the figures and save, or write an answer. We will then look at the year again.',
    ],
    write: ['Skriv et svar', 'Write an answer'],
    answer: ['Dit svar om {year}', 'Your answer about {year}'],
    send: ['Send svaret', 'Send the answer'],
    sent: ['Svaret er sendt.', 'The answer has been sent.'],
    waiting: [
      '{count, plural, one {Vi har et spørgsmål} other {Vi har # spørgsmål}} til dine tal',
      '{count, plural, one {We have a question} other {We have # questions}} about your figures',
    ],
    open: ['Se spørgsmålet til {year}', 'See the question about {year}'],
  },
  mail: {
    subject: ['Et spørgsmål til din indberetning for {year}', 'A question about your report for {year}'],
    body: [
      'Tak for din indberetning for {year} for mølle {gsrn}. Vi har et spørgsmål til den, som du kan læse, når du har logget ind:\n\n{link}\n\nDu kan svare på siden eller rette tallene.',
      'Thank you for your report for {year} for turbine {gsrn}. We have a question about it, which you can read once you have logged in:\n\n{link}\n\nYou can answer on the page, or correct the figures.',
    ],
  },
} as const;
