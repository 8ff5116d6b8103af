import { group } from 'd3-array';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useWording } from '@/components/comparison/use-wording';
import { useFormat } from '@/components/use-format';
import type { BudgetOfAll } from '@/lib/comparison/added-up';
import type { Budget } from '@/lib/comparison/budget';
import { roundedKr } from '@/lib/comparison/compare';
import { MAJOR_REPAIR_KR_PER_KW } from '@/lib/costs/report';
import { yearRanges } from '@/lib/units/years';

function List({ texts }: { texts: (string | false | null)[] }): ReactNode {
  return (
    <ul className="max-w-3xl list-disc space-y-2 pl-5 text-base">
      {texts.map((text) => text && <li key={text}>{text}</li>)}
    </ul>
  );
}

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
    ...[...group(budget.years, ({ peers }) => wording.peers([peers]))].map(
      ([peers, years]) => `${yearRanges(years.map(({ year }) => year))} · ${peers}`,
    ),
  ];
  return <List texts={assumptions} />;
}

/** `withoutCapacity` counts the turbines in service that have no budget. */
export function ParkAssumptions({
  budget: { parts },
  withoutCapacity,
}: {
  budget: BudgetOfAll;
  withoutCapacity: number;
}): ReactNode {
  const t = useTranslations('comparison.budget');
  const wording = useWording();
  const unreported = parts.filter(({ budget }) => budget.repairYears.length === 0).length;
  const byPeers = group(parts[0]!.budget.years.entries(), ([at]) =>
    wording.peers(parts.map(({ budget }) => budget.years[at]!.peers)),
  );
  return (
    <List
      texts={[
        t('park.sum', { count: parts.length }),
        withoutCapacity > 0 && t('park.noCapacity', { count: withoutCapacity }),
        unreported > 0 && t('park.noReports', { count: unreported }),
        t('assume.reserve', { limit: String(MAJOR_REPAIR_KR_PER_KW) }),
        t('park.range'),
        ...[...byPeers].map(
          ([peers, years]) => `${yearRanges(years.map(([, { year }]) => year))} · ${peers}`,
        ),
      ]}
    />
  );
}
