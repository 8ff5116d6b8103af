const HERE = 'http://local.invalid';

/** The address as a path on this site, or null if a browser would follow it anywhere else. */
export function localPath(address: unknown): string | null {
  if (typeof address !== 'string' || !address.startsWith('/') || !URL.canParse(address, HERE)) return null;
  const { origin, pathname, search } = new URL(address, HERE);
  return origin === HERE && !pathname.startsWith('//') ? pathname + search : null;
}
