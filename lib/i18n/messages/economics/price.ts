export const price = {
  title: ['Rimelig møllepris', 'A fair turbine price'],
  lead: [
    'Hvad er en mølle værd med denne rotor, generator og navhøjde?',
    'What is a turbine worth with this rotor, generator and hub height?',
  ],
  field: {
    capacityKw: ['Effekt, kW', 'Capacity, kW'],
    rotorM: ['Rotordiameter, m', 'Rotor diameter, m'],
    hubM: ['Navhøjde, m', 'Hub height, m'],
    meanWindMs: ['Middelvind i 80 m højde, m/s', 'Mean wind at 80 m, m/s'],
    basePricePerM2: ['Grundpris, {currency} pr. m² rotor', 'Base price, {currency} per m² of rotor'],
    projectExtraPercent: ['Tillæg for hele projektet, %', 'Extra for the whole project, %'],
    shear: ['Vindprofilets eksponent', 'Wind shear exponent'],
  },
  hint: {
    basePricePerM2: [
      'For 400 W/m² og 80 m navhøjde. Eksemplets pris er fra 2009.',
      'For 400 W/m² and an 80 m hub. The example’s price is from 2009.',
    ],
    projectExtraPercent: [
      'Fundament, nettilslutning, vej og udvikling.',
      'Foundation, grid connection, road and development.',
    ],
  },
  group: { basis: ['Prisgrundlag', 'Basis of the price'] },
  answer: [
    'En rimelig pris er {turbine} {currency} for møllen og {project} {currency} for hele projektet.',
    'A fair price is {turbine} {currency} for the turbine and {project} {currency} for the whole project.',
  ],
  perKw: ['Projektet pr. kW', 'The project per kW'],
  perM2: ['Møllen pr. m² rotor', 'The turbine per m² of rotor'],
  specificPower: ['Specifik effekt', 'Specific power'],
  production: ['Produktion før tab', 'Production before losses'],
  designs: ['Rimelig pris pr. m² rotor for andre møller', 'A fair price per m² of rotor for other designs'],
  hub: ['{hubM, number} m navhøjde', '{hubM, number} m hub'],
} as const;
