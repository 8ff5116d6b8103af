import { useTranslations } from 'next-intl';
import type { Selection } from '@/lib/statistics/selection';

/** A selection in words, for paper and pictures, where the filters do not show. */
export function useSelectionText(): (selection: Selection) => string {
  const t = useTranslations('analysis');
  const common = useTranslations('common');
  const span = (name: 'ages' | 'years', from?: number, to?: number): string | false =>
    (from ?? to) !== undefined &&
    t(`selected.${name}`, {
      span:
        from === to
          ? `${from}`
          : to === undefined
            ? `≥ ${from}`
            : from === undefined
              ? `≤ ${to}`
              : `${from}–${to}`,
    });

  return ({ site, size, ownerType, make, ageFrom, ageTo, yearFrom, yearTo, partYears, unknown }) =>
    [
      site && common(`site.${site}`),
      size && `${size} kW`,
      ownerType && (ownerType === 'private' ? t('filters.private') : common(`ownerType.${ownerType}`)),
      make,
      span('ages', ageFrom, ageTo),
      span('years', yearFrom, yearTo),
      partYears && t('selected.partYears'),
      unknown && t(`filters.unknown.${unknown}`),
    ]
      .filter(Boolean)
      .join(', ') || t('allReports');
}
