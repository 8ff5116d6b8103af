import type { ReportValues } from '@/lib/costs/report';

/** A report that says nothing but what it is given. */
export function reportWith(values: Partial<ReportValues> & { totalOre: number }): ReportValues {
  return {
    repairOre: null,
    serviceOre: null,
    insuranceOre: null,
    administrationOre: null,
    landRentOre: null,
    otherOre: null,
    repairComponent: null,
    downtimeHours: null,
    productionKwh: null,
    note: null,
    source: null,
    ...values,
  };
}
