import type { ChartSpec } from '@/components/charts/spec';
import { learning } from '@/lib/economics/models/learning';
import { defineCalculator, type Figure, type Presentation } from './calculator';

/** Enough for three significant digits, since the units are the user's own. */
const decimalsFor = (smallest: number): number =>
  Math.min(8, Math.max(0, 2 - Math.floor(Math.log10(smallest))));

export const calculator = defineCalculator({
  kind: 'learning',
  model: learning,
  first: ['fromYear', 'toYear', 'path', 'borrowedRatesPercent'],
  groups: {
    series: ['points'],
    start: ['startCapacity', 'startPrice'],
    forecast: ['forecastCapacity', 'forecastPrice'],
  },
  present({ path }, { fit, start, projections, impliedRatePercent }, { t, format, units }) {
    const { currency } = units;
    const percent = (value: number): string => format.percent(value / 100, 1);
    const decimals = decimalsFor(Math.min(start.price, ...projections.flatMap(({ prices }) => prices)));
    const capacityColumn = { label: t('column.points.capacity'), decimals: decimalsFor(start.capacity) };
    const logChart = (title: string, capacities: number[], series: ChartSpec['series']): ChartSpec => ({
      ...{ title, series, decimals, unit: currency, subtitle: t('logScales'), logValues: true },
      x: { ...capacityColumn, scale: 'log', values: capacities },
    });

    const sentences: string[] = [];
    const figures: Figure[] = [];
    const [charts, tables]: [Presentation['charts'], Presentation['tables']] = [[], []];
    if (fit) {
      const {
        ratePercent,
        intervalPercent: [low, high],
        points,
      } = fit;
      sentences.push(t('fitted', { falls: String(ratePercent >= 0), rate: percent(Math.abs(ratePercent)) }));
      figures.push(
        {
          label: t('rate'),
          value: ratePercent,
          decimals: 1,
          unit: '%',
          note: t('interval', { low: percent(low), high: percent(high) }),
        },
        { label: 'R²', value: fit.rSquared, decimals: 2 },
        { label: t('pointCount'), value: fit.n },
      );
      charts.push(
        logChart(
          t('curve'),
          points.map(({ capacity }) => capacity),
          [
            { label: t('observed'), kind: 'points', values: points.map(({ price }) => price) },
            { label: t('line'), kind: 'line', values: points.map(({ fittedPrice }) => fittedPrice) },
          ],
        ),
      );
      tables.push({
        title: t('byYear'),
        columns: [
          { label: t('column.points.year') },
          capacityColumn,
          { label: t('observed'), decimals },
          { label: t('line'), decimals },
        ],
        rows: points.map(({ year, capacity, price, fittedPrice }) => [year, capacity, price, fittedPrice]),
      });
    }

    const [first] = projections;
    if (first && path.length > 0) {
      const series = projections.map(({ ratePercent, borrowed, prices }) => ({
        label: t(borrowed ? 'borrowed' : 'own', { rate: percent(ratePercent) }),
        kind: 'line' as const,
        values: [start.price, ...prices],
      }));
      const capacities = [start.capacity, ...path];
      const [price, capacity] = [format.number(first.prices.at(-1), decimals), format.upTo(path.at(-1), 3)];
      sentences.push(t('projected', { currency, price, capacity, rate: percent(first.ratePercent) }));
      charts.push(logChart(t('projection'), capacities, series));
      tables.push({
        title: t('projection'),
        columns: [capacityColumn, ...series.map(({ label }) => ({ label, decimals }))],
        rows: capacities.map((each, row) => [
          format.upTo(each, 3),
          ...series.map(({ values }) => values[row]!),
        ]),
      });
    }

    if (impliedRatePercent !== null) {
      sentences.push(t('implied', { rate: percent(impliedRatePercent) }));
      figures.push({ label: t('impliedRate'), value: impliedRatePercent, decimals: 1, unit: '%' });
    }
    const [answer = t('nothing'), ...remarks] = sentences;
    return { answer, remarks, figures, charts, tables };
  },
});
