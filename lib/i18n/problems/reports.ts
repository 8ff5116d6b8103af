export const reports = {
  figureTooLarge: ['Tallet er for stort.', 'The figure is too large.'],
  figureNegative: ['Tallet kan ikke være negativt.', 'The figure cannot be negative.'],
  totalIsNotSum: [
    'Beløbet i alt er ikke summen af de seks poster.',
    'The total is not the sum of the six categories.',
  ],
  yearNotYours: [
    'Du kan ikke indberette {year} for mølle {gsrn}.',
    'You cannot report {year} for turbine {gsrn}.',
  ],
  yearGivenTwice: [
    '{year} står mere end én gang for mølle {gsrn}.',
    '{year} is given more than once for turbine {gsrn}.',
  ],
} as const;
