'use client';

import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Tag } from '@/components/ui/notice';
import { Section } from '@/components/ui/page';
import { useFormat } from '@/components/use-format';
import type { Revision } from '@/lib/costs/history';
import { REPORT_FIELDS } from '@/lib/costs/report';
import { useColumnLabel, useFieldText } from './labels';

const SHOWN_AT_FIRST = 6;

function Changes({ revision: { values }, previous }: { revision: Revision; previous?: Revision }): ReactNode {
  const t = useTranslations('grid.history');
  const show = useFieldText();
  const label = useColumnLabel();
  if (!values) return t('deleted');
  const before = previous?.values;
  return REPORT_FIELDS.filter((field) => (values[field] ?? null) !== (before?.[field] ?? null)).map(
    (field) => (
      <span key={field} className="mr-4 inline-block wrap-anywhere">
        <span className="text-muted">{label(field)}</span> {before && `${show(before, field)} → `}
        {show(values, field)}
      </span>
    ),
  );
}

interface HistoryProps {
  revisions: Revision[];
  disabled?: boolean;
  /** Left out for someone who may only read. */
  onRestore?(revision: Revision): void;
}

export function History({ revisions, disabled, onRestore }: HistoryProps): ReactNode {
  const t = useTranslations();
  const format = useFormat();
  const [showsAll, setShowsAll] = useState(false);
  if (revisions.length === 0) return null;
  const neighbour = ({ year, version }: Revision, offset: number): Revision | undefined =>
    revisions.find((other) => other.year === year && other.version === version + offset);
  const authorOf = ({ userName, onBehalf }: Revision): string => {
    const name = userName ?? t('common.commandLine');
    return onBehalf ? t('grid.history.onBehalf', { name }) : name;
  };

  return (
    <Section id="history" title={t('grid.history.title')}>
      <ol className="border-t border-line text-base">
        {(showsAll ? revisions : revisions.slice(0, SHOWN_AT_FIRST)).map((revision) => (
          <li
            key={`${revision.year} ${revision.version}`}
            className="grid grid-cols-[3rem_1fr] items-baseline gap-x-3 border-b border-line py-2 md:grid-cols-[3rem_16rem_1fr_6rem]"
          >
            <span className="font-semibold max-md:row-span-3">{revision.year}</span>
            <p className="min-w-0 wrap-anywhere">
              {authorOf(revision)}
              <span className="block text-sm text-muted">
                {t(`grid.history.${revision.channel}`, { time: format.dateTime(revision.at) })}
              </span>
            </p>
            <p>
              <Changes revision={revision} previous={neighbour(revision, -1)} />
              {revision.open && <Tag tone="warn">{t('grid.history.open')}</Tag>}
              {revision.values && !revision.open && neighbour(revision, -1)?.open && (
                <Tag tone="good">{t('grid.history.closed')}</Tag>
              )}
            </p>
            {onRestore && revision.values && neighbour(revision, 1) && (
              <Button
                look="link"
                className="justify-self-start md:justify-self-end"
                disabled={disabled}
                aria-label={t('grid.history.restoreVersion', {
                  year: String(revision.year),
                  version: revision.version,
                })}
                onClick={() => onRestore(revision)}
              >
                {t('grid.history.restoreThis')}
              </Button>
            )}
          </li>
        ))}
      </ol>
      {!showsAll && revisions.length > SHOWN_AT_FIRST && (
        <Button look="link" onClick={() => setShowsAll(true)}>
          {t('grid.history.showAll', { count: revisions.length })}
        </Button>
      )}
    </Section>
  );
}
