export const campaign = {
  title: ['Indsamlingen for {year}', 'The campaign for {year}'],
  tabs: {
    turbines: ['Møller', 'Turbines'],
    owners: ['Hvem mangler', 'Who is missing'],
    cells: ['Næsten nok ejere', 'Nearly enough owners'],
    reminders: ['Påmindelser', 'Reminders'],
  },
  askedLabel: ['Deltagelse', 'Participation'],
  asked: {
    active: ['Aktiv', 'Active'],
    possible: ['Mulig', 'Possible'],
    declined: ['Har sagt nej', 'Declined'],
    notAsked: ['Ikke spurgt', 'Not asked'],
  },
  dataLabel: ['Data', 'Data'],
  data: {
    in: ['{year} er inde', '{year} is in'],
    earlier: ['Tidligere data', 'Earlier data'],
    none: ['Ingen data', 'No data'],
  },
  progress: {
    title: ['Så langt er vi', 'Progress'],
    summary: [
      '{done, number} af {expected, plural, one {# forventet mølle} other {# forventede møller}} er inde',
      '{done, number} of {expected, plural, one {# expected turbine} other {# expected turbines}} in',
    ],
    missing: [
      '{count, plural, one {# mølle} other {# møller}} mangler',
      '{count, plural, one {# turbine is} other {# turbines are}} missing',
    ],
    about: [
      'Vi venter tal for de møller i drift, der har en kendt ejer eller er sat til aktiv eller mulig, medmindre de har sagt nej.',
      'We expect figures for the turbines in service that have a known owner or are marked active or possible, unless they have declined.',
    ],
    counts: ['Møller i drift efter status', 'Turbines in service by status'],
  },
  list: {
    search: ['Ejer, mølle eller kommune', 'Owner, turbine or municipality'],
    onlyMissing: ['Kun dem, der mangler', 'Only the missing'],
    count: [
      '{count, plural, one {# mølle} other {# møller}}',
      '{count, plural, one {# turbine} other {# turbines}}',
    ],
    none: ['Ingen møller passer til søgningen', 'No turbines match'],
    turbine: ['Mølle', 'Turbine'],
    owner: ['Ejer', 'Owner'],
    noOwner: ['Ingen kendt ejer', 'No known owner'],
    tick: ['Vælg {name}', 'Select {name}'],
    open: ['Åbn', 'Open'],
    grid: ['Omkostninger', 'Costs'],
    form: ['Papirskema', 'Paper form'],
  },
  set: {
    turbines: ['Deltagelse for de valgte møller', 'Status of the selected turbines'],
    owners: ['Deltagelse for alle de valgte ejeres møller', 'Status of all the selected owners’ turbines'],
    turbine: ['Skift deltagelse', 'Change the status'],
    choose: ['Vælg …', 'Choose…'],
    automatic: ['Automatisk', 'Automatic'],
    submit: ['Sæt status', 'Set status'],
    chosen: ['Sat af en administrator', 'Set by an admin'],
    about: [
      'Automatisk betyder aktiv, når ejeren har en bruger eller har indberettet, og ellers ikke spurgt.',
      'Automatic means active where the owner has a user or has reported, and otherwise not asked.',
    ],
  },
  owners: {
    search: ['Ejerens navn', 'Owner’s name'],
    none: ['Ingen ejere mangler her', 'No owners are missing here'],
    missing: ['Møller, der mangler', 'Turbines missing'],
    share: ['{missing, number} af {turbines, number}', '{missing, number} of {turbines, number}'],
    phone: ['Telefon', 'Phone'],
    reach: ['Påmindelse', 'Reminder'],
    byMail: ['Får mail', 'Gets mail'],
    noMail: ['Får ikke mail', 'Gets no mail'],
  },
  cells: {
    lead: [
      'Disse grupper i nøgletallene mangler kun én eller to ejere for at have nok. En gruppe kan stadig blive holdt tilbage, hvis én ejer fylder for meget.',
      'These groups of the benchmarks lack only one or two owners. A group may still be withheld if one owner dominates it.',
    ],
    none: ['Ingen gruppe mangler kun én eller to ejere', 'No group lacks only one or two owners'],
    cell: ['Gruppe', 'Group'],
    owners: ['Ejere nu', 'Owners now'],
    lacking: ['Mangler', 'Lacks'],
    toAsk: ['Kendte ejere, der kan spørges', 'Known owners to ask'],
    fillers: ['Kan fyldes af', 'Could be filled by'],
    noFillers: ['Ingen i {year}', 'None in {year}'],
    fillersLead: [
      'Tal for {year} fra en af disse møller giver gruppen en ny ejer.',
      'Figures for {year} from one of these turbines bring the group a new owner.',
    ],
  },
  reminders: {
    recipients: [
      '{count, plural, one {# modtager} other {# modtagere}}',
      '{count, plural, one {# recipient} other {# recipients}}',
    ],
    lead: [
      'Hver får én mail på sit eget sprog. Åbn en modtager for at læse den.',
      'Each gets one mail in their own language. Open a recipient to read it.',
    ],
    none: ['Der er ingen at minde om {year}', 'There is nobody to remind of {year}'],
    unreached: [
      '{count, plural, one {# manglende mølle} other {# manglende møller}} kan ikke nås, fordi ejeren ingen e-mailadresse har eller har frabedt sig påmindelser.',
      '{count, plural, one {# missing turbine} other {# missing turbines}} cannot be reached, as the owner has no e-mail address or has opted out.',
    ],
    note: ['En linje fra dig', 'A line from you'],
    noteHint: ['Fx en frist. Den bliver ikke oversat.', 'A deadline, say. It is not translated.'],
    round: ['Runde {number, number}', 'Round {number, number}'],
    sentRound: [
      'Runde {number, number} blev sendt {time} til {count, plural, one {# modtager} other {# modtagere}}.',
      'Round {number, number} was sent on {time} to {count, plural, one {# recipient} other {# recipients}}.',
    ],
    again: ['Ja, mind dem om det igen', 'Yes, remind them again'],
    send: ['Send runde {number, number}', 'Send round {number, number}'],
    queued: [
      '{count, plural, one {# påmindelse} other {# påmindelser}} er lagt i udbakken.',
      '{count, plural, one {# reminder is} other {# reminders are}} in the outbox.',
    ],
    noSmtp: [
      'Vindtal sender ikke selv mail her. Påmindelserne venter i <link>udbakken</link>, til du giver dem videre.',
      'Vindtal does not send mail itself here. The reminders wait in <link>the outbox</link> for you to pass on.',
    ],
  },
  mail: {
    subject: ['Vi mangler dine mølleomkostninger for {year}', 'Your turbine costs for {year} are missing'],
    missing: [
      'Vi har endnu ikke fået driftsomkostningerne for {year} for {count, plural, one {møllen} other {de # møller}} nedenfor. Kender du kun det samlede beløb, er det også en hjælp.',
      'We do not yet have the running costs for {year} of {count, plural, one {the turbine} other {the # turbines}} below. If you know only the total, that helps too.',
    ],
    online: [
      'Mangler du din adgangskode, kan du vælge en ny her:\n{link}',
      'If you do not have your password, choose a new one here:\n{link}',
    ],
    onPaper: [
      'Skemaet kan du udskrive, udfylde og sende til os. Vil du hellere taste tallene selv, så meld dig til her:\n{link}',
      'You can print the form, fill it in and send it to us. If you would rather enter the figures yourself, join here:\n{link}',
    ],
    optOut: [
      'Vil du ikke have flere påmindelser, så sig fra her:\n{link}',
      'To get no more reminders, opt out here:\n{link}',
    ],
  },
  optOut: {
    title: ['Påmindelser', 'Reminders'],
    on: [
      '{email} får en påmindelse, når vi mangler årets omkostninger.',
      '{email} gets a reminder when the year’s costs are missing.',
    ],
    off: ['{email} får ikke flere påmindelser.', '{email} gets no more reminders.'],
    stop: ['Stop påmindelserne', 'Stop the reminders'],
    resume: ['Send mig påmindelser igen', 'Send me reminders again'],
  },
} as const;
