import { common } from './common';

export const analysis = {
  title: ['Møllernes driftsomkostninger', 'What the fleet costs to run'],
  lead: [
    'Beregnet ud fra ejernes aktuelle indberetninger, uden moms. Et snævert udvalg kan afsløre en enkelt ejers tal, så del med omtanke.',
    'Computed now from owners’ reports, without VAT. A narrow selection can reveal one owner’s figures, so share with care.',
  ],
  howToRead: [
    'Søjlerne viser de indberetninger, der er delt op i poster. Prikken viser alle, også dem med kun et samlet beløb, og kan derfor ligge over eller under søjlens top.',
    'The bars show the reports that are itemised by category. The dot shows all reports, those with only a total included, so it can lie above or below the top of its bar.',
  ],
  howToOpen: [
    'Klik på en søjle eller på en række i tabellen for at se dens indberetninger.',
    'Click a bar, or a row in the table, to list its reports.',
  ],
  tabs: {
    label: ['Analyser', 'Analyses'],
    overview: ['Overblik', 'Overview'],
    basis: ['Datagrundlag', 'Data basis'],
    structure: ['Sammensætning', 'Structure'],
    repairs: ['Reparationer', 'Repairs'],
    investment: ['Investering', 'Investment'],
    compare: ['Sammenlign', 'Compare'],
    report: ['Årsrapport', 'Yearly report'],
    review: ['Kontrol', 'Review'],
    releases: ['Udgivelser', 'Releases'],
  },
  units: {
    dkk: {
      orePerKwh: ['øre/kWh', 'øre/kWh'],
      krPerKw: common.krPerKw,
      krPerM2: ['kr./m²', 'kr/m²'],
      kr: ['kr.', 'kr'],
    },
    eur: {
      orePerKwh: ['€/MWh', '€/MWh'],
      krPerKw: ['€/kW', '€/kW'],
      krPerM2: ['€/m²', '€/m²'],
      kr: ['€', '€'],
    },
  },
  filters: {
    label: ['Udvalg', 'Selection'],
    toggle: [
      'Udvalg og priser{inUse, plural, =0 {} other { (# valgt)}}',
      'Filters and prices{inUse, plural, =0 {} other { (# set)}}',
    ],
    site: ['Placering', 'Site'],
    size: ['Størrelse (kW)', 'Size (kW)'],
    ownerType: ['Ejertype', 'Owner type'],
    private: ['Alle private', 'All private'],
    make: ['Fabrikat', 'Make'],
    ageFrom: ['Fra alder', 'From age'],
    ageTo: ['Til alder', 'To age'],
    yearFrom: ['Fra år', 'From year'],
    yearTo: ['Til år', 'To year'],
    prices: ['Priser', 'Prices'],
    currency: ['Valuta', 'Currency'],
    kroner: ['Kroner', 'Kroner'],
    euro: ['Euro', 'Euro'],
    nominal: ['Løbende priser', 'Nominal prices'],
    fixed: ['Faste {year}-priser', 'Fixed {year} prices'],
    lifetimeFrom: ['Levetid fra alder', 'Lifetime from'],
    lifetimeTo: ['Levetid til alder', 'Lifetime to'],
    side: ['Udvalg {name}', 'Selection {name}'],
    unknown: {
      age: ['Kun ukendt alder', 'Unknown age only'],
      size: ['Kun ukendt størrelse', 'Unknown size only'],
      ownerType: ['Kun ukendt ejertype', 'Unknown owner type only'],
    },
    partYears: [
      'Medtag årene for tilslutning og afmelding',
      'Include the years of connection and decommissioning',
    ],
  },
  prices: {
    nominal: ['løbende priser', 'nominal prices'],
    fixed: ['faste {year}-priser', 'fixed {year} prices'],
    first: [
      'Prisindekset begynder i {year}. Tidligere år er regnet med indekset for {year}.',
      'The price index begins in {year}. Earlier years use its value for {year}.',
    ],
    last: [
      'Prisindekset slutter i {year}. Senere år er regnet med indekset for {year}.',
      'The price index ends in {year}. Later years use its value for {year}.',
    ],
  },
  headline: {
    orePerKwh: [
      'Pr. produceret {currency, select, eur {MWh} other {kWh}}',
      'Per {currency, select, eur {MWh} other {kWh}} produced',
    ],
    krPerKw: ['Pr. kW om året', 'Per kW a year'],
    itemisedAlone: ['{itemised} for de opdelte alene', '{itemised} for itemised reports alone'],
    itemised: ['heraf {count, number} opdelt i poster', '{count, number} of them itemised'],
    owners: [
      'hos {owners, plural, one {# ejer} other {# ejere}}',
      'held by {owners, plural, one {# owner} other {# owners}}',
    ],
  },
  chartTitle: {
    orePerKwh: [
      'Omkostning pr. {currency, select, eur {MWh} other {kWh}} efter {by}',
      'Cost per {currency, select, eur {MWh} other {kWh}} by {by}',
    ],
    krPerKw: ['Årlig omkostning pr. kW efter {by}', 'Yearly cost per kW by {by}'],
  },
  by: {
    age: {
      heading: ['Alder', 'Age'],
      inTitle: ['møllens alder', 'turbine age'],
      axis: ['Alder i år', 'Age in years'],
    },
    size: {
      heading: ['Størrelse', 'Size'],
      inTitle: ['størrelse', 'size class'],
      axis: ['Størrelse', 'Size class'],
    },
    ownerType: {
      heading: ['Ejere', 'Owners'],
      inTitle: ['ejertype', 'owner type'],
      axis: ['Ejertype', 'Owner type'],
    },
    year: {
      heading: ['År for år', 'Year by year'],
      inTitle: ['kalenderår', 'calendar year'],
      axis: ['År', 'Year'],
    },
  },
  allReports: ['Alle indberetninger', 'All reports'],
  totalOnly: ['Kun samlet beløb', 'Total only'],
  stackedSample: [
    'Posterne bygger på {count, number} af dem.',
    'The categories rest on {count, number} of them.',
  ],
  thin: ['Bleg farve: under {owners, number} ejere', 'Pale: fewer than {owners, number} owners'],
  count: {
    turbineYears: ['Mølleår', 'Turbine-years'],
    itemisedYears: ['Heraf opdelt', 'Of which itemised'],
    yearsWithProduction: ['Heraf med produktion', 'Of which with production'],
    turbines: ['Møller', 'Turbines'],
    owners: ['Ejere', 'Owners'],
  },
  sample: [
    '{turbineYears, number} mølleår fra {turbines, plural, one {# mølle} other {# møller}} og {owners, plural, one {# ejer} other {# ejere}}.',
    '{turbineYears, plural, one {# turbine-year} other {# turbine-years}} from {turbines, plural, one {# turbine} other {# turbines}} and {owners, plural, one {# owner} other {# owners}}.',
  ],
  withoutProduction: [
    '{count, number} mølleår uden kendt produktion er udeladt.',
    '{count, plural, one {# turbine-year without known production is} other {# turbine-years without known production are}} left out.',
  ],
  source: [
    'Kilde: ejernes indberetninger og stamdataregistret.',
    'Source: owners’ reports and the turbine register.',
  ],
  selected: {
    ages: ['alder {span}', 'age {span}'],
    years: ['år {span}', 'year {span}'],
    partYears: ['med delår', 'with part years'],
  },
  interval: {
    label: ['90 %-interval', '90% interval'],
    range: ['90 %-interval: {low} til {high}', '90% interval: {low} to {high}'],
    none: ['For få ejere til et interval', 'Too few owners for an interval'],
  },
  quartile: {
    lower: ['Nedre kvartil', 'Lower quartile'],
    median: ['Median', 'Median'],
    upper: ['Øvre kvartil', 'Upper quartile'],
  },
  lifetime: {
    title: [
      'Levetidsniveau: alder {from, number}–{to, number}',
      'Lifetime level: ages {from, number}–{to, number}',
    ],
    lead: [
      'Disse aldre repræsenterer hele møllens levetid. EMD’s undersøgelse fra 2010 brugte 6–13, fordi garantien gør de første år billige.',
      'These ages stand for a turbine’s whole life. EMD’s 2010 study used 6–13, because the warranty makes the first years cheap.',
    ],
    none: ['Udvalget har ingen indberetninger i de aldre.', 'The selection has no reports at those ages.'],
  },
  outside: {
    fixed: [
      'De stiplede linjer gælder {site, select, offshore {havmøller} other {landmøller}} og er omregnet til {year}-priser.',
      'The dashed lines are for {site, select, offshore {offshore} other {onshore}} turbines, converted to {year} prices.',
    ],
    nominal: [
      'De stiplede linjer gælder {site, select, offshore {havmøller} other {landmøller}} og er i priser fra {year}, indberetningernes gennemsnitsår; vælg faste priser for at sammenligne nøjagtigt.',
      'The dashed lines are for {site, select, offshore {offshore} other {onshore}} turbines in the prices of {year}, the reports’ mean year; fixed prices compare more exactly.',
    ],
  },
  reports: {
    title: ['Indberetningerne bag tallene', 'The reports behind the figures'],
    count: [
      '{count, plural, one {# indberetning} other {# indberetninger}} i {prices}, med den dyreste pr. kW først.',
      '{count, plural, one {# report} other {# reports}} in {prices}, dearest per kW first.',
    ],
    turbine: ['Mølle', 'Turbine'],
    share: ['andel af et fælles regnskab', 'share of joint accounts'],
    owner: ['Ejer', 'Owner'],
    year: ['År', 'Year'],
    age: ['Alder', 'Age'],
  },
  compare: {
    title: ['Sammenlign to udvalg', 'Compare two selections'],
    lead: [
      'Forskellen er B minus A. Den kan skyldes alder, størrelse eller år, hvis udvalgene også er forskellige dér.',
      'The difference is B less A. It may come from age, size or year if the selections differ in those too.',
    ],
    noMatch: ['Ingen indberetninger passer til udvalg B', 'No report matches selection B'],
    unit: ['{unit} fra A til B, {prices}', '{unit} from A to B, {prices}'],
    verdict: {
      dearer: ['B er dyrere end A.', 'B costs more than A.'],
      cheaper: ['B er billigere end A.', 'B costs less than A.'],
      unclear: ['Tallene viser ingen sikker forskel.', 'The figures show no clear difference.'],
    },
    bands: ['Båndene er 90 %-intervaller.', 'The bands are 90% intervals.'],
  },
  noReports: {
    title: ['Der er endnu ingen indberetninger', 'There are no reports yet'],
    admin: [
      'Importér stamdataregistret og et ark med omkostninger, eller lad ejerne indberette selv.',
      'Import the register and a cost sheet, or let the owners report for themselves.',
    ],
    analyst: [
      'Tallene kommer, så snart en ejer har indberettet et år. Har I ældre regneark, så bed en administrator om at importere dem.',
      'Figures appear as soon as an owner has reported a year. If you have older spreadsheets, ask an admin to import them.',
    ],
    action: ['Gå til import', 'Go to imports'],
  },
  noMatch: {
    title: ['Ingen indberetninger passer til udvalget', 'No report matches the selection'],
    lead: [
      'Fjern et filter, eller udvid alder og år. Årene for tilslutning og afmelding tæller kun med, når du vælger dem til.',
      'Remove a filter, or widen the ages and years. The years of connection and decommissioning count only when you include them.',
    ],
    action: ['Vis alle indberetninger', 'Show every report'],
  },
} as const;
