import { useTranslations } from 'next-intl';
import type { Message } from '@/components/ui/outcome';
import type { ReportValues } from '@/lib/costs/report';
import { slipsBy, type SlipBasis } from '@/lib/costs/slip-basis';
import type { Problem } from '@/lib/i18n/problem';

/** Gives a year's likely slips, worded for a park or a turbine. */
export function useSlips(
  kind: 'park' | 'turbine',
): (basis: SlipBasis, year: number, values: ReportValues) => Message[] {
  const t = useTranslations();
  const text = t as (key: string, values: Problem['values']) => string;
  const has = t.has as (key: string) => boolean;
  return (basis, year, report) =>
    slipsBy(basis, year, report).map(({ code, field, values }) => {
      const forPark = `yearForm.parkSlips.${code}`;
      return { field, text: text(kind === 'park' && has(forPark) ? forPark : `problems.${code}`, values) };
    });
}
