import { useLocale, useTranslations } from 'next-intl';
import { useCellName } from '@/components/use-cell-name';
import { useFormat } from '@/components/use-format';
import { directionOf, roundedKr, type Gap } from '@/lib/comparison/compare';
import type { PeerLevel } from '@/lib/comparison/peer-level';
import type { Category } from '@/lib/costs/report';

interface Wording {
  /** Such as "Land rent and other". */
  categories(categories: Category[]): string;
  /** Such as "9,000 kr above similar turbines". */
  gap(gap: Gap, peers: PeerLevel): string;
  /** Such as "+9,000". */
  difference(gap: Gap): string;
  /** Who the peers are. */
  peers(peers: PeerLevel): string;
}

export function useWording(): Wording {
  const t = useTranslations();
  const format = useFormat();
  const cellName = useCellName();
  const list = new Intl.ListFormat(useLocale() === 'da' ? 'da' : 'en-GB');
  return {
    categories: (categories) =>
      list.format(
        categories
          .map((category) => t(`common.category.${category}`))
          .map((name, position) => (position === 0 ? name : name.toLowerCase())),
      ),
    gap: (gap, { source }) =>
      t(`comparison.compare.gap.${directionOf(gap)}`, {
        kr: format.number(roundedKr(Math.abs(gap.ownKr - gap.peerKr))),
        against: t(`comparison.compare.against.${source.kind}`),
      }),
    difference: ({ ownKr, peerKr }) => (ownKr - peerKr >= 0.5 ? '+' : '') + format.number(ownKr - peerKr),
    peers({ source, pricesOf }) {
      const year = String(pricesOf);
      if (source.kind === 'outside') return t('comparison.compare.peers.outside', { year });
      const { cell, turbines, owners } = source;
      return t('comparison.compare.peers.release', { cell: cellName(cell), turbines, owners, year });
    },
  };
}
