import { colourOf } from '@/components/charts/palette';
import type { FleetPlace } from '@/lib/register/fleet';
import { DENMARK, dotRadiusPx } from './geometry';
import outline from './outline.json';

export const FLEET_COLOURS = { onshore: 'green', offshore: 'blue' } as const;

/** Denmark with a dot for each place, as an SVG document whose unit is a kilometre. */
export function fleetPicture(places: FleetPlace[]): string {
  // A line of no length with round ends is a dot, and all dots of one look fit in one path.
  const paths = new Map<string, string>();
  for (const { eastKm, northKm, capacityKw, offshore } of places) {
    const colour = colourOf({ colour: FLEET_COLOURS[offshore ? 'offshore' : 'onshore'] }, 0);
    const look = `stroke="${colour}" stroke-width="${Math.round(3 * dotRadiusPx(capacityKw, 1)) / 2}"`;
    paths.set(look, `${paths.get(look) ?? ''}M${eastKm} ${-northKm}h0`);
  }
  const { west, south, east, north } = DENMARK;
  const box = [west, -north, east - west, north - south].map((metres) => metres / 1000);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${box.join(' ')}" stroke-linecap="round" stroke-linejoin="round">`,
    `<path d="${outline.denmark}" fill="#eef3f6" stroke="#c3d0d9" stroke-width="0.5"/>`,
    ...[...paths].map(([look, path]) => `<path ${look} opacity="0.8" d="${path}"/>`),
    '</svg>',
  ].join('');
}
