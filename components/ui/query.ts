/** A page's search parameters, as Next.js hands them over. */
export type Query = Record<string, string | string[] | undefined>;

/** `?…` with some parameters changed; `undefined` removes one. */
export function queryWith(query: Query, changes: Record<string, string | number | undefined> = {}): string {
  const entries = Object.entries({ ...query, ...changes }).flatMap(([name, value]) =>
    [value ?? []].flat().map((one) => [name, String(one)]),
  );
  return `?${new URLSearchParams(entries)}`;
}

/** A parameter as one piece of text; empty when it is missing. */
export function textOf(query: Query, name: string): string {
  return ([query[name] ?? ''].flat()[0] ?? '').replace(/\p{Cc}/gu, ' ').slice(0, 200);
}

/** A parameter as a whole number from 1 up. */
export function countOf(query: Query, name: string): number | undefined {
  const count = Number(textOf(query, name));
  return Number.isInteger(count) && count >= 1 && count <= 1e6 ? count : undefined;
}

export function pageNumberOf(query: Query): number {
  return countOf(query, 'page') ?? 1;
}

/** The asked-for page of a list that is short enough to load whole. */
export function pageOf<Row>(
  all: Row[],
  query: Query,
  size = 50,
): { rows: Row[]; page: number; pages: number } {
  const pages = Math.ceil(all.length / size);
  const page = Math.max(1, Math.min(pageNumberOf(query), pages));
  return { rows: all.slice((page - 1) * size, page * size), page, pages };
}

export function choiceOf<Choice extends string>(
  query: Query,
  name: string,
  choices: readonly Choice[],
): Choice | undefined {
  return choices.find((choice) => choice === textOf(query, name));
}
