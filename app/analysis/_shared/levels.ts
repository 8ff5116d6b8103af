import { getLocale, getTranslations } from 'next-intl/server';
import type { ExtraColumn } from '@/components/charts/spec';
import { formatFor, type Format } from '@/lib/i18n/format';
import { OWNER_TYPES } from '@/lib/owners/owner-types';
import { SITES, SIZE_CLASSES } from '@/lib/register/classes';
import type { Measure } from '@/lib/statistics/money';
import type { Key, Sample } from '@/lib/statistics/tally';
import type { Money } from './money';

const COUNTS = ['turbineYears', 'turbines', 'owners'] as const;

export function sizeAxis(groups: { key: Key }[]): Key[] {
  return [...SIZE_CLASSES, null].filter((size) => groups.some(({ key }) => key === size));
}

export interface Wording {
  format: Format;
  /** Names an owner type, a site, a size class or what is unknown. Any other key is its own name. */
  nameOf(key: Key): string;
  /** With its unit. */
  amountText(money: Money, measure: Measure, value: number | null): string;
  sampleText(sample: Sample): string;
  /** A chart's columns of turbine-years, turbines and owners. */
  sampleColumns(samples: (Sample | undefined)[], prefix?: string): ExtraColumn[];
}

export async function wording(): Promise<Wording> {
  const t = await getTranslations();
  const format = formatFor(await getLocale());
  return {
    format,
    amountText: (money, measure, value) =>
      `${format.number(money.convert(measure, value), money.decimals(measure))} ${money.unit(measure)}`,
    nameOf(key) {
      const ownerType = OWNER_TYPES.find((type) => type === key);
      const site = SITES.find((one) => one === key);
      if (ownerType) return t(`common.ownerType.${ownerType}`);
      if (site) return t(`common.site.${site}`);
      if (SIZE_CLASSES.some((size) => size === key)) return `${key} kW`;
      return key === null ? t('common.unknown') : String(key);
    },
    sampleText: ({ turbineYears, turbines, owners }) =>
      t('analysis.sample', { turbineYears, turbines, owners }),
    sampleColumns: (samples, prefix) =>
      COUNTS.map((count) => ({
        label: [prefix, t(`analysis.count.${count}`)].filter(Boolean).join(': '),
        values: samples.map((sample) => sample?.[count] ?? null),
      })),
  };
}
