import { cookies } from 'next/headers';
import { CredentialsSignin } from 'next-auth';
import { countAttempt, forgiveAttempt } from '@/lib/access/rate-limit';
import { rememberedLocale } from '@/lib/access/users';
import { LOCALE_COOKIE, type Locale } from '@/lib/i18n/locale';
import { error, Refusal } from '@/lib/i18n/problem';
import { log } from '@/lib/system/log';
import { signIn } from './auth';
import { clientAddress } from './client-address';

export async function setLocaleCookie(locale: Locale): Promise<void> {
  (await cookies()).set(LOCALE_COOKIE, locale, { maxAge: 400 * 24 * 3600, sameSite: 'lax', httpOnly: true });
}

export async function logInAs(email: string, password: string): Promise<void> {
  const address = await clientAddress();
  const limits = [
    ['logInAnywhere', address],
    ['logInFromAddress', `${address} ${email}`],
    ['logInToAccount', email],
  ] as const;
  for (const [limit, who] of limits) await countAttempt(limit, who);
  try {
    await signIn('credentials', { email, password, redirect: false });
  } catch (failure) {
    if (!(failure instanceof CredentialsSignin)) throw failure;
    log.warn({ address }, 'login.failed');
    throw new Refusal(error('loginFailed'));
  }
  for (const [limit, who] of limits) await forgiveAttempt(limit, who);
  const locale = await rememberedLocale(email);
  if (locale) await setLocaleCookie(locale);
}
