import { headers } from 'next/headers';

/** For rate limits. The last entry is the one that our own proxy, or else Next.js, has added. */
export async function clientAddress(): Promise<string> {
  return (await headers()).get('x-forwarded-for')?.split(',').at(-1)?.trim() ?? '';
}
