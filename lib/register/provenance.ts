import { db } from '@/lib/db/client';
import type { MasterData, RegisterRecord } from './master-data';
import { turbineColumns, type Corrections, type TurbineColumns } from './turbine-columns';

export type Column = keyof TurbineColumns;

/** Where a turbine's columns come from. */
export interface Provenance {
  /** As the agency has it, but with positions in UTM zone 32. */
  published: TurbineColumns;
  /** `YYYY-MM`, for each field that an edition has given. */
  editions: Partial<Record<Column, string>>;
  corrections: Corrections;
}

export async function provenanceOf(gsrn: string): Promise<Provenance> {
  const turbine = await db().turbine.findUniqueOrThrow({
    where: { gsrn },
    select: { register: true, corrections: true },
  });
  const record = turbine.register as RegisterRecord;
  const editions = Object.entries(record).flatMap(([edition, master]) =>
    Object.keys(master)
      .flatMap((field) => (field === 'position' ? ['eastingM', 'northingM'] : field))
      .map((column) => [column, edition.slice(0, 7)]),
  );
  const { make }: MasterData = Object.assign({}, ...Object.values(record));
  return {
    published: { ...turbineColumns(record), make: make ?? null },
    editions: Object.fromEntries(editions),
    corrections: turbine.corrections as Corrections,
  };
}
