import { CATEGORIES } from '@/lib/costs/report';
import { error, Refusal } from '@/lib/i18n/problem';
import { translatorFor } from '@/lib/i18n/translator';
import { publishedRelease } from '@/lib/releases/published';
import type { OutputCell } from '@/lib/sheets/output-table';
import type { ExportRequest, Source } from './source';

const HEADERS = [
  'release',
  'prices_of',
  'site',
  'size_kw',
  'age',
  'owners',
  'turbines',
  'turbine_years',
  'ore_per_kwh',
  'kr_per_kw',
  'lower_quartile',
  'median',
  'upper_quartile',
  ...CATEGORIES.map((category) => category.replace(/[A-Z]/g, '_$&').toLowerCase()),
  'merged',
  'merged_categories',
];

/** A release's cells, exactly as the page shows them. */
export async function benchmarksSource({ releaseId, locale }: ExportRequest): Promise<Source> {
  const release = await publishedRelease(releaseId);
  if (!release) throw new Refusal(error('notFound'));
  const rows = release.cells.map(({ categories, quartiles, ...cell }): OutputCell[] => {
    const merged = categories?.find((group) => group.categories.length > 1);
    const alone = categories?.filter((group) => group !== merged);
    return [
      ...[release.id, release.pricesOf, cell.site, cell.size, cell.ageBand],
      ...[cell.owners, cell.turbines, cell.turbineYears, cell.orePerKwh, cell.krPerKw],
      ...(quartiles ?? [null, null, null]),
      ...CATEGORIES.map((category) => alone?.find((group) => group.categories.includes(category))?.krPerKw),
      ...[merged?.krPerKw, merged?.categories.join(' ')],
    ];
  });
  async function* batches(): AsyncIterable<OutputCell[][]> {
    yield rows;
  }
  return {
    columns: HEADERS.map((header) => ({ header })),
    read: (write) => write(batches()),
    about: [translatorFor(locale)('benchmarks.method', { owners: release.minOwners })],
  };
}
