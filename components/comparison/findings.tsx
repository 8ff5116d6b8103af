import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useFormat } from '@/components/use-format';
import { compareAll, turbinesOf, type ComparedYear, type ComparisonOfAll } from '@/lib/comparison/added-up';
import { directionOf, roundedKr, type Gap } from '@/lib/comparison/compare';
import { yearRanges } from '@/lib/units/years';
import { sourceOf, useWording } from './use-wording';

const MARKS = {
  above: { sign: '▲', colour: 'text-warn' },
  below: { sign: '▼', colour: 'text-good' },
  level: { sign: '●', colour: 'text-muted' },
};

const sizeOf = ({ ownKr, peerKr }: Gap): number => Math.abs(ownKr - peerKr);

/** A sentence for each category, the largest difference first. All are of the year, as the headline is. */
function Sentences({ comparison: { categories, peers } }: { comparison: ComparisonOfAll }): ReactNode {
  const t = useTranslations('comparison.compare');
  const wording = useWording();
  const sentences = (categories ?? []).map((gap) => ({
    gap,
    text: t('category', { name: wording.categories(gap.categories), gap: wording.gap(gap, peers) }),
  }));
  return (
    <ul className="gap-x-10 empty:hidden @4xl:columns-2">
      {sentences
        .sort((a, b) => sizeOf(b.gap) - sizeOf(a.gap))
        .map(({ gap, text }) => (
          <li key={text} className="flex break-inside-avoid items-baseline gap-2 py-0.5">
            <span aria-hidden className={`w-3 shrink-0 text-xs ${MARKS[directionOf(gap)].colour}`}>
              {MARKS[directionOf(gap)].sign}
            </span>
            {text}
          </li>
        ))}
    </ul>
  );
}

/** One year against the peers, in plain words. */
export function Findings(props: ComparedYear): ReactNode {
  const t = useTranslations('comparison.compare');
  const format = useFormat();
  const wording = useWording();
  const { year } = props;
  const turbines = turbinesOf(props);
  const comparison = compareAll(props);
  if (typeof comparison === 'string') return <p>{t(`none.${comparison}`, { year: String(year) })}</p>;

  const { total, peers, categories, smoothed, isItemised, hasMajorRepair } = comparison;
  const arePeersItemised = peers.every((level) => level.categories);
  const notes = [
    hasMajorRepair ? t('majorRepair') : t('lumpy'),
    // As amounts: an "above" or a "below" here could contradict the year's.
    smoothed &&
      t('smoothed', {
        name: smoothed.categories ? wording.categories(smoothed.categories) : t('allCosts'),
        years: yearRanges(smoothed.years),
        own: format.number(roundedKr(smoothed.ownKr)),
        others: format.number(roundedKr(smoothed.peerKr)),
      }),
    arePeersItemised && !categories && t(isItemised ? 'unlikeSplits' : 'totalOnly'),
    !arePeersItemised && sourceOf(peers) === 'release' && t('noSplit'),
    wording.peers(peers),
  ];
  return (
    <div className="@container space-y-2">
      <p className="font-serif text-lg leading-snug font-semibold sm:text-xl">
        {t('total', { year: String(year), kr: format.number(total.ownKr), gap: wording.gap(total, peers) })}
      </p>
      {peers.length < turbines.length && (
        <p>{t('someTurbines', { count: peers.length, turbines: turbines.length })}</p>
      )}
      <Sentences comparison={comparison} />
      <p className="text-sm text-muted">{notes.filter(Boolean).join(' ')}</p>
    </div>
  );
}
