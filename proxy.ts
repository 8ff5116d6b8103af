import { NextResponse, type NextRequest } from 'next/server';
import { PATH_HEADER } from '@/app/_server/path-header';

export function proxy(request: NextRequest): NextResponse {
  const headers = new Headers(request.headers);
  headers.set(PATH_HEADER, request.nextUrl.pathname + request.nextUrl.search);
  return NextResponse.next({ request: { headers } });
}

// Uploads stay outside: Next.js cuts a body off at 10 MB when it passes through the proxy.
export const config = { matcher: '/((?!_next/|api/|healthz).*)' };
