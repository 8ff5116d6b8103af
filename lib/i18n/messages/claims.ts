export const claims = {
  title: ['Tilmeldinger', 'Requests to join'],
  lead: [
    'De åbne står først. Behandlede tilmeldinger slettes efter {days, number} dage.',
    'The open ones come first. Settled requests are deleted after {days, number} days.',
  ],
  waiting: [
    '{count, plural, one {# tilmelding venter} other {# tilmeldinger venter}} på svar',
    '{count, plural, one {# request to join is} other {# requests to join are}} waiting',
  ],
  loadMembers: ['Indlæs en medlemsliste', 'Load a member list'],
  empty: ['Ingen tilmeldinger', 'No requests'],
  emptyLead: ['Ejerne tilmelder sig på {link}', 'Owners join at {link}'],
  status: {
    open: ['Åben', 'Open'],
    approved: ['Godkendt', 'Approved'],
    declined: ['Afvist', 'Declined'],
  },
  conflict: ['Har en ejer', 'Already held'],
  turbineCount: [
    '{count, plural, =0 {ingen møller} one {# mølle} other {# møller}}',
    '{count, plural, =0 {no turbines} one {# turbine} other {# turbines}}',
  ],
  wish: {
    enter: ['Vil selv taste tallene ind', 'Will enter the figures online'],
    sendForm: ['Vil have et skema tilsendt', 'Wants a form by post'],
    printForm: ['Udskriver selv et skema', 'Will print a form'],
    contact: ['Vil gerne kontaktes', 'Wants to be contacted'],
  },
  next: {
    title: ['Det skal du gøre', 'What to do'],
    enter: [
      'Godkend, når du er sikker på, at personen taler for ejeren. Alle kan udfylde en tilmelding.',
      'Approve once you are sure that this person speaks for the owner. Anyone can fill in a request.',
    ],
    sendForm: [
      'Udskriv skemaerne, og send dem til adressen ovenfor.',
      'Print the forms and post them to the address above.',
    ],
    printForm: [
      'Godkend, så du kan taste skemaet ind for ejeren, når det kommer.',
      'Approve, so that you can key in the form for the owner when it arrives.',
    ],
    contact: [
      'Ring eller skriv først, og godkend eller afvis derefter.',
      'Phone or write first, then approve or decline.',
    ],
  },
  received: ['Modtaget', 'Received'],
  loggedIn: ['Sendt af brugeren, som var logget ind', 'Sent by this user while logged in'],
  unverified: ['Ikke bekræftet', 'Not verified'],
  rivals: ['Andre åbne tilmeldinger nævner samme mølle', 'Other open requests name the same turbine'],
  turbines: ['Møller', 'Turbines'],
  noTurbines: [
    'Tilmeldingen nævner ingen møller. Du kan tildele dem på ejerens side bagefter.',
    'The request names no turbines. You can assign them on the owner’s page afterwards.',
  ],
  turbine: {
    held: ['Møllen har allerede en ejer', 'This turbine already has an owner'],
    wasHeld: ['Møllen har haft en ejer', 'This turbine has had an owner'],
    since: ['siden {year}', 'since {year}'],
    reported: ['senest indberettet for {year}', 'last reported for {year}'],
    consequence: [
      'Ved et salg beholder sælgeren sine år. Giver du adgang, kan personen se alle den nuværende ejers møller og tal.',
      'After a sale the seller keeps their years. Access shows all of the holder’s turbines and figures.',
    ],
    how: ['Afgørelse', 'Decision'],
    choose: ['Vælg', 'Choose'],
    assign: ['Tildel møllen', 'Assign the turbine'],
    sale: ['Møllen er solgt', 'The turbine was sold'],
    access: ['Giv adgang til {owner}', 'Give access to {owner}'],
    leaveOut: ['Udelad møllen', 'Leave the turbine out'],
    year: ['Ny ejer fra år', 'New owner from year'],
  },
  all: {
    how: ['Vælg for alle {count, number} møller', 'Choose for all {count, number} turbines'],
    assign: ['Tildel dem', 'Assign them'],
    sale: ['De er solgt', 'They were sold'],
    access: ['Giv adgang til deres ejere', 'Give access to their owners'],
    leaveOut: ['Udelad dem', 'Leave them out'],
    year: ['Fra år, for alle', 'From year, for all'],
    hint: [
      'Udfylder møllerne nedenfor, hvor valget er muligt. Du kan rette dem enkeltvis bagefter.',
      'Fills in the turbines below, where that choice is possible. You can change single ones afterwards.',
    ],
  },
  figures: {
    wait: ['Tal venter', 'Figures wait'],
    title: ['Tal for {year}', 'Figures for {year}'],
    subject: ['Dine tal for {year}', 'Your figures for {year}'],
    total: ['Omkostninger i alt: {total} kr.', 'Total costs: {total} kr.'],
    onApproval: [
      'De tæller ikke med endnu. Godkender du, bliver hele beløbet indberettet for de møller, personen får, fordelt efter effekt. Afviser du, slettes tallene.',
      'They do not count yet. If you approve, the whole amount is reported for the turbines that this person gets, shared by capacity. If you decline, they are deleted.',
    ],
    stored: [
      'Tallene for {year} fra tilmeldingen er nu indberettet{count, plural, one { for én mølle} other {, fordelt efter effekt på # møller}}. De kan rettes under Mine møller.',
      'The figures for {year} in the request are now reported{count, plural, one { for one turbine} other {, shared by capacity among # turbines}}. They can be changed under My turbines.',
    ],
    alreadyReported: [
      'Tallene for {year} fra tilmeldingen er ikke indberettet, for {count, plural, one {møllen} other {mindst én af møllerne}} har allerede tal for det år. De er uændrede og kan ses under Mine møller.',
      'The figures for {year} in the request were not reported, because {count, plural, one {the turbine} other {at least one of the turbines}} already has figures for that year. Those are unchanged, and are shown under My turbines.',
    ],
    notHeld: [
      'Tallene for {year} fra tilmeldingen er ikke indberettet, for godkendelsen omfatter ingen mølle i det år.',
      'The figures for {year} in the request were not reported, because the approval covers no turbine in that year.',
    ],
    notShared: [
      'Tallene for {year} fra tilmeldingen er ikke indberettet, for møllerne har forskellige ejere, eller en af dem har ukendt effekt. Året skal indberettes under Mine møller.',
      'The figures for {year} in the request were not reported, because the turbines have different owners or one has no known capacity. The year has to be reported under My turbines.',
    ],
  },
  owner: {
    title: ['Ejer og invitation', 'Owner and invitation'],
    lead: [
      'Ejeren her får de møller, du tildeler eller registrerer som solgt. Giver du kun adgang, oprettes der ingen.',
      'This owner gets the turbines that you assign or record as sold. If you only give access, none is created.',
    ],
    which: ['Ny eller eksisterende ejer', 'New or existing owner'],
    new: ['Opret en ny ejer', 'Create a new owner'],
    existing: ['Brug den ejer, der har navnet nedenfor', 'Use the owner with the name below'],
    namesake: [
      'Der findes allerede en ejer, som hedder {name}. Vælger du den ejer, kan personen se alle ejerens tal. Er det en navnefælle, så opret en ny med fx byen i navnet.',
      'There is already an owner called {name}. If you use it, this person sees all its figures. For a namesake, create a new one with the town in its name, say.',
    ],
  },
  inviteTo: ['Send invitationen til', 'Send the invitation to'],
  inviteHint: [
    'Lad feltet stå tomt, hvis personen ikke skal have et login.',
    'Leave it blank if this person needs no login.',
  ],
  approve: ['Godkend', 'Approve'],
  approved: {
    mailed: [
      'Godkendt. Invitationen sendes med dette link:',
      'Approved. The invitation is being sent with this link:',
    ],
    passOn: [
      'Godkendt. Giv dette link videre; invitationen ligger også i udbakken:',
      'Approved. Pass on this link; the invitation is also in the outbox:',
    ],
    hasAccount: [
      'Godkendt. Adressen har allerede en konto, så der er ikke brug for et link.',
      'Approved. The address already has an account, so no link is needed.',
    ],
    noLogin: ['Godkendt, uden invitation.', 'Approved, without an invitation.'],
  },
  decline: {
    title: ['Afvis tilmeldingen', 'Decline the request'],
    sendsMail: ['Giv besked på mail', 'Tell them by mail'],
    message: ['Din forklaring i mailen', 'Your explanation in the mail'],
    submit: ['Afvis', 'Decline'],
  },
  mail: {
    addressee: ['mølleejer', 'turbine owner'],
    subject: ['Din tilmelding til Vindtal', 'Your request to join Vindtal'],
    link: [
      'Mens din tilmelding venter på svar, kan du udfylde og rette årets tal her:\n\n{link}\n\nHar du ikke selv tilmeldt dig, kan du se bort fra denne mail.',
      'While your request waits for an answer, you can fill in and change the year’s figures here:\n\n{link}\n\nIf you did not send a request, you can ignore this mail.',
    ],
    body: [
      'Vi har desværre ikke kunnet godkende din tilmelding til Vindtal. Har du ikke selv tilmeldt dig, kan du se bort fra denne mail.',
      'We are sorry that we could not approve your request to join Vindtal. If you did not send one, you can ignore this mail.',
    ],
  },
} as const;
