import type { OwnerId } from '@/lib/units/gsrn';

/** Calendar years, both ends included. An open span has no `toYear`. */
export interface Span {
  ownerId: OwnerId;
  fromYear: number;
  toYear: number | null;
}

export interface OwnedYear {
  ownerId: OwnerId;
  year: number;
}

const endOf = (span: Span): number => span.toYear ?? Infinity;

export function holderOf(spans: Span[], year: number): string | undefined {
  return spans.find((span) => span.fromYear <= year && year <= endOf(span))?.ownerId;
}

export function overlap(a: Span, b: Span): boolean {
  return a.fromYear <= endOf(b) && b.fromYear <= endOf(a);
}

/** The spans with `taken` cut out of the others, in order, and with an owner's adjoining spans joined. */
export function withSpan(spans: Span[], taken: Span): Span[] {
  const remains = spans.flatMap((span) => {
    if (!overlap(span, taken)) return [span];
    const before = span.fromYear < taken.fromYear ? [{ ...span, toYear: taken.fromYear - 1 }] : [];
    const after = endOf(span) > endOf(taken) ? [{ ...span, fromYear: endOf(taken) + 1 }] : [];
    return [...before, ...after];
  });

  const joined: Span[] = [];
  for (const span of [...remains, taken].sort((a, b) => a.fromYear - b.fromYear)) {
    const last = joined.at(-1);
    if (last?.ownerId === span.ownerId && endOf(last) + 1 === span.fromYear) last.toYear = span.toYear;
    else joined.push({ ...span });
  }
  return joined;
}

/**
 * The spans once a sheet has named owners for some years: each holds the turbine from then until
 * another takes over, by a later row, a later span or a report that is already stored.
 */
export function withNamedOwners(spans: Span[], named: OwnedYear[], reported: OwnedYear[]): Span[] {
  let result = spans;
  for (const { ownerId, year } of named.toSorted((a, b) => a.year - b.year)) {
    if (holderOf(result, year) === ownerId) continue;
    const takeovers = [
      ...[...named, ...reported].filter((other) => other.ownerId !== ownerId).map((other) => other.year),
      ...result.map((span) => span.fromYear),
    ].filter((later) => later > year);
    const toYear = takeovers.length > 0 ? Math.min(...takeovers) - 1 : null;
    result = withSpan(result, { ownerId, fromYear: year, toYear });
  }
  return result;
}
