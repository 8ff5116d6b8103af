import { OWNER_TYPES } from '@/lib/access/owner-types';
import { SITES, SIZE_CLASSES, type Site, type SizeClass } from '@/lib/register/classes';

/** `private` is every type but `utility`. */
export const OWNER_CHOICES = ['private', ...OWNER_TYPES] as const;

/** Which turbine-years to count. Ranges include both ends. The names are also the URL's parameters. */
export interface Selection {
  site?: Site;
  size?: SizeClass;
  ownerType?: (typeof OWNER_CHOICES)[number];
  make?: string;
  ageFrom?: number;
  ageTo?: number;
  yearFrom?: number;
  yearTo?: number;
  partYears?: boolean;
}

export interface Basis {
  selection?: Selection;
  /** The year whose prices to use. Nominal without it. */
  pricesOf?: number;
}

type Parameters = Record<string, string | string[] | undefined>;

/** An address may be old or typed by hand, so what cannot be understood is ignored. */
export function parseBasis(parameters: Parameters): Basis & { selection: Selection } {
  const text = (name: string): string =>
    [parameters[name]]
      .flat()[0]
      ?.replace(/\p{Cc}/gu, '')
      .trim() ?? '';
  const matching = (name: string, digits: RegExp): number | undefined =>
    digits.test(text(name)) ? Number(text(name)) : undefined;
  const age = (name: string): number | undefined => matching(name, /^\d{1,3}$/);
  const year = (name: string): number | undefined => matching(name, /^(19|20|21)\d\d$/);
  // The plus of an unescaped `5000+` arrives as a space.
  const oneOf = <Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined =>
    choices.find((choice) => [text(name), `${text(name)}+`].some((one) => one.toLowerCase() === choice));

  return {
    pricesOf: year('prices'),
    selection: {
      site: oneOf('site', SITES),
      size: oneOf('size', SIZE_CLASSES),
      ownerType: oneOf('ownerType', OWNER_CHOICES),
      make: text('make') || undefined,
      ageFrom: age('ageFrom'),
      ageTo: age('ageTo'),
      yearFrom: year('yearFrom'),
      yearTo: year('yearTo'),
      partYears: oneOf('partYears', ['1', 'on', 'true', 'yes']) ? true : undefined,
    },
  };
}
