import type { z } from 'zod';
import { actorOfToken } from '@/lib/access/api-tokens';
import { authorize, type Actor } from '@/lib/access/permissions';
import { explainFailure } from '@/lib/db/failure';
import { describeProblem } from '@/lib/i18n/describe-problem';
import { error, Refusal, type ProblemCode } from '@/lib/i18n/problem';
import { validate } from '@/lib/i18n/validate';
import { publicUrl } from '@/lib/mail/public-url';
import { holdsSampleData } from '@/lib/register/sample-data';
import { csvOf } from './csv';
import { LIST_PARAMETERS, type Endpoint } from './endpoint';
import { ENDPOINTS } from './endpoints';
import { openApiDocument } from './openapi';

const ROOT = '/api/v1';
const LARGEST_BODY_BYTES = 64 * 1024;
const STATUS: Partial<Record<ProblemCode, number>> = {
  tokenInvalid: 401,
  forbidden: 403,
  yearNotYours: 403,
  notFound: 404,
  turbineNotYours: 403,
  versionConflict: 409,
  yearOutdated: 409,
  parkNameTaken: 409,
};

function match(method: string, path: string): [Endpoint, Record<string, string>] {
  for (const endpoint of ENDPOINTS) {
    const found = new RegExp(`^${ROOT}${endpoint.path.replace(/\{(\w+)\}/g, '(?<$1>[^/]+)')}$`).exec(path);
    if (found && endpoint.method === method) return [endpoint, { ...found.groups }];
  }
  throw new Refusal(error('notFound'));
}

/** Only a token counts here. With no cookies, another site cannot borrow a user's browser. */
async function callerOf({ headers }: Request, { access }: Endpoint): Promise<Actor | null> {
  const given = headers.get('authorization');
  if (given === null && access === 'public') return null;
  const actor = await actorOfToken(given?.replace(/^Bearer +/i, '') ?? '');
  if (!actor) throw new Refusal(error('tokenInvalid'));
  if (access !== 'public') authorize(actor, access);
  return actor;
}

async function bodyOf(request: Request): Promise<unknown> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (request.body ?? []) as AsyncIterable<Uint8Array>) {
    if ((size += chunk.length) > LARGEST_BODY_BYTES) throw new Refusal(error('bodyNotJson'));
    chunks.push(chunk);
  }
  try {
    return JSON.parse(new TextDecoder().decode(Buffer.concat(chunks)));
  } catch {
    throw new Refusal(error('bodyNotJson'));
  }
}

async function answer(request: Request): Promise<Response> {
  const url = new URL(request.url);
  if (url.pathname === `${ROOT}/openapi.json`) return Response.json(openApiDocument(publicUrl(ROOT)));
  const [endpoint, inPath] = match(request.method === 'HEAD' ? 'GET' : request.method, url.pathname);
  const actor = await callerOf(request, endpoint);
  const given = { ...Object.fromEntries(url.searchParams), ...inPath };
  // Strict, since a misspelt filter would otherwise quietly return everything.
  const parameters = endpoint.parameters.strict();

  if (!('rows' in endpoint)) {
    const body = endpoint.body && validate(endpoint.body, await bodyOf(request));
    return Response.json(
      endpoint.item.parse(await endpoint.answer(actor, validate(parameters, given), body)),
    );
  }

  const { page, pageSize, format, ...filters } = validate(
    parameters.extend(LIST_PARAMETERS.shape),
    given,
  ) as z.output<typeof LIST_PARAMETERS>;
  const rows = await endpoint.rows(actor, filters, { limit: pageSize + 1, offset: (page - 1) * pageSize });
  const data = rows.slice(0, pageSize).map((row) => endpoint.item.parse(row));
  url.searchParams.set('page', String(page + 1));
  const next = rows.length > pageSize ? publicUrl(url.pathname + url.search) : null;
  const headers = new Headers(next ? { link: `<${next}>; rel="next"` } : {});
  if (format ? format === 'json' : !request.headers.get('accept')?.includes('text/csv'))
    return Response.json({ data, next }, { headers });
  headers.set('content-type', 'text/csv; charset=utf-8');
  return new Response(csvOf(data, Object.keys((endpoint.item as z.ZodObject).shape)), { headers });
}

export async function respond(request: Request): Promise<Response> {
  let sampleData = false;
  const answered = holdsSampleData().then((holds) => {
    sampleData = holds;
    return answer(request);
  });
  const response = await answered.catch((failure: unknown) => {
    const { problems, unavailable } = explainFailure(failure);
    const errors = problems.map((problem) => ({
      code: problem.code,
      field: problem.field,
      message: describeProblem(problem, 'en'),
    }));
    const status = unavailable ? 503 : (STATUS[problems[0]!.code] ?? 422);
    return Response.json(
      { errors },
      { status, headers: status === 401 ? { 'www-authenticate': 'Bearer' } : {} },
    );
  });
  response.headers.set('cache-control', 'private, no-store');
  if (sampleData) response.headers.set('vindtal-sample-data', 'true');
  return response;
}
