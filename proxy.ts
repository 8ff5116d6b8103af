import { NextResponse, type NextRequest } from 'next/server';
import { PATH_HEADER } from '@/app/_server/path-header';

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

export function proxy(request: NextRequest): NextResponse {
  const policy = contentSecurityPolicy();
  const headers = new Headers(request.headers);
  headers.set(PATH_HEADER, request.nextUrl.pathname + request.nextUrl.search);
  // Next.js takes the nonce for its scripts from the request.
  headers.set('content-security-policy', policy);
  return NextResponse.next({ request: { headers }, headers: { 'content-security-policy': policy } });
}

// Uploads stay outside: Next.js cuts a body off at 10 MB when it passes through the proxy.
export const config = { matcher: '/((?!_next/|api/|healthz).*)' };
