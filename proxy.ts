import { NextResponse, type NextRequest } from 'next/server';
import { PATH_HEADER, TROUBLE_HEADER } from '@/app/_server/proxy-headers';
import { checkDatabase } from '@/lib/db/health';
import { describeProblem } from '@/lib/i18n/describe-problem';
import { isLocale, LOCALE_COOKIE, negotiateLocale } from '@/lib/i18n/locale';
import type { Problem } from '@/lib/i18n/problem';

/** Only our own scripts run, and nothing is fetched from or sent to anywhere else. */
function contentSecurityPolicy(): string {
  const nonce = `'nonce-${btoa(crypto.randomUUID())}'`;
  const isDev = process.env.NODE_ENV === 'development';
  return [
    `default-src 'self'`,
    `script-src ${nonce} 'strict-dynamic'${isDev ? ` 'unsafe-eval'` : ''}`,
    `style-src 'self' ${isDev ? `'unsafe-inline'` : nonce}`,
    // A chart's height and a legend's colours are attributes.
    `style-src-attr 'unsafe-inline'`,
    `img-src 'self' data:`,
    `object-src 'none'`,
    `base-uri 'none'`,
    `form-action 'self'`,
    `frame-ancestors 'none'`,
  ].join('; ');
}

function inPlainText(trouble: Problem, { cookies, headers }: NextRequest): NextResponse {
  const chosen = cookies.get(LOCALE_COOKIE)?.value;
  const locale = isLocale(chosen) ? chosen : negotiateLocale(headers.get('accept-language'));
  return new NextResponse(describeProblem(trouble, locale), {
    status: 503,
    headers: { 'content-type': 'text/plain; charset=utf-8', 'cache-control': 'no-store' },
  });
}

export async function proxy(request: NextRequest): Promise<NextResponse> {
  const policy = contentSecurityPolicy();
  const headers = new Headers(request.headers);
  headers.set(PATH_HEADER, request.nextUrl.pathname + request.nextUrl.search);
  // Next.js takes the nonce for its scripts from the request.
  headers.set('content-security-policy', policy);
  headers.delete(TROUBLE_HEADER);

  // Neither a page nor an action can set its own status, so the database is asked here, before them.
  const trouble = await checkDatabase();
  // An action goes on and names the cause itself, in the form that still holds what was typed.
  if (trouble && !headers.has('next-action')) {
    if (request.method !== 'GET' || !headers.get('accept')?.includes('text/html'))
      return inPlainText(trouble, request);
    headers.set(TROUBLE_HEADER, trouble.code);
  }
  return NextResponse.next({
    status: trouble ? 503 : 200,
    request: { headers },
    headers: { 'content-security-policy': policy },
  });
}

// Uploads stay outside: Next.js cuts a body off at 10 MB when it passes through the proxy.
export const config = { matcher: '/((?!_next/|api/|healthz|logo.svg).*)' };
