import { SITES, SIZE_CLASSES, type Site, type SizeClass } from '@/lib/register/classes';

export const AGE_BANDS = ['0-4', '5-9', '10-14', '15-19', '20-24', '25+'] as const;
export type AgeBand = (typeof AGE_BANDS)[number];

/** A release is a fixed grid of cells that do not overlap. */
export interface Cell {
  site: Site;
  size: SizeClass;
  ageBand: AgeBand;
}

export const CELLS: Cell[] = SITES.flatMap((site) =>
  SIZE_CLASSES.flatMap((size) => AGE_BANDS.map((ageBand) => ({ site, size, ageBand }))),
);

export function ageBandOf(age: number): AgeBand {
  return AGE_BANDS[Math.min(Math.floor(Math.max(0, age) / 5), AGE_BANDS.length - 1)]!;
}

/** Names a cell, or with parts left out, all the cells that have the other parts. */
export function cellKey({ site, size, ageBand }: Partial<Cell>): string {
  return [site, size, ageBand].map((part) => part ?? '*').join('/');
}

/** Every choice of filters that selects this cell. */
export function selectionsOf(cell: Cell): string[] {
  return [cell.site, undefined].flatMap((site) =>
    [cell.size, undefined].flatMap((size) =>
      [cell.ageBand, undefined].map((ageBand) => cellKey({ site, size, ageBand })),
    ),
  );
}
