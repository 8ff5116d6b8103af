import type { Field, Fields } from '@/lib/economics/fields';
import type { Kind } from '@/lib/economics/models';
import type { Context } from './calculator';

/** A calculator's keys follow from its fields, so a test checks them instead of the compiler. */
type AnyKey = ((key: string, values?: object) => string) & { has(key: string): boolean };

export interface Labels {
  field(name: string): string;
  hint(name: string): string | undefined;
  column(list: string, name: string): string;
  option(name: string, option: string): string;
  group(name: string): string;
}

export function labelsOf({ t, units }: Context<Kind>): Labels {
  const text = t as unknown as AnyKey;
  return {
    field: (name) => text(`field.${name}`, units),
    hint: (name) => (text.has(`hint.${name}`) ? text(`hint.${name}`, units) : undefined),
    column: (list, name) => text(`column.${list}.${name}`, units),
    option: (name, option) => text(`option.${name}.${option}`, units),
    group: (name) => text(`group.${name}`, units),
  };
}

export interface InputLine {
  label: string;
  value: number | string | null;
  /** The value in the page's language. */
  text: string;
}

/** Every input on a line of its own, for print, the workbook and the comparison. */
export function inputLines(
  fields: Fields,
  inputs: Record<string, unknown>,
  context: Context<Kind>,
): InputLine[] {
  const { shared, format } = context;
  const labels = labelsOf(context);

  function lineOf(label: string, name: string, field: Field, value: unknown): InputLine {
    const write = (number: number | null): string =>
      field.kind === 'number' && field.whole === 'year' ? String(number ?? '–') : format.upTo(number, 6);
    if (field.kind === 'number')
      return { label, value: value as number | null, text: write(value as number | null) };
    let text = String(value);
    if (field.kind === 'series') text = (value as number[]).map(write).join('; ');
    if (field.kind === 'choice') text = labels.option(name, text);
    if (field.kind === 'flag') text = shared(value ? 'yes' : 'no');
    return { label, value: text, text: text || '–' };
  }

  return Object.entries(fields).flatMap(([name, field]) => {
    if (field.kind !== 'list') return lineOf(labels.field(name), name, field, inputs[name]);
    return (inputs[name] as Record<string, unknown>[]).flatMap((row, index) => {
      const where = shared('row', { list: labels.field(name), row: String(index + 1) });
      return Object.entries(field.row).map(([key, cell]) =>
        lineOf(`${where}: ${labels.column(name, key)}`, key, cell, row[key]),
      );
    });
  });
}
