import type { Field, Fields } from '@/lib/economics/fields';
import { formatFor } from '@/lib/i18n/format';
import type { Locale } from '@/lib/i18n/locale';
import { parseNumber } from '@/lib/sheets/numbers';

/** The inputs as they stand in the form. */
export type Draft = { [name: string]: DraftValue };
export type DraftValue = string | boolean | Draft[];

function textOf(field: Field, value: unknown, locale: Locale): DraftValue {
  const write = (number: number): string =>
    'whole' in field && field.whole === 'year' ? String(number) : formatFor(locale).upTo(number, 10);
  if (field.kind === 'list')
    return (value as Record<string, unknown>[]).map((row) => draftOf(field.row, row, locale));
  if (field.kind === 'series') return (value as number[]).map(write).join('; ');
  if (field.kind === 'number') return typeof value === 'number' ? write(value) : '';
  return value as string | boolean;
}

export function draftOf(fields: Fields, inputs: Record<string, unknown>, locale: Locale): Draft {
  return Object.fromEntries(
    Object.entries(fields).map(([name, field]) => [
      name,
      textOf(field, inputs[name] ?? field.fallback, locale),
    ]),
  );
}

function valueOf(field: Field, text: DraftValue, locale: Locale): unknown {
  const read = (piece: string): unknown => {
    const number = parseNumber(piece.replace(/\s*%\s*$/, ''), locale);
    return number.ok ? number.value : piece;
  };
  if (field.kind === 'list') return (text as Draft[]).map((row) => inputsOf(field.row, row, locale));
  if (field.kind === 'series')
    return String(text)
      .split(/[;\t\r\n]+/)
      .filter((piece) => piece.trim())
      .map(read);
  return field.kind === 'number' ? read(String(text)) : text;
}

/** Text that is not a number is passed on as it is, for the model to point at. */
export function inputsOf(fields: Fields, draft: Draft, locale: Locale): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(fields).map(([name, field]) => [name, valueOf(field, draft[name]!, locale)]),
  );
}
