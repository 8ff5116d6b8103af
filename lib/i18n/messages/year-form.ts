export const yearForm = {} as const;
