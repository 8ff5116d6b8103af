import { useTranslations } from 'next-intl';
import type { Cell } from '@/lib/releases/grid';

/** Names a cell of a release, such as "Onshore, 600–749 kW, 5–9 years". */
export function useCellName(): (cell: Cell) => string {
  const t = useTranslations();
  return ({ site, size, ageBand }) =>
    [t(`common.site.${site}`), `${size} kW`, t('benchmarks.years', { band: ageBand })]
      .join(', ')
      .replaceAll('-', '–');
}
