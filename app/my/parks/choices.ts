import type { Holding } from '@/lib/costs/holdings';
import type { Format } from '@/lib/i18n/format';
import type { Park } from '@/lib/owners/parks';
import { placeOf, searchTextOf } from '@/lib/owners/turbine-finding';
import { turbineName } from '@/lib/register/turbine-name';

/** A turbine as the forms list it. */
export interface TurbineChoice {
  gsrn: string;
  ownName: string | null;
  /** What it is called without a name of its own. */
  plainName: string;
  place: string | null;
  park: Pick<Park, 'id' | 'name'> | undefined;
  searchText: string;
}

export function choicesOf(holdings: Holding[], parks: Park[], format: Format): TurbineChoice[] {
  return holdings
    .map((holding) => {
      const park = parks.find(({ id }) => id === holding.parkId);
      return {
        gsrn: holding.gsrn,
        ownName: holding.ownName,
        plainName: turbineName({ ...holding, ownName: null }, format) || holding.gsrn,
        place: placeOf(holding),
        park: park && { id: park.id, name: park.name },
        searchText: searchTextOf(holding, park?.name),
      };
    })
    .sort(
      (a, b) =>
        (a.place ?? a.plainName).localeCompare(b.place ?? b.plainName, 'da') || a.gsrn.localeCompare(b.gsrn),
    );
}
