/** A turbine's number: 18 digits, always text. Any string fits, but an `OwnerId` does not. */
export type Gsrn = string & { readonly identifies?: 'turbine' };

/** The other text that identifies a record, and that often stands beside a `Gsrn` among a function's arguments. */
export type OwnerId = string & { readonly identifies?: 'owner' };

export const GSRN_PATTERN = /^\d{18}$/;

export function isGsrn(text: string): boolean {
  return GSRN_PATTERN.test(text);
}
