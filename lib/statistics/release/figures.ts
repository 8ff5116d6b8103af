import type { Category } from '@/lib/costs/report';
import { groupBy } from '@/lib/group-by';
import { turbinesOf, type Contribution, type Edition } from './edition';
import { selectionsOf, type Cell } from './grid';

const QUARTILES_FROM_OWNERS = 10;

export interface Figures {
  turbineYears: number;
  turbines: number;
  owners: number;
  krPerKw: number;
  orePerKwh: number | null;
}

export interface PublishedCell extends Cell, Figures {
  /** Over the itemised reports alone. */
  categories: { categories: Category[]; krPerKw: number }[] | null;
  /** Of the owners' kr/kW. */
  quartiles: [lower: number, median: number, upper: number] | null;
}

/** All that leaves the staff's hands. It is frozen as it is, so that no later reading touches a report. */
export interface Publication {
  pricesOf: number;
  minOwners: number;
  cells: PublishedCell[];
  /** By `cellKey`, for every choice of filters that selects a shown cell. */
  totals: Record<string, Figures>;
}

const sum = (all: Contribution[], value: (one: Contribution) => number | null | undefined): number =>
  all.reduce((total, one) => total + (value(one) ?? 0), 0);
const toTenths = (value: number): number => Math.round(value * 10) / 10;
const toTwoDigits = (value: number): number => Number(value.toPrecision(2));
const krPerKwOf = (all: Contribution[]): number =>
  sum(all, (one) => one.totalKr) / sum(all, (one) => one.capacityKw);

function figuresOf(editions: Edition[], priceFactor: number): Figures {
  const all = editions.flatMap(({ contributions }) => contributions);
  const metered = editions
    .flatMap(({ contributions, showsPerKwh }) => (showsPerKwh ? contributions : []))
    .filter(({ productionKwh }) => productionKwh !== null);
  const kwh = sum(metered, (one) => one.productionKwh);
  return {
    turbineYears: sum(all, (one) => one.turbineYears),
    turbines: turbinesOf(all).size,
    owners: new Set(all.map(({ ownerId }) => ownerId)).size,
    krPerKw: toTenths(priceFactor * krPerKwOf(all)),
    orePerKwh: kwh > 0 ? toTenths((100 * priceFactor * sum(metered, (one) => one.totalKr)) / kwh) : null,
  };
}

function quartilesOf(contributions: Contribution[], priceFactor: number): PublishedCell['quartiles'] {
  const levels = [...groupBy(contributions, ({ ownerId }) => ownerId).values()]
    .map(krPerKwOf)
    .sort((a, b) => a - b);
  if (levels.length < QUARTILES_FROM_OWNERS) return null;
  const at = (share: number): number => {
    // Always midway between two owners, so that a quartile is never one owner's own figure.
    const below = Math.round(share * levels.length) - 1;
    // Rounded before repricing too, or the same quartile in several years' prices would give its digits away.
    return toTwoDigits(priceFactor * toTwoDigits((levels[below]! + levels[below + 1]!) / 2));
  };
  return [at(0.25), at(0.5), at(0.75)];
}

function publishedCell(cell: Cell, edition: Edition, priceFactor: number): PublishedCell {
  const itemised = edition.contributions.filter(({ categoryKr }) => categoryKr);
  const kw = sum(itemised, (one) => one.capacityKw);
  const krOf = (categories: Category[]): number =>
    categories.reduce((total, category) => total + sum(itemised, (one) => one.categoryKr?.[category]), 0);
  return {
    ...cell,
    ...figuresOf([edition], priceFactor),
    categories:
      edition.groups?.map((categories) => ({
        categories,
        krPerKw: toTenths((priceFactor * krOf(categories)) / kw),
      })) ?? null,
    quartiles: quartilesOf(edition.contributions, priceFactor),
  };
}

/** The figures of the cells that are shown. A withheld cell is in no total. */
export function publishedFigures(
  shown: { cell: Cell; edition: Edition }[],
  priceFactor: number,
): Pick<Publication, 'cells' | 'totals'> {
  const selected = groupBy(
    shown.flatMap(({ cell, edition }) => selectionsOf(cell).map((key) => ({ key, edition }))),
    ({ key }) => key,
  );
  return {
    cells: shown.map(({ cell, edition }) => publishedCell(cell, edition, priceFactor)),
    totals: Object.fromEntries(
      [...selected].map(([key, entries]) => [
        key,
        figuresOf(
          entries.map(({ edition }) => edition),
          priceFactor,
        ),
      ]),
    ),
  };
}
