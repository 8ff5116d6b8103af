import { COMMAND_LINE } from '@/lib/access/permissions';
import { heldYears } from '@/lib/costs/held-years';
import { resultsByYear } from '@/lib/costs/results';
import { ownerIdByName } from '@/lib/owners/owners';
import { parksOf } from '@/lib/owners/parks';
import { toKroner } from '@/lib/units/money';
import { withDatabase } from '../database';
import { print, tableLines, type OutputOptions } from '../output';
import { format, t } from '../terminal';

export async function parksCommand(options: OutputOptions & { owner: string }): Promise<void> {
  const [found, held] = await withDatabase(async () => {
    const ownerIds = [await ownerIdByName(COMMAND_LINE, options.owner)];
    return Promise.all([
      parksOf(COMMAND_LINE, { ownerId: { in: ownerIds } }),
      heldYears(COMMAND_LINE, { ownerIds }),
    ]);
  });
  const parks = found.map(({ id, name, gsrns }) => ({
    name,
    turbines: gsrns,
    years: resultsByYear(held.filter(({ parkId }) => parkId === id))
      .filter(({ costOre, productionKwh }) => (costOre ?? productionKwh) !== null)
      .map(({ year, status, costOre, incomeOre, productionKwh }) => ({
        year,
        status,
        costKr: costOre === null ? null : toKroner(costOre),
        incomeKr: incomeOre === null ? null : toKroner(incomeOre),
        productionKwh,
      })),
  }));
  print(options, { parks }, () =>
    parks.length === 0
      ? [t('cli.parks.none')]
      : parks.flatMap(({ name, turbines, years }) => [
          t('cli.parks.heading', { name, count: turbines.length }),
          ...tableLines([
            [t('common.year'), 'kWh', t('cli.parks.cost'), t('cli.parks.income')],
            ...years.map(({ year, productionKwh, costKr, incomeKr }) => [
              year,
              ...[productionKwh, costKr, incomeKr].map((figure) => format.number(figure)),
            ]),
          ]),
          '',
        ]),
  );
}
