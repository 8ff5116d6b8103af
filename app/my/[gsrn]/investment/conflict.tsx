import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { Table } from '@/components/ui/table';
import { useFormat } from '@/components/use-format';
import { showField } from '@/lib/investment-sheets/cells';
import { INVESTMENT_FIELDS, type InvestmentField, type InvestmentValues } from '@/lib/investments/investment';

interface ConflictProps {
  mine: InvestmentValues;
  theirs: InvestmentValues | null;
  onChoose(side: 'keepMine' | 'takeTheirs'): void;
}

const reveal = (element: HTMLElement | null): void => element?.focus();

export function Conflict({ mine, theirs, onChoose }: ConflictProps): ReactNode {
  const t = useTranslations('investment');
  const format = useFormat();
  const side =
    (values: InvestmentValues | null) =>
    (field: InvestmentField): string =>
      showField(values, field, format) || '–';
  return (
    <div ref={reveal} tabIndex={-1} className="scroll-mb-40 ring-0 outline-0">
      <Notice tone="warn" role="alert" title={t('conflict.title')}>
        <p>{t('conflict.lead')}</p>
        <Table
          label={t('conflict.title')}
          rows={INVESTMENT_FIELDS.filter((field) => mine[field] !== (theirs?.[field] ?? null))}
          columns={[
            { header: t('item'), cell: (field) => t(`field.${field}`) },
            { header: t('conflict.mine'), cell: side(mine), numeric: true },
            { header: t('conflict.theirs'), cell: side(theirs), numeric: true },
          ]}
        />
        <div className="flex flex-wrap gap-3 pt-2">
          {(['keepMine', 'takeTheirs'] as const).map((choice) => (
            <Button key={choice} look="secondary" onClick={() => onChoose(choice)}>
              {t(`conflict.${choice}`)}
            </Button>
          ))}
        </div>
      </Notice>
    </div>
  );
}
