import { expect, test } from 'vitest';
import { spreadInto } from '@/lib/costs/drafts';
import { reportWith } from '@/lib/testing/reports';
import { changesBetween, draftBefore, draftOf } from './row-drafts';
import { gridReducer, initialState, isChanged } from './state';

const parts = [2020, 2021].map((year) => ({ year, ore: 500 }));
const FEE = { id: 'fee', item: 'insurance', amountOre: 1000, firstYear: 2020, yearCount: 2, parts };
const draft = (year, values, prepaid = []) => ({ year, values: values && reportWith(values), prepaid });
const saved = (year, values, ownerId = 'a') => ({ ...draft(year, values), ownerId, version: 1 });
const itemised = { repairOre: 7, serviceOre: 200, insuranceOre: 800, totalOre: 1007 };

test('one undo takes back both the amount and the mark', () => {
  const start = initialState([saved(2020, itemised)], 'da');
  const before = draftOf(start.rows[0], 'da');
  const edits = changesBetween(before, spreadInto(before, FEE, false), 'da');
  const filled = gridReducer(start, { type: 'fill', edits });
  expect(filled.rows[0]).toMatchObject({ cells: { insuranceOre: '13' }, prepaid: ['fee'] });
  const undone = gridReducer(filled, { type: 'undo' });
  expect(undone.rows).toEqual(start.rows);
  expect(gridReducer(undone, { type: 'redo' }).rows).toEqual(filled.rows);
  const marked = gridReducer(start, { type: 'fill', edits: [{ year: 2020, prepaid: ['fee'] }] });
  expect(isChanged(marked.rows[0], 'da')).toBe(true);
});

test('the year before a purchase is not the buyer’s', () => {
  const { rows } = initialState([saved(2021, null, 'b'), saved(2020, itemised), saved(2019, itemised)], 'da');
  expect(rows.map((row) => draftBefore(row, rows, 'da')?.year)).toEqual([undefined, 2019, undefined]);
});
