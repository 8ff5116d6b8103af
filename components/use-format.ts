import { useLocale } from 'next-intl';
import { formatFor, type Format } from '@/lib/i18n/format';

/** Numbers and dates in the page's language. An async component calls `formatFor(await getLocale())`. */
export function useFormat(): Format {
  return formatFor(useLocale());
}
