export const learning = {
  title: ['Lærekurve', 'Learning curve'],
  lead: [
    'Hvor meget falder prisen, hver gang den samlede kapacitet fordobles?',
    'How much does the price fall each time the installed capacity doubles?',
  ],
  field: {
    points: ['Kapacitet og pris', 'Capacity and price'],
    fromYear: ['Fra år', 'From year'],
    toYear: ['Til år', 'To year'],
    startCapacity: ['Kapacitet ved start', 'Capacity at the start'],
    startPrice: ['Pris ved start, {currency}', 'Price at the start, {currency}'],
    path: ['Fremskriv til disse kapaciteter', 'Project to these capacities'],
    borrowedRatesPercent: ['Lånte lærerater, %', 'Borrowed learning rates, %'],
    forecastCapacity: ['Prognosens kapacitet', 'The forecast’s capacity'],
    forecastPrice: ['Prognosens pris, {currency}', 'The forecast’s price, {currency}'],
  },
  hint: {
    points: [
      'Indsæt tre kolonner fra et regneark i første felt. Brug faste priser og samme enheder hele vejen.',
      'Paste three columns from a spreadsheet into the first field. Use fixed prices, and the same units throughout.',
    ],
    fromYear: ['Tomt: hele serien.', 'Blank: the whole series.'],
    startCapacity: ['Tomt: kurvens sidste punkt.', 'Blank: the curve’s last point.'],
  },
  column: {
    points: {
      year: ['År', 'Year'],
      capacity: ['Samlet kapacitet', 'Total capacity'],
      price: ['Pris, {currency}', 'Price, {currency}'],
    },
  },
  group: {
    series: ['Serien', 'The series'],
    start: ['Fremskrivningens start', 'Start of the projection'],
    forecast: ['Hvad en prognose forudsætter', 'What a forecast implies'],
  },
  fitted: [
    'Prisen er {falls, select, true {faldet} other {steget}} {rate} for hver fordobling af kapaciteten.',
    'The price has {falls, select, true {fallen} other {risen}} by {rate} for each doubling of capacity.',
  ],
  projected: [
    'Med en lærerate på {rate} er prisen {price} {currency} ved en kapacitet på {capacity}.',
    'With a learning rate of {rate}, the price is {price} {currency} at a capacity of {capacity}.',
  ],
  implied: [
    'Prognosen forudsætter en lærerate på {rate}.',
    'The forecast implies a learning rate of {rate}.',
  ],
  nothing: [
    'Indsæt en serie, eller angiv en lånt lærerate og en kapacitet.',
    'Paste a series, or give a borrowed rate and a capacity.',
  ],
  rate: ['Lærerate', 'Learning rate'],
  interval: ['90 %-interval: {low} til {high}', '90% interval: {low} to {high}'],
  pointCount: ['Punkter', 'Points'],
  impliedRate: ['Prognosens lærerate', 'The forecast’s rate'],
  curve: ['Pris og samlet kapacitet', 'Price and total capacity'],
  logScales: ['logaritmiske akser', 'logarithmic axes'],
  observed: ['Observeret', 'Observed'],
  line: ['Kurven', 'The curve'],
  projection: ['Fremskrivning', 'Projection'],
  own: ['Egen rate, {rate}', 'Own rate, {rate}'],
  borrowed: ['Lånt rate, {rate}', 'Borrowed rate, {rate}'],
  byYear: ['År for år', 'Year by year'],
  database: {
    title: ['Lærekurve for databasens investeringer', 'Learning curve of the database’s investments'],
    lead: [
      'Kr./kW i faste {year}-priser efter tilslutningsår, mod de MW, der i alt er tilsluttet i Danmark.',
      'Kr/kW in fixed {year} prices by year of connection, against the MW ever connected in Denmark.',
    ],
    tooFew: [
      'Der skal være investeringer fra mindst tre år',
      'It takes investments from at least three years',
    ],
  },
} as const;
