export const home = {
  lead: [
    'Vindtal samler mølleejernes årlige omkostninger og holder dem op mod produktionen i Energistyrelsens register. Det tager et minut at indberette, og dine tal forbliver dine.',
    'Vindtal gathers turbine owners’ yearly costs and sets them against production in the Energy Agency’s register. Reporting takes a minute, and your figures stay yours.',
  ],
  find: ['Find din mølle', 'Find your turbine'],
  opened: [
    'Se en mølle, hvor ejeren har åbnet regnskabet for alle',
    'See a turbine whose owner has opened its books to all',
  ],
  toMap: ['Gå på opdagelse i kortet over møllerne', 'Explore the map of the turbines'],
  importRegister: ['Importér registret', 'Import the register'],
  questions: {
    health: {
      title: ['Er min mølle sund?', 'Is my turbine healthy?'],
      body: [
        'Se produktionen år for år, renset for gode og dårlige vindår, og om møllen er sakket bagud.',
        'See its production year by year, corrected for good and poor wind years, and whether it has fallen behind.',
      ],
      link: ['Slå møllen op', 'Look it up'],
    },
    compare: {
      title: ['Betaler jeg mere end andre?', 'Do I pay more than others?'],
      body: [
        'Indberet årets omkostninger, og se straks, hvor du ligger over og under lignende møller.',
        'Report the year’s costs, and see at once where you are above and below similar turbines.',
      ],
      link: ['Se nøgletallene', 'See the benchmarks'],
    },
    repair: {
      title: ['Kan næste reparation betale sig?', 'Does the next repair pay?'],
      body: [
        'Sæt prisen på reparationen op mod det, møllen kan nå at tjene, og find det bedste år at stoppe.',
        'Set the repair’s price against what the turbine can still earn, and find the best year to stop.',
      ],
      link: ['Regn på det', 'Work it out'],
    },
  },
  fleet: {
    title: ['Danmarks vindmøller', 'Denmark’s wind turbines'],
    source: [
      'Fra Energistyrelsens stamdataregister.',
      'From the Danish Energy Agency’s master data register.',
    ],
    edition: [
      'Fra Energistyrelsens stamdataregister, opgjort til og med {month}.',
      'From the Danish Energy Agency’s master data register, up to and including {month}.',
    ],
    running: ['Møller i drift', 'Turbines in service'],
    capacity: ['Samlet effekt', 'Total capacity'],
    atSea: ['{share} står på havet', '{share} is offshore'],
    productionIn: ['Produktion i {year}', 'Production in {year}'],
    incomplete: ['Tal mangler for en del af møllerne', 'Some turbines have no figure'],
    meanAge: ['Gennemsnitsalder', 'Mean age'],
    years: ['år', 'years'],
    old: ['{share} er {age, number} år eller ældre', '{share} are {age, number} or older'],
    capacityChart: ['Effekt i drift', 'Capacity in service'],
    atYearEnd: ['ved årets udgang', 'at the end of the year'],
    productionChart: ['Produktion pr. år', 'Production by year'],
    ageChart: ['Møller i drift efter alder', 'Turbines in service by age'],
    turbines: ['Antal møller', 'Number of turbines'],
    age: ['Alder i år', 'Age in years'],
  },
} as const;
