import type { Locale } from '@/lib/i18n/locale';
import { parseOre } from './numbers';
import { parsed, type Parsed } from './parsed';

/** An amount typed in a field, where `12000+3500` adds up two bills. In a file, such a cell is an error. */
export function parseTypedOre(text: string, locale: Locale): Parsed<number | null> {
  const whole = parseOre(text, locale);
  if (whole.ok || !text.includes('+')) return whole;
  let ore = 0;
  for (const term of text.replace(/^\s*=/, '').split('+')) {
    const part = parseOre(term, locale);
    if (!part.ok || part.value === null) return whole;
    ore += part.value;
  }
  return parsed(ore);
}
