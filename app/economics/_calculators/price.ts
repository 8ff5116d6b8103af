import { price } from '@/lib/economics/models/price';
import { defineCalculator } from './calculator';

export const calculator = defineCalculator({
  kind: 'price',
  model: price,
  first: ['capacityKw', 'rotorM', 'hubM', 'meanWindMs'],
  groups: { basis: ['basePricePerM2', 'projectExtraPercent', 'shear'] },
  present(_inputs, results, { t, format, units: { currency } }) {
    const rounded = (amount: number): string => format.number(Number(amount.toPrecision(3)));
    const { designs } = results;
    return {
      answer: t('answer', {
        currency,
        turbine: rounded(results.turbinePrice),
        project: rounded(results.projectPrice),
      }),
      figures: [
        { label: t('perKw'), value: results.projectPricePerKw, unit: currency },
        { label: t('perM2'), value: results.pricePerM2, unit: currency },
        { label: t('specificPower'), value: results.wattsPerM2, unit: 'W/m²' },
        { label: t('production'), value: results.productionMwh, unit: 'MWh' },
      ],
      charts: [
        {
          title: t('designs'),
          unit: `${currency}/m²`,
          x: {
            label: `${t('specificPower')}, W/m²`,
            values: designs[0]!.prices.map(({ wattsPerM2 }) => wattsPerM2),
          },
          series: designs.map(({ hubM, prices }) => ({
            label: t('hub', { hubM }),
            kind: 'line',
            values: prices.map(({ pricePerM2 }) => pricePerM2),
          })),
        },
      ],
      tables: [],
    };
  },
});
