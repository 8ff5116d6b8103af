import { group, mean } from 'd3-array';
import { error, Refusal, warning, type Problem } from '@/lib/i18n/problem';
import { periodText, toPeriod } from '@/lib/register/period';
import { NATIONAL, REGIONS } from '@/lib/register/regions';
import type { IndexValue } from '../index-value';
import type { Reading } from './read';

/** More than rounding to whole points explains. */
const YEAR_TOLERANCE = 1;

export const keyOf = ({ region, year, month }: IndexValue): string => `${region} ${year} ${month}`;

/** A value may be repeated, but not contradicted. */
function distinct(readings: Reading[]): Reading[] {
  const groups = [...group(readings, keyOf).values()] as [Reading, ...Reading[]][];
  const conflicts = groups.flatMap(([first, ...later]) => {
    const other = later.find(({ value }) => value !== first.value);
    const { file = '', row = 0 } = first.place;
    const period = periodText(toPeriod(first.year, first.month));
    return other
      ? error('indexConflict', { ...other.place, values: { period, otherFile: file, otherRow: String(row) } })
      : [];
  });
  if (conflicts.length > 0) throw new Refusal(conflicts);
  return groups.map(([first]) => first);
}

/** Adds the years that twelve months imply, and the regions and the country that the files leave out. */
export function completeIndex(readings: Reading[]): { values: IndexValue[]; problems: Problem[] } {
  const problems: Problem[] = [];
  const given: IndexValue[] = [];
  for (const ofYear of group(distinct(readings), ({ region, year }) => `${region} ${year}`).values()) {
    given.push(...ofYear.map(({ region, year, month, value }) => ({ region, year, month, value })));
    const months = ofYear.filter(({ month }) => month);
    if (months.length < 12) continue;
    const { region, year } = months[0]!;
    const value = mean(months, (month) => month.value)!;
    const stated = ofYear.find(({ month }) => !month);
    if (!stated) given.push({ region, year, month: 0, value });
    else if (Math.abs(stated.value - value) > YEAR_TOLERANCE)
      problems.push(
        warning('indexYearDiffers', { ...stated.place, values: { stated: stated.value, mean: value } }),
      );
  }

  const values = [...group(given, ({ year, month }) => toPeriod(year, month)).values()].flatMap(
    (ofPeriod) => {
      const of = (wanted: number): IndexValue | undefined => ofPeriod.find(({ region }) => region === wanted);
      const national = of(NATIONAL) ?? {
        ...ofPeriod[0]!,
        region: NATIONAL,
        value: mean(ofPeriod, ({ value }) => value)!,
      };
      return [national, ...REGIONS.map((region) => of(region) ?? { ...national, region, borrowed: true })];
    },
  );
  const lacking = REGIONS.filter((region) => !given.some((value) => value.region === region));
  if (lacking.length > 0 && lacking.length < REGIONS.length)
    problems.push(warning('indexLacksRegions', { values: { regions: lacking.join(', ') } }));
  return { values, problems };
}
