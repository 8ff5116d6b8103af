import { buffer } from 'node:stream/consumers';
import { getLocale } from 'next-intl/server';
import { route } from '@/app/_server/route';
import { portfolioTable } from '@/lib/comparison/portfolio-table';
import { holdsSampleData } from '@/lib/register/sample-data';
import { CONTENT_TYPES } from '@/lib/exports/download';
import { formatOf } from '@/lib/exports/names';
import { formatFor } from '@/lib/i18n/format';
import { error, Refusal } from '@/lib/i18n/problem';
import { translatorFor } from '@/lib/i18n/translator';
import { streamCsv } from '@/lib/sheets/write-csv';
import { writeXlsx } from '@/lib/sheets/write-xlsx';
import { viewOf } from '../../portfolio/view';

/** The portfolio's list as the page has it, with all its pages. */
export const GET = route('readCosts', async (actor, { nextUrl }, { file }: { file: string }) => {
  const format = formatOf(file);
  if (!format || file !== `portfolio.${format}`) throw new Refusal(error('notFound'));
  const locale = await getLocale();
  const t = translatorFor(locale);
  const { lines, year } = await viewOf(actor, Object.fromEntries(nextUrl.searchParams), formatFor(locale));
  const table = portfolioTable(lines, t);
  const bytes = await buffer(format === 'csv' ? streamCsv(table, locale) : writeXlsx(table));
  const words = [
    'vindtal',
    (await holdsSampleData()) && t('exports.sample'),
    t('portfolio.download.file'),
    year,
  ];
  return new Response(new Uint8Array(bytes), {
    headers: {
      'content-type': CONTENT_TYPES[format],
      'content-disposition': `attachment; filename="${words.filter(Boolean).join('-')}.${format}"`,
    },
  });
});
