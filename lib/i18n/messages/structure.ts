import { analysis } from './analysis';

export const structure = {
  title: ['Hvad omkostningerne består af', 'What the costs are made of'],
  lead: [
    'Omkostningerne efter ejer, vind, post, mølletype, placering og årti, og hvor meget af dem der følger produktionen.',
    'Costs by owner, wind, category, kind of turbine, site and decade, and how much of them follows production.',
  ],
  age: ['Alder i år', 'Age in years'],
  chart: {
    interval: ['90 %-interval', '90% interval'],
    intervals: [
      '90 %-intervaller, hvor der er mindst tre ejere.',
      '90% intervals where there are at least three owners.',
    ],
    sample: ['{count, number} mølleår.', '{count, plural, one {# turbine-year} other {# turbine-years}}.'],
    thin: ['Bleg farve: under {owners, number} ejere', 'Pale: fewer than {owners, number} owners'],
  },
  years: {
    title: ['Ejere og vind', 'Owners and wind'],
    lead: [
      'Et år med lidt vind gør hver kWh dyrere. Vindkorrektionen viser prisen i et normalt vindår.',
      'A year of little wind makes each kWh dearer. The wind correction shows the cost in a normal wind year.',
    ],
    axis: ['År', 'Year'],
    owners: [
      'Omkostning pr. kWh hos private og energiselskaber',
      'Cost per kWh for private owners and utilities',
    ],
    private: ['Private', 'Private'],
    utility: ['Energiselskaber', 'Utilities'],
    untyped: ['Ukendt ejertype', 'Unknown owner type'],
    wind: ['Omkostning pr. kWh med og uden vindkorrektion', 'Cost per kWh with and without wind correction'],
    raw: ['Faktisk produktion', 'Actual production'],
    corrected: ['Vindkorrigeret', 'Wind-corrected'],
    index: [
      '{index}. År uden indeks er udeladt af begge kurver.',
      '{index}. Years without an index are left out of both lines.',
    ],
    noIndex: [
      'Ingen af årene har både produktion og vindindeks.',
      'None of the years has both production and a wind index.',
    ],
  },
  categories: {
    title: ['Poster', 'Categories'],
    choices: ['Effekt og aldre', 'Capacity and ages'],
    chart: ['Møller på {capacity} kW efter alder og post', 'Turbines of {capacity} kW by age and category'],
    note: ['Kun indberetninger, der er delt op i poster.', 'Itemised reports only.'],
  },
  shares: {
    from: ['Andele fra alder', 'Shares from age'],
    to: ['Andele til alder', 'Shares to age'],
    chart: [
      'Posternes andele ved {from, number}-{to, number} år',
      'Category shares at ages {from, number}-{to, number}',
    ],
    axis: ['Post', 'Category'],
    share: ['Andel', 'Share'],
    unit: ['% af omkostningerne', '% of costs'],
    finding: [
      'Når møllerne er {from, number}-{to, number} år, er den største post {category} med {share} af omkostningerne.',
      'At ages {from, number}-{to, number} the largest category is {category}, with {share} of the costs.',
    ],
    none: ['Ingen opdelte indberetninger har de valgte aldre.', 'No itemised report has the chosen ages.'],
  },
  kinds: {
    title: ['Størrelse, fabrikat og model', 'Size, make and model'],
    lead: [
      'Grupperne har forskellig alder og placering. Vælg aldre, placering og faste priser for at sammenligne på lige fod.',
      'The groups differ in age and site. Choose ages, a site and fixed prices to compare them on equal terms.',
    ],
    orePerKwh: ['Niveau pr. kWh efter {by}', 'Level per kWh by {by}'],
    krPerKw: ['Årligt niveau pr. kW efter {by}', 'Yearly level per kW by {by}'],
    level: ['Omkostning', 'Cost'],
    largest: [
      'De {shown, number} af {all, number} grupper, der har flest mølleår.',
      'The {shown, number} of {all, number} groups with the most turbine-years.',
    ],
    size: { inTitle: ['størrelse', 'size class'], axis: ['Størrelse', 'Size class'] },
    capacity: { inTitle: ['præcis effekt', 'exact capacity'], axis: ['Præcis effekt', 'Exact capacity'] },
    make: { inTitle: ['fabrikat', 'make'], axis: ['Fabrikat', 'Make'] },
    model: { inTitle: ['model', 'model'], axis: ['Model', 'Model'] },
  },
  sites: {
    title: ['På land og på havet', 'Onshore and offshore'],
    chart: ['Årlig omkostning pr. kW efter placering og alder', 'Yearly cost per kW by site and age'],
    finding: [
      'Havmøller koster {offshore} om året mod {onshore} for landmøller af samme alder ({offshoreYears, number} og {onshoreYears, number} mølleår).',
      'Offshore turbines cost {offshore} a year, against {onshore} for onshore turbines of the same ages ({offshoreYears, number} and {onshoreYears, number} turbine-years).',
    ],
    none: [
      'Udvalget har ikke både land- og havmøller af samme alder.',
      'The selection has no onshore and offshore turbines of the same age.',
    ],
  },
  decades: {
    title: ['Første og andet årti', 'The first decade and the second'],
    chart: ['Årlig omkostning pr. kW i møllens to årtier', 'Yearly cost per kW in a turbine’s two decades'],
    first: ['Op til 10 år', 'Up to age 10'],
    second: ['11-20 år', 'Ages 11-20'],
    all: ['Alle møller', 'All turbines'],
    same: ['Møller med tal fra begge årtier', 'Turbines reported in both decades'],
    finding: [
      '{turbines, plural, one {Den ene mølle} other {De # møller}} med tal fra begge årtier kostede {first} om året i det første og {second} i det andet ({prices}).',
      'The {turbines, plural, one {one turbine} other {# turbines}} reported in both decades cost {first} a year in the first and {second} in the second ({prices}).',
    ],
    none: [
      'Ingen mølle i udvalget har tal fra begge årtier.',
      'No turbine in the selection is reported in both decades.',
    ],
    nominal: [
      'I løbende priser er inflationen en del af forskellen.',
      'In nominal prices, inflation is part of the difference.',
    ],
  },
  parts: {
    title: ['Faste og produktionsafhængige omkostninger', 'Fixed and production-dependent costs'],
    clear: [
      'Omkostningerne svarer til en fast del på {fixed} om året plus {variable}, der følger produktionen.',
      'The costs amount to a fixed {fixed} a year, plus {variable} that follows production.',
    ],
    unclear: [
      'Tallene kan ikke skille den faste del fra den produktionsafhængige: den sidste kan være alt fra {low} til {high} af omkostningerne.',
      'The data cannot tell the fixed part from the production-dependent one: the latter could be anything from {low} to {high} of the costs.',
    ],
    negative: [
      'Tallene kan ikke skille den faste del fra den produktionsafhængige, for den ene bliver negativ. Det sker for eksempel, når store reparationer både koster penge og standser møllen.',
      'The data cannot tell the fixed part from the production-dependent one, because one comes out negative. That happens, for example, when major repairs both cost money and stop the turbine.',
    ],
    none: [
      'Tallene kan ikke skille den faste del fra den produktionsafhængige. Det kræver mindst {owners, number} ejere og møller med forskellig produktion.',
      'The data cannot tell the fixed part from the production-dependent one. That takes at least {owners, number} owners, and turbines that differ in production.',
    ],
    krPerKw: ['Fast del om året', 'Fixed part a year'],
    orePerKwh: ['Produktionsafhængig del', 'Production-dependent part'],
    share: ['Andel, der følger produktionen', 'Share that follows production'],
    interval: analysis.interval.range,
    note: [
      'Regression blandt møller med samme placering og størrelse, i {prices}.',
      'Regression among turbines of the same site and size class, in {prices}.',
    ],
  },
  downtime: {
    title: ['Udetid', 'Downtime'],
    chart: ['Udetid efter møllens alder', 'Downtime by turbine age'],
    unit: ['timer pr. mølleår', 'hours per turbine-year'],
    finding: [
      'En mølle er i gennemsnit ude af drift {hours} timer om året. Udetiden er oplyst for {sample}',
      'A turbine is out of service for {hours} hours a year on average. Downtime is stated for {sample}',
    ],
    none: [
      'Ingen indberetning i udvalget oplyser udetid.',
      'No report in the selection states its downtime.',
    ],
  },
} as const;
