import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { COLUMNS, isField, isText } from '@/lib/costs/grid-cells';
import { useColumnLabel } from './labels';

export function HeaderRow(): ReactNode {
  const t = useTranslations();
  const label = useColumnLabel();
  return (
    <div
      role="row"
      className="cost-row sticky top-0 z-20 border-y border-l border-line border-b-edge bg-wash text-xs *:px-1.5 *:py-1.5 max-lg:hidden! xl:text-sm"
    >
      <div role="columnheader" className="font-semibold">
        {t('common.year')}
      </div>
      {COLUMNS.map((column) => (
        <div
          key={column}
          role="columnheader"
          className={isField(column) && isText(column) ? '' : 'flex flex-col items-end'}
        >
          <span className="font-semibold">{label(column)}</span>{' '}
          <span className="text-muted">{t('grid.unit', { field: column })}</span>
        </div>
      ))}
    </div>
  );
}
