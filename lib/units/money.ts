// Any number fits either type, but one does not fit the other: that is the slip of a factor 100.

/** Whole øre, which is how money is stored and added up. A safe integer. */
export type Ore = number & { readonly unit?: 'øre' };

/** Kroner, for what is estimated, averaged or shown. */
export type Kroner = number & { readonly unit?: 'kroner' };

export const toKroner = (ore: Ore): Kroner => ore / 100;
export const toOre = (kroner: Kroner): Ore => Math.round(kroner * 100);
