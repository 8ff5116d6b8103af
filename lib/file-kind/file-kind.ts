import type { Actor } from '@/lib/access/permissions';
import type { Transaction } from '@/lib/db/client';
import type { Format } from '@/lib/i18n/format';
import type { Locale } from '@/lib/i18n/locale';
import type { Problem, ProblemCode } from '@/lib/i18n/problem';
import type { translatorFor } from '@/lib/i18n/translator';
import type { Workbook } from '@/lib/sheets/workbook';

type Translator = ReturnType<typeof translatorFor>;

export interface Reading<Summary, Content> {
  /** For the import's report, after the file's kind and name. */
  summary: Summary;
  problems: Problem[];
  /** What `store` is given. It may be missing only where there are errors. */
  content?: Content;
}

/** A row in the preview's table of changes. */
export type CountRow = { label: string } & Record<'new' | 'changed' | 'unchanged', number>;

/** What a kind of file tells the import about itself. `lib/imports/kinds.ts` lists them. */
export interface FileKind<Name, Summary, Content, Changes, Answers = { numberLocale?: Locale }> {
  /** In the report: the file's `kind`, and the key of its changes. */
  name: Name;
  /** Null for a file of another kind. It may throw a `Refusal`. */
  read(
    workbook: Workbook,
    answers: Answers,
    actor: Actor,
  ): Reading<Summary, Content> | null | Promise<Reading<Summary, Content> | null>;
  /** A sentence on what the file was taken to be. */
  describe(summary: Summary, t: Translator, format: Format): string;
  /** Stores all of an import's files of this kind. Changes with a `basis` are previewed again if it has moved. */
  store?(tx: Transaction, actor: Actor, contents: Content[]): Promise<Changes & { problems: Problem[] }>;
  counts?(changes: Changes, t: Translator): CountRow[];
  /** The kind whose `store` takes the content, if this one has none. */
  storedAs?: string;
  /** The error for a file that must be imported by itself, and is not. */
  notAlone?: ProblemCode;
  /** The preview always has questions for the user. */
  asks?: boolean;
  /** Keeps the user's answers for the next file. */
  remember?(tx: Transaction, actor: Actor, summary: Summary): Promise<void>;
}
