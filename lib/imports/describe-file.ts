import { formatFor } from '@/lib/i18n/format';
import type { Locale } from '@/lib/i18n/locale';
import { translatorFor } from '@/lib/i18n/translator';
import type { FileSummary } from './report';

/** A sentence on what the file was taken to be. */
export function describeFile(file: FileSummary, locale: Locale): string {
  const t = translatorFor(locale);
  switch (file.kind) {
    case 'register':
      return t('imports.files.register', {
        layout: t(`imports.files.layout.${file.layout}`),
        edition: formatFor(locale).month(file.edition),
        turbines: file.counts.turbines,
        parks: file.counts.parks,
        figures: file.counts.yearlyFigures + file.counts.monthlyFigures,
      });
    case 'costs':
      return t('imports.files.costs', { rows: file.rows, turbines: file.turbines });
    case 'investments':
      return t('imports.files.investments', { rows: file.rows });
    case 'members':
      return t('imports.files.members', { turbines: file.turbines });
    case 'books':
      return t('imports.files.books', {
        accounts: file.booking.lines.filter(({ target }) => target !== 'leftOut').length,
        year: String(file.booking.year),
      });
    case 'windIndex':
      return t('wind.official.file', { years: file.years, count: file.count });
    case 'unknown':
      return t('imports.files.unknown');
  }
}
