export const simpleCost = {
  title: ['Simpel pris pr. kWh', 'Simple cost per kWh'],
  lead: [
    'Hvad skal en kWh indbringe for at dække drift, renter og afdrag?',
    'What must a kWh earn to cover running costs, interest and repayments?',
  ],
  field: {
    investment: ['Investering, {currency}', 'Investment, {currency}'],
    productionMwh: ['Produktion, MWh om året', 'Production, MWh a year'],
    operatingCentsPerKwh: ['Drift, {cent}/kWh', 'Running costs, {cent}/kWh'],
    interestPercent: ['Rente, %', 'Interest, %'],
  },
  answer: [
    'En kWh koster {longest} {cent}, når møllen betales over 20 år, og {shortest} {cent} over 10 år.',
    'A kWh costs {longest} {cent} when the turbine is paid off over 20 years, and {shortest} {cent} over 10.',
  ],
  term: ['Over {years, number} år', 'Over {years, number} years'],
  termAxis: ['Afdragstid', 'Term'],
  parts: ['Hvad prisen består af', 'What the cost is made of'],
  operating: ['Drift', 'Running costs'],
  repayment: ['Afdrag', 'Repayment'],
  interest: ['Renter', 'Interest'],
  byYear: ['År for år, {cent}/kWh', 'Year by year, {cent}/kWh'],
  year: ['År', 'Year'],
} as const;
