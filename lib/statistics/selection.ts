import { OWNER_TYPES } from '@/lib/owners/owner-types';
import { SITES, SIZE_CLASSES, type Site, type SizeClass } from '@/lib/register/classes';

/** `private` is every type but `utility`. */
export const OWNER_CHOICES = ['private', ...OWNER_TYPES] as const;

const UNKNOWABLE = ['age', 'size', 'ownerType'] as const;

/** Goes before the parameters of a second selection in the same address. */
export const OTHER_PREFIX = 'b.';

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
  /** Only those where this is not known. */
  unknown?: (typeof UNKNOWABLE)[number];
}

export interface Basis {
  selection?: Selection;
  /** The year whose prices to use. Nominal without it. */
  pricesOf?: number;
}

/** The ages, both included, whose costs stand for a turbine's whole life. */
export interface AgeWindow {
  from: number;
  to: number;
}

/** The 2010 study's: after the warranty, and with the first gearbox repairs. */
export const STUDY_WINDOW: AgeWindow = { from: 6, to: 13 };

type Parameters = Record<string, string | string[] | undefined>;

const AGE = /^\d{1,3}$/;
const YEAR = /^(19|20|21)\d\d$/;

function textIn(parameters: Parameters, name: string): string {
  return (
    [parameters[name]]
      .flat()[0]
      ?.replace(/\p{Cc}/gu, '')
      .trim() ?? ''
  );
}

function numberIn(parameters: Parameters, name: string, digits: RegExp): number | undefined {
  const text = textIn(parameters, name);
  return digits.test(text) ? Number(text) : undefined;
}

/** Ends that are the wrong way round are swapped. */
export function parseAgeWindow(parameters: Parameters): AgeWindow {
  const from = numberIn(parameters, 'lifetimeFrom', AGE) ?? STUDY_WINDOW.from;
  const to = numberIn(parameters, 'lifetimeTo', AGE) ?? STUDY_WINDOW.to;
  return { from: Math.min(from, to), to: Math.max(from, to) };
}

/** An address may be old or typed by hand, so what cannot be understood is ignored. */
export function parseBasis(parameters: Parameters, prefix = ''): Basis & { selection: Selection } {
  const text = (name: string): string => textIn(parameters, prefix + name);
  const age = (name: string): number | undefined => numberIn(parameters, prefix + name, AGE);
  const year = (name: string): number | undefined => numberIn(parameters, prefix + name, YEAR);
  // The plus of an unescaped `5000+` arrives as a space.
  const oneOf = <Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined =>
    choices.find((choice) => [text(name), `${text(name)}+`].some((one) => one.toLowerCase() === choice));

  return {
    pricesOf: numberIn(parameters, 'prices', YEAR),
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
      unknown: UNKNOWABLE.find((name) => name === text('unknown')),
    },
  };
}
