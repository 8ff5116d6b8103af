export const comparison = {
  kr: ['kr.', 'kr'],
  compare: {
    title: ['Møllen i forhold til andre', 'The turbine against others'],
    parkTitle: ['Parken i forhold til andre', 'The park against others'],
    against: {
      mixed: ['andres tal', 'others’ figures'],
      release: ['lignende møller', 'similar turbines'],
      outside: ['teknologikatalogets tal', 'the technology catalogue’s figure'],
    },
    gap: {
      above: ['{kr} kr. over {against}', '{kr} kr above {against}'],
      below: ['{kr} kr. under {against}', '{kr} kr below {against}'],
      level: ['på niveau med {against}', 'level with {against}'],
    },
    total: ['{year} kostede {kr} kr. Det er {gap}.', '{year} cost {kr} kr, which is {gap}.'],
    category: ['{name} ligger {gap}.', '{name} is {gap}.'],
    smoothed: [
      '{name} var i gennemsnit {own} kr. om året i {years}, mod andres {others} kr.',
      '{name} averaged {own} kr a year in {years}, against others’ {others} kr.',
    ],
    allCosts: ['Den samlede udgift', 'The total'],
    lumpy: [
      'Reparationer kommer i klumper, så ét år siger ikke meget.',
      'Repairs come in lumps, so one year says little.',
    ],
    majorRepair: [
      'Året havde en stor reparation. De andres tal er et gennemsnit af år med og uden.',
      'The year had a major repair. The others’ figure is a mean of years with and without one.',
    ],
    totalOnly: [
      'Du har oplyst et samlet beløb. Del det op i poster for at se, hvor forskellen ligger.',
      'You gave one total. Split it into categories to see where the difference lies.',
    ],
    unlikeSplits: [
      'Møllernes grupper er udgivet med forskellige poster, så se posterne på hver mølle.',
      'The turbines’ groups are published with different categories, so see those on each turbine.',
    ],
    someTurbines: [
      'Det gælder {count, number} af {turbines, number} møller. De andre har ikke et helt, afsluttet år, der kan sammenlignes.',
      'That covers {count, number} of {turbines, number} turbines. The others have no whole, closed year to compare.',
    ],
    noSplit: ['Gruppens poster er ikke udgivet.', 'The group’s categories are not published.'],
    landRent: [
      'Gennemsnittet for jordleje tæller også de ejere med, som ikke betaler nogen.',
      'The mean for land rent includes owners who pay none.',
    ],
    peers: {
      group: [
        '{cell} ({turbines, number} møller, {owners, number} ejere)',
        '{cell} ({turbines, number} turbines, {owners, number} owners)',
      ],
      someOutside: [
        'For {count, plural, one {én mølle} other {# møller}} er intet udgivet. Her bruges Energistyrelsens teknologikatalog, som gælder nye, store møller.',
        'For {count, plural, one {one turbine} other {# turbines}} nothing is published. The Danish Energy Agency’s technology catalogue, which is for new, large turbines, is used instead.',
      ],
      release: [
        'Lignende møller: {groups}, omregnet til {count, plural, one {din mølles} other {dine møllers}} effekt og {year}-priser.',
        'Similar turbines: {groups}, scaled to your {count, plural, one {turbine’s} other {turbines’}} capacity and {year} prices.',
      ],
      outside: [
        'Der er ikke udgivet tal for møller som {count, plural, one {din} other {dine}}. I stedet bruges Energistyrelsens teknologikatalog i {year}-priser. Det gælder nye, store møller og er kun en rettesnor.',
        'Nothing is published for turbines like {count, plural, other {yours}}. The Danish Energy Agency’s technology catalogue is used instead, in {year} prices. It is for new, large turbines, and only a rough guide.',
      ],
    },
    quartiles: [
      'Halvdelen af ejerne i gruppen ligger mellem {low} og {high} kr./kW over flere år. Din mølle kostede {own} kr./kW i {year}.',
      'Half the owners in the group lie between {low} and {high} kr/kW over several years. Your turbine cost {own} kr/kW in {year}.',
    ],
    none: {
      noReport: [
        'Der er ingen indberetning for {year}, som kan sammenlignes.',
        'There is no report for {year} to compare.',
      ],
      partYear: [
        '{year} er ikke et helt, afsluttet driftsår, så det sammenlignes ikke med andres hele år.',
        '{year} is not a whole, finished year in service, so it is not compared with others’ whole years.',
      ],
      noCapacity: [
        'Registret kender ikke møllens effekt, så {year} kan ikke sammenlignes. Administratoren kan rette det.',
        'The register lacks the turbine’s capacity, so {year} cannot be compared. The admin can correct that.',
      ],
    },
    table: ['Kroner i {year}', 'Kroner in {year}'],
    own: ['Din mølle', 'Your turbine'],
    ownPark: ['Parken', 'The park'],
    column: {
      mixed: ['Andre', 'Others'],
      release: ['Lignende møller', 'Similar turbines'],
      outside: ['Kataloget', 'Catalogue'],
    },
    difference: ['Forskel', 'Difference'],
    otherYears: ['Sammenlign andre år', 'Compare other years'],
    more: ['Se tallene bag', 'See the figures'],
  },
  budget: {
    tab: ['Budget', 'Budget'],
    title: ['Budget for {years}', 'Budget for {years}'],
    prices: [
      'Kroner uden moms, i faste {year}-priser. Læg selv inflationen til.',
      'Kroner without VAT, in fixed {year} prices. Add inflation yourself.',
    ],
    expected: ['Forventet i {year}', 'Expected in {year}'],
    between: ['Mellem {low} og {high} kr.', 'Between {low} and {high} kr'],
    setAside: ['Heraf lagt til side i {year}', 'Of which set aside in {year}'],
    forMajor: ['Til store reparationer', 'For major repairs'],
    reserveAfter: ['Reserve efter fem år', 'Reserve after five years'],
    ifUnused: ['Hvis den ikke bruges', 'If it is not used'],
    running: ['Faste udgifter', 'Fixed costs'],
    repair: ['Små reparationer', 'Small repairs'],
    reserve: ['Reserve', 'Reserve'],
    range: ['Spænd', 'Range'],
    none: {
      decommissioned: [
        'Møllen er afmeldt, så der er intet budget.',
        'The turbine is decommissioned, so there is no budget.',
      ],
      noCapacity: [
        'Registret kender ikke møllens effekt, så der kan ikke lægges et budget.',
        'The register lacks the turbine’s capacity, so no budget can be made.',
      ],
    },
    park: {
      none: [
        'Parken har ingen møller i drift med kendt effekt, så der er intet budget.',
        'The park has no turbine in service with a known capacity, so there is no budget.',
      ],
      sum: [
        'Budgettet er summen af {count, plural, one {én mølles} other {# møllers}} budgetter. Hver mølles plan viser, hvad dens budget bygger på.',
        'The budget is the sum of {count, plural, one {one turbine’s} other {# turbines’}} budgets. Each turbine’s plan shows what its budget rests on.',
      ],
      noReports: [
        'For {count, plural, one {én mølle} other {# møller}} er der ikke indberettet et helt år, så der bygger det kun på andres tal.',
        'For {count, plural, one {one turbine} other {# turbines}} no full year is reported, so there it rests on others’ figures alone.',
      ],
      noCapacity: [
        '{count, plural, one {Én mølle} other {# møller}} er ikke med, fordi registret ikke kender effekten.',
        '{count, plural, one {One turbine is} other {# turbines are}} left out, because the register lacks the capacity.',
      ],
      range: [
        'Spændet er møllernes spænd lagt sammen, som om alle havde et dyrt eller et billigt år på én gang.',
        'The range is the turbines’ ranges added up, as if all had a dear or a cheap year at once.',
      ],
    },
    assumptions: ['Det bygger budgettet på', 'What the budget rests on'],
    assume: {
      ownRunning: [
        'Faste udgifter er alt andet end reparation. De fortsætter som i dit typiske år (medianen) af {years}. Udløber en garanti eller en aftale, skal du selv rette for det.',
        'Fixed costs are everything but repairs. They continue as in your typical year (the median) of {years}. If a warranty or an agreement ends, allow for that yourself.',
      ],
      noReports: [
        'Du har ikke indberettet et helt år, så budgettet bygger kun på andres tal. Det bliver dit eget, når du indberetter.',
        'You have reported no full year, so the budget rests on others’ figures alone. It becomes your own as you report.',
      ],
      blend: [
        'Reparationer og reserve bygger {own} på dit gennemsnit for {years} og {others} på andres tal. Dine tal vejer mere for hvert år, du indberetter, op til ti år.',
        'Repairs and the reserve rest {own} on your mean for {years} and {others} on others’ figures. Yours weigh more with each year that you report, up to ten.',
      ],
      reserve: [
        'Reserven dækker den del af et års reparationer, der er over {limit} kr./kW. Af andres reparationer antager vi, at halvdelen er store. Reserven er et gennemsnit: ét havari kan koste mere end alle fem års reserve.',
        'The reserve covers the part of a year’s repairs that is above {limit} kr/kW. Of others’ repairs we assume half to be major. The reserve is a mean: one breakdown can cost more than all five years of it.',
      ],
      largest: [
        'Dit dyreste reparationsår i perioden var {year} med {kr} kr.',
        'Your dearest year for repairs in that time was {year}, at {kr} kr.',
      ],
      split: [
        'Hvor reparation ikke er oplyst for sig, regnes den som en fjerdedel af det hele (EMD 2010), plus det, som et af dine år ligger over det sædvanlige.',
        'Where repair is not given by itself, it is taken as a quarter of the total (EMD 2010), plus whatever a year of yours lies above the usual.',
      ],
      range: [
        'Spændet er {below} under og {above} over faste udgifter og små reparationer: {basis}. Det er et skøn, ikke en garanti.',
        'The range is {below} below and {above} above fixed costs and small repairs: {basis}. It is an estimate, not a guarantee.',
      ],
      basis: {
        own: [
          'dit billigste og dyreste af de seneste fem år, dog mindst 10 %',
          'your cheapest and dearest of the last five years, but at least 10%',
        ],
        peers: [
          'den midterste halvdel af ejerne i gruppen, dog mindst 10 %',
          'the middle half of the owners in the group, but at least 10%',
        ],
        assumed: [
          'vores antagelse, indtil du har indberettet tre år',
          'our assumption until you have reported three years',
        ],
      },
    },
  },
  statement: {
    title: ['Årsoversigt {year}', 'Annual statement {year}'],
    print: ['Udskriv', 'Print'],
    ofNormal: ['Af et normalår', 'Of a normal year'],
    normal: ['Et normalår giver {mwh} MWh', 'A normal year gives {mwh} MWh'],
    wind: ['Årets vind', 'The year’s wind'],
    windNote: {
      own: ['100 er normalt (Vindtals indeks)', '100 is normal (Vindtal’s index)'],
      official: ['100 er normalt (officielt indeks)', '100 is normal (official index)'],
    },
    corrected: ['Ved normal vind', 'In a normal wind'],
    correctedNote: ['{share} af det sædvanlige', '{share} of the usual'],
    costs: ['Driftsomkostninger', 'Operating costs'],
    accounts: ['Omkostninger, indtægt og resultat', 'Costs, income and result'],
    allCosts: ['Omkostninger i alt', 'Total costs'],
    partYear: ['{year} (delår)', '{year} (part year)'],
    someTurbines: [
      '{year} ({count, number} af {turbines, number} møller)',
      '{year} ({count, number} of {turbines, number} turbines)',
    ],
    health: {
      turbine: ['Møllens sundhed i dag', 'The turbine’s health today'],
      park: ['Parkens sundhed i dag', 'The park’s health today'],
    },
    budgetWithout: [
      'Budgettet dækker kun {count, number} af de {turbines, number} møller fra {year}. Resten har forladt parken, er solgt eller afmeldt eller mangler effekt i registret.',
      'The budget covers only {count, number} of the {turbines, number} turbines of {year}. The rest have left the park, are sold or decommissioned, or lack a capacity in the register.',
    ],
    budgetWith: [
      'Budgettet omfatter også {count, plural, one {én mølle} other {# møller}}, som ikke var med i {year}.',
      'The budget also covers {count, plural, one {one turbine that was} other {# turbines that were}} not in the park in {year}.',
    ],
    budgetNote: [
      'Bygger på egne år og andres tal. Reserven er til store reparationer, og ét havari kan koste mere. Forudsætningerne står under Plan i Vindtal.',
      'Rests on the owner’s own years and others’ figures. The reserve is for major repairs, and one breakdown can cost more. The assumptions are under Plan in Vindtal.',
    ],
    made: [
      'Udskrevet fra Vindtal {date}. Ejerens egne tal, uden moms og ikke revideret.',
      'Printed from Vindtal on {date}. The owner’s own figures, without VAT and not audited.',
    ],
  },
} as const;
