import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Tag } from '@/components/ui/notice';
import { Section } from '@/components/ui/page';
import { Pager } from '@/components/ui/pager';
import { pageOf, type Query } from '@/components/ui/query';
import { Table, type Column } from '@/components/ui/table';
import { useFormat } from '@/components/use-format';
import type { CostChange, ParkChange, YearChange } from '@/lib/cost-sheets/store/store';
import { CATEGORIES, hasCosts, type ReportValues } from '@/lib/costs/report';
import type { ImportReport } from '@/lib/imports/report';
import { Replaced } from './replaced';

/** The columns that any of the rows has something in, with the old value struck out above a new one. */
function useValueColumns(rows: YearChange[]): (Column<YearChange> | false)[] {
  const t = useTranslations();
  const format = useFormat();

  function column<Field extends keyof ReportValues>(
    field: Field,
    header: string,
    show: (value: ReportValues[Field]) => string,
  ): Column<YearChange> | false {
    if (rows.every(({ before, after }) => (after[field] ?? before?.[field]) == null)) return false;
    const shown = (values: ReportValues, open?: boolean): string =>
      field === 'totalOre' && open && !hasCosts(values) ? '–' : show(values[field]);
    const cell = ({ before, after, open }: YearChange): ReactNode => (
      <Replaced before={before && shown(before, true)} after={shown(after, open)} />
    );
    return { header, cell, numeric: !['repairComponent', 'note', 'source'].includes(field) };
  }

  const hasIncome = rows.some(({ after }) => after.incomeOre != null);
  return [
    {
      header: t('common.year'),
      cell: ({ year, open }) => (
        <>
          {year} {open && <Tag>{t('imports.changes.open')}</Tag>}
        </>
      ),
    },
    column('incomeOre', t('imports.changes.income'), (ore) => format.kroner(ore ?? null)),
    ...CATEGORIES.map((category) =>
      column(`${category}Ore`, t(`common.category.${category}`), format.kroner),
    ),
    column('totalOre', t(hasIncome ? 'imports.changes.costs' : 'common.total'), format.kroner),
    hasIncome && {
      header: t('imports.changes.result'),
      cell: ({ after: { incomeOre, totalOre }, open }) =>
        format.kroner(open || incomeOre == null ? null : incomeOre - totalOre),
      numeric: true,
    },
    column('repairComponent', t('grid.column.repairComponent'), (component) =>
      component ? t(`grid.component.${component}`) : '–',
    ),
    column('downtimeHours', t('imports.changes.downtimeHours'), (hours) => format.upTo(hours, 1)),
    column('productionKwh', t('imports.changes.productionKwh'), (kwh) => format.number(kwh)),
    column('note', t('imports.changes.note'), (text) => text ?? '–'),
    column('source', t('imports.changes.source'), (text) => text ?? '–'),
  ];
}

interface Props {
  costs: NonNullable<ImportReport['costs']>;
  query: Query;
  /** Until then, a park may be one that does not exist yet. */
  stored: boolean;
}

/** Each year that the import writes: a park's as one row, and then those of single turbines. */
export function ReportChanges({ costs: { samples, reports, parks = [] }, query, stored }: Props): ReactNode {
  const t = useTranslations('imports.changes');
  const single = samples.filter(({ park }) => !park);
  const { rows, page, pages } = pageOf<ParkChange | CostChange>(
    [...parks, ...single],
    query,
    parks.length > 0 ? 50 : 25,
  );
  const [ofParks, ofTurbines] = [rows.filter((row) => 'name' in row), rows.filter((row) => 'gsrn' in row)];
  const [parkColumns, turbineColumns] = [useValueColumns(ofParks), useValueColumns(ofTurbines)];
  const cutShort = reports.new + reports.changed > samples.length && single.length === samples.length;
  return (
    <>
      {ofParks.length > 0 && (
        <Section title={t('parkSamples')}>
          <Table<ParkChange>
            label={t('parkSamples')}
            rows={ofParks}
            columns={[
              {
                header: t('park'),
                cell: ({ id, name }) => (stored ? <Link href={`/my/parks/${id}`}>{name}</Link> : name),
              },
              ...parkColumns,
              { header: t('turbines'), cell: ({ turbines }) => turbines, numeric: true },
            ]}
          />
        </Section>
      )}
      {ofTurbines.length > 0 && (
        <Section title={t('reportSamples')} lead={cutShort && t('shownFirst', { count: samples.length })}>
          <Table<CostChange>
            label={t('reportSamples')}
            rows={ofTurbines}
            columns={[{ header: t('turbine'), cell: ({ gsrn }) => gsrn }, ...turbineColumns]}
          />
        </Section>
      )}
      <Pager page={page} pages={pages} query={query} />
    </>
  );
}
