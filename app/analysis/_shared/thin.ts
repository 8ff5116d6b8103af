/** A group of fewer owners says more about them than about the fleet. */
export const FEWEST_SOLID_OWNERS = 5;

/** A place on an axis without any group is empty, not thin. */
export function isThin(owners: number | null | undefined): boolean {
  return owners != null && owners < FEWEST_SOLID_OWNERS;
}
