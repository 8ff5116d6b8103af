import { z } from 'zod';
import { failsWith } from '@/lib/i18n/validate';
import { parseGsrn } from '@/lib/sheets/gsrn';

export const gsrnField = z.string().regex(/^\d{18}$/);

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
