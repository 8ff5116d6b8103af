import type { FileKind } from '@/lib/file-kind/file-kind';
import type { Workbook } from '@/lib/sheets/workbook';
import { columnsOfUnknownTable } from './read/find-tables';
import {
  readCostSheet,
  type CostColumn,
  type CostSheet,
  type CostSheetOptions,
  type UnknownColumn,
} from './read/read';
import { storeCostSheets, type CostChanges } from './store/store';

export interface OpenColumn extends UnknownColumn {
  choice: CostColumn | 'ignore' | null;
}

interface Summary {
  rows: number;
  turbines: number;
  parkRows?: number;
  columns: OpenColumn[];
}

/** The columns that we do not know by ourselves, each with what the user has said that it is. */
export function openColumns(
  workbook: Workbook,
  answers: CostSheetOptions,
  sheet: CostSheet | null,
): OpenColumn[] {
  const choices = new Map(Object.entries(answers.columns ?? {}));
  const unaided = choices.size > 0 ? readCostSheet(workbook, { ...answers, columns: {} }) : sheet;
  const unknown = unaided?.unknownColumns ?? columnsOfUnknownTable(workbook);
  return unknown.map((column) => ({ ...column, choice: choices.get(column.key) ?? null }));
}

export const costSheetKind: FileKind<'costs', Summary, CostSheet, CostChanges, CostSheetOptions> = {
  name: 'costs',
  read(workbook, answers) {
    const content = readCostSheet(workbook, answers);
    if (!content) return null;
    const { rows, parkRows, placements, problems } = content;
    const turbines = new Set([...rows, ...placements].map(({ gsrn }) => gsrn)).size;
    const columns = openColumns(workbook, answers, content);
    return {
      summary: { rows: rows.length, turbines, parkRows: parkRows.length, columns },
      problems,
      content,
    };
  },
  describe: ({ rows, turbines, parkRows }, t) =>
    parkRows ? t('imports.files.parks', { rows, parkRows }) : t('imports.files.costs', { rows, turbines }),
  store: storeCostSheets,
  counts: ({ reports, placed }, t) => [
    { label: t('imports.changes.reports'), ...reports },
    ...[
      { label: t('imports.changes.parks'), new: placed?.newParks.length ?? 0, changed: 0, unchanged: 0 },
      { label: t('imports.changes.moved'), new: 0, changed: placed?.moved ?? 0, unchanged: 0 },
      { label: t('imports.changes.named'), new: 0, changed: placed?.named ?? 0, unchanged: 0 },
    ].filter((row) => row.new + row.changed > 0),
  ],
};
