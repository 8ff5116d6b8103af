import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Table } from '@/components/ui/table';
import { useFormat } from '@/components/use-format';
import type { BudgetAmounts, BudgetOfAll } from '@/lib/comparison/added-up';

export function BudgetTable({ budget }: { budget: BudgetOfAll }): ReactNode {
  const t = useTranslations();
  const format = useFormat();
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
          cell: (year: BudgetAmounts) => format.number(year[`${part}Kr`]),
        })),
        {
          header: t('common.total'),
          numeric: true,
          cell: (year) => <strong className="font-semibold">{format.number(year.totalKr)}</strong>,
        },
        {
          header: t('comparison.budget.range'),
          numeric: true,
          cell: ({ lowKr, highKr }) => (
            <span className="whitespace-normal">
              {format.number(lowKr)}–<wbr />
              {format.number(highKr)}
            </span>
          ),
        },
      ]}
    />
  );
}
