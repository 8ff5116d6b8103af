import { useTranslations } from 'next-intl';
import type { Dispatch, ReactNode } from 'react';
import { isAmount, isText, type Position } from '@/lib/costs/grid-cells';
import { cellId, moveByKey } from './keyboard';
import { useColumnLabel } from './labels';
import type { GridEvent } from './state';

export interface CellContext {
  years: number[];
  dispatch: Dispatch<GridEvent>;
  onFocus(at: Position): void;
  onPaste(at: Position, text: string): void;
}

interface CellProps {
  at: Position;
  text: string;
  placeholder?: string;
  computed: boolean;
  changed: boolean;
  invalid: boolean;
  /** What is wrong or doubtful about the cell. */
  message?: string;
  context: CellContext;
}

export function Cell({
  at,
  text,
  placeholder,
  computed,
  changed,
  invalid,
  message,
  context,
}: CellProps): ReactNode {
  const t = useTranslations('grid');
  const label = useColumnLabel()(at.field);
  const { field, year } = at;
  const id = cellId(at);
  const type = (typed: string): void => context.dispatch({ type: 'type', edit: { ...at, text: typed } });

  return (
    <div
      role="cell"
      className={`group/cell relative ${isText(field) || field === 'totalOre' ? 'max-sm:col-span-2' : ''}`}
    >
      <label htmlFor={id} className="block text-base lg:hidden">
        {label} <span className="text-muted">{t('unit', { field })}</span>
      </label>
      <div className="relative">
        <input
          id={id}
          aria-label={`${label} ${year}`}
          aria-invalid={invalid}
          aria-describedby={message ? `${id}-message` : `guide-${field}`}
          data-doubtful={(message && !invalid) || undefined}
          data-changed={changed || undefined}
          className={`cost-input ${isText(field) ? '' : 'figure'} ${field === 'totalOre' ? 'font-semibold' : ''}`}
          inputMode={isText(field) ? 'text' : 'decimal'}
          enterKeyHint="next"
          autoComplete="off"
          value={text}
          placeholder={placeholder}
          readOnly={computed}
          onChange={(event) => type(event.target.value)}
          onFocus={(event) => {
            event.target.select();
            context.onFocus(at);
          }}
          onBlur={() => context.dispatch({ type: 'leave' })}
          onKeyDown={(event) => moveByKey(event, at, context.years)}
          onPaste={(event) => {
            const copied = event.clipboardData.getData('text/plain');
            if (!/[\t\r\n]/.test(copied)) return;
            event.preventDefault();
            context.onPaste(at, copied);
          }}
        />
        {/* A phone's numeric keyboard may have no minus. */}
        {isAmount(field) && !computed && (
          <button
            type="button"
            tabIndex={-1}
            aria-label={t('changeSign')}
            className="absolute inset-y-px left-px hidden w-10 rounded-l bg-brand-wash font-semibold text-brand-dark max-lg:group-focus-within/cell:block"
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => type(/^[-−]/.test(text) ? text.slice(1) : `-${text}`)}
          >
            ±
          </button>
        )}
      </div>
      {message && (
        <p className={`mt-1 text-sm font-semibold lg:hidden ${invalid ? 'text-bad' : 'text-warn'}`}>
          {message}
        </p>
      )}
    </div>
  );
}
