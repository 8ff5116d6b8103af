import { group } from 'd3-array';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useWording } from '@/components/comparison/use-wording';
import { useFormat } from '@/components/use-format';
import type { Budget } from '@/lib/comparison/budget';
import { roundedKr } from '@/lib/comparison/compare';
import { MAJOR_REPAIR_KR_PER_KW } from '@/lib/costs/report';
import { yearRanges } from '@/lib/units/years';

export function Assumptions({ budget }: { budget: Budget }): ReactNode {
  const t = useTranslations('comparison.budget.assume');
  const format = useFormat();
  const wording = useWording();
  const { runningYears, repairYears, ownWeight, spread, largestMajorRepair: largest } = budget;
  const fromReports = [
    t('ownRunning', { years: yearRanges(runningYears) }),
    t('blend', {
      own: format.percent(ownWeight),
      others: format.percent(1 - ownWeight),
      years: yearRanges(repairYears),
    }),
  ];
  const assumptions = [
    ...(repairYears.length > 0 ? fromReports : [t('noReports')]),
    t('reserve', { limit: String(MAJOR_REPAIR_KR_PER_KW) }),
    largest && t('largest', { year: String(largest.year), kr: format.number(roundedKr(largest.kr)) }),
    budget.assumesSplit && t('split'),
    t('range', {
      below: format.percent(spread.below),
      above: format.percent(spread.above),
      basis: t(`basis.${spread.basis}`),
    }),
    ...[...group(budget.years, ({ peers }) => wording.peers(peers))].map(
      ([peers, years]) => `${yearRanges(years.map(({ year }) => year))} · ${peers}`,
    ),
  ].filter((text) => typeof text === 'string');
  return (
    <ul className="max-w-3xl list-disc space-y-2 pl-5 text-base">
      {assumptions.map((text) => (
        <li key={text}>{text}</li>
      ))}
    </ul>
  );
}
