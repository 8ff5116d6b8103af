import type { useTranslations } from 'next-intl';
import type { ChartSpec } from '@/components/charts/spec';
import type { Fields, InputsOf } from '@/lib/economics/fields';
import type { Appraisal } from '@/lib/economics/finance';
import type { Currency, Model } from '@/lib/economics/model';
import type { Kind } from '@/lib/economics/models';
import type { Format } from '@/lib/i18n/format';

export interface Figure {
  label: string;
  value: number | null;
  decimals?: number;
  unit?: string;
  note?: string;
}

export interface ResultTable {
  title: string;
  /** The first column names the row; numbers in it are written as years are. */
  columns: { label: string; decimals?: number }[];
  rows: (number | string | null)[][];
}

/** A case's results for people. The page, the comparison and the workbook are all made from it. */
export interface Presentation {
  /** One sentence, which leads. */
  answer: string;
  /** Further sentences that qualify it. */
  remarks?: string[];
  /** In rows of up to four. */
  figures: Figure[];
  charts: ChartSpec[];
  tables: ResultTable[];
}

/** The arguments `{currency}` and `{cent}`, which every field's label is given. */
export type Units = { currency: Currency; cent: string };

export function unitsOf(currency: Currency): Units {
  return { currency, cent: currency === 'DKK' || currency === 'NOK' ? 'øre' : 'cent' };
}

export interface Context<K extends Kind> {
  t: ReturnType<typeof useTranslations<K>>;
  shared: ReturnType<typeof useTranslations<'economics'>>;
  format: Format;
  units: Units;
}

/**
 * How a model is shown. Its texts are the namespace K: `title`, `lead`, `field.NAME`, optionally `hint.NAME`,
 * `column.LIST.NAME` for a list's fields, `option.NAME.OPTION` for a choice, and `group.NAME`.
 */
export interface Calculator<K extends Kind = Kind, F extends Fields = Fields, Results = unknown> {
  kind: K;
  model: Model<F, Results>;
  /** The few inputs that show from the start. */
  first: (keyof F & string)[];
  /** The rest, folded away in named groups. */
  groups: Record<string, (keyof F & string)[]>;
  present(inputs: InputsOf<F>, results: Results, context: Context<K>): Presentation;
}

export function defineCalculator<K extends Kind, F extends Fields, Results>(
  calculator: Calculator<K, F, Results>,
): Calculator {
  return calculator as unknown as Calculator;
}

/** Shows the rate only where there is exactly one. */
export function irrFigure(
  { irrsPercent, borrowingRatePercent }: Omit<Appraisal, 'npv'>,
  { shared, format }: Pick<Context<Kind>, 'shared' | 'format'>,
  label = shared('irr.label'),
): Figure {
  if (irrsPercent.length === 1) return { label, value: irrsPercent[0]!, decimals: 1, unit: '%' };
  if (borrowingRatePercent !== null) return { label, value: null, note: shared('irr.borrowing') };
  const rates = irrsPercent.map((rate) => format.percent(rate / 100, 1)).join(' · ');
  return { label, value: null, note: rates ? shared('irr.several', { rates }) : shared('irr.none') };
}
