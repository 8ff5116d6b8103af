import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Section } from '@/components/ui/page';
import { Pager } from '@/components/ui/pager';
import { pageOf, type Query } from '@/components/ui/query';
import { Table, type Column } from '@/components/ui/table';
import { useFormat } from '@/components/use-format';
import type { CostChange } from '@/lib/cost-sheets/store/store';
import { CATEGORIES, type ReportValues } from '@/lib/costs/report';
import type { ImportReport } from '@/lib/imports/report';
import { Replaced } from './replaced';

/** Each report that the import writes, with the old value struck out above a new one. */
export function ReportChanges({
  costs,
  query,
}: {
  costs: NonNullable<ImportReport['costs']>;
  query: Query;
}): ReactNode {
  const t = useTranslations();
  const format = useFormat();
  const { samples, reports } = costs;
  const { rows, page, pages } = pageOf(samples, query, 25);
  if (samples.length === 0) return null;

  function column<Field extends keyof ReportValues>(
    field: Field,
    header: string,
    show: (value: ReportValues[Field]) => string,
  ): Column<CostChange> | false {
    if (rows.every(({ before, after }) => after[field] === null && (before?.[field] ?? null) === null))
      return false;
    const cell = ({ before, after }: CostChange): ReactNode => (
      <Replaced before={before && show(before[field])} after={show(after[field])} />
    );
    return { header, cell, numeric: !['repairComponent', 'note', 'source'].includes(field) };
  }

  const cutShort = reports.new + reports.changed > samples.length;
  return (
    <Section
      title={t('imports.changes.reportSamples')}
      lead={cutShort && t('imports.changes.shownFirst', { count: samples.length })}
    >
      <Table
        label={t('imports.changes.reportSamples')}
        rows={rows}
        columns={[
          { header: t('imports.changes.turbine'), cell: ({ gsrn }) => gsrn },
          { header: t('common.year'), cell: ({ year }) => year },
          ...CATEGORIES.map((category) =>
            column(`${category}Ore`, t(`common.category.${category}`), format.kroner),
          ),
          column('totalOre', t('common.total'), format.kroner),
          column('repairComponent', t('grid.column.repairComponent'), (component) =>
            component ? t(`grid.component.${component}`) : '–',
          ),
          column('downtimeHours', t('imports.changes.downtimeHours'), (hours) => format.upTo(hours, 1)),
          column('productionKwh', t('imports.changes.productionKwh'), (kwh) => format.number(kwh)),
          column('note', t('imports.changes.note'), (text) => text ?? '–'),
          column('source', t('imports.changes.source'), (text) => text ?? '–'),
        ]}
      />
      <Pager page={page} pages={pages} query={query} />
    </Section>
  );
}
