import { useTranslations } from 'next-intl';
import { useId, type ComponentProps, type ReactNode } from 'react';

interface FigureRowProps extends Omit<ComponentProps<'input'>, 'onChange'> {
  label: string;
  /** Under the label, such as last year's figure. */
  aside?: string;
  text: string;
  isAmount: boolean;
  message?: { text: string; isError: boolean };
  onType(text: string): void;
}

/** A label and its field on one line, so that a whole year fits on a phone. What is wrong stands right below. */
export function FigureRow({
  label,
  aside,
  text,
  isAmount,
  message,
  onType,
  ...input
}: FigureRowProps): ReactNode {
  const t = useTranslations();
  const id = useId();
  const key = (sign: string, name: string, next: string): ReactNode => (
    <button
      type="button"
      tabIndex={-1}
      aria-label={name}
      className="h-11 w-9 rounded bg-brand-wash font-semibold text-brand-dark"
      onMouseDown={(event) => event.preventDefault()}
      onClick={() => onType(next)}
    >
      {sign}
    </button>
  );

  return (
    <div className="group/row grid grid-cols-[1fr_9rem] items-center gap-x-2 sm:grid-cols-[1fr_12rem]">
      <div className="flex min-w-0 items-center gap-1">
        <div className="min-w-0 grow">
          <label htmlFor={id} className="block text-base leading-5 font-semibold">
            {label}
          </label>
          <p id={`${id}-aside`} className="text-sm leading-5 text-muted tabular-nums">
            {aside}
          </p>
        </div>
        {/* A phone's numeric keyboard may have neither plus nor minus. */}
        {isAmount && !input.readOnly && (
          <div className="hidden shrink-0 gap-1 pointer-coarse:group-focus-within/row:flex">
            {key('±', t('grid.changeSign'), /^[-−]/.test(text) ? text.slice(1) : `-${text}`)}
            {key('+', t('yearForm.plus'), text && `${text}+`)}
          </div>
        )}
      </div>
      <input
        id={id}
        // What was typed before the page's scripts had loaded.
        ref={(element) =>
          void (element && element.value !== text.replace(/[\r\n]/g, '') && onType(element.value))
        }
        aria-invalid={message?.isError ?? false}
        aria-describedby={`${id}-aside ${id}-message`}
        className={`input scroll-my-24 read-only:border-line read-only:bg-wash read-only:font-semibold ${input.inputMode === 'text' ? '' : 'figure'}`}
        inputMode="decimal"
        enterKeyHint="next"
        autoComplete="off"
        value={text}
        onChange={(event) => onType(event.target.value)}
        {...input}
      />
      <p
        id={`${id}-message`}
        aria-live="polite"
        className={`col-span-full text-base font-semibold wrap-anywhere ${message?.isError ? 'text-bad' : 'text-warn'}`}
      >
        {message?.text}
      </p>
    </div>
  );
}
