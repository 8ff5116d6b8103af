import { route } from '@/app/_server/route';
import { setOptedOut } from '@/lib/collection/campaign/opt-out';

interface Params {
  token: string;
}

/** A mail program's own unsubscribe button (RFC 8058). */
export const POST = route('public', async (_actor, _request, { token }: Params) => {
  await setOptedOut(token, true);
  return new Response(null, { status: 204 });
});

/** Programs without that button open the address in a browser. */
export const GET = route(
  'public',
  async (_actor, _request, { token }: Params) =>
    new Response(null, { status: 303, headers: { location: `/reminders/${encodeURIComponent(token)}` } }),
);
