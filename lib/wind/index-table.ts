import { group } from 'd3-array';
import type { Translator } from '@/lib/i18n/translator';
import { toPeriod } from '@/lib/register/period';
import { NATIONAL, regionNameKey, REGIONS } from '@/lib/register/regions';
import type { OutputTable } from '@/lib/sheets/output-table';
import type { IndexInUse } from './index-in-use';

/** The index for download: a row for each year and month, a column for each region. */
export function indexTable({ source, values }: IndexInUse, t: Translator): OutputTable {
  const rows = [...group(values, ({ year, month }) => toPeriod(year, month)).values()].map((ofPeriod) => {
    const { year, month } = ofPeriod[0]!;
    const points = [NATIONAL, ...REGIONS].map(
      (wanted) => ofPeriod.find(({ region }) => region === wanted)?.value,
    );
    return [
      year,
      month || null,
      ...points.map((value) => value && Number(value.toFixed(2))),
      t(`wind.source.${source}`),
    ];
  });
  const regions = REGIONS.map((region) => t('wind.numbered', { region }));
  const headers = [t('common.year'), t('wind.month'), t('wind.country'), ...regions, t('wind.sourceColumn')];
  return {
    name: t('wind.title'),
    columns: headers.map((header) => ({ header })),
    batches: [rows],
    about: {
      name: t('wind.regions'),
      lines: REGIONS.map((region, position) => `${regions[position]}: ${t(regionNameKey(region))}`),
    },
  };
}
