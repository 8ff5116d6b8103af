import { useTranslations } from 'next-intl';
import type { Dispatch, ReactNode } from 'react';
import { REPAIR_COMPONENTS } from '@/lib/costs/report';
import { cellId } from './keyboard';
import type { GridEvent } from './state';

interface ComponentPickerProps {
  year: number;
  text: string;
  changed: boolean;
  dispatch: Dispatch<GridEvent>;
}

/** A field on a year's card, or a small mark in the repair cell. It comes last, out of the way of typing. */
export function ComponentPicker({ year, text, changed, dispatch }: ComponentPickerProps): ReactNode {
  const t = useTranslations('grid');
  const at = { year, field: 'repairComponent' } as const;
  const chosen = REPAIR_COMPONENTS.find((component) => component === text);
  return (
    <div role="cell" className="component-picker" data-chosen={chosen} data-changed={changed || undefined}>
      <label htmlFor={cellId(at)} className="block text-base lg:hidden">
        {t('column.repairComponent')}
      </label>
      <select
        id={cellId(at)}
        aria-label={`${t('column.repairComponent')} ${year}`}
        title={t('column.repairComponent')}
        value={text}
        onChange={(event) => dispatch({ type: 'fill', edits: [{ ...at, text: event.target.value }] })}
      >
        <option value="">{t('noComponent')}</option>
        {REPAIR_COMPONENTS.map((component) => (
          <option key={component} value={component}>
            {t(`component.${component}`)}
          </option>
        ))}
      </select>
      <span aria-hidden className="max-lg:hidden">
        ▾ {chosen && t(`component.${chosen}`)}
      </span>
    </div>
  );
}
