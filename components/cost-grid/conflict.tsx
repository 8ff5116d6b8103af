import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { Table } from '@/components/ui/table';
import { useFormat } from '@/components/use-format';
import type { Field } from '@/lib/costs/grid-cells';
import type { Revision } from '@/lib/costs/history';
import { REPORT_FIELDS, type ReportValues } from '@/lib/costs/report';
import { useColumnLabel, useFieldText } from './labels';

interface ConflictProps {
  year: number;
  mine: ReportValues | null;
  theirs: ReportValues | null;
  /** Their entry in the history. */
  revision?: Revision;
  disabled: boolean;
  onKeepMine(): void;
  onTakeTheirs(): void;
}

function reveal(element: HTMLElement | null): void {
  element?.focus({ preventScroll: true });
  element?.scrollIntoView({ block: 'center' });
}

export function Conflict({
  year,
  mine,
  theirs,
  revision,
  disabled,
  onKeepMine,
  onTakeTheirs,
}: ConflictProps): ReactNode {
  const t = useTranslations();
  const show = useFieldText();
  const format = useFormat();
  const label = useColumnLabel();
  const title = t('grid.conflict.title', { year: String(year) });
  const side = (values: ReportValues | null, field: Field): ReactNode => (
    <span
      className={`wrap-anywhere whitespace-normal ${show(mine, field) === show(theirs, field) ? '' : 'font-bold'}`}
    >
      {show(values, field)}
    </span>
  );

  return (
    <div ref={reveal} tabIndex={-1} className="max-w-2xl ring-0 outline-0">
      <Notice tone="warn" role="alert" title={title}>
        {revision && (
          <p>
            {t('grid.conflict.by', {
              name: revision.userName ?? t('common.commandLine'),
              time: format.dateTime(revision.at),
              deleted: String(theirs === null),
            })}
          </p>
        )}
        <Table
          label={title}
          rows={REPORT_FIELDS.filter((field) => (mine?.[field] ?? theirs?.[field] ?? null) !== null)}
          columns={[
            { header: t('grid.conflict.field'), cell: label },
            { header: t('grid.conflict.mine'), cell: (field) => side(mine, field), numeric: true },
            { header: t('grid.conflict.theirs'), cell: (field) => side(theirs, field), numeric: true },
          ]}
        />
        <div className="flex flex-wrap gap-3 pt-2">
          <Button look="secondary" disabled={disabled} onClick={onKeepMine}>
            {t('grid.conflict.keepMine')}
          </Button>
          <Button look="secondary" disabled={disabled} onClick={onTakeTheirs}>
            {t('grid.conflict.takeTheirs')}
          </Button>
        </div>
      </Notice>
    </div>
  );
}
