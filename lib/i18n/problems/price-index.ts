export const priceIndex = {
  priceYearShipped: [
    'Årene til og med {year} følger med programmet og kan ikke ændres.',
    'The years to {year} come with the program and cannot be changed.',
  ],
  priceYearGap: [
    'Tilføj {year} først. Indekset må ikke have huller.',
    'Add {year} first. The index cannot have gaps.',
  ],
  priceYearAhead: ['{year} er ikke begyndt endnu.', '{year} has not begun yet.'],
  priceIndexImplausible: [
    'Indekset for {year} er {before, number, ::.00}, så tallet skal ligge mellem {least, number, ::.00} og {most, number, ::.00}. Skriv selve indekset med 2015 = 100, ikke stigningen i procent.',
    'The index for {year} is {before, number, ::.00}, so the value must lie between {least, number, ::.00} and {most, number, ::.00}. Enter the index itself with 2015 = 100, not the rise in per cent.',
  ],
} as const;
