'use client';

import Link from 'next/link';
import { useLocale, useTranslations } from 'next-intl';
import { useId, useState, type ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Table } from '@/components/ui/table';
import { useFormat } from '@/components/use-format';
import { download } from './download';
import { Legend, Plot } from './plot';
import type { ChartSpec } from './spec';
import { axisText, cellText, fullUnit, referenceTexts, valueColumns } from './tabulate';

function Figures({ spec }: { spec: ChartSpec }): ReactNode {
  const format = useFormat();
  const nameOf = (row: number): ReactNode => {
    const [href, text] = [spec.hrefs?.[row], axisText(spec, row, format)];
    return href ? (
      <Link href={href} prefetch={false} className="inline-block min-w-6 whitespace-nowrap">
        {text}
      </Link>
    ) : (
      text
    );
  };
  return (
    <>
      <Table
        label={spec.title}
        rows={[...spec.x.values.keys()]}
        columns={[
          { header: spec.x.label, cell: nameOf },
          ...valueColumns(spec).map((column) => ({
            header: column.label,
            numeric: !column.values.some((value) => typeof value === 'string'),
            cell: (row: number) => cellText(column, row, format),
          })),
        ]}
      />
      {referenceTexts(spec, format).map((text) => (
        <p key={text} className="text-sm">
          {text}
        </p>
      ))}
    </>
  );
}

/** A chart with its table and its downloads. The page sends the `charts` texts with `<ClientMessages>`. */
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
        <div className="flex flex-wrap gap-x-5 text-sm print:hidden">
          <Button look="link" aria-describedby={titleId} onClick={() => setAsTable(!asTable)}>
            {t(asTable ? 'showChart' : 'showTable')}
          </Button>
          {(['png', 'xlsx', 'csv'] as const).map((kind) => (
            <Button
              key={kind}
              look="link"
              aria-describedby={titleId}
              onClick={() => void download(spec, kind, locale)}
            >
              {t(`download.${kind}`)}
            </Button>
          ))}
        </div>
      )}
    </figure>
  );
}
