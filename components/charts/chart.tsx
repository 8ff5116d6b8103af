'use client';

import { useLocale, useTranslations } from 'next-intl';
import { useId, useState, type ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Table } from '@/components/ui/table';
import { useFormat } from '@/components/use-format';
import type { Locale } from '@/lib/i18n/locale';
import { writeCsv } from '@/lib/sheets/write-csv';
import { Legend, Plot } from './plot';
import type { ChartSpec } from './spec';
import { axisText, cellText, downloadRows, fullUnit, valueColumns } from './tabulate';

function download(spec: ChartSpec, locale: Locale): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([writeCsv(downloadRows(spec), locale)], { type: 'text/csv' }));
  link.download = `${spec.title.toLowerCase().replace(/[^\p{L}\d]+/gu, '-')}.csv`;
  link.click();
  URL.revokeObjectURL(link.href);
}

function Figures({ spec }: { spec: ChartSpec }): ReactNode {
  const format = useFormat();
  return (
    <Table
      label={spec.title}
      rows={[...spec.x.values.keys()]}
      columns={[
        { header: spec.x.label, cell: (row) => axisText(spec, row, format) },
        ...valueColumns(spec).map((column) => ({
          header: column.label,
          numeric: !column.values.some((value) => typeof value === 'string'),
          cell: (row: number) => cellText(column, row, format),
        })),
      ]}
    />
  );
}

/** A chart with its table and its download. The page sends the `charts` texts with `<ClientMessages>`. */
export function Chart(spec: ChartSpec): ReactNode {
  const t = useTranslations('charts');
  const locale = useLocale();
  const titleId = useId();
  const [asTable, setAsTable] = useState(false);
  const hasValues = spec.series.some(({ values }) => values.some((value) => value !== null));

  return (
    <figure aria-labelledby={titleId} className="min-w-0 break-inside-avoid space-y-2">
      <figcaption>
        <p id={titleId} className="text-lg leading-snug font-semibold">
          {spec.title}
        </p>
        <p className="text-base text-muted">{fullUnit(spec)}</p>
      </figcaption>
      {!hasValues ? (
        <p className="rounded bg-wash px-4 py-10 text-center text-muted">{t('empty')}</p>
      ) : asTable ? (
        <Figures spec={spec} />
      ) : (
        <>
          <Legend spec={spec} />
          <Plot spec={spec} />
        </>
      )}
      {spec.note && <p className="text-sm text-muted">{spec.note}</p>}
      {hasValues && (
        <div className="flex gap-5 text-sm">
          <Button look="link" aria-describedby={titleId} onClick={() => setAsTable(!asTable)}>
            {t(asTable ? 'showChart' : 'showTable')}
          </Button>
          <Button look="link" aria-describedby={titleId} onClick={() => download(spec, locale)}>
            {t('download')}
          </Button>
        </div>
      )}
    </figure>
  );
}
