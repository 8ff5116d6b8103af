/** Set by the proxy, because a server component cannot see the address that was asked for. */
export const PATH_HEADER = 'x-vindtal-path';

/** Set by the proxy to the code of the database's trouble. next.config.js then shows /unavailable. */
export const TROUBLE_HEADER = 'x-vindtal-trouble';
