/** How someone who joins wants to hand in the figures. */
export const JOIN_CHOICES = ['enter', 'sendForm', 'printForm', 'contact'] as const;

/** The most that one request can name. An admin assigns a larger fleet from a sheet. */
export const MOST_TURBINES = 100;
