import { getLocale } from 'next-intl/server';
import { route } from '@/app/_server/route';
import { suggestTurbines } from '@/lib/collection/joining/turbines';
import { formatFor } from '@/lib/i18n/format';

export const GET = route('public', async (_visitor, { nextUrl }) => {
  const text = (nextUrl.searchParams.get('q') ?? '').replace(/\p{Cc}/gu, ' ');
  return Response.json(await suggestTurbines(text, formatFor(await getLocale())));
});
