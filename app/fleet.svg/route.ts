import { fleetPicture } from '@/components/map/fleet-picture';
import { cachedByRegister } from '@/lib/register/cache';
import { fleetPlaces } from '@/lib/register/fleet';

export const dynamic = 'force-dynamic';

const picture = cachedByRegister(async () => fleetPicture(await fleetPlaces()));

/** Public. The front page puts the register's version in the address, so a browser may keep it. */
export async function GET(): Promise<Response> {
  return new Response(await picture(), {
    headers: { 'content-type': 'image/svg+xml', 'cache-control': 'public, max-age=86400' },
  });
}
