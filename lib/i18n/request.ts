import { cookies, headers } from 'next/headers';
import { getRequestConfig } from 'next-intl/server';
import { TIME_ZONE } from '@/lib/units/years';
import { messages } from './catalogue';
import { isLocale, LOCALE_COOKIE, negotiateLocale } from './locale';

export default getRequestConfig(async () => {
  const chosen = (await cookies()).get(LOCALE_COOKIE)?.value;
  const locale = isLocale(chosen) ? chosen : negotiateLocale((await headers()).get('accept-language'));
  return { locale, messages: messages[locale], timeZone: TIME_ZONE };
});
