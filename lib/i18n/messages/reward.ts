export const reward = {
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
      '{name} ligger {gap} pr. år, set over {years}.',
      '{name} is {gap} a year, taken over {years}.',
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
      'Du har oplyst et samlet beløb. Fordel det på kategorier for at se, hvor forskellen ligger.',
      'You gave one total. Split it into categories to see where the difference lies.',
    ],
    noSplit: ['Gruppens kategorier er ikke udgivet.', 'The group’s categories are not published.'],
    landRent: [
      'Kun omkring hver tredje ejer betaler jordleje, og gennemsnittet tæller dem alle med.',
      'Only about one owner in three pays land rent, and the mean counts them all.',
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
      'Halvdelen af ejerne i gruppen ligger mellem {low} og {high} kr/kW over flere år. Din mølle kostede {own} kr/kW i {year}.',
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
} as const;
