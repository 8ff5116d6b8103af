import { formatFor } from '@/lib/i18n/format';
import type { Locale } from '@/lib/i18n/locale';
import { translatorFor } from '@/lib/i18n/translator';

const systemLocale = new Intl.DateTimeFormat().resolvedOptions().locale;

/** Danish where the system is set to it (`LANG=da_DK.UTF-8`), and otherwise English. */
export const terminalLocale: Locale = /^da\b/.test(systemLocale) ? 'da' : 'en';

export const t = translatorFor(terminalLocale);

export const format = formatFor(terminalLocale);
