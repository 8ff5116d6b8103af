import type { Appraisal } from '@/lib/economics/finance';
import { repair, type RepairResults } from '@/lib/economics/models/repair';
import { defineCalculator, irrFigure, type Context, type ResultTable } from './calculator';
import { OUTLOOK_GROUPS, signedPercent } from './outlook';

const COLUMNS = [
  'revenue',
  'operatingCost',
  'ebitda',
  'ebit',
  'investment',
  'endValue',
  'tax',
  'afterTax',
] as const;

function repairsTable(
  { alone, together, gainByYears }: RepairResults,
  firstYear: number,
  { t, units }: Context<'repair'>,
): ResultTable {
  const judged = ({ npv, irrsPercent, paybackYears }: Appraisal): (number | null)[] => [
    npv,
    irrsPercent.length === 1 ? irrsPercent[0]! : null,
    paybackYears,
  ];
  return {
    title: t('repairs.title', units),
    columns: [
      ...(['which', 'amount', 'years', 'npv'] as const).map((name) => ({ label: t(`repairs.${name}`) })),
      { label: t('repairs.irr'), decimals: 1 },
      { label: t('repairs.payback'), decimals: 1 },
    ],
    rows: [
      ...alone.map((one) => [
        [one.after === 0 ? t('row.now') : firstYear + one.after, ...one.names].join(', '),
        one.amount,
        one.years,
        ...judged(one),
      ]),
      [t('repairs.together'), together.amount, gainByYears.length, ...judged(together)],
    ],
  };
}

export const calculator = defineCalculator({
  kind: 'repair',
  model: repair,
  first: ['repairCost', 'productionMwh', 'spotCentsPerKwh', 'operatingCost', 'remainingYears'],
  groups: {
    later: ['firstYear', 'ageYears', 'laterRepairs'],
    end: ['valueNow', 'residualValue', 'decommissioningCost'],
    ...OUTLOOK_GROUPS,
  },
  present({ firstYear, ageYears, remainingYears, spotByYearPerMwh }, results, context) {
    const { t, format, units } = context;
    const { best, bestYears, gainByYears, mostRepairCost, scenarios, rows, leftOutYears } = results;
    const { currency } = units;
    const year = String(firstYear + bestYears - 1);
    const pays = best.npv >= 0;
    const until =
      ageYears === null ? t('lastYearNote', { year }) : t('atAge', { year, age: ageYears + bestYears - 1 });

    return {
      answer: t(pays ? 'pays' : 'loses', { amount: format.number(Math.abs(best.npv)), currency, year }),
      remarks: [
        ...(pays && bestYears < remainingYears ? [t('stopsEarly', { year })] : []),
        ...(leftOutYears.length > 0 ? [t('leftOut', { years: leftOutYears.join(', ') })] : []),
        ...(spotByYearPerMwh.length > 0 ? [t('listedPrices')] : []),
      ],
      figures: [
        { label: t('gain'), value: best.npv, unit: currency },
        {
          label: t('mostCost'),
          value: mostRepairCost,
          unit: currency,
          note: mostRepairCost === null && !pays ? t('notEvenFree') : undefined,
        },
        {
          label: t('breakEven'),
          value: results.breakEvenCentsPerKwh,
          decimals: 1,
          unit: `${units.cent}/kWh`,
        },
        { label: t('chanceOfLoss'), value: 100 * results.chanceOfLoss, unit: '%', note: t('chanceNote') },
        {
          label: t('lastYear'),
          value: pays ? bestYears : 0,
          unit: t('years'),
          note: pays ? until : t('stopNow'),
        },
        {
          label: t('payback'),
          value: best.paybackYears,
          decimals: 1,
          unit: t('years'),
          note: best.paybackYears === null ? t('never') : undefined,
        },
        irrFigure(best, context),
        { label: t('stopNowValue'), value: results.stopNow, unit: currency, note: t('afterTaxNote') },
      ],
      charts: [
        {
          title: t('gainChart'),
          unit: currency,
          x: { label: t('row.year'), values: gainByYears.map((_, index) => firstYear + index) },
          series: [{ label: t('gain'), values: gainByYears }],
        },
        {
          title: t('scenarioChart'),
          horizontal: true,
          unit: currency,
          x: {
            label: t('scenario.label'),
            values: scenarios.map(
              ({ name, worse, better }) =>
                `${t(`scenario.${name}`)} ${signedPercent(worse.changePercent, format)} / ${signedPercent(better.changePercent, format)}`,
            ),
          },
          series: [
            {
              label: t('scenario.worse'),
              colour: 'red',
              values: scenarios.map(({ worse }) => worse.outcome),
            },
            {
              label: t('scenario.better'),
              colour: 'blue',
              values: scenarios.map(({ better }) => better.outcome),
            },
          ],
          references: [{ label: t('scenario.expected'), value: best.npv }],
        },
      ],
      tables: [
        repairsTable(results, firstYear, context),
        {
          title: t('byYear', units),
          columns: (['year', ...COLUMNS] as const).map((name) => ({ label: t(`row.${name}`) })),
          rows: rows.map((row) => [
            row.year === 0 ? t('row.now') : firstYear + row.year - 1,
            ...COLUMNS.map((name) => row[name]),
          ]),
        },
      ],
    };
  },
});
