import type { Category } from '@/lib/costs/report';

/** After Okabe and Ito's palette, whose colours stay apart under the common kinds of colour blindness. */
const HUES = {
  blue: '#0072b2',
  red: '#d55e00',
  green: '#009e73',
  orange: '#e69f00',
  sky: '#56b4e9',
  pink: '#cc79a7',
  grey: '#8b97a1',
  ink: '#16283a',
};

const CATEGORY_COLOURS: Record<Category, string> = {
  repair: HUES.red,
  service: HUES.blue,
  insurance: HUES.sky,
  administration: HUES.orange,
  landRent: HUES.green,
  other: HUES.pink,
};

const COLOURS = { ...HUES, ...CATEGORY_COLOURS, total: '#3d5a73' };
const IN_TURN = Object.values(HUES);

export type Colour = keyof typeof COLOURS;

export function colourOf({ colour }: { colour?: Colour }, position: number): string {
  return colour ? COLOURS[colour] : (IN_TURN[position % IN_TURN.length] ?? HUES.ink);
}

export function faint(hex: string): string {
  return `${hex}80`;
}
