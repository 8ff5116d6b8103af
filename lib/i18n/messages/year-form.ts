export const yearForm = {
  label: {
    incomeOre: ['Indtægt (valgfrit)', 'Income (optional)'],
    productionKwh: ['Produktion i kWh', 'Production in kWh'],
    downtimeHours: ['Udetid i timer', 'Downtime in hours'],
  },
  plus: ['Læg et beløb til', 'Add an amount'],
  soFar: ['indtil nu {amount}', '{amount} so far'],
  orTotal: ['Eller skriv kun summen', 'Or give just the total'],
  noProduction: ['Registret har intet tal', 'The register has no figure'],
  amountRequired: ['Skriv mindst én omkostning, gerne 0.', 'Enter at least one cost, if only 0.'],
  save: ['Gem {year}', 'Save {year}'],
  saveAndClose: ['Gem og afslut {year}', 'Save and close {year}'],
} as const;
