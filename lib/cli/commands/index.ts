import { periodText, toPeriod } from '@/lib/register/period';
import { NATIONAL, regionNameKey } from '@/lib/register/regions';
import { indexInUse } from '@/lib/wind/index-in-use';
import { withDatabase } from '../database';
import { print, tableLines, type OutputOptions } from '../output';
import { format, t } from '../terminal';

export async function indexCommand(options: OutputOptions & { region?: string }): Promise<void> {
  const region = options.region ? Number(options.region) : null;
  const { source, values } = await withDatabase(() => indexInUse(region ?? NATIONAL));
  const years = values.filter(({ month }) => !month).map(({ year, value }) => ({ year, index: value }));
  const months = values
    .filter(({ month }) => month)
    .map(({ year, month, value }) => ({ month: periodText(toPeriod(year, month)), index: value }));

  print(options, { source, region, years, months }, () =>
    values.length === 0
      ? [`${t('wind.empty.title')}. ${t('wind.empty.lead')}`]
      : [
          `${t(`wind.source.${source}`)}: ${t(regionNameKey(region))}`,
          '',
          ...tableLines([
            [t('common.year'), t('wind.index')],
            ...years.map(({ year, index }) => [year, format.number(index, 1)]),
          ]),
        ],
  );
}
