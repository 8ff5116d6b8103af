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
  gap(gap: Gap, peers: PeerLevel[]): string;
  /** Such as "+9,000". */
  difference(gap: Gap): string;
  /** Who the peers are. */
  peers(peers: PeerLevel[]): string;
}

export function sourceOf(peers: PeerLevel[]): PeerLevel['source']['kind'] | 'mixed' {
  const { kind } = peers[0]!.source;
  return peers.every(({ source }) => source.kind === kind) ? kind : 'mixed';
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
    gap: (gap, peers) =>
      t(`comparison.compare.gap.${directionOf(gap)}`, {
        kr: format.number(roundedKr(Math.abs(gap.ownKr - gap.peerKr))),
        against: t(`comparison.compare.against.${sourceOf(peers)}`),
      }),
    difference: ({ ownKr, peerKr }) => (ownKr - peerKr >= 0.5 ? '+' : '') + format.number(ownKr - peerKr),
    peers(peers) {
      const year = String(peers[0]!.pricesOf);
      const groups = peers.flatMap(({ source }) =>
        source.kind === 'release'
          ? t('comparison.compare.peers.group', {
              cell: cellName(source.cell),
              turbines: source.turbines,
              owners: source.owners,
            })
          : [],
      );
      const published = t('comparison.compare.peers.release', {
        groups: [...new Set(groups)].join('; '),
        count: peers.length,
        year,
      });
      if (groups.length === peers.length) return published;
      if (groups.length === 0) return t('comparison.compare.peers.outside', { count: peers.length, year });
      return `${published} ${t('comparison.compare.peers.someOutside', { count: peers.length - groups.length })}`;
    },
  };
}
