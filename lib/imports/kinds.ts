import { booksKind } from '@/lib/books/kind';
import { costSheetKind } from '@/lib/cost-sheets/kind';
import type { FileKind } from '@/lib/file-kind/file-kind';
import { investmentSheetKind } from '@/lib/investment-sheets/kind';
import { memberListKind } from '@/lib/member-lists/kind';
import { registerKind } from '@/lib/register/kind';
import { windIndexKind } from '@/lib/wind/official/kind';
import type { Answers } from './upload';

/**
 * The kinds of file, in the order that a preview lists their changes.
 * `tried`: a file is of the first kind that recognises it, so the least particular readers come last.
 * `stored`: turbines come before their owners, and owners before their costs.
 */
const KINDS = [
  { kind: registerKind, tried: 30, stored: 10 },
  { kind: costSheetKind, tried: 60, stored: 40 },
  { kind: booksKind, tried: 50, stored: 40 },
  { kind: windIndexKind, tried: 40, stored: 20 },
  { kind: investmentSheetKind, tried: 10, stored: 50 },
  { kind: memberListKind, tried: 20, stored: 30 },
] as const;

type Kind = (typeof KINDS)[number]['kind'];
type SummaryOf<K> = K extends Kind ? { kind: K['name']; name: string } & Parameters<K['describe']>[0] : never;

export type KindSummary = SummaryOf<Kind>;
export type KindChanges = {
  [K in Kind as K['name']]?: Omit<Parameters<NonNullable<K['counts']>>[0], 'problems'> | null;
};
type AnyKind = FileKind<Kind['name'], object, unknown, object, Answers>;

export function kinds(order?: 'tried' | 'stored'): AnyKind[] {
  return (order ? KINDS.toSorted((a, b) => a[order] - b[order]) : KINDS).map(({ kind }) => kind);
}

export function kindOf(file: { kind: string }): AnyKind | undefined {
  return kinds().find(({ name }) => name === file.kind);
}
