import { group } from 'd3-array';
import type { HeldYear } from '@/lib/costs/held-years';
import type { ReportValues } from '@/lib/costs/report';

const FIELDS = ['downtimeHours', 'repairComponent', 'note'] as const;

interface Entry extends Partial<Pick<ReportValues, (typeof FIELDS)[number]>> {
  year: number;
  /** Null for what all of the year's turbines have in common. */
  gsrn: string | null;
  turbines: number;
}

/** A note beside an amount under Other says what the amount is for. A trial balance puts its accounts' names there. */
function withoutLabels(ofYear: HeldYear[]): HeldYear[] {
  const labels = new Set(ofYear.flatMap(({ values }) => (values?.otherOre ? values.note : [])));
  return ofYear.map((one) =>
    one.values && labels.has(one.values.note) ? { ...one, values: { ...one.values, note: null } } : one,
  );
}

/** Newest first. What a park's year has put on each of its turbines is said once. */
export function eventsOf(held: HeldYear[]): Entry[] {
  return [...group(held, ({ year }) => year)].reverse().flatMap(([year, ofYear]) => {
    const all = withoutLabels(ofYear);
    const common = FIELDS.filter(
      (field) => all.length > 1 && new Set(all.map(({ values }) => values?.[field])).size === 1,
    );
    const entry = (gsrn: string | null, { values }: HeldYear): Entry[] => {
      const fields = FIELDS.filter(
        (field) => common.includes(field) === (gsrn === null) && values?.[field] != null,
      );
      const said = Object.fromEntries(fields.map((field) => [field, values![field]]));
      return fields.length > 0 ? [{ year, gsrn, turbines: all.length, ...said }] : [];
    };
    return [...entry(null, all[0]!), ...all.flatMap((one) => entry(one.gsrn, one))];
  });
}
