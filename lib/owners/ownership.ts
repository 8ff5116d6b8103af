import { z } from 'zod';
import { group } from 'd3-array';
import { audit } from '@/lib/access/audit';
import { authorize, type Actor } from '@/lib/access/permissions';
import { db, type Transaction } from '@/lib/db/client';
import { lock } from '@/lib/db/locks';
import { error, Refusal, type Problem } from '@/lib/i18n/problem';
import { checkboxField, orBlank, yearField } from '@/lib/i18n/validate';
import { gsrnListField } from '@/lib/sheets/fields';
import type { Gsrn } from '@/lib/units/gsrn';
import { overlap, withSpan, type Span } from './spans';

export const assignmentSchema = z.object({
  ownerId: z.uuid(),
  gsrns: gsrnListField,
  /** Blank is the year of connection. */
  fromYear: orBlank(yearField),
  toYear: orBlank(yearField),
  /** Take the years over from whoever holds them now. */
  isSale: checkboxField,
});

export type Assignment = z.output<typeof assignmentSchema>;

// The register's first year, for a turbine whose date of connection is unknown.
export const EARLIEST_YEAR = 1977;

export async function spansOf(tx: Transaction, gsrns: Gsrn[]): Promise<Map<string, Span[]>> {
  const rows = await tx.$queryRaw<(Span & { gsrn: Gsrn })[]>`
    SELECT gsrn, "ownerId", "fromYear", "toYear" FROM "Ownership" WHERE gsrn = ANY(${gsrns}) ORDER BY "fromYear"`;
  return group(rows, ({ gsrn }) => gsrn);
}

/**
 * Replaces these turbines' spans; the caller holds the `ownership` lock. It refuses to move a year with figures, closed
 * or open, which would show one owner's figures to another.
 */
export async function replaceSpans(tx: Transaction, spans: Map<string, Span[]>): Promise<void> {
  const gsrns = [...spans.keys()];
  // Deleting waits for saves in progress, which share-lock their span, so the check below sees them.
  await tx.$executeRaw`DELETE FROM "Ownership" WHERE gsrn = ANY(${gsrns})`;
  await tx.ownership.createMany({
    data: [...spans].flatMap(([gsrn, own]) => own.map((span) => ({ ...span, gsrn }))),
  });

  const stranded = await tx.$queryRaw<{ gsrn: Gsrn; year: number; owner: string }[]>`
    SELECT DISTINCT ON (r.gsrn) r.gsrn, r.year, o.name AS owner
    FROM (
      SELECT DISTINCT ON (gsrn, year) * FROM "CostRevision" WHERE gsrn = ANY(${gsrns}) ORDER BY gsrn, year, version DESC
    ) r JOIN "Owner" o ON o.id = r."ownerId"
    WHERE r."values" IS NOT NULL AND NOT EXISTS (
      SELECT FROM "Ownership" s WHERE s.gsrn = r.gsrn AND s."ownerId" = r."ownerId"
        AND r.year BETWEEN s."fromYear" AND COALESCE(s."toYear", r.year))
    ORDER BY r.gsrn, r.year DESC`;
  if (stranded.length > 0)
    throw new Refusal(stranded.map((values) => error('ownershipHasReport', { values })));
}

export async function assignWithin(tx: Transaction, actor: Actor, assignment: Assignment): Promise<void> {
  const { ownerId, gsrns, toYear, isSale } = assignment;
  await lock(tx, 'ownership');
  const owner = await tx.owner.findUnique({ where: { id: ownerId } });
  if (!owner) throw new Refusal(error('notFound'));
  const turbines = await tx.turbine.findMany({
    where: { gsrn: { in: gsrns } },
    select: { gsrn: true, connectedOn: true, ownerships: { include: { owner: { select: { name: true } } } } },
  });

  const problems: Problem[] = [];
  const spans = new Map<string, Span[]>();
  for (const gsrn of gsrns) {
    const turbine = turbines.find((candidate) => candidate.gsrn === gsrn);
    if (!turbine) {
      problems.push(error('turbineNotInRegister', { field: 'gsrns', values: { gsrn } }));
      continue;
    }
    const fromYear = assignment.fromYear ?? turbine.connectedOn?.getUTCFullYear() ?? EARLIEST_YEAR;
    if (toYear !== null && toYear < fromYear) throw new Refusal(error('yearsReversed', { field: 'toYear' }));

    const taken = { ownerId, fromYear, toYear };
    const rival = turbine.ownerships.find((span) => span.ownerId !== ownerId && overlap(span, taken));
    if (rival && !isSale) {
      problems.push(error('ownershipOverlap', { field: 'gsrns', values: { gsrn, owner: rival.owner.name } }));
    }
    const held = turbine.ownerships.map(({ ownerId, fromYear, toYear }) => ({ ownerId, fromYear, toYear }));
    spans.set(gsrn, withSpan(held, taken));
  }
  if (problems.length > 0) throw new Refusal(problems);

  await replaceSpans(tx, spans);
  const years = `${assignment.fromYear ?? ''}–${toYear ?? ''}`;
  await audit(tx, actor, 'ownership.assign', `${owner.name} ${years}: ${gsrns.join(', ')}`);
}

export async function assignTurbines(actor: Actor, assignment: Assignment): Promise<void> {
  authorize(actor, 'administer');
  await db().$transaction((tx) => assignWithin(tx, actor, assignment));
}

/** Ends a span in `toYear`, or with null removes it. */
export async function cutSpan(
  actor: Actor,
  gsrn: Gsrn,
  fromYear: number,
  toYear: number | null,
): Promise<void> {
  authorize(actor, 'administer');
  if (toYear !== null && toYear < fromYear) throw new Refusal(error('yearsReversed', { field: 'toYear' }));
  await db().$transaction(async (tx) => {
    await lock(tx, 'ownership');
    const spans = ((await spansOf(tx, [gsrn])).get(gsrn) ?? []).flatMap((span) => {
      if (span.fromYear !== fromYear) return [span];
      return toYear === null ? [] : [{ ...span, toYear: Math.min(toYear, span.toYear ?? toYear) }];
    });
    await replaceSpans(tx, new Map([[gsrn, spans]]));
    await audit(tx, actor, 'ownership.remove', `${gsrn} ${toYear === null ? fromYear : toYear + 1}–`);
  });
}
