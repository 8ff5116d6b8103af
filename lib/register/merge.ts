import type { MasterField, MasterValue, Published, RegisterRecord } from './master-data';
import type { Figures, Period } from './period';
import type { RegisterFile } from './read/register-file';

/** Figures by turbine or park number, then by period. */
export type PublishedFigures = Map<string, Map<Period, Published<number>>>;

interface MergedFiles {
  records: Map<string, RegisterRecord>;
  turbineFigures: PublishedFigures;
  parkFigures: PublishedFigures;
}

/** Settles a tie between editions. Any fixed rule would make the order of imports irrelevant. */
export function outranks(value: MasterValue, other: MasterValue): boolean {
  return typeof value === 'number' && typeof other === 'number'
    ? value > other
    : String(value) > String(other);
}

/** store/figures.ts applies the same rule in SQL. */
function replaces(incoming: Published<MasterValue>, held: Published<MasterValue> | undefined): boolean {
  if (!held) return true;
  return incoming.edition === held.edition
    ? outranks(incoming.value, held.value)
    : incoming.edition > held.edition;
}

function publishedFields(record: RegisterRecord): [MasterField, Published<MasterValue>][] {
  return Object.entries(record).flatMap(([edition, master]) =>
    Object.entries(master).map(([field, value]): [MasterField, Published<MasterValue>] => [
      field as MasterField,
      { value, edition },
    ]),
  );
}

/** Returns `held` itself when `incoming` adds nothing to it. */
export function mergeRecords(held: RegisterRecord, incoming: RegisterRecord): RegisterRecord {
  const fields = new Map(publishedFields(held));
  const winners = publishedFields(incoming).filter(([field, published]) =>
    replaces(published, fields.get(field)),
  );
  if (winners.length === 0) return held;

  const merged: Record<string, Record<string, MasterValue>> = {};
  for (const [field, { value, edition }] of new Map([...fields, ...winners]))
    (merged[edition] ??= {})[field] = value;
  return merged;
}

function mergeFigures(into: PublishedFigures, id: string, figures: Figures, edition: string): void {
  const held = into.get(id) ?? new Map<Period, Published<number>>();
  into.set(id, held);
  for (const [period, value] of figures) {
    const published = { value, edition };
    if (replaces(published, held.get(period))) held.set(period, published);
  }
}

/** What the files say together, whatever their order. */
export function mergeFiles(files: RegisterFile[]): MergedFiles {
  const merged: MergedFiles = { records: new Map(), turbineFigures: new Map(), parkFigures: new Map() };
  for (const file of files) {
    const edition = file.savedAt ? `${file.edition} ${file.savedAt}` : file.edition;
    for (const [gsrn, { master, figures }] of file.turbines) {
      const held = merged.records.get(gsrn);
      const record = Object.keys(master).length ? { [edition]: master } : {};
      merged.records.set(gsrn, held ? mergeRecords(held, record) : record);
      mergeFigures(merged.turbineFigures, gsrn, figures, edition);
    }
    for (const [parkId, figures] of file.parks) mergeFigures(merged.parkFigures, parkId, figures, edition);
  }
  return merged;
}
