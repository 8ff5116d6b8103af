import { sum } from 'd3-array';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { sourceOf, useWording } from '@/components/comparison/use-wording';
import { Table, type Column } from '@/components/ui/table';
import { useFormat } from '@/components/use-format';
import { compareAll } from '@/lib/comparison/added-up';
import { comparedIn, heldIn, type Subject } from '@/lib/comparison/subject';
import { CATEGORIES, isItemised, type Category, type ReportValues } from '@/lib/costs/report';
import { resultOf, type YearResult } from '@/lib/costs/results';

type Row =
  | { categories: Category[]; peerKr?: number }
  | { sum: 'costOre' | 'incomeOre' | 'resultOre'; peerKr?: number };

interface Accounts extends YearResult {
  reports: ReportValues[];
  isSplit: boolean;
  isPart: boolean;
  /** A result over only some of the turbines would not be the table's income less its costs. */
  hasAllIncome: boolean;
}

function accountsOf(subject: Subject, year: number): Accounts {
  const held = heldIn(subject, year);
  const result = resultOf(year, held);
  const reports = held.flatMap(({ values, open }) => (values && !open ? values : []));
  return {
    ...result,
    reports,
    isSplit: reports.length > 0 && reports.every(isItemised),
    isPart: held.some(({ partYear }) => partYear),
    hasAllIncome: result.closed > 0 && result.withIncome === result.closed,
  };
}

/** The year by category, beside the year before and the peers. Categories are merged as the peers' are. */
export function Costs({ subject, year }: { subject: Subject; year: number }): ReactNode {
  const t = useTranslations();
  const format = useFormat();
  const wording = useWording();
  const [now, before] = [accountsOf(subject, year), accountsOf(subject, year - 1)];
  const compared = compareAll(comparedIn(subject, year));
  // Peers for only some of the turbines would not be the same as the column beside them.
  const comparison = typeof compared !== 'string' && compared.peers.length === now.closed ? compared : null;
  const withIncome = now.hasAllIncome || before.hasAllIncome;
  const rows: Row[] = [
    ...(comparison?.categories ??
      (now.isSplit ? CATEGORIES.map((category) => ({ categories: [category] })) : [])),
    { sum: 'costOre', peerKr: comparison?.total.peerKr },
    ...(withIncome ? ([{ sum: 'incomeOre' }, { sum: 'resultOre' }] as const) : []),
  ];
  const labels = {
    costOre: t('comparison.statement.allCosts'),
    incomeOre: t('results.income'),
    resultOre: t('results.result'),
  };
  const column = (header: string, text: (row: Row) => string, numeric = true): Column<Row> => ({
    header,
    numeric,
    cell: (row) =>
      'sum' in row ? (
        <strong className="font-semibold">{text(row)}</strong>
      ) : (
        <span className="font-normal">{text(row)}</span>
      ),
  });

  function ownColumn(own: Accounts): Column<Row> {
    const values = { year: String(own.year), count: own.closed, turbines: own.turbines };
    const caveat = own.status === 'partial' ? 'someTurbines' : own.isPart && 'partYear';
    const oreOf = (row: Row): number | null => {
      if ('sum' in row) return row.sum === 'costOre' || own.hasAllIncome ? own[row.sum] : null;
      return own.isSplit
        ? sum(own.reports, (report) => sum(row.categories, (name) => report[`${name}Ore`]))
        : null;
    };
    return column(caveat ? t(`comparison.statement.${caveat}`, values) : values.year, (row) => {
      const ore = oreOf(row);
      return format.number(ore && ore / 100);
    });
  }

  return (
    <Table
      label={t(`comparison.statement.${withIncome ? 'accounts' : 'costs'}`)}
      rows={rows}
      columns={[
        column(
          t('comparison.kr'),
          (row) => ('sum' in row ? labels[row.sum] : wording.categories(row.categories)),
          false,
        ),
        ownColumn(now),
        ownColumn(before),
        comparison !== null &&
          column(t(`comparison.compare.column.${sourceOf(comparison.peers)}`), ({ peerKr }) =>
            format.number(peerKr),
          ),
      ]}
    />
  );
}
