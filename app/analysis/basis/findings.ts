import { sum } from 'd3-array';
import { getTranslations } from 'next-intl/server';
import { cache } from 'react';
import { dataBasis } from '@/lib/statistics/basis/data-basis';
import {
  AGE_BAND_YEARS,
  largestGaps,
  LEAST_NOTABLE_GAP,
  OLDEST_AGE_BAND,
} from '@/lib/statistics/basis/likeness';
import type { Key } from '@/lib/statistics/tally';
import type { View } from '../_shared/analysis-page';
import { wording } from '../_shared/levels';

/** Asked once, though both a section and the yearly report's summary use it. */
export const basisOf = cache(({ actor, basis }: View) => dataBasis(actor, basis));

export function ageBandName(first: Key): string {
  return first === OLDEST_AGE_BAND ? `${first}+` : `${first}-${Number(first) + AGE_BAND_YEARS - 1}`;
}

/** What the sections show, in sentences. */
export async function basisFindings(view: View): Promise<Record<'sample' | 'coverage' | 'likeness', string>> {
  const t = await getTranslations('basis');
  const { format, nameOf, sampleText } = await wording();
  const { whole, coverage, likeness } = await basisOf(view);
  const sample = t('sample.finding', { sample: sampleText(whole) });
  if (coverage.length === 0) return { sample, coverage: t('coverage.none'), likeness: '' };

  const covered = (measure: 'turbines' | 'capacityKw'): string =>
    format.percent(
      sum(coverage, (year) => year.sample[measure]) / sum(coverage, (year) => year.fleet[measure]),
      1,
    );
  const gaps = largestGaps(likeness).map((gap) =>
    t('likeness.gap', {
      group: t(`likeness.group.${gap.trait}`, {
        name:
          gap.trait === 'age'
            ? ageBandName(gap.key)
            : gap.trait === 'site'
              ? String(gap.key)
              : nameOf(gap.key),
      }),
      sample: format.percent(gap.sample),
      fleet: format.percent(gap.fleet),
    }),
  );
  return {
    sample,
    coverage: t('coverage.finding', { turbines: covered('turbines'), capacity: covered('capacityKw') }),
    likeness: gaps.join(' ') || t('likeness.alike', { points: 100 * LEAST_NOTABLE_GAP }),
  };
}
