export const SIZE_CLASSES = [
  '0-25',
  '26-599',
  '600-749',
  '750-999',
  '1000-1999',
  '2000-2999',
  '3000-4999',
  '5000+',
] as const;
export type SizeClass = (typeof SIZE_CLASSES)[number];

export function sizeClassOf(capacityKw: number): SizeClass {
  if (capacityKw <= 25) return '0-25';
  return SIZE_CLASSES.slice(2).findLast((size) => capacityKw >= parseInt(size)) ?? '26-599';
}

export const SITES = ['onshore', 'offshore'] as const;
export type Site = (typeof SITES)[number];
