export const comparison = {
  tabs: ['Møllens økonomi', 'The turbine’s economics'],
  kr: ['kr.', 'kr'],
  compare: {
    tab: ['Sammenligning', 'Comparison'],
    title: ['Møllen i forhold til andre', 'The turbine against others'],
    against: {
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
      '{name} ligger {gap} i et gennemsnitsår ({years}).',
      '{name} is {gap} in an average year ({years}).',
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
    noSplit: ['Gruppens poster er ikke udgivet.', 'The group’s categories are not published.'],
    landRent: [
      'Gennemsnittet for jordleje tæller også de ejere med, som ikke betaler nogen.',
      'The mean for land rent includes owners who pay none.',
    ],
    peers: {
      release: [
        'Lignende møller: {cell} ({turbines, number} møller, {owners, number} ejere), omregnet til din mølles effekt og {year}-priser.',
        'Similar turbines: {cell} ({turbines, number} turbines, {owners, number} owners), scaled to your turbine’s capacity and {year} prices.',
      ],
      outside: [
        'Der er ikke udgivet tal for møller som din. I stedet bruges Energistyrelsens teknologikatalog i {year}-priser. Det gælder nye, store møller og er kun en rettesnor.',
        'Nothing is published for turbines like yours. The Danish Energy Agency’s technology catalogue is used instead, in {year} prices. It is for new, large turbines, and only a rough guide.',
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
    empty: ['Indberet et år, og se, hvordan møllen klarer sig', 'Report a year to see how the turbine does'],
    table: ['Kroner i {year}', 'Kroner in {year}'],
    own: ['Din mølle', 'Your turbine'],
    column: { release: ['Lignende møller', 'Similar turbines'], outside: ['Kataloget', 'Catalogue'] },
    difference: ['Forskel', 'Difference'],
    otherYears: ['Sammenlign andre år', 'Compare other years'],
    more: ['Se tallene bag', 'See the figures'],
  },
  portfolio: {
    title: ['Samlet overblik', 'Portfolio'],
    lead: [
      'Alle dine møller under ét, i kroner uden moms.',
      'All your turbines together, in kroner without VAT.',
    ],
    cost: ['Omkostninger i {year}', 'Costs in {year}'],
    reported: [
      '{reports, number} af {turbines, plural, one {# mølle} other {# møller}} indberettet',
      '{reports, number} of {turbines, plural, one {# turbine} other {# turbines}} reported',
    ],
    fullYears: ['Kun hele år', 'Full years only'],
    peersPerKw: ['Andre: {kr} kr./kW', 'Others: {kr} kr/kW'],
    against: ['I forhold til andre', 'Against others'],
    compared: [
      '{count, plural, one {# mølle} other {# møller}} sammenlignet',
      '{count, plural, one {# turbine} other {# turbines}} compared',
    ],
    outside: [
      '* For {count, plural, one {én mølle} other {# møller}} er der ikke udgivet tal for lignende møller. Her bruges Energistyrelsens teknologikatalog, som gælder nye, store møller.',
      '* For {count, plural, one {one turbine} other {# turbines}}, nothing is published about similar ones. The Danish Energy Agency’s technology catalogue, which is for new, large turbines, is used instead.',
    ],
    trend: ['Omkostning pr. kW gennem årene', 'Cost per kW over the years'],
    trendNote: [
      'Hver mølle holdes op mod den udgivne gruppe for sin størrelse og alder, ellers mod teknologikataloget.',
      'Each turbine is held against the published group of its size and age, or else against the technology catalogue.',
    ],
    own: ['Dine møller', 'Your turbines'],
    others: ['Andre', 'Others'],
    list: ['Mølle for mølle', 'Turbine by turbine'],
    listLead: [
      'Den, der ligger længst over andre, står først. Én stor reparation kan afgøre et år.',
      'The one furthest above others comes first. One major repair can decide a year.',
    ],
    partYear: ['Delår', 'Part year'],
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
    tab: ['Årsoversigt', 'Statement'],
    title: ['Årsoversigt {year}', 'Annual statement {year}'],
    print: ['Udskriv', 'Print'],
    production: ['Produktion', 'Production'],
    ofNormal: ['{share} af et normalår på {mwh} MWh', '{share} of a normal year’s {mwh} MWh'],
    wind: ['Årets vind', 'The year’s wind'],
    windNote: {
      own: ['100 er normalt (Vindtals indeks)', '100 is normal (Vindtal’s index)'],
      official: ['100 er normalt (officielt indeks)', '100 is normal (official index)'],
    },
    corrected: ['Ved normal vind', 'In a normal wind'],
    correctedNote: ['{share} af det sædvanlige', '{share} of the usual'],
    cost: ['Omkostning', 'Cost'],
    costs: ['Driftsomkostninger', 'Operating costs'],
    health: ['Møllens sundhed i dag', 'The turbine’s health today'],
    budgetNote: [
      'Bygger på møllens egne år og andres tal. Reserven er til store reparationer, og ét havari kan koste mere. Forudsætningerne står på møllens budgetside i Vindtal.',
      'Rests on the turbine’s own years and others’ figures. The reserve is for major repairs, and one breakdown can cost more. The assumptions are on the turbine’s budget page in Vindtal.',
    ],
    made: [
      'Udskrevet fra Vindtal {date}. Ejerens egne tal, uden moms og ikke revideret.',
      'Printed from Vindtal on {date}. The owner’s own figures, without VAT and not audited.',
    ],
  },
} as const;
