import { isIPv6 } from 'node:net';
import { probePort } from '@/lib/db/embedded/port';
import { error, Refusal } from '@/lib/i18n/problem';

export interface Address {
  host: string;
  port: number;
  /** Where the server is reached from this machine. */
  localOrigin: string;
  /** Where users reach it, and so what links begin with. */
  publicOrigin: string;
}

const LOOPBACK_OF_WILDCARD: Record<string, string> = { '0.0.0.0': '127.0.0.1', '::': '::1' };

/** Refuses an address that cannot be served, before any time is spent on starting. */
export async function checkAddress(host: string, portText: string): Promise<Address> {
  const port = Number(portText);
  if (!/^\d+$/.test(portText) || port < 1 || port > 65535) {
    throw new Refusal(error('portInvalid', { values: { port: portText } }));
  }
  await probePort(port, host).catch(({ code }: NodeJS.ErrnoException) => {
    const values = { host, port, cause: String(code) };
    throw new Refusal(error(code === 'EADDRINUSE' ? 'portTaken' : 'cannotListen', { values }));
  });
  const localHost = LOOPBACK_OF_WILDCARD[host] ?? host;
  const localOrigin = `http://${isIPv6(localHost) ? `[${localHost}]` : localHost}:${port}`;
  return { host, port, localOrigin, publicOrigin: configuredOrigin() ?? localOrigin };
}

/** Null where `AUTH_URL` is not set. */
export function configuredOrigin(): string | null {
  const url = process.env.AUTH_URL;
  if (!url) return null;
  if (!/^https?:\/\//.test(url) || !URL.canParse(url)) throw new Refusal(error('authUrlInvalid'));
  return new URL(url).origin;
}
