export const OWNER_TYPES = ['individual', 'cooperative', 'company', 'utility'] as const;
export type OwnerType = (typeof OWNER_TYPES)[number];
