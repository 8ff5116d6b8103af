'use client';

import { useTranslations } from 'next-intl';
import { use, useId, type ComponentProps, type ReactNode } from 'react';
import { FormContext } from './form';

interface FieldProps {
  name: string;
  label: string;
  hint?: string;
  optional?: boolean;
  /** For a field outside a `<Form>`, which otherwise supplies it. */
  error?: string;
  className?: string;
}

interface ControlProps {
  id: string;
  name: string;
  className: string;
  'aria-invalid': boolean;
  'aria-describedby'?: string;
}

type Own<Tag extends 'input' | 'select' | 'textarea'> = FieldProps &
  Omit<ComponentProps<Tag>, keyof FieldProps>;

function Field<Rest>({
  props: { name, label, hint, optional, error, className = '', ...rest },
  control,
}: {
  props: FieldProps & Rest;
  control: (props: ControlProps & Omit<FieldProps & Rest, keyof FieldProps>) => ReactNode;
}): ReactNode {
  const t = useTranslations('common.form');
  const id = useId();
  const { messages } = use(FormContext);
  const errors = error ? [error] : messages.filter(({ field }) => field === name).map(({ text }) => text);
  const invalid = errors.length > 0;
  const described = invalid || hint ? `${id}-about` : undefined;

  return (
    <div data-field={name} className={`min-w-0 space-y-1 ${className}`}>
      <label htmlFor={id} className="block text-base font-semibold">
        {label} {optional && <span className="font-normal text-muted">{t('optional')}</span>}
      </label>
      {described && (
        <div id={described} className="text-base">
          {hint && <p className="text-muted">{hint}</p>}
          {errors.map((text, index) => (
            <p key={index} role="alert" className="font-semibold text-bad">
              {text}
            </p>
          ))}
        </div>
      )}
      {control({
        id,
        name,
        className: 'input',
        'aria-invalid': invalid,
        'aria-describedby': described,
        ...rest,
      })}
    </div>
  );
}

export function TextField(props: Own<'input'>): ReactNode {
  return <Field props={props} control={(control) => <input {...control} />} />;
}

export function TextArea(props: Own<'textarea'>): ReactNode {
  return <Field props={props} control={(control) => <textarea rows={3} {...control} />} />;
}

export interface Option {
  value: string | number;
  label: string;
}

export function SelectField({
  options,
  blank,
  ...props
}: Own<'select'> & { options: Option[]; blank?: string }): ReactNode {
  return (
    <Field
      props={props}
      control={(control) => (
        <select {...control}>
          {blank !== undefined && <option value="">{blank}</option>}
          {options.map(({ value, label }) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </select>
      )}
    />
  );
}

/** A checkbox, or with `type="radio"` a radio button. */
export function Choice({
  label,
  hint,
  ...props
}: { label: ReactNode; hint?: string } & ComponentProps<'input'>): ReactNode {
  return (
    <label className="flex w-fit cursor-pointer items-start gap-3">
      <input type="checkbox" className="mt-0.5 size-5 shrink-0 accent-brand" {...props} />
      <span>
        {label}
        {hint && <span className="block text-base text-muted">{hint}</span>}
      </span>
    </label>
  );
}
