import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FIELDS } from '@/lib/costs/grid-cells';
import { reportWith } from '@/lib/testing/reports';
import { gridReducer, initialState, isChanged, readRow } from './state';

const service = (ore) => reportWith({ serviceOre: ore, totalOre: ore });
const yearOf = (year, version, values) => ({
  year,
  version,
  values,
  prepaid: [],
  partYear: false,
  register: null,
});
const start = initialState([yearOf(2021, 0, null), yearOf(2020, 1, service(2_500_000))], 'da');
const type = (year, field, text) => ({ type: 'type', edit: { year, field, text } });
const saved = (years, written = []) => ({ type: 'saved', result: { years, written } });
const after = (...events) => events.reduce(gridReducer, start);
const problemsOf = (row) =>
  readRow(row, 'da').problems.map(({ severity, code, field }) => `${severity} ${code} ${field}`);

describe('typing', () => {
  test('sums the categories, a refund included', () => {
    const { rows } = after(type(2020, 'repairOre', '1.000,50'), type(2020, 'otherOre', '-3.000'));
    expect(readRow(rows[1], 'da').values.totalOre).toBe(2_300_050);
  });

  test('a total alone is a total-only report', () => {
    const { rows } = after(type(2021, 'totalOre', '90.000'));
    expect(readRow(rows[0], 'da')).toEqual({ values: reportWith({ totalOre: 9_000_000 }), problems: [] });
  });

  test('warns when categories replace a typed total', () => {
    const { rows } = after(type(2021, 'totalOre', '90.000'), type(2021, 'repairOre', '5'));
    expect(problemsOf(rows[0])).toEqual(['warning totalReplaced totalOre']);
  });

  test('leaving a cell shows the figure as it was understood, and keeps a wrong one', () => {
    const leave = { type: 'leave' };
    const { rows } = after(
      type(2021, 'repairOre', 'kr. 25000,-'),
      leave,
      type(2021, 'otherOre', '12abc'),
      leave,
    );
    expect(rows[0].cells).toMatchObject({ repairOre: '25.000', otherOre: '12abc' });
    expect(problemsOf(rows[0])).toEqual(['error notANumber otherOre']);
  });

  test('an emptied year is a deletion, but not while it still says something', () => {
    const emptied = after(type(2020, 'serviceOre', ''));
    expect(readRow(emptied.rows[1], 'da')).toEqual({ values: null, problems: [] });
    expect(isChanged(emptied.rows[1], 'da')).toBe(true);
    const { rows } = gridReducer(emptied, type(2020, 'downtimeHours', '4'));
    expect(problemsOf(rows[1])).toEqual(['error amountRequired totalOre']);
  });

  test('a figure that the screen rounds is not a change', () => {
    const { rows } = initialState(
      [yearOf(2020, 1, reportWith({ totalOre: 1, productionKwh: 1.23456 }))],
      'da',
    );
    expect(isChanged(rows[0], 'da')).toBe(false);
  });

  test('a pasted total that repeats the sum does not outlive its categories', () => {
    const edits = [type(2021, 'repairOre', '7').edit, type(2021, 'totalOre', '7').edit];
    const { rows } = after({ type: 'fill', edits }, type(2021, 'repairOre', ''));
    expect(readRow(rows[0], 'da').values).toBeNull();
  });
});

describe('undo', () => {
  test('takes back a cell’s keystrokes as one step', () => {
    const keystrokes = [type(2020, 'serviceOre', '1'), type(2020, 'serviceOre', '12')];
    expect(after(...keystrokes, { type: 'undo' }).rows).toEqual(start.rows);
    expect(after(...keystrokes, { type: 'escape' }).rows).toEqual(start.rows);
    expect(after(...keystrokes, { type: 'leave' }, { type: 'escape' }).rows[1].cells.serviceOre).toBe('12');
  });

  test('leads back to the start from any edits, and redo forth again', () => {
    const edit = fc.record({
      year: fc.constantFrom(2020, 2021),
      field: fc.constantFrom(...FIELDS),
      text: fc.constantFrom('', '1000', '2,5', 'x'),
    });
    const event = fc.oneof(
      edit.map((edit) => ({ type: 'type', edit })),
      fc.array(edit).map((edits) => ({ type: 'fill', edits })),
      fc.constantFrom({ type: 'leave' }, { type: 'undo' }, { type: 'replace', year: 2020, values: null }),
    );
    const property = fc.property(fc.array(event, { maxLength: 20 }), (events) => {
      const edited = after(...events);
      const undos = edited.undo.map(() => ({ type: 'undo' }));
      expect(after(...events, ...undos).rows).toEqual(start.rows);
      expect(after(...events, ...undos, ...undos.map(() => ({ type: 'redo' }))).rows).toEqual(edited.rows);
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('an answer from the server', () => {
  const mine = type(2020, 'serviceOre', '1');
  const written = [{ year: 2020, version: 2 }];

  test('keeps what was typed while the save was under way', () => {
    const { rows } = after(
      mine,
      type(2020, 'repairOre', '9'),
      saved([yearOf(2020, 2, service(100))], written),
    );
    expect(rows[1]).toMatchObject({ saved: { version: 2 }, cells: { repairOre: '9' }, conflict: null });
  });

  test('leaves the save undoable', () => {
    const { rows } = after(mine, saved([yearOf(2020, 2, service(100))], written), { type: 'undo' });
    expect(rows[1].cells.serviceOre).toBe('25.000');
    expect(isChanged(rows[1], 'da')).toBe(true);
  });

  test.each([
    ['before', 2, []],
    ['just after', 3, written],
  ])('is a conflict where someone else saved %s us', (_, version, written) => {
    const { rows } = after(mine, saved([yearOf(2020, version, service(700))], written));
    expect(rows[1]).toMatchObject({
      saved: { version: 1 },
      cells: { serviceOre: '1' },
      conflict: { version },
    });
  });

  test('is no conflict where they saved the same, or a year that we left alone', () => {
    const years = [yearOf(2021, 1, service(500)), yearOf(2020, 2, service(100))];
    expect(after(mine, saved(years)).rows).toEqual(initialState(years, 'da').rows);
  });

  test('taking theirs can be undone', () => {
    const settled = after(mine, saved([yearOf(2020, 2, service(700))]), { type: 'takeTheirs', year: 2020 });
    expect(settled.rows[1]).toMatchObject({
      saved: { version: 2 },
      cells: { serviceOre: '7' },
      conflict: null,
    });
    expect(gridReducer(settled, { type: 'undo' }).rows[1].cells.serviceOre).toBe('1');
  });
});
