import { COMMAND_LINE } from '@/lib/access/permissions';
import { error, Refusal } from '@/lib/i18n/problem';
import { validate, yearField } from '@/lib/i18n/validate';
import { costStatistics, DIMENSIONS, type Dimension } from '@/lib/statistics/cost-statistics';
import { withDatabase } from '../database';
import { print, tableLines, type OutputOptions } from '../output';
import { format, t } from '../terminal';

function parseDimensions(list: string): Dimension[] {
  return list.split(',').map((name) => {
    const dimension = DIMENSIONS.find((known) => known === name.trim());
    if (!dimension)
      throw new Refusal(error('unknownDimension', { values: { name, known: DIMENSIONS.join(', ') } }));
    return dimension;
  });
}

export async function statsCommand(options: OutputOptions & { by: string; prices?: string }): Promise<void> {
  const by = parseDimensions(options.by);
  const pricesOf = validate(yearField.optional(), options.prices);
  const groups = await withDatabase(() => costStatistics(COMMAND_LINE, { by, pricesOf }));
  print(options, { groups }, () =>
    tableLines([
      [
        ...by,
        t('cli.stats.turbineYears'),
        t('cli.stats.turbines'),
        t('cli.stats.owners'),
        'øre/kWh',
        t('common.krPerKw'),
      ],
      ...groups.map((group) => [
        ...by.map((dimension) => group.key[dimension] ?? '–'),
        ...[group.turbineYears, group.turbines, group.owners].map((count) => format.number(count)),
        format.number(group.orePerKwh, 1),
        format.number(group.krPerKw),
      ]),
    ]),
  );
}
