/** A page's search parameters, as Next.js hands them over. */
export type Query = Record<string, string | string[] | undefined>;

/** `?…` with some parameters changed; `undefined` removes one. */
export function queryWith(query: Query, changes: Record<string, string | number | undefined> = {}): string {
  const entries = Object.entries({ ...query, ...changes }).flatMap(([name, value]) =>
    [value ?? []].flat().map((one) => [name, String(one)]),
  );
  return `?${new URLSearchParams(entries)}`;
}
