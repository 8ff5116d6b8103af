export const priceIndex = {
  title: ['Prisindeks', 'Price index'],
  lead: [
    'Forbrugerpriserne med 2015 = 100 bruges til at regne om til faste priser. Tilføj det næste år, eller ret et år efter {year} ved at gemme det igen.',
    'Consumer prices with 2015 = 100 convert amounts to fixed prices. Add the next year, or correct a year after {year} by saving it again.',
  ],
  year: ['År', 'Year'],
  value: ['Indeks', 'Index'],
  change: ['Stigning', 'Rise'],
  origin: ['Kilde', 'Source'],
  shipped: ['Følger med', 'Included'],
  added: ['Tilføjet', 'Added'],
  valueHint: [
    'Årets gennemsnit. Steg priserne 2 %, er det året før gange 1,02.',
    'The year’s average. If prices rose by 2%, it is the year before times 1.02.',
  ],
  save: ['Gem indeks', 'Store index'],
} as const;
