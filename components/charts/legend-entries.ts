import type { Format } from '@/lib/i18n/format';
import { colourOf, faint } from './palette';
import type { ChartSpec } from './spec';
import { referenceTexts } from './tabulate';

export interface LegendEntry {
  label: string;
  mark: 'bar' | 'line' | 'points' | 'dashed' | 'whisker';
  shade: string;
}

/** The same legend for the page and for the downloaded picture. */
export function legendEntries(spec: ChartSpec, format: Format): LegendEntry[] {
  const { series, faded, references = [] } = spec;
  const named = series.length > 1 ? series : [];
  const whiskers = series.find(
    ({ kind, interval }) => kind !== 'line' && interval?.low.some((end) => end !== null),
  );
  const texts = referenceTexts(spec, format);
  const entries: (LegendEntry | false | undefined)[] = [
    ...named.map((one, position): LegendEntry => ({
      label: one.label,
      mark: one.dashed ? 'dashed' : (one.kind ?? 'bar'),
      shade: colourOf(one, position),
    })),
    whiskers?.interval && {
      label: whiskers.interval.label,
      mark: 'whisker',
      shade: colourOf({ colour: 'ink' }, 0),
    },
    faded?.at.includes(true) && {
      label: faded.label,
      mark: 'bar',
      shade: faint(colourOf({ colour: 'total' }, 0)),
    },
    ...references.map((line, position): LegendEntry => ({
      label: texts[position] ?? line.label,
      mark: 'dashed',
      shade: colourOf(line, position),
    })),
  ];
  return entries.filter((entry) => !!entry);
}

/** Filled SVG paths in a square of 12. */
export const MARKS: Record<LegendEntry['mark'], string> = {
  bar: 'M0 0h12v12H0z',
  line: 'M0 5h12v2H0z',
  dashed: 'M0 5h5v2H0zM7 5h5v2H7z',
  points: 'M2 6a4 4 0 1 0 8 0a4 4 0 1 0-8 0',
  whisker: 'M3 0h6v1H6.5v10H9v1H3v-1h2.5V1H3z',
};
