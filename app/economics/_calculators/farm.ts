import { group, range, sum } from 'd3-array';
import type { ChartSpec } from '@/components/charts/spec';
import { farm, type FarmOutcome, type FarmResults } from '@/lib/economics/models/farm';
import { withinLife } from '@/lib/economics/outlook';
import { defineCalculator, type Context, type ResultTable } from './calculator';
import { OUTLOOK_GROUPS, signedPercent } from './outlook';

const MILLION = 1e6;
/** A numeric axis this short would mark half turbines. */
const FEW_TURBINES = 10;
const COLUMNS = ['revenue', 'operatingCost', 'ebitda', 'ebit', 'required', 'planned', 'room'] as const;

function balanceChart(
  {
    turbines,
    yearlyDepreciation,
    firstYear,
  }: Record<'turbines' | 'yearlyDepreciation' | 'firstYear', number>,
  { revenuePerTurbine, costPerTurbine, fixedCost }: FarmResults['firstYear'],
  { t, units }: Context<'farm'>,
): ChartSpec {
  const counts = range(turbines + 1);
  const line = (fixed: number, each: number): number[] =>
    counts.map((count) => (fixed + each * count) / MILLION);
  return {
    title: t('balanceChart', { year: String(firstYear) }),
    unit: t('million', units),
    decimals: 2,
    x: { label: t('field.turbines'), values: counts, scale: turbines > FEW_TURBINES ? 'linear' : 'category' },
    series: [
      { label: t('row.revenue'), kind: 'line', values: line(0, revenuePerTurbine) },
      {
        label: t('withDepreciation'),
        kind: 'line',
        values: line(fixedCost + yearlyDepreciation, costPerTurbine),
      },
      { label: t('row.operatingCost'), kind: 'line', dashed: true, values: line(fixedCost, costPerTurbine) },
    ],
  };
}

function scenarioTable(results: FarmResults, { t, format, units }: Context<'farm'>): ResultTable {
  const row = (
    label: string,
    { breakEven, breakEvenWithoutDepreciation, npv }: FarmOutcome,
  ): ResultTable['rows'][number] => [
    label,
    breakEven?.turbines ?? null,
    breakEven?.mwh ?? null,
    breakEvenWithoutDepreciation?.turbines ?? null,
    npv,
  ];
  return {
    title: t('scenarios'),
    columns: [
      t('scenario.label'),
      t('breakEven'),
      t('mwh'),
      t('withoutDepreciation'),
      `${t('npv')}, ${units.currency}`,
    ].map((label) => ({ label })),
    rows: [
      row(t('scenario.expected'), results),
      ...results.scenarios.flatMap(({ name, worse, better }) =>
        [worse, better].map(({ changePercent, outcome }) =>
          row(`${t(`scenario.${name}`)} ${signedPercent(changePercent, format)}`, outcome),
        ),
      ),
    ],
  };
}

export const calculator = defineCalculator({
  kind: 'farm',
  model: farm,
  first: [
    'turbines',
    'productionMwh',
    'spotCentsPerKwh',
    'costPerTurbine',
    'fixedCost',
    'yearlyDepreciation',
  ],
  groups: { plan: ['firstYear', 'remainingYears', 'requiredMarginPercent', 'plan'], ...OUTLOOK_GROUPS },
  present(inputs, results, context) {
    const { t, units } = context;
    const { turbines, firstYear } = inputs;
    const plan = withinLife(inputs, inputs.plan);
    const { breakEven, breakEvenWithoutDepreciation: without, years, leftOutYears } = results;
    const calendar = ({ year }: { year: number }): number => firstYear + year - 1;
    const [year, million] = [String(firstYear), t('million', units)];
    const short = years.filter(({ room }) => room < 0).map(calendar);
    const { ebit, revenue } = years[0]!;
    const components: ResultTable = {
      title: t('components', units),
      columns: [t('column.plan.component'), t('column.plan.count'), t('row.planned')].map((label) => ({
        label,
      })),
      rows: [...group(plan, ({ component }) => component.trim())].map(([component, lines]) => [
        component || '–',
        sum(lines, ({ count }) => count),
        sum(lines, ({ count, unitCost }) => count * unitCost),
      ]),
    };

    return {
      answer: breakEven
        ? t(breakEven.turbines <= turbines ? 'enough' : 'tooFew', { needed: breakEven.turbines, turbines })
        : t('never'),
      remarks: [
        ...(short.length > 0 ? [t('shortYears', { years: short.join(', ') })] : []),
        ...(leftOutYears.length > 0 ? [t('leftOut', { years: leftOutYears.join(', ') })] : []),
        ...(inputs.spotByYearPerMwh.length > 0 ? [t('listedPrices')] : []),
      ],
      figures: [
        { label: t('breakEven'), value: breakEven?.turbines ?? null },
        { label: t('mwh'), value: breakEven?.mwh ?? null },
        { label: t('withoutDepreciation'), value: without?.turbines ?? null },
        { label: t('mwhWithout'), value: without?.mwh ?? null },
        {
          label: t('room'),
          value: sum(years, ({ room }) => room) / MILLION,
          decimals: 1,
          unit: million,
          note: t('roomNote'),
        },
        { label: t('npv'), value: results.npv / MILLION, decimals: 1, unit: million, note: t('npvNote') },
        {
          label: t('margin', { year }),
          value: revenue > 0 ? (100 * ebit) / revenue : null,
          decimals: 1,
          unit: '%',
        },
        { label: t('chanceOfLoss', { year }), value: 100 * results.chanceOfLoss, unit: '%' },
      ],
      charts: [
        balanceChart(inputs, results.firstYear, context),
        {
          title: t('roomChart'),
          unit: million,
          decimals: 2,
          stacked: true,
          x: { label: t('row.year'), values: years.map(calendar) },
          series: (['required', 'planned', 'room'] as const).map((name) => ({
            label: t(`row.${name}`),
            values: years.map((row) => row[name] / MILLION),
          })),
        },
      ],
      tables: [
        scenarioTable(results, context),
        ...(plan.length > 0 ? [components] : []),
        {
          title: t('byYear', units),
          columns: (['year', ...COLUMNS] as const).map((name) => ({ label: t(`row.${name}`) })),
          rows: years.map((row) => [calendar(row), ...COLUMNS.map((name) => row[name])]),
        },
      ],
    };
  },
});
