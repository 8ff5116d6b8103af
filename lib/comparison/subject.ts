import { readableBy, type Actor } from '@/lib/access/permissions';
import { heldYears, type HeldYear } from '@/lib/costs/held-years';
import { db } from '@/lib/db/client';
import { heldSpans, type HeldSpan } from '@/lib/owners/held-spans';
import { parksOf, type Park } from '@/lib/owners/parks';
import { isGsrn, type OwnerId } from '@/lib/units/gsrn';
import { covers, dueYear } from '@/lib/units/years';
import type { Verdict } from '@/lib/wind/health';
import { parkHealth } from '@/lib/wind/park-health';
import { visiblePerformances, type Performance } from '@/lib/wind/turbine-performance';
import type { ComparedYear } from './added-up';
import { loadBenchmarks, ownTurbines } from './load';
import type { Benchmarks, OwnTurbine } from './own-turbine';

export interface SubjectTurbine extends OwnTurbine {
  ownName: string | null;
  /** False for one that has been sold, or has left the park. */
  isCurrent: boolean;
}

/** What an owner's tabs are about: one turbine, or a park with every turbine that has been in it. */
export interface Subject {
  kind: 'turbine' | 'park';
  /** The turbine's number, or the park's id. */
  id: string;
  ownerNames: string[];
  turbines: SubjectTurbine[];
  held: HeldYear[];
  /** The park itself, or the parks of the turbine's owners. */
  parks: Park[];
  benchmarks: Benchmarks;
}

async function figuresOf(
  actor: Actor,
  spans: HeldSpan[],
  members: string[],
): Promise<Pick<Subject, 'ownerNames' | 'turbines' | 'benchmarks'>> {
  const ownerIds = spans.map(({ ownerId }) => ownerId);
  const gsrns = spans.map(({ gsrn }) => gsrn);
  const [turbines, benchmarks] = await Promise.all([
    ownTurbines(actor, gsrns, { ownerIds }),
    loadBenchmarks(),
  ]);
  const latest = new Map(spans.map((span) => [span.gsrn, span]));
  return {
    ownerNames: [...new Set(spans.map(({ ownerName }) => ownerName))],
    turbines: turbines.map((turbine) => {
      const span = latest.get(turbine.gsrn)!;
      const isCurrent = members.includes(turbine.gsrn) && covers(span, dueYear() + 1);
      return { ...turbine, ownName: span.ownName, isCurrent };
    }),
    benchmarks,
  };
}

/** Null for a turbine that is not the actor's to read. With `onlyOwnerId`, its other owners' years are left out. */
export async function turbineSubject(
  actor: Actor,
  gsrn: string,
  onlyOwnerId?: OwnerId,
): Promise<Subject | null> {
  const readable = isGsrn(gsrn) ? await heldSpans(db(), [gsrn], readableBy(actor)) : [];
  const spans = readable.filter(({ ownerId }) => ownerId === (onlyOwnerId ?? ownerId));
  if (spans.length === 0) return null;
  const ownerIds = spans.map(({ ownerId }) => ownerId);
  const [figures, held, parks] = await Promise.all([
    figuresOf(actor, spans, [gsrn]),
    heldYears(actor, { ownerIds, gsrns: [gsrn] }),
    parksOf(actor, { ownerId: { in: ownerIds } }),
  ]);
  return { kind: 'turbine', id: gsrn, held, parks, ...figures };
}

/** For a park that `parksOf` has given the actor. */
export async function parkSubject(actor: Actor, park: Park): Promise<Subject> {
  const held = await heldYears(actor, { ownerIds: [park.ownerId], parkId: park.id });
  const gsrns = new Set([...park.gsrns, ...held.map(({ gsrn }) => gsrn)]);
  const spans = await heldSpans(db(), [...gsrns], { ownerId: { in: [park.ownerId] } });
  return { kind: 'park', id: park.id, held, parks: [park], ...(await figuresOf(actor, spans, park.gsrns)) };
}

export function heldIn({ held }: Subject, year: number): HeldYear[] {
  return held.filter((one) => one.year === year);
}

/** A park's year is compared with the turbines that it had then. */
export function comparedIn(subject: Subject, year: number): ComparedYear {
  const { kind, benchmarks, turbines } = subject;
  if (kind === 'turbine') return { benchmarks, year, turbine: turbines[0]! };
  const gsrns = new Set(heldIn(subject, year).map(({ gsrn }) => gsrn));
  return { benchmarks, year, park: turbines.filter(({ gsrn }) => gsrns.has(gsrn)) };
}

/** Those that a budget is for. A turbine's own page has one even if it is sold. */
export function turbinesAhead({ kind, turbines }: Subject): SubjectTurbine[] {
  return turbines.filter(({ isCurrent }) => isCurrent || kind === 'turbine');
}

export interface SubjectHealth {
  /** Undefined where the actor may not see the production. */
  verdict: Verdict | undefined;
  turbines: Map<string, Performance>;
}

export async function healthOf(actor: Actor, { kind, id, parks }: Subject): Promise<SubjectHealth> {
  if (kind === 'park') {
    const { verdicts, turbines } = await parkHealth(actor, parks);
    return { verdict: verdicts.get(id), turbines };
  }
  const turbines = await visiblePerformances(actor, [id]);
  return { verdict: turbines.get(id)?.health.verdict, turbines };
}
