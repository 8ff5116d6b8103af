export const costSheets = {} as const;
