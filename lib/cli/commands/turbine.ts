import { COMMAND_LINE } from '@/lib/access/permissions';
import { visibleYears } from '@/lib/costs/turbine-costs';
import { error, Refusal } from '@/lib/i18n/problem';
import { findTurbine, registerProduction } from '@/lib/register/turbine';
import { plainTurbineName } from '@/lib/register/turbine-name';
import { parseGsrn } from '@/lib/sheets/gsrn';
import { withDatabase } from '../database';
import { print, tableLines, type OutputOptions } from '../output';
import { format, t } from '../terminal';

export async function turbineCommand(number: string, options: OutputOptions): Promise<void> {
  const parsed = parseGsrn(number);
  if (!parsed.ok) throw new Refusal(parsed.problem);
  const gsrn = parsed.value ?? '';
  const [turbine, years, { months }] = await withDatabase(() =>
    Promise.all([findTurbine(gsrn), visibleYears(COMMAND_LINE, gsrn), registerProduction(gsrn)]),
  );
  if (!turbine) throw new Refusal(error('turbineNotInRegister', { values: { gsrn } }));

  const { capacityKw, connectedOn, decommissionedOn, site, municipality, make, model, rotorM, hubM } =
    turbine;
  const json = {
    ...{ gsrn, capacityKw, connectedOn, decommissionedOn, site, municipality, make, model, rotorM, hubM },
    years: years.map(({ year, productionKwh, productionSource, costOre, incomeOre, orePerKwh }) => ({
      year,
      productionKwh,
      productionSource,
      costKr: costOre === null ? null : costOre / 100,
      incomeKr: incomeOre === null ? null : incomeOre / 100,
      orePerKwh,
    })),
    months: months.map(({ month, kwh, isShare }) => ({ month, productionKwh: kwh, isShare })),
  };
  print(options, json, () => [
    `${gsrn}  ${plainTurbineName(turbine, format)}`,
    `${t('turbines.field.connectedOn')}: ${format.date(connectedOn)}`,
    '',
    ...tableLines([
      [t('common.year'), 'kWh', 'kr', 'øre/kWh', t('cli.parks.income')],
      ...years.map(({ year, productionKwh, costOre, incomeOre, orePerKwh }) => [
        year,
        format.number(productionKwh),
        format.kroner(costOre),
        format.number(orePerKwh, 1),
        format.kroner(incomeOre),
      ]),
    ]),
  ]);
}
