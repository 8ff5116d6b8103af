import type { Instrumentation } from 'next';

export async function register(): Promise<void> {
  if (process.env.NEXT_RUNTIME !== 'nodejs' || process.env.NODE_ENV !== 'production') return;
  const { logFailure } = await import('@/lib/system/log');
  // Next.js prints a failure whole, with whatever its message quotes.
  console.error = (...parts: unknown[]) =>
    logFailure(
      'server.error',
      parts.find((part) => part instanceof Error),
    );
}

export const onRequestError: Instrumentation.onRequestError = async (failure, { method }, { routePath }) => {
  if (process.env.NEXT_RUNTIME !== 'nodejs') return;
  // The route's pattern, since the address itself may hold a token.
  (await import('@/lib/system/log')).logFailure('request.failed', failure, { method, route: routePath });
};
