/** An absolute address for a path. It comes from the configuration, never from a request's Host header. */
export function publicUrl(path: string): string {
  return new URL(path, process.env.VINDTAL_ORIGIN || process.env.AUTH_URL || 'http://127.0.0.1:3000').href;
}
