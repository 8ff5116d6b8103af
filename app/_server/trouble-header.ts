/** Set by the proxy to the code of the database's trouble. next.config.js then shows /unavailable. */
export const TROUBLE_HEADER = 'x-vindtal-trouble';
