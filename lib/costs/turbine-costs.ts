import { readableBy, type Actor } from '@/lib/access/permissions';
import { isPublicYear, publicOwnersOf } from '@/lib/access/public-turbines';
import { db } from '@/lib/db/client';
import type { ProductionSource } from '@/lib/db/generated/enums';
import { heldSpans } from '@/lib/owners/held-spans';
import type { OwnerId, Gsrn } from '@/lib/units/gsrn';
import type { Ore } from '@/lib/units/money';
import { covers, dueYear, isPartYear, yearsInService } from '@/lib/units/years';
import { prepaidAsOf } from './prepayments';
import { ratiosOf, type Ratios } from './ratios';
import type { Share, ReportKey, ReportValues } from './report';
import { currentReports } from './revisions';

export interface CostYear {
  year: number;
  ownerId: OwnerId | undefined;
  partYear: boolean;
  /** The base for the next change. */
  version: number;
  values: ReportValues | null;
  /** Only some of the year's bills are in. */
  open: boolean;
  share: Share | null;
  /** The ids of the prepayments whose parts the amounts include. */
  prepaid: string[];
  register: { kwh: number; source: ProductionSource } | null;
}

export interface TurbineWithCosts {
  gsrn: Gsrn;
  capacityKw: number | null;
  connectedOn: string | null;
  decommissionedOn: string | null;
  make: string | null;
  model: string | null;
  municipality: string | null;
  ownName: string | null;
  ownerNames: string[];
  /** False for someone who sees the years only because their owner has opened them. */
  isOwn: boolean;
  /** Newest first. */
  years: CostYear[];
}

export interface VisibleYear extends Ratios {
  year: number;
  productionKwh: number | null;
  productionSource: ProductionSource | 'own' | null;
  costOre: Ore | null;
  incomeOre: Ore | null;
}

/**
 * The years that the actor's owners have held, reported or not; null where there are none. `withPublic`
 * adds the figures, but not the names and texts, of owners who have opened the turbine to everyone.
 */
export async function turbineWithCosts(
  actor: Actor | null,
  gsrn: Gsrn,
  { withPublic = false } = {},
): Promise<TurbineWithCosts | null> {
  const own = readableBy(actor);
  const isOwn = ({ ownerId }: { ownerId: OwnerId }): boolean => own.ownerId?.in.includes(ownerId) ?? true;
  const openings = withPublic ? await publicOwnersOf(gsrn) : [];
  const readable = own.ownerId && { in: [...own.ownerId.in, ...openings.map(({ ownerId }) => ownerId)] };
  const where = { gsrn, ...(readable && { ownerId: readable }) };
  const spans = (await heldSpans(db(), [gsrn], where)).reverse();
  const [turbine] = spans;
  if (!turbine) return null;

  const [revisions, production] = await Promise.all([
    db().costRevision.findMany({ where }),
    db().yearlyProduction.findMany({ where: { gsrn } }),
  ]);
  const holderOf = (year: number): string | undefined =>
    spans.find((span) => covers(span, year) && (isOwn(span) || isPublicYear(openings, span.ownerId, year)))
      ?.ownerId;
  const inService = spans.flatMap((span) => yearsInService(span, turbine, dueYear() + 1));
  const held = new Set([...inService, ...revisions.map(({ year }) => year)].filter(holderOf));
  if (held.size === 0) return null;
  const current = await currentReports(
    db(),
    actor,
    [...held].map((year) => ({ gsrn, year })),
  );

  const years = [...held]
    .sort((a, b) => b - a)
    .map((year): CostYear => {
      const report = current.find((each) => each.year === year);
      const register = production.find((each) => each.year === year);
      const isShown = report && report.ownerId === holderOf(year) && (isOwn(report) || !report.open);
      const { values = null, open = false, share = null } = isShown ? report : {};
      return {
        year,
        ownerId: holderOf(year),
        partYear: isPartYear(turbine, year),
        version: report?.version ?? 0,
        values: values && report && !isOwn(report) ? { ...values, note: null, source: null } : values,
        open,
        share: report && isOwn(report) ? share : null,
        prepaid: prepaidAsOf(revisions, year, report?.version ?? 0),
        register: register ? { kwh: register.kwh, source: register.source } : null,
      };
    });
  const { capacityKw, make, model, municipality } = turbine;
  const ownerNames = [...new Set(spans.filter(isOwn).map(({ ownerName }) => ownerName))];
  const connectedOn = turbine.connectedOn?.toISOString().slice(0, 10) ?? null;
  const decommissionedOn = turbine.decommissionedOn?.toISOString().slice(0, 10) ?? null;
  return {
    gsrn,
    capacityKw,
    connectedOn,
    decommissionedOn,
    make,
    model,
    municipality,
    ownName: spans.find(isOwn)?.ownName ?? null,
    ownerNames,
    isOwn: ownerNames.length > 0,
    years,
  };
}

/** The turbines' reports that an analyst has excluded. It checks no access. */
export function excludedReports(gsrns: Gsrn[]): Promise<ReportKey[]> {
  return db().costReport.findMany({
    where: { gsrn: { in: gsrns }, excludedAt: { not: null } },
    select: { gsrn: true, year: true },
  });
}

export function figuresOf(
  { year, values, register }: Pick<CostYear, 'year' | 'values' | 'register'>,
  capacityKw: number | null,
): VisibleYear {
  const ownKwh = values?.productionKwh ?? null;
  const productionKwh = ownKwh ?? register?.kwh ?? null;
  const productionSource = ownKwh === null ? (register?.source ?? null) : 'own';
  const costOre = values?.totalOre ?? null;
  return {
    year,
    productionKwh,
    productionSource,
    costOre,
    incomeOre: values?.incomeOre ?? null,
    ...ratiosOf(costOre, productionKwh, capacityKw),
  };
}

/** Every year with production in the register or a report that the actor may see, oldest first. */
export async function visibleYears(actor: Actor | null, gsrn: Gsrn): Promise<VisibleYear[]> {
  const [turbine, production] = await Promise.all([
    turbineWithCosts(actor, gsrn, { withPublic: true }),
    db().yearlyProduction.findMany({ where: { gsrn } }),
  ]);
  const reported = turbine?.years.filter(({ values, open }) => values && !open) ?? [];
  const unreported = production
    .filter(({ year }) => !reported.some((each) => each.year === year))
    .map((register) => ({ year: register.year, values: null, register }));
  return [...reported, ...unreported]
    .map((year) => figuresOf(year, turbine?.capacityKw ?? null))
    .sort((a, b) => a.year - b.year);
}
