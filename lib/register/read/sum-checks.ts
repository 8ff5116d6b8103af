import { normaliseHeader } from '@/lib/sheets/headers';
import { parseNumber } from '@/lib/sheets/numbers';
import { type Figures, periodText } from '../period';
import { turbinesMeant } from './columns';
import { addFigures } from './join-rows';
import type { RegisterFile, SumCheck } from './register-file';
import type { SumRow, TableRows } from './rows';

type Contents = Pick<RegisterFile, 'turbines' | 'parks'>;

/** The agency adds up before it rounds each figure to whole kWh. */
const ROUNDING_KWH_PER_FIGURE = 0.5;

function kindSummed({ label }: SumRow): ReturnType<typeof turbinesMeant> {
  return turbinesMeant(normaliseHeader(label));
}

/**
 * The figures that a sum row adds up. Beside sums of existing and of decommissioned turbines, a plain
 * total covers both sheets. It covers nothing that we have if one of them was not uploaded.
 */
function figuresSummed(sum: SumRow, sheet: TableRows, { turbines, parks }: Contents): Figures[] {
  const ofKind = (kind: 'existing' | 'decommissioned'): Figures[] =>
    [...turbines.values()]
      .filter(({ master }) => Boolean(master.decommissionedOn) === (kind === 'decommissioned'))
      .map(({ figures }) => figures);

  const kind = kindSummed(sum);
  if (kind) return ofKind(kind);
  const parts = [...new Set(sheet.sums.flatMap((other) => kindSummed(other) ?? []))].map(ofKind);
  if (parts.length > 1) return parts.every((part) => part.length) ? parts.flat() : [];
  const ids = new Set(sheet.data.map((row) => row.id));
  return [...ids].flatMap((id) => turbines.get(id)?.figures ?? parks.get(id) ?? []);
}

/** Compares a sheet's sum rows with what we read, and warns where they differ by more than rounding. */
export function checkSums(sheet: TableRows, contents: Contents): SumCheck[] {
  return sheet.sums.flatMap((sum) => {
    const summed = figuresSummed(sum, sheet, contents);
    if (summed.length === 0) return [];
    const ours = addFigures(summed);
    const { label, reader } = sum;
    return reader.context.table.periods.flatMap((column) => {
      const cell = parseNumber(reader.cell(column), reader.context.numberLocale);
      if (!cell.ok || cell.value === null) return [];
      const values = {
        period: periodText(column.period),
        fileKwh: cell.value,
        oursKwh: ours.get(column.period) ?? 0,
      };
      const agrees =
        Math.abs(values.fileKwh - values.oursKwh) <= ROUNDING_KWH_PER_FIGURE * (summed.length + 1);
      if (!agrees) reader.warn('registerSumDiffers', column, values);
      return [{ label, ...values, agrees }];
    });
  });
}
