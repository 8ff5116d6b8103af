export interface Random {
  /** From `low` up to, but not including, `high`. */
  uniform(low?: number, high?: number): number;
  /** Both ends included. */
  integer(low: number, high: number): number;
  normal(mean?: number, deviation?: number): number;
  chance(probability: number): boolean;
  pick<Item>(items: readonly [Item, ...Item[]]): Item;
}

/** The same seed gives the same draws. It is SplitMix with 32 bits: quick, and not for secrets. */
export function seededRandom(seed: number): Random {
  let state = seed | 0;

  function next(): number {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
  }

  const integer = (low: number, high: number): number => low + Math.floor(next() * (high - low + 1));
  return {
    integer,
    uniform: (low = 0, high = 1) => low + next() * (high - low),
    // Box and Muller's transform. Taking 1 − u keeps zero out of the logarithm.
    normal: (mean = 0, deviation = 1) =>
      mean + deviation * Math.sqrt(-2 * Math.log(1 - next())) * Math.cos(2 * Math.PI * next()),
    chance: (probability) => next() < probability,
    pick: (items) => items[integer(0, items.length - 1)] ?? items[0],
  };
}
