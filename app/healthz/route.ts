import { checkDatabase } from '@/lib/db/health';
import { describeProblem } from '@/lib/i18n/describe-problem';

export const dynamic = 'force-dynamic';

export async function GET(): Promise<Response> {
  const trouble = await checkDatabase();
  return Response.json(
    trouble ? { status: 'database unavailable', cause: describeProblem(trouble, 'en') } : { status: 'ok' },
    { status: trouble ? 503 : 200, headers: { 'Cache-Control': 'no-store' } },
  );
}
