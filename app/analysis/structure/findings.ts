import { greatest } from 'd3-array';
import { getTranslations } from 'next-intl/server';
import { CATEGORIES } from '@/lib/costs/report';
import type { Measure } from '@/lib/statistics/money';
import { FEWEST_OWNERS_TO_FIT } from '@/lib/statistics/structure/cost-parts';
import { likeForLike } from '@/lib/statistics/structure/like-for-like';
import type { View } from '../_shared/analysis-page';
import { wording } from '../_shared/levels';
import { structureOf } from './data';

/** What the sections show, in sentences. Null where the selection has nothing to say. */
export async function structureFindings(
  view: View,
): Promise<Record<'shares' | 'sites' | 'decades' | 'parts' | 'downtime', string | null>> {
  const t = await getTranslations('structure');
  const common = await getTranslations('common');
  const { format, amountText, sampleText } = await wording();
  const { time, kinds, ages, shares, fit } = await structureOf(view);
  const amount = (measure: Measure, value: number | null): string => amountText(view.money, measure, value);

  const largest = greatest(
    CATEGORIES.flatMap((category) => shares[category].map(({ value }) => ({ category, value }))).filter(
      ({ value }) => value !== null,
    ),
    ({ value }) => value,
  );
  const sites = likeForLike(time.sites);
  const [first, second] = kinds.sameTurbines;
  const [downtime] = time.allDowntime;
  const { parts } = fit;

  return {
    shares: largest
      ? t('shares.finding', {
          ...ages,
          category: common(`category.${largest.category}`).toLowerCase(),
          share: format.percent(largest.value),
        })
      : null,
    sites:
      sites &&
      t('sites.finding', {
        offshore: amount('krPerKw', sites.offshoreKrPerKw),
        onshore: amount('krPerKw', sites.onshoreKrPerKw),
        offshoreYears: sites.offshoreYears,
        onshoreYears: sites.onshoreYears,
      }),
    decades:
      first && second
        ? t('decades.finding', {
            turbines: first.turbines,
            first: amount('krPerKw', first.value),
            second: amount('krPerKw', second.value),
            prices: view.pricesLabel,
          })
        : null,
    parts: parts
      ? t(`parts.${parts.verdict}`, {
          fixed: amount('krPerKw', parts.fixedKrPerKw.value),
          variable: amount('orePerKwh', parts.variableOrePerKwh.value),
          low: format.percent(parts.variableShare.low),
          high: format.percent(parts.variableShare.high),
        })
      : t('parts.none', { owners: FEWEST_OWNERS_TO_FIT }),
    downtime: downtime
      ? t('downtime.finding', { hours: format.number(downtime.value), sample: sampleText(downtime) })
      : null,
  };
}
