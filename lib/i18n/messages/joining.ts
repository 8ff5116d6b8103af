export const joining = {
  title: ['Tilmeld din mølle', 'Join with your turbine'],
  lead: [
    'Indberet møllens omkostninger én gang om året, og se, hvordan de ligger i forhold til lignende møller.',
    'Report your turbine’s costs once a year, and see how they compare with those of similar turbines.',
  ],
  further: {
    title: ['Tilføj en mølle', 'Add a turbine'],
    lead: [
      'Møllen kommer med under Mine møller, når administratoren har godkendt det.',
      'The turbine appears under My turbines once the admin has approved it.',
    ],
  },
  noAccount: ['Ny her? Tilmeld din mølle', 'New here? Join with your turbine'],
  isItYours: ['Er det din mølle?', 'Is this your turbine?'],
  turbines: ['Dine møller', 'Your turbines'],
  picker: {
    label: ['Find møllen', 'Find the turbine'],
    hint: [
      'Skriv møllenummeret på 18 cifre, indsæt en liste, eller søg på fx kommune, fabrikat og kW.',
      'Enter its 18-digit number, paste a list, or search by municipality, make and kW, for example.',
    ],
    found: [
      '{count, plural, =0 {Ingen møller passer. Prøv med færre ord.} one {Én mølle passer. Sæt kryds, hvis det er din.} other {# møller passer. Sæt kryds ved dine.}}',
      '{count, plural, =0 {No turbine matches. Try fewer words.} one {One turbine matches. Tick it if it is yours.} other {# turbines match. Tick yours.}}',
    ],
    many: [
      'Viser {shown, number} af {count, number} møller. Skriv mere for at finde din.',
      'Showing {shown, number} of {count, number} turbines. Type more to find yours.',
    ],
    failed: [
      'Søgningen svarer ikke lige nu. Du kan stadig skrive hele møllenummeret.',
      'The search is not answering just now. You can still enter the whole number.',
    ],
    all: ['Vælg alle {count, number}', 'Choose all {count, number}'],
    none: ['Fjern alle', 'Remove all'],
    missing: [
      '{count, plural, one {Ét nummer} other {# numre}} findes ikke i registret: {numbers}',
      '{count, plural, one {One number is} other {# numbers are}} not in the register: {numbers}',
    ],
    picked: [
      '{count, plural, one {# mølle valgt} other {# møller valgt}}',
      '{count, plural, one {# turbine chosen} other {# turbines chosen}}',
    ],
    connected: ['tilsluttet {year}', 'connected {year}'],
    decommissioned: ['afmeldt {year}', 'decommissioned {year}'],
  },
  choose: ['Vælg', 'Choose'],
  owner: {
    which: ['Ejer', 'Owner'],
    another: ['En anden ejer', 'Another owner'],
    type: ['Ejertype', 'Type of owner'],
    name: ['Laugets eller selskabets navn', 'Name of the cooperative or company'],
    nameHint: [
      'Lad feltet stå tomt, hvis du selv ejer møllen.',
      'Leave it blank if you own the turbine yourself.',
    ],
  },
  ownedSince: ['Ejet siden', 'Owned since'],
  ownedSinceHint: [
    'Årstallet, hvis møllen er købt brugt.',
    'The year, if the turbine was bought second-hand.',
  ],
  how: ['Hvordan vil du indberette?', 'How do you want to report?'],
  choice: {
    enter: {
      label: ['Jeg taster selv tallene ind', 'I will enter the figures myself'],
      hint: [
        'Du får et login og kan også indlæse et regneark.',
        'You get a login, and can also upload a spreadsheet.',
      ],
      next: [
        'Foreningens administrator ser på din tilmelding. Når den er godkendt, får du en mail med et link til dine møller.',
        'The association’s admin will look at your request. Once it is approved, you get a mail with a link to your turbines.',
      ],
    },
    sendForm: {
      label: ['Send mig et skema', 'Send me a form'],
      hint: ['Du udfylder det på papir, og vi taster det ind.', 'You fill it in on paper, and we key it in.'],
      next: [
        'Foreningens administrator ser på din tilmelding og sender dig et skema for hver mølle med posten.',
        'The association’s admin will look at your request and post you a form for each turbine.',
      ],
    },
    printForm: {
      label: ['Jeg udskriver selv et skema', 'I will print a form'],
      hint: ['Du får skemaet på næste side.', 'You get the form on the next page.'],
      next: [
        'Udskriv et skema for hver mølle, udfyld det, og send det til foreningen.',
        'Print a form for each turbine, fill it in and send it to the association.',
      ],
    },
    contact: {
      label: ['Kontakt mig', 'Contact me'],
      hint: [
        'Hvis du vil høre mere eller ikke kan finde møllen.',
        'If you want to know more, or cannot find the turbine.',
      ],
      next: [
        'Foreningens administrator ringer eller skriver til dig.',
        'The association’s admin will phone or write to you.',
      ],
    },
  },
  you: ['Om dig', 'About you'],
  name: ['Dit navn', 'Your name'],
  email: ['E-mail', 'E-mail'],
  emailHint: [
    'Har du ingen, så vælg et skema, og skriv dit telefonnummer.',
    'If you have none, choose a form and give your phone number.',
  ],
  phone: ['Telefon', 'Phone'],
  address: ['Adresse, som skemaet skal sendes til', 'Address to send the form to'],
  postcode: ['Postnummer', 'Postcode'],
  town: ['By', 'Town'],
  secrecy: {
    title: ['Hvem ser dine tal?', 'Who will see your figures?'],
    figures: [
      'Du selv, dem du giver adgang, og foreningens administratorer og analytikere.',
      'You, those you give access, and the association’s admins and analysts.',
    ],
    others: [
      'Alle andre ser kun nøgletal, hvor flere ejeres tal er lagt sammen, medmindre du selv åbner din mølle for alle.',
      'Everyone else sees only benchmarks that pool several owners, unless you open your turbine to all yourself.',
    ],
    contact: [
      'Uden for din egen kreds ser kun administratorerne din adresse, dit telefonnummer og din e-mail. Selve tilmeldingen slettes {days, number} dage efter, at den er behandlet.',
      'Outside your own team, only the admins see your address, phone and e-mail. The request itself is deleted {days, number} days after it is settled.',
    ],
  },
  submit: ['Send tilmeldingen', 'Send the request'],
  thanks: ['Tak for din tilmelding', 'Thank you for joining'],
  waiting: {
    title: ['Udfyld {year} imens', 'Fill in {year} meanwhile'],
    lead: [
      'Skriv beløbene i kroner uden moms{count, plural, one {} other {, for de # møller under ét}}. Tallene tæller først med, når tilmeldingen er godkendt, og slettes, hvis den afvises.',
      'Enter the amounts in kroner without VAT{count, plural, one {} other {, for the # turbines together}}. The figures count only once the request is approved, and are deleted if it is declined.',
    ],
    saved: [
      'Tallene for {year} er gemt og venter sammen med tilmeldingen.',
      'The figures for {year} are saved, and wait with the request.',
    ],
    later: [
      'Du kan vende tilbage til denne sides adresse, så længe tilmeldingen venter. Alle med adressen kan se tallene.',
      'You can return to this page’s address while the request waits. Anyone who has it can see the figures.',
    ],
    mailLink: ['Send mig linket på mail', 'Mail me the link'],
    mailed: ['Linket sendes til din e-mailadresse.', 'The link is being sent to your e-mail address.'],
    own: ['Venter på godkendelse', 'Waiting for approval'],
    sent: [
      '{count, plural, =0 {Tilmelding} one {Én mølle} other {# møller}} for {owner}',
      '{count, plural, =0 {Request} one {One turbine} other {# turbines}} for {owner}',
    ],
    over: ['Tilmeldingen venter ikke længere', 'This request is no longer waiting'],
    overLead: [
      'Den er behandlet, eller linket er ufuldstændigt. Er den godkendt, finder du dine møller, når du logger ind.',
      'It has been settled, or the link is incomplete. If it was approved, you find your turbines when you log in.',
    ],
    myTurbines: ['Gå til Mine møller', 'Go to My turbines'],
  },
  formFor: ['Skema til {name}', 'Form for {name}'],
  meanwhile: ['Se nøgletallene imens', 'See the benchmarks meanwhile'],
} as const;
