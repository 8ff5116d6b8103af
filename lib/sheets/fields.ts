import { z } from 'zod';
import type { Locale } from '@/lib/i18n/locale';
import { failsWith } from '@/lib/i18n/validate';
import { parseGsrn } from './gsrn';
import { parseNumber } from './numbers';

/** Turbine numbers as people type or paste them: separated by lines, commas or spaces, or grouped in fours. */
export const gsrnListField = z
  .string()
  .trim()
  .min(1)
  .max(50_000)
  .transform((text) =>
    text
      .split(/[\n\r\t,;]+|(?<=\d{18}) +/)
      .map((entry) => parseGsrn(entry))
      .map((parsed) => (parsed.ok ? parsed.value : ''))
      .filter((gsrn) => gsrn !== null),
  )
  .refine((gsrns) => gsrns.length > 0 && !gsrns.includes(''), failsWith('gsrnListInvalid'))
  .transform((gsrns) => [...new Set(gsrns)]);

/** A number as people write it in the page's language. */
export function decimalField(locale: Locale, least: number, most: number): z.ZodType<number> {
  const read = (text: unknown): unknown => {
    const number = parseNumber(String(text), locale);
    return number.ok ? number.value : text;
  };
  return z.preprocess(
    read,
    z
      .number({ error: ({ code }) => (code === 'invalid_type' ? 'numberInvalid' : undefined) })
      .min(least)
      .max(most),
  );
}
