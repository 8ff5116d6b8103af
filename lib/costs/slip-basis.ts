import { sum } from 'd3-array';
import type { Problem, ProblemCode } from '@/lib/i18n/problem';
import type { HeldYear } from './held-years';
import { likelySlips, SLIP_LIMITS, type SlipContext } from './plausibility';
import type { ReportValues } from './report';
import { wholeOf } from './shares';

/** What a turbine's or a park's year is measured by. */
export interface SlipBasis extends SlipContext {
  /** The checks that would raise false alarms, in one field or in all. */
  ignored: { code: ProblemCode; field?: keyof ReportValues }[];
}

/** A park is measured as one large turbine, as far as that is fair. `before` are its turbines the year before. */
export function parkSlipBasis(members: HeldYear[], before: HeldYear[]): SlipBasis {
  const totalOf = (figure: 'capacityKw' | 'registerKwh'): number | null =>
    members.every((each) => each[figure] !== null) ? sum(members, (each) => each[figure]) : null;
  const hasPartYear = members.some(({ partYear }) => partYear);
  // A fifth turbine looks just like VAT.
  const isComparable =
    !hasPartYear &&
    String(members.map(({ gsrn }) => gsrn)) === String(before.map(({ gsrn }) => gsrn)) &&
    before.every(({ values, open, partYear }) => values && !open && !partYear);
  const isPriced = members.every(({ capacityKw }) => (capacityKw ?? 0) >= SLIP_LIMITS.smallestPricedKw);
  return {
    capacityKw: totalOf('capacityKw'),
    connectedOn: null,
    decommissionedOn: null,
    previous: isComparable ? wholeOf(before) : null,
    registerKwh: totalOf('registerKwh'),
    ignored: [
      // A park keeps one set of books, and may rent the land of a single turbine.
      { code: 'slipTooSmall', field: 'administrationOre' },
      { code: 'slipTooSmall', field: 'landRentOre' },
      ...(hasPartYear ? ([{ code: 'slipTooSmall' }, { code: 'slipProductionTiny' }] as const) : []),
      ...(isPriced ? [] : ([{ code: 'slipTooLarge' }] as const)),
    ],
  };
}

export function slipsBy(basis: SlipBasis, year: number, values: ReportValues): Problem[] {
  return likelySlips({ year, values }, basis).filter(
    (slip) =>
      !basis.ignored.some(({ code, field = slip.field }) => code === slip.code && field === slip.field),
  );
}
