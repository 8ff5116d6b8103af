import { outlook } from './outlook';

export const farm = {
  ...outlook,
  title: ['Møller i balance', 'A farm’s break-even'],
  lead: [
    'Hvor mange møller skal køre, for at driften løber rundt, og hvad er der råd til at investere?',
    'How many turbines must run for the farm to pay its way, and what can it afford to invest?',
  ],
  field: {
    ...outlook.field,
    turbines: ['Møller i drift', 'Turbines running'],
    productionMwh: ['Produktion pr. mølle, MWh om året', 'Production per turbine, MWh a year'],
    costPerTurbine: ['Drift pr. mølle, {currency} om året', 'Costs per turbine, {currency} a year'],
    fixedCost: ['Faste udgifter, {currency} om året', 'Fixed costs, {currency} a year'],
    yearlyDepreciation: ['Afskrivning, {currency} om året', 'Depreciation, {currency} a year'],
    requiredMarginPercent: ['Krav til overskud, % af indtægten', 'Required margin, % of revenue'],
    plan: ['Planlagte udskiftninger', 'Planned replacements'],
  },
  hint: {
    ...outlook.hint,
    fixedCost: [
      'De udgifter, der fortsætter, når en mølle stopper.',
      'Those that remain when a turbine stops.',
    ],
  },
  column: {
    plan: {
      component: ['Komponent', 'Component'],
      year: ['År', 'Year'],
      count: ['Antal', 'Number'],
      unitCost: ['Stykpris, {currency}', 'Each, {currency}'],
    },
  },
  group: { ...outlook.group, plan: ['Restlevetid og investeringsplan', 'Years left and investment plan'] },
  enough: [
    'Driften løber rundt med {needed, number} af {turbines, plural, one {# mølle} other {# møller}} i drift.',
    'The farm breaks even with {needed, number} of its {turbines, plural, one {# turbine} other {# turbines}} running.',
  ],
  tooFew: [
    'Driften løber ikke rundt: det kræver {needed, number} møller, og der er {turbines, number}.',
    'The farm does not break even: that takes {needed, number} turbines, and it has {turbines, number}.',
  ],
  never: [
    'Driften løber ikke rundt: en mølle tjener ikke mere, end den selv koster i drift.',
    'The farm does not break even: a turbine earns no more than its own running costs.',
  ],
  shortYears: [
    'Overskuddet rækker ikke til både kravet og planen i {years}.',
    'The profit does not cover both the required margin and the plan in {years}.',
  ],
  leftOut: [
    'Udskiftninger i {years} ligger efter det sidste driftsår og er ikke regnet med.',
    'Replacements in {years} fall after the farm’s last year, and are left out.',
  ],
  breakEven: ['Møller til balance', 'Turbines to break even'],
  withoutDepreciation: ['Uden afskrivning', 'Without depreciation'],
  mwh: ['MWh til balance', 'MWh to break even'],
  mwhWithout: ['MWh uden afskrivning', 'MWh without depreciation'],
  npv: ['Nutidsværdi', 'NPV'],
  npvNote: ['Efter skat og plan', 'After tax and the plan'],
  room: ['Råd til at investere', 'Room to invest'],
  roomNote: ['Alle år, ud over planen', 'All years, beyond the plan'],
  margin: ['Overskudsgrad i {year}', 'Margin in {year}'],
  chanceOfLoss: ['Risiko for underskud i {year}', 'Chance of a loss in {year}'],
  million: ['mio. {currency}', 'M {currency}'],
  balanceChart: [
    'Indtægt og udgifter i {year} efter antal møller',
    'Revenue and costs in {year}, by number of turbines',
  ],
  withDepreciation: ['Drift og afskrivning', 'Running costs and depreciation'],
  roomChart: ['Hvad overskuddet (EBIT) rækker til', 'What the profit (EBIT) covers'],
  scenarios: ['Hvis det går anderledes', 'If things turn out otherwise'],
  components: ['Planen pr. komponent, {currency}', 'The plan by component, {currency}'],
  row: {
    ...outlook.row,
    required: ['Krav til overskud', 'Required profit'],
    planned: ['Planlagt', 'Planned'],
    room: ['Råd til mere', 'Room for more'],
  },
} as const;
