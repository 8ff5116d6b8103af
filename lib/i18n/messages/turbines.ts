export const turbines = {} as const;
