import { warning, type Problem } from '@/lib/i18n/problem';
import type { Ore } from '@/lib/units/money';
import { type AmountField, CATEGORY_FIELDS, isItemised, type ReportValues } from './report';

export interface SlipContext {
  capacityKw: number | null;
  /** Calendar days, `YYYY-MM-DD`. */
  connectedOn: string | null;
  decommissionedOn: string | null;
  /** The same owner's report for the year before. */
  previous: ReportValues | null;
  registerKwh: number | null;
}

/**
 * Kr/kW a year. In Nielsen et al., Vindmøllers Økonomi (EMD, 2010), a turbine costs about 150 to run,
 * a quarter each for repair, service, insurance and the rest, and the example turbine cost 8,667 new.
 * The bounds lie far from those levels, but nearer than a factor of a thousand.
 */
export const BOUNDS: Record<AmountField, { least: number; most: number }> = {
  repairOre: { least: 0, most: 8000 },
  serviceOre: { least: 0.25, most: 2000 },
  insuranceOre: { least: 0.25, most: 2000 },
  administrationOre: { least: 0.05, most: 2000 },
  landRentOre: { least: 0.05, most: 2000 },
  otherOre: { least: 0, most: 8000 },
  totalOre: { least: 2, most: 8000 },
};
export const SLIP_LIMITS = {
  /** A mechanic's visit costs no less because the turbine is tiny. */
  smallestPricedKw: 50,
  largestTurbineKw: 20_000,
  /** A change from last year that is nearer to a thousandfold than to a hundredfold. */
  jump: 316,
  vatFactor: 1.25,
  /** Below this, amounts match to the krone by chance. */
  leastVatBaseOre: 100_00,
  registerTolerance: 0.1,
  /** A turbine yields 15-50% of its capacity, so MWh typed as kWh come out below this. */
  leastCapacityFactor: 0.001,
};
/** What is paid every year, and so is seldom a refund. */
export const FIXED_FIELDS = CATEGORY_FIELDS.filter((field) => BOUNDS[field].least > 0);
const HOUR_MS = 3_600_000;

function hoursInService(year: number, { connectedOn, decommissionedOn }: SlipContext): number {
  const start = Math.max(Date.UTC(year, 0), connectedOn ? Date.parse(connectedOn) : -Infinity);
  const lastDayEnd = decommissionedOn ? Date.parse(decommissionedOn) + 24 * HOUR_MS : Infinity;
  return Math.max(0, Math.min(Date.UTC(year + 1, 0), lastDayEnd) - start) / HOUR_MS;
}

function lifeSlip(year: number, { connectedOn, decommissionedOn }: SlipContext): Problem | undefined {
  const [first, last] = [connectedOn?.slice(0, 4), decommissionedOn?.slice(0, 4)];
  const field = 'totalOre';
  if (first && year < Number(first)) return warning('slipBeforeLife', { field, values: { year: first } });
  if (last && year > Number(last)) return warning('slipAfterLife', { field, values: { year: last } });
}

function sizeSlip(field: AmountField, ore: Ore, year: number, context: SlipContext): Problem | undefined {
  const { capacityKw } = context;
  const { least, most } = BOUNDS[field];
  const values = { kroner: ore / 100 };
  const pricedKw = Math.max(capacityKw || SLIP_LIMITS.largestTurbineKw, SLIP_LIMITS.smallestPricedKw);
  if (Math.abs(values.kroner) > most * pricedKw) return warning('slipTooLarge', { field, values });
  const shareOfYear = hoursInService(year, context) / 8760;
  if (ore > 0 && values.kroner < least * (capacityKw ?? 0) * shareOfYear) {
    return warning('slipTooSmall', { field, values });
  }
}

function amountSlip(field: AmountField, ore: Ore, year: number, context: SlipContext): Problem | undefined {
  const slip = sizeSlip(field, ore, year, context);
  const before = context.previous?.[field] ?? 0;
  // A doubtful figure from last year is nothing to measure by.
  if (slip || ore <= 0 || before <= 0 || sizeSlip(field, before, year - 1, context)) return slip;

  const details = { field, values: { previous: before / 100 } };
  if (before >= SLIP_LIMITS.leastVatBaseOre && Math.abs(ore - before * SLIP_LIMITS.vatFactor) < 100) {
    return warning('slipVat', details);
  }
  // Repairs and sundries do go from next to nothing to a gearbox, and so does a part year.
  const isSteady =
    BOUNDS[field].least > 0 && [year - 1, year].every((each) => hoursInService(each, context) >= 8760);
  if (isSteady && ore > before * SLIP_LIMITS.jump) return warning('slipJumpUp', details);
  if (isSteady && ore * SLIP_LIMITS.jump < before) return warning('slipJumpDown', details);
}

/** Costs copied with the minus that they have in the accounts. An insurer's payout alone is a true refund. */
function looksReversed(values: ReportValues): boolean {
  const signOf = (field: AmountField): number => Math.sign(values[field] ?? 0);
  if (FIXED_FIELDS.reduce((sum, field) => sum + signOf(field), 0) < -1) return true;
  const isPayout = [values.repairOre, values.insuranceOre].includes(values.totalOre);
  return signOf('totalOre') < 0 && !isPayout && CATEGORY_FIELDS.every((field) => signOf(field) <= 0);
}

function amountSlips(year: number, values: ReportValues, context: SlipContext): Problem[] {
  const slipsIn = (fields: AmountField[]): Problem[] =>
    fields.flatMap((field) => amountSlip(field, values[field] ?? 0, year, context) ?? []);
  const inCategories = isItemised(values) ? slipsIn(CATEGORY_FIELDS) : [];
  if (looksReversed(values)) return [...inCategories, warning('slipSignsReversed', { field: 'totalOre' })];
  if (inCategories.length > 0) return inCategories;
  const hasRefund = CATEGORY_FIELDS.some((field) => (values[field] ?? 0) < 0);
  return hasRefund ? [] : slipsIn(['totalOre']);
}

function productionSlip(
  kwh: number,
  runningHours: number,
  { capacityKw, registerKwh }: SlipContext,
): Problem | undefined {
  const field = 'productionKwh';
  const mostKwh = capacityKw ? capacityKw * runningHours : null;
  if (mostKwh !== null && kwh > mostKwh) {
    const values = { most: Math.round(mostKwh), hours: Math.round(runningHours) };
    return warning('slipProductionImpossible', { field, values });
  }
  if (registerKwh !== null) {
    const differs = Math.abs(kwh - registerKwh) > Math.abs(registerKwh) * SLIP_LIMITS.registerTolerance;
    const values = { register: Math.round(registerKwh) };
    return differs ? warning('slipProductionDiffers', { field, values }) : undefined;
  }
  if (kwh > 0 && kwh < (mostKwh ?? 0) * SLIP_LIMITS.leastCapacityFactor)
    return warning('slipProductionTiny', { field });
}

/**
 * Warnings of what is probably a slip, at most one for a field. No bound comes from other owners'
 * costs, since a warning would then give them away. A new check needs a condition in `slipCandidates` too.
 */
export function likelySlips(
  { year, values }: { year: number; values: ReportValues },
  context: SlipContext,
): Problem[] {
  const outsideLife = lifeSlip(year, context);
  if (outsideLife) return [outsideLife];

  const hours = hoursInService(year, context);
  const downtimeHours = values.downtimeHours ?? 0;
  const tooMuchDowntime = downtimeHours > hours;
  const runningHours = tooMuchDowntime ? hours : hours - downtimeHours;
  const kwh = values.productionKwh;
  return [
    ...amountSlips(year, values, context),
    kwh !== null && productionSlip(kwh, runningHours, context),
    tooMuchDowntime && warning('slipDowntime', { field: 'downtimeHours', values: { hours } }),
  ].flatMap((slip) => slip || []);
}
