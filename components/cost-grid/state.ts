import {
  type Edit,
  type Position,
  cellsOf,
  readCells,
  tidyCell,
  withoutRepeatedTotal,
  type Cells,
  type Reading,
} from '@/lib/costs/grid-cells';
import { isSameReport, REPORT_FIELDS, type ReportValues } from '@/lib/costs/report';
import type { SaveResult } from '@/lib/costs/save';
import type { CostYear } from '@/lib/costs/turbine-costs';
import type { Locale } from '@/lib/i18n/locale';
import { isError } from '@/lib/i18n/problem';

/** A cell's new text, or a year's new list of included prepayments. */
export type Change = Edit | { year: number; prepaid: string[] };

export interface Row {
  /** The version that the cells are based on. */
  saved: CostYear;
  cells: Cells;
  /** The ids of the prepayments whose parts the cells include. */
  prepaid: string[];
  /** A newer version that somebody else has saved. */
  conflict: CostYear | null;
}

export interface GridState {
  locale: Locale;
  rows: Row[];
  /** Each step lists the edits that take it back. */
  undo: Change[][];
  redo: Change[][];
  /** The cell being typed in. Its keystrokes make one step. */
  typing: Position | null;
}

export type GridEvent =
  | { type: 'type'; edit: Edit }
  | { type: 'leave' | 'escape' | 'undo' | 'redo' }
  /** Many cells as one step: a paste, or any tool that fills the grid. */
  | { type: 'fill'; edits: Change[] }
  | { type: 'replace'; year: number; values: ReportValues | null; prepaid?: string[] }
  | { type: 'takeTheirs'; year: number }
  | { type: 'saved'; result: SaveResult };

function rowOf(saved: CostYear, locale: Locale): Row {
  return { saved, cells: cellsOf(saved.values, locale), prepaid: saved.prepaid, conflict: null };
}

export function initialState(years: CostYear[], locale: Locale): GridState {
  return { locale, rows: years.map((year) => rowOf(year, locale)), undo: [], redo: [], typing: null };
}

export function readRow({ cells, saved }: Row, locale: Locale): Reading {
  return readCells(cells, saved.values, locale);
}

export function isChanged(row: Row, locale: Locale): boolean {
  const { values, problems } = readRow(row, locale);
  if (problems.some(isError) || !isSameReport(values, row.saved.values)) return true;
  return values !== null && String(row.prepaid) !== String(row.saved.prepaid);
}

/** An open year that has been changed is closed by the next save. */
export function staysOpen(row: Row, locale: Locale): boolean {
  return row.saved.open && !isChanged(row, locale);
}

function withChange(row: Row, change: Change): Row {
  if ('prepaid' in change) return { ...row, prepaid: change.prepaid };
  return { ...row, cells: { ...row.cells, [change.field]: change.text } };
}

function withEdits(rows: Row[], edits: Change[]): Row[] {
  return rows.map((row) => edits.filter(({ year }) => year === row.saved.year).reduce(withChange, row));
}

/** The edits that lead from `after` back to `before`. */
function wayBack(before: Row[], after: Row[]): Change[] {
  return before.flatMap(({ saved: { year }, cells, prepaid }, index) => [
    ...(String(prepaid) === String(after[index]?.prepaid) ? [] : [{ year, prepaid }]),
    ...REPORT_FIELDS.filter((field) => cells[field] !== after[index]?.cells[field]).map((field) => ({
      year,
      field,
      text: cells[field],
    })),
  ]);
}

function step(state: GridState, rows: Row[]): GridState {
  const back = wayBack(state.rows, rows);
  if (back.length === 0) return { ...state, rows, typing: null };
  return { ...state, rows, undo: [...state.undo, back], redo: [], typing: null };
}

function travel(state: GridState, from: 'undo' | 'redo', to: 'undo' | 'redo'): GridState {
  const edits = state[from].at(-1);
  if (!edits) return state;
  const rows = withEdits(state.rows, edits);
  const back = wayBack(state.rows, rows);
  return { ...state, rows, typing: null, [from]: state[from].slice(0, -1), [to]: [...state[to], back] };
}

function tidy(edit: Edit, locale: Locale): Edit {
  return { ...edit, text: tidyCell(edit.field, edit.text, locale) };
}

function type(state: GridState, edit: Edit): GridState {
  const rows = withEdits(state.rows, [edit]);
  if (state.typing?.year === edit.year && state.typing.field === edit.field) return { ...state, rows };
  const next = step(state, rows);
  return next.undo === state.undo ? next : { ...next, typing: { year: edit.year, field: edit.field } };
}

function leave(state: GridState): GridState {
  const { typing, rows, locale } = state;
  if (!typing) return state;
  const text = rows.find(({ saved }) => saved.year === typing.year)?.cells[typing.field] ?? '';
  return { ...state, rows: withEdits(rows, [tidy({ ...typing, text }, locale)]), typing: null };
}

function fill(state: GridState, edits: Change[]): GridState {
  const { locale } = state;
  const rows = withEdits(
    state.rows,
    edits.map((edit) => ('field' in edit ? tidy(edit, locale) : edit)),
  ).map((row, index) =>
    row === state.rows[index] ? row : { ...row, cells: withoutRepeatedTotal(row.cells, locale) },
  );
  return step(state, rows);
}

function stepInYear(state: GridState, year: number, change: (row: Row) => Row): GridState {
  return step(
    state,
    state.rows.map((row) => (row.saved.year === year ? change(row) : row)),
  );
}

/** A row takes a new base only if we wrote it, it agrees with the cells, or the cells are untouched. */
function afterSave(row: Row, { years, written }: SaveResult, locale: Locale): Row {
  const current = years.find(({ year }) => year === row.saved.year);
  if (!current || current.version === row.saved.version) return row;
  const rebased = { ...row, saved: current, conflict: null };
  if (!isChanged(rebased, locale)) return rowOf(current, locale);
  if (written.some(({ year, version }) => year === current.year && version === current.version))
    return rebased;
  return isChanged(row, locale) ? { ...row, conflict: current } : rowOf(current, locale);
}

export function gridReducer(state: GridState, event: GridEvent): GridState {
  const { locale } = state;
  switch (event.type) {
    case 'type':
      return type(state, event.edit);
    case 'leave':
      return leave(state);
    case 'escape':
      return state.typing ? travel(state, 'undo', 'redo') : state;
    case 'undo':
      return travel(state, 'undo', 'redo');
    case 'redo':
      return travel(state, 'redo', 'undo');
    case 'fill':
      return fill(state, event.edits);
    case 'replace':
      return stepInYear(state, event.year, (row) => ({
        ...row,
        cells: cellsOf(event.values, locale),
        prepaid: event.prepaid ?? [],
      }));
    case 'takeTheirs':
      return stepInYear(state, event.year, (row) => rowOf(row.conflict ?? row.saved, locale));
    case 'saved':
      return { ...state, rows: state.rows.map((row) => afterSave(row, event.result, locale)), typing: null };
  }
}
