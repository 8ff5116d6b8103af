import { getSetting } from '@/lib/db/settings';

/** Anyone may ask, since every page and download of made-up data must say so. */
export function holdsSampleData(): Promise<boolean> {
  return getSetting('sampleData');
}
