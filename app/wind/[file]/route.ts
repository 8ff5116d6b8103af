import { buffer } from 'node:stream/consumers';
import { getLocale } from 'next-intl/server';
import { route } from '@/app/_server/route';
import { CONTENT_TYPES } from '@/lib/exports/download';
import { formatOf } from '@/lib/exports/names';
import { error, Refusal } from '@/lib/i18n/problem';
import { translatorFor } from '@/lib/i18n/translator';
import { streamCsv } from '@/lib/sheets/write-csv';
import { writeXlsx } from '@/lib/sheets/write-xlsx';
import { indexInUse } from '@/lib/wind/index-in-use';
import { indexTable } from '@/lib/wind/index-table';

export const GET = route('public', async (_actor, _request, { file }: { file: string }) => {
  const format = formatOf(file);
  if (!format || file !== `wind-index.${format}`) throw new Refusal(error('notFound'));
  const locale = await getLocale();
  const table = indexTable(await indexInUse(), translatorFor(locale));
  const bytes = await buffer(format === 'csv' ? streamCsv(table, locale) : writeXlsx(table));
  return new Response(new Uint8Array(bytes), {
    headers: {
      'content-type': CONTENT_TYPES[format],
      'content-disposition': `attachment; filename="${file}"`,
    },
  });
});
