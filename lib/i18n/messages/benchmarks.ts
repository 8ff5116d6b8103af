export const benchmarks = {
  title: ['Nøgletal', 'Benchmarks'],
  lead: [
    'Hvad møller koster at drive ifølge ejernes egne indberetninger. Udgivelse {id} af {date}, i faste {year}-priser uden moms.',
    'What turbines cost to run, by their owners’ own reports. Release {id} of {date}, in fixed {year} prices without VAT.',
  ],
  method: [
    'En gruppe vises kun, når mindst {owners, number} ejere står bag den, og ingen af dem fylder så meget, at tallet røber ejerens egne omkostninger. Tilbageholdte grupper indgår ikke i nogen sum. Posterne bygger på de opdelte indberetninger og slås sammen, hvor få ejere har udgiften. Kvartiler gives fra 10 ejere.',
    'A group is shown only when at least {owners, number} owners stand behind it, and none is so large that the figure gives its costs away. Withheld groups are in no total. The categories rest on the itemised reports, and are merged where few owners have the cost. Quartiles are given from 10 owners.',
  ],
  none: {
    title: ['Der er endnu ikke udgivet nøgletal', 'No benchmarks have been published yet'],
    lead: [
      'De kommer, når nok ejere har indberettet til, at ingen kan genkendes. Indtil da kan du bruge tallene nedenfor.',
      'They come once enough owners have reported for none to be recognised. Until then, use the figures below.',
    ],
  },
  withheld: {
    title: ['Der er ingen udgivne tal for dette udvalg', 'Nothing is published for this selection'],
    lead: [
      'For få ejere har indberettet til, at tallene kan vises. Vælg bredere, eller hjælp ved selv at indberette.',
      'Too few owners have reported for the figures to be shown. Widen the selection, or help by reporting.',
    ],
  },
  release: ['Udgivelse', 'Release'],
  latest: ['Seneste', 'Latest'],
  site: ['Placering', 'Site'],
  size: ['Størrelse', 'Size'],
  ageBand: ['Alder', 'Age'],
  ageAxis: ['Alder i år', 'Age in years'],
  years: ['{band} år', '{band} years'],
  cell: ['Gruppe', 'Group'],
  perKwh: ['Pr. produceret kWh', 'Per kWh produced'],
  perKw: ['Pr. kW om året', 'Per kW a year'],
  turbineYears: ['Mølleår', 'Turbine-years'],
  turbines: ['Møller', 'Turbines'],
  owners: ['Ejere', 'Owners'],
  fromTurbines: [
    'fra {count, plural, one {# mølle} other {# møller}}',
    'from {count, plural, one {# turbine} other {# turbines}}',
  ],
  chart: {
    ageBand: ['Omkostning efter møllens alder', 'Cost by turbine age'],
    size: ['Omkostning efter størrelse', 'Cost by size'],
    categories: ['Hvad pengene går til, efter alder', 'Where the money goes, by age'],
    cost: ['Omkostning', 'Cost'],
    merged: ['Sammenlagte poster', 'Merged categories'],
    note: [
      '{turbineYears, number} mølleår fra {owners, number} ejere. Kilde: Vindtal, udgivelse {id}.',
      '{turbineYears, number} turbine-years from {owners, number} owners. Source: Vindtal, release {id}.',
    ],
    prices: ['faste {year}-priser', 'fixed {year} prices'],
    chooseOne: [
      'Vælg én placering og én størrelse for at se, hvad pengene går til.',
      'Choose one site and one size to see where the money goes.',
    ],
  },
  cells: {
    title: ['Alle udgivne grupper', 'All published groups'],
    lead: [
      'Posterne er i kr./kW. En stjerne markerer poster, der er lagt sammen; summen står under Andet.',
      'The categories are in kr/kW. A star marks categories that are merged; their sum stands under Other.',
    ],
    middleHalf: ['Midterste halvdel', 'Middle half'],
  },
  outside: {
    title: ['Tal fra andre kilder', 'Figures from other sources'],
    lead: [
      'Omregnet til kroner og {year}-priser med det danske forbrugerprisindeks. De gælder nye møller på udgivelsestidspunktet.',
      'Converted to kroner and {year} prices with Danish consumer prices. They are for turbines that were new when published.',
    ],
    source: ['Kilde', 'Source'],
    emd: ['EMD 2010', 'EMD 2010'],
    catalogue: ['Teknologikataloget for 2025', 'Danish technology catalogue for 2025'],
    windGuardFirstDecade: ['WindGuard 2023, Tyskland, år 1–10', 'WindGuard 2023, Germany, years 1–10'],
    windGuardSecondDecade: ['WindGuard 2023, Tyskland, år 11–20', 'WindGuard 2023, Germany, years 11–20'],
  },
  publish: {
    title: ['Udgiv nøgletal', 'Publish benchmarks'],
    lead: [
      'Ejere og offentlighed ser kun udgivne tal. Her er, hvad en udgivelse ville vise i dag, og hvad der holdes tilbage.',
      'Owners and the public see only published figures. This is what a release would show today, and what it would withhold.',
    ],
    shown: ['Grupper, der vises', 'Groups shown'],
    moving: ['Nye eller ændrede', 'New or changed'],
    withheldCount: ['Tilbageholdte', 'Withheld'],
    covered: ['Mølleår, der indgår', 'Turbine-years included'],
    ofAll: ['af {count, number}', 'of {count, number}'],
    consent: [
      'Jeg ved, at en udgivelse ikke kan trækkes tilbage',
      'I know that a release cannot be taken back',
    ],
    action: ['Udgiv', 'Publish'],
    paused: {
      title: ['Udgivelse er sat på pause efter en gendannelse', 'Publishing is paused after a restore'],
      why: [
        'Databasen er gendannet fra en sikkerhedskopi fra {time} og {count, plural, =0 {har ingen udgivelser} one {har én udgivelse} other {har # udgivelser}}. Hvis en senere udgivelse mangler, kan forskellen til den næste afsløre en ejers tal.',
        'The database was restored from a backup of {time}, and {count, plural, =0 {has no releases} one {has one release} other {has # releases}}. If a later release is missing, the difference to the next one could give an owner’s figures away.',
      ],
      remedy: [
        'Mangler der en, så gendan først den nyeste sikkerhedskopi og derefter den, du vil have. Udgivelserne følger med.',
        'If one is missing, first restore the newest backup and then the one that you want. The releases are carried over.',
      ],
      askAdmin: [
        'En administrator skal bekræfte her på siden, at ingen udgivelse mangler.',
        'An admin must confirm on this page that no release is missing.',
      ],
      consent: [
        'Jeg har kontrolleret, at ingen udgivelse mangler',
        'I have checked that no release is missing',
      ],
      resume: ['Tillad udgivelse igen', 'Allow publishing again'],
    },
    nothing: ['Ingen gruppe har ejere nok til at blive vist', 'No group has enough owners to be shown'],
    nothingLead: [
      'Der skal mindst {owners, number} ejere til i samme gruppe.',
      'It takes at least {owners, number} owners in one group.',
    ],
    earlier: ['Tidligere udgivelser', 'Earlier releases'],
    decisions: ['Hvad der sker med hver gruppe', 'What happens to each group'],
    today: ['Ejere og mølleår er dagens tal.', 'Owners and turbine-years are today’s.'],
    figures: ['Tallene, som de vil blive vist', 'The figures as they will be shown'],
    outcome: ['Udfald', 'Outcome'],
    reason: ['Hvorfor', 'Why'],
    status: {
      new: ['Ny', 'New'],
      moved: ['Ændret', 'Changed'],
      kept: ['Beholder sit tal', 'Keeps its figure'],
      withheld: ['Tilbageholdt', 'Withheld'],
    },
    why: {
      fewOwners: ['Færre end {owners, number} ejere.', 'Fewer than {owners, number} owners.'],
      dominated: ['De to største ejere fylder for meget.', 'The two largest owners are too much of it.'],
      fewChanges: [
        'De indberetninger, der ikke indgår endnu, er fra for få ejere.',
        'The reports that are not in it yet come from too few owners.',
      ],
      unchanged: ['Intet er ændret.', 'Nothing has changed.'],
    },
    leftOut: [
      '{count, number} mølleår uden opdeling i poster eller uden produktion er udeladt, da de ellers kunne regnes ud.',
      '{count, plural, one {# turbine-year} other {# turbine-years}} with only a total or without production left out, as the costs could otherwise be worked out.',
    ],
    noSplit: ['Posterne vises ikke.', 'The categories are not shown.'],
    mergedSplit: ['Lagt sammen: {categories}.', 'Merged: {categories}.'],
  },
} as const;
