import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Section } from '@/components/ui/page';
import { Pager } from '@/components/ui/pager';
import { pageOf, type Query } from '@/components/ui/query';
import { Table } from '@/components/ui/table';
import { useFormat } from '@/components/use-format';
import type { ImportReport } from '@/lib/imports/report';
import { showField } from '@/lib/investment-sheets/cells';
import { INVESTMENT_FIELDS, isText, sumsOf, type InvestmentValues } from '@/lib/investments/investment';
import { Replaced } from './replaced';

/** Each investment that the import writes, with the old value struck out above a new one. */
export function InvestmentChanges({
  investments: { samples, counts },
  query,
}: {
  investments: NonNullable<ImportReport['investments']>;
  query: Query;
}): ReactNode {
  const t = useTranslations();
  const format = useFormat();
  const { rows, page, pages } = pageOf(samples, query, 25);
  if (samples.length === 0) return null;

  const compare = (show: (values: InvestmentValues) => string) =>
    function cell({ before, after }: (typeof rows)[number]): ReactNode {
      return <Replaced before={before && show(before)} after={show(after)} />;
    };
  const used = INVESTMENT_FIELDS.filter((field) =>
    rows.some(({ before, after }) => (after[field] ?? before?.[field] ?? null) !== null),
  );
  const title = t('imports.changes.investmentSamples');
  return (
    <Section
      title={title}
      lead={
        counts.new + counts.changed > samples.length &&
        t('imports.changes.shownFirst', { count: samples.length })
      }
    >
      <Table
        label={title}
        rows={rows}
        columns={[
          { header: t('imports.changes.turbine'), cell: ({ gsrn }) => gsrn },
          { header: t('imports.columns.owner'), cell: ({ ownerName }) => ownerName },
          {
            header: t('investment.sums.net'),
            cell: compare((values) => format.kroner(sumsOf(values, null).netOre)),
            numeric: true,
          },
          ...used.map((field) => ({
            header: t(`investment.field.${field}`),
            cell: compare((values) => showField(values, field, format) || '–'),
            numeric: !isText(field),
          })),
        ]}
      />
      <Pager page={page} pages={pages} query={query} />
    </Section>
  );
}
