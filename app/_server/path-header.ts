/** Set by the proxy, because a server component cannot see the address that was asked for. */
export const PATH_HEADER = 'x-vindtal-path';
