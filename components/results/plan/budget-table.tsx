import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Table } from '@/components/ui/table';
import { useFormat } from '@/components/use-format';
import type { BudgetAmounts, BudgetOfAll } from '@/lib/comparison/added-up';
import { roundedKr } from '@/lib/comparison/compare';

/** The sum of the rounded parts, so that a row adds up as printed. */
export function shownTotalKr({ runningKr, repairKr, reserveKr }: BudgetAmounts): number {
  return roundedKr(runningKr) + roundedKr(repairKr) + roundedKr(reserveKr);
}

export function BudgetTable({ budget }: { budget: BudgetOfAll }): ReactNode {
  const t = useTranslations();
  const format = useFormat();
  const kr = (amount: number): string => format.number(roundedKr(amount));
  return (
    <Table
      label={t('comparison.budget.tab')}
      rows={budget.years}
      columns={[
        { header: t('common.year'), cell: ({ year }) => year },
        ...(['running', 'repair', 'reserve'] as const).map((part) => ({
          header: t(`comparison.budget.${part}`),
          numeric: true,
          wideOnly: part !== 'reserve',
          cell: (year: BudgetAmounts) => kr(year[`${part}Kr`]),
        })),
        {
          header: t('common.total'),
          numeric: true,
          cell: (year) => <strong className="font-semibold">{format.number(shownTotalKr(year))}</strong>,
        },
        {
          header: t('comparison.budget.range'),
          numeric: true,
          cell: ({ lowKr, highKr }) => `${kr(lowKr)}–${kr(highKr)}`,
        },
      ]}
    />
  );
}
