import { useLocale, useTranslations } from 'next-intl';
import type { ClipboardEvent, ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Choice, SelectField, TextArea, TextField } from '@/components/ui/fields';
import type { Field } from '@/lib/economics/fields';
import { parseClipboard } from '@/lib/sheets/clipboard';
import { draftOf, type Draft, type DraftValue } from '../_calculators/draft';
import type { Labels } from '../_calculators/labels';

interface InputProps {
  name: string;
  field: Field;
  value: DraftValue;
  /** Where the value comes from. */
  source?: string;
  labels: Labels;
  /** By the path of the field, such as `loans.0.years`. */
  errors: Map<string, string>;
  onChange(value: DraftValue): void;
}

function Control({
  name,
  path,
  label,
  hint,
  field,
  value,
  labels,
  errors,
  onChange,
}: InputProps & { path: string; label: string; hint?: string }): ReactNode {
  const t = useTranslations('economics');
  if (field.kind === 'flag')
    return (
      <Choice
        label={label}
        hint={hint}
        checked={value === true}
        onChange={({ target }) => onChange(target.checked)}
      />
    );

  const control = {
    name: path,
    label,
    hint,
    error: errors.get(path),
    value: String(value),
    onChange: ({ target }: { target: { value: string } }) => onChange(target.value),
  };
  if (field.kind === 'choice')
    return (
      <SelectField
        {...control}
        options={field.options.map((option) => ({ value: option, label: labels.option(name, option) }))}
      />
    );
  if (field.kind === 'series')
    return <TextArea {...control} rows={2} hint={[hint, t('seriesHint')].filter(Boolean).join(' ')} />;
  // A phone's decimal keypad has no minus.
  return (
    <TextField
      {...control}
      autoComplete="off"
      inputMode={field.kind === 'number' && field.min >= 0 ? 'decimal' : undefined}
    />
  );
}

function List({
  hint,
  ...props
}: InputProps & { field: Field & { kind: 'list' }; hint?: string }): ReactNode {
  const { name, field, labels, errors, onChange } = props;
  const t = useTranslations();
  const locale = useLocale();
  const rows = props.value as Draft[];
  const keys = Object.keys(field.row);
  const blank = draftOf(field.row, {}, locale);

  /** A block from a spreadsheet replaces the lines from this one down. Its line of headings is left out. */
  function paste(event: ClipboardEvent, first: number): void {
    const block = parseClipboard(event.clipboardData.getData('text')).filter((cells) =>
      cells.some((cell) => /^[^\p{L}]*\d[^\p{L}]*$/u.test(cell)),
    );
    if (block.flat().length < 2) return;
    event.preventDefault();
    const left = Math.max(0, keys.indexOf((event.target as HTMLInputElement).name.split('.').at(-1)!));
    const typed = keys.slice(left).filter((key) => ['number', 'text'].includes(field.row[key]!.kind));
    const pasted = block.map((cells) => ({
      ...blank,
      ...Object.fromEntries(typed.slice(0, cells.length).map((key, at) => [key, cells[at]!])),
    }));
    onChange([...rows.slice(0, first), ...pasted]);
  }

  return (
    <fieldset className="min-w-0 space-y-2">
      <legend className="font-semibold">{labels.field(name)}</legend>
      {hint && <p className="text-base text-muted">{hint}</p>}
      {errors.has(name) && (
        <p role="alert" className="text-base font-semibold text-bad">
          {errors.get(name)}
        </p>
      )}
      {rows.map((row, index) => (
        <div
          key={index}
          role="group"
          aria-label={t('economics.row', { list: labels.field(name), row: String(index + 1) })}
          onPaste={(event) => paste(event, index)}
          className="grid grid-cols-2 items-end gap-x-3 gap-y-2 rounded border border-line bg-white p-3 [&_label]:text-sm"
        >
          {keys.map((key) => (
            <Control
              key={key}
              {...props}
              name={key}
              path={`${name}.${index}.${key}`}
              label={labels.column(name, key)}
              field={field.row[key]!}
              value={row[key]!}
              onChange={(value) => onChange(rows.with(index, { ...row, [key]: value }))}
            />
          ))}
          <Button
            look="link"
            className="col-start-2 justify-self-end text-sm"
            onClick={() => onChange(rows.toSpliced(index, 1))}
          >
            {t('common.form.remove')}
          </Button>
        </div>
      ))}
      <Button look="link" className="text-base" onClick={() => onChange([...rows, rows.at(-1) ?? blank])}>
        {t('economics.addRow')}
      </Button>
    </fieldset>
  );
}

export function Input(props: InputProps): ReactNode {
  const { name, field, labels, source } = props;
  const hint = [labels.hint(name), source].filter(Boolean).join(' ') || undefined;
  if (field.kind === 'list') return <List {...props} field={field} hint={hint} />;
  return <Control {...props} path={name} label={labels.field(name)} hint={hint} />;
}
