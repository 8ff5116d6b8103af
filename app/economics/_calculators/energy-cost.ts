import type { ChartSpec } from '@/components/charts/spec';
import { energyCost } from '@/lib/economics/models/energy-cost';
import type { Distribution } from '@/lib/economics/simulation';
import { defineCalculator } from './calculator';

const TABLE = ['year', 'revenue', 'operatingCost', 'investment', 'beforeTax'] as const;

export const calculator = defineCalculator({
  kind: 'energy-cost',
  model: energyCost,
  first: [
    'mainInvestmentPerKw',
    'otherInvestmentPerKw',
    'referenceHours',
    'siteQualityPercent',
    'interestPercent',
  ],
  groups: {
    operation: [
      'years',
      'firstFixedPerKw',
      'firstVariablePerMwh',
      'laterFixedPerKw',
      'laterVariablePerMwh',
      'growthPercent',
    ],
    financing: ['equityReturnPercent', 'poorSiteEquityPercent', 'goodSiteEquityPercent'],
    uncertainty: [
      'classes',
      'mainSpreadPercent',
      'otherSpreadPercent',
      'operatingSpreadPercent',
      'interestSpreadPoints',
      'decadeCorrelation',
      'mainOperatingCorrelation',
      'seed',
    ],
    tender: ['ceilingCentsPerKwh', 'sites'],
  },
  present(inputs, results, { t, format, units }) {
    const { centsPerKwh, simulated, bids, bySite, tornado, partsCentsPerKwh, underCeilingPercent } = results;
    const { cent } = units;
    const unit = `${cent}/kWh`;
    const cents = (value: number): string => format.number(value, 2);
    const [[low, high], [lowest, highest]] = [simulated.central75, simulated.central90];
    const parts = Object.keys(partsCentsPerKwh) as (keyof typeof partsCentsPerKwh)[];
    const ceiling = inputs.ceilingCentsPerKwh;

    const histogram = (
      title: string,
      { histogram: bins }: Distribution,
      label: string,
      fades: (middle: number) => boolean,
    ): ChartSpec => ({
      title,
      unit: '%',
      decimals: 1,
      x: { label: unit, values: bins.map(({ middle }) => cents(middle)) },
      series: [{ label: t('projects'), values: bins.map(({ share }) => 100 * share) }],
      faded: { label, at: bins.map(({ middle }) => fades(middle)) },
    });

    return {
      answer: t('answer', { cost: cents(centsPerKwh), cent, years: inputs.years }),
      remarks: [
        ...(high > low
          ? [
              t('band', {
                cent,
                low: cents(low),
                high: cents(high),
                lowest: cents(lowest),
                highest: cents(highest),
              }),
              t(inputs.classes.length > 0 ? 'drawnWithClasses' : 'drawn'),
            ]
          : []),
        ...(ceiling !== null && underCeilingPercent !== null
          ? [
              t('ceiling', {
                cent,
                ceiling: cents(ceiling),
                share: format.percent(underCeilingPercent / 100),
              }),
            ]
          : []),
      ],
      figures: [
        { label: t('cost'), value: centsPerKwh, decimals: 2, unit },
        { label: t('mean'), value: simulated.mean, decimals: 2, unit },
        { label: t('wacc'), value: results.waccPercent, decimals: 2, unit: '%' },
        ...(bids ? [{ label: t('bid'), value: bids.median, decimals: 2, unit }] : []),
      ],
      charts: [
        {
          title: t('bySite'),
          unit,
          decimals: 2,
          x: {
            label: t('field.siteQualityPercent'),
            values: bySite.map(({ qualityPercent }) => qualityPercent),
          },
          series: [{ label: t('cost'), values: bySite.map((site) => site.centsPerKwh) }],
        },
        {
          title: t('parts'),
          unit,
          decimals: 2,
          horizontal: true,
          x: { label: t('partAxis'), values: parts.map((part) => t(`part.${part}`)) },
          series: [{ label: t('cost'), values: parts.map((part) => partsCentsPerKwh[part]) }],
        },
        {
          title: t('tornado'),
          unit,
          decimals: 2,
          horizontal: true,
          stacked: true,
          x: { label: t('swingAxis'), values: tornado.map(({ input }) => t(`swing.${input}`)) },
          series: [
            { label: t('lower'), values: tornado.map(({ down }) => down) },
            { label: t('higher'), values: tornado.map(({ up }) => up) },
          ],
        },
        histogram(t('histogram'), simulated, t('outsideBand'), (middle) => middle < low || middle > high),
        ...(bids
          ? [histogram(t('bidHistogram'), bids, t('overCeiling'), (middle) => middle > (ceiling ?? Infinity))]
          : []),
      ],
      tables: [
        {
          title: t('byYear', units),
          columns: TABLE.map((name) => ({ label: t(`table.${name}`), decimals: name === 'year' ? 0 : 1 })),
          rows: results.years.map((row) => TABLE.map((name) => row[name])),
        },
      ],
    };
  },
});
