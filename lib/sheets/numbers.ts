import type { Locale } from '@/lib/i18n/locale';
import { cellText } from './headers';
import { parsed, unreadable, type Parsed } from './parsed';
import type { Cell } from './workbook';

/** A number in JavaScript's notation for each language in which the text is one. */
type Readings = Partial<Record<Locale, string>>;

const LONGEST_NUMBER = 60;
/** Nearly every number in a large file, and never ambiguous. */
const PLAIN_NUMBER = /^-?\d{1,15}(?:[.,]\d\d?)?$/;
const CURRENCY = /(?<![a-z])(?:kroner|d?kr\.?|dkk)(?![a-z])/i;
const NOTATION: Record<Locale, RegExp> = {
  da: /^(\d*|[1-9]\d{0,2}(?:\.\d{3})+|[1-9]\d{0,2}(?: \d{3})+)(?:,(\d*))?(e[+-]?\d{1,3})?$/i,
  en: /^(\d*|[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d{0,2}(?: \d{3})+)(?:\.(\d*))?(e[+-]?\d{1,3})?$/i,
};

/** Takes off what surrounds a number: a spreadsheet's text markers, the currency, odd spaces and dashes. */
function undress(text: string): string {
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/^'|^="(.*)"$/, '$1')
    .replace(CURRENCY, '')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/[\s'’]+/g, ' ')
    .trim()
    .replace(/(?<=\d)[,.]-{1,2}(?= ?\)?$)/, '');
}

/** Null for a blank, which a dash also means. */
function readingsOf(text: string): Readings | null {
  if (text.length > LONGEST_NUMBER) return {};
  const bare = undress(text);
  if (/^-*$/.test(bare)) return null;

  const negative = /^\((.*)\)$|^[-÷](.*)$|^(.*)-$/.exec(bare);
  const unsigned = (negative ? negative.slice(1).join('') : bare.replace(/^\+/, '')).trim();
  const read = (locale: Locale): string | undefined => {
    const [, whole = '', fraction = '', exponent = ''] = NOTATION[locale].exec(unsigned) ?? [];
    // A mantissa has no thousands, so `7.177E+02` can be read in one way only.
    if ((!whole && !fraction) || (exponent && /\D/.test(whole))) return undefined;
    return `${negative ? '-' : ''}${whole.replace(/\D/g, '') || 0}.${fraction || 0}${exponent}`;
  };
  return { da: read('da'), en: read('en') };
}

type Settle = (readings: Record<Locale, number>) => number | undefined;

function parseWith(cell: Cell | undefined, settle: Settle): Parsed<number | null> {
  const text = cellText(cell);
  if (text === null) return parsed(null);
  if (PLAIN_NUMBER.test(text)) return parsed(Number(text.replace(',', '.')) || 0);
  const readings = readingsOf(text);
  if (readings === null) return parsed(null);

  const da = Number(readings.da ?? readings.en);
  const en = Number(readings.en ?? readings.da);
  if (!Number.isFinite(da) || !Number.isFinite(en)) return unreadable('notANumber', text);
  const value = da === en ? da : settle({ da, en });
  return value === undefined ? unreadable('ambiguousNumber', text) : parsed(value || 0);
}

/** Either language's notation is read. `locale` only settles `1,234` and `1.234`, which are both. */
export function parseNumber(cell: Cell | undefined, locale: Locale | undefined): Parsed<number | null> {
  if (typeof cell === 'number' && Number.isFinite(cell)) return parsed(cell);
  return parseWith(cell, (readings) => locale && readings[locale]);
}

/**
 * Kroner as whole øre, half an øre rounded away from zero. `scale` is 1000 for a column in t.kr.
 * Plain kroner have no third decimal, so there `1,234` and `1.234` are both 1234.
 */
export function parseOre(
  cell: Cell | undefined,
  locale: Locale | undefined,
  scale = 1,
): Parsed<number | null> {
  const kroner =
    scale === 1 && typeof cell === 'string'
      ? parseWith(cell, ({ da, en }) => (Math.abs(da) > Math.abs(en) ? da : en))
      : parseNumber(cell, locale);
  if (!kroner.ok || kroner.value === null) return kroner;

  // Fifteen digits are what a double holds exactly; beyond them 1.005 × 100 is 100.49999999999999.
  const ore = Math.round(Number((Math.abs(kroner.value) * scale * 100).toPrecision(15)));
  if (ore >= 1e15) return unreadable('numberTooLarge', cellText(cell) ?? '');
  return parsed(Math.sign(kroner.value) * ore || 0);
}

/** The language of most text cells that can be read in one language only. */
export function inferNumberLocale(cells: Iterable<Cell | undefined>): Locale | undefined {
  const decisiveLead = 100;
  let danishLead = 0;
  for (const cell of cells) {
    if (typeof cell !== 'string' || !/[.,]/.test(cell)) continue;
    const readings = readingsOf(cell);
    if (readings?.da && !readings.en) danishLead++;
    if (readings?.en && !readings.da) danishLead--;
    if (Math.abs(danishLead) === decisiveLead) break;
  }
  if (danishLead === 0) return undefined;
  return danishLead > 0 ? 'da' : 'en';
}

export function holdsNumber(cell: Cell | undefined): boolean {
  const number = parseNumber(cell, 'da');
  return number.ok && number.value !== null;
}
