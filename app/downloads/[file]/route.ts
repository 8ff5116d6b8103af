import { getLocale } from 'next-intl/server';
import { route } from '@/app/_server/route';
import { filterOf } from '@/app/turbines/search-query';
import { countOf, textOf } from '@/components/ui/query';
import { download } from '@/lib/exports/download';
import { DOWNLOAD_KINDS, formatOf } from '@/lib/exports/names';
import { error, Refusal } from '@/lib/i18n/problem';

export const GET = route('public', async (actor, { nextUrl, signal }, { file }: { file: string }) => {
  const format = formatOf(file);
  const kind = DOWNLOAD_KINDS.find((name) => file === `${name}.${format}`);
  if (!kind || !format) throw new Refusal(error('notFound'));
  const query = Object.fromEntries(nextUrl.searchParams);
  const locale = await getLocale();
  return download({
    kind,
    format,
    actor,
    locale,
    filter: filterOf(query),
    gsrn: textOf(query, 'gsrn'),
    releaseId: countOf(query, 'release'),
    signal,
  });
});

/** Next.js would otherwise answer a link checker by making the whole file, and never read it. */
export function HEAD(): Response {
  return new Response(null, { status: 405, headers: { allow: 'GET' } });
}
