import { simpleCost } from '@/lib/economics/models/simple-cost';
import { defineCalculator } from './calculator';

export const calculator = defineCalculator({
  kind: 'simple-cost',
  model: simpleCost,
  first: ['investment', 'productionMwh', 'operatingCentsPerKwh', 'interestPercent'],
  groups: {},
  present(inputs, { terms }, { t, format, units: { cent } }) {
    const unit = `${cent}/kWh`;
    const labels = terms.map(({ years }) => t('term', { years }));
    const [shortest, longest] = [terms[0]!, terms.at(-1)!];
    return {
      answer: t('answer', {
        cent,
        shortest: format.number(shortest.centsPerKwh, 1),
        longest: format.number(longest.centsPerKwh, 1),
      }),
      figures: terms.map(({ centsPerKwh }, index) => ({
        label: labels[index]!,
        value: centsPerKwh,
        decimals: 1,
        unit,
      })),
      charts: [
        {
          title: t('parts'),
          unit,
          decimals: 1,
          stacked: true,
          horizontal: true,
          x: { label: t('termAxis'), values: labels },
          series: [
            { label: t('operating'), values: terms.map(() => inputs.operatingCentsPerKwh) },
            { label: t('repayment'), values: terms.map((term) => term.repaymentCentsPerKwh) },
            { label: t('interest'), values: terms.map((term) => term.interestCentsPerKwh) },
          ],
        },
      ],
      tables: [
        {
          title: t('byYear', { cent }),
          columns: [{ label: t('year') }, ...labels.map((label) => ({ label, decimals: 1 }))],
          rows: longest.byYearCentsPerKwh.map((_, index) => [
            index + 1,
            ...terms.map((term) => term.byYearCentsPerKwh[index] ?? null),
          ]),
        },
      ],
    };
  },
});
