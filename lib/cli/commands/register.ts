import { registerTotals } from '@/lib/register/totals';
import { withDatabase } from '../database';
import { print, tableLines, type OutputOptions } from '../output';
import { format, t } from '../terminal';

export async function registerCommand(options: OutputOptions): Promise<void> {
  const totals = await withDatabase(registerTotals);
  print(options, totals, () => [
    t('cli.register.summary', { turbines: totals.turbines, capacity: format.upTo(totals.capacityKw, 1) }),
    '',
    ...tableLines([
      [t('common.year'), 'kWh'],
      ...Object.entries(totals.productionKwhByYear).map(([year, kwh]) => [year, format.number(kwh)]),
    ]),
  ]);
}
