import { tabHref, yearFormHref, type Place } from '@/components/results/addresses';
import type { Line } from '@/lib/comparison/portfolio-lines';

function placeFor(parkId: string | null | undefined, { members: [{ holding }] }: Line): Place {
  return parkId ? { kind: 'park', id: parkId } : { kind: 'turbine', id: holding.gsrn };
}

export function overviewOf(line: Line): string {
  return tabHref(
    placeFor(line.parkId, line),
    'overview',
    line.result.closed > 0 ? line.result.year : undefined,
  );
}

export function accountsOf(line: Line): string {
  return tabHref(placeFor(line.parkId, line), 'accounts');
}

/** A park's turbine is reported with its park. */
export function formOf(line: Line): string {
  return yearFormHref(placeFor(line.members[0].park?.id, line), line.result.year);
}
