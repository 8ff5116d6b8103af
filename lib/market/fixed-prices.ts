/** The krone is pegged near this rate. */
export const KR_PER_EURO = 7.46;

/** Danish consumer prices by year, without gaps. */
export type PriceIndex = Map<number, number>;

/** What an amount of the year `from` is multiplied by to be in the prices of `to`. A year past either end takes that end's value. */
export function priceFactor(index: PriceIndex, from: number, to: number): number {
  const years = [...index.keys()];
  const valueOf = (year: number): number =>
    index.get(Math.min(Math.max(year, Math.min(...years)), Math.max(...years))) ?? NaN;
  return valueOf(to) / valueOf(from);
}
