import type { NextRequest } from 'next/server';
import { getLocale } from 'next-intl/server';
import { explainFailure } from '@/lib/db/failure';
import { describeProblem } from '@/lib/i18n/describe-problem';
import { error, Refusal, type ProblemCode } from '@/lib/i18n/problem';
import { actorWith, type Access, type ActorWith } from './action';

const STATUS: Partial<Record<ProblemCode, number>> = { notLoggedIn: 401, forbidden: 403, notFound: 404 };

/** The check that Next.js makes for server actions. */
function isCrossSite({ method, headers }: NextRequest): boolean {
  const origin = headers.get('origin');
  if (method === 'GET' || origin === null) return false;
  return (
    !URL.canParse(origin) || new URL(origin).host !== (headers.get('x-forwarded-host') ?? headers.get('host'))
  );
}

/** A route handler: authorises, runs, and answers a refusal in plain text. Nothing it sends is cached. */
export function route<A extends Access, Params = object>(
  access: A,
  respond: (actor: ActorWith<A>, request: NextRequest, params: Params) => Promise<Response>,
): (request: NextRequest, context: { params: Promise<Params> }) => Promise<Response> {
  return async (request, { params }) => {
    let response: Response;
    try {
      if (isCrossSite(request)) throw new Refusal(error('forbidden'));
      response = await respond(await actorWith(access), request, await params);
    } catch (failure) {
      const { problems, unavailable } = explainFailure(failure);
      const locale = await getLocale();
      const text = problems.map((problem) => describeProblem(problem, locale)).join('\n');
      const status = unavailable ? 503 : (problems.map(({ code }) => STATUS[code]).find(Boolean) ?? 422);
      response = new Response(text, { status, headers: { 'content-type': 'text/plain; charset=utf-8' } });
    }
    response.headers.set('cache-control', 'private, no-store');
    return response;
  };
}
