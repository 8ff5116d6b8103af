import { expect, test } from 'vitest';
import { reportWith } from '@/lib/testing/reports';
import { addPart, bookFullService, copyFixedItems, partsIn, spreadInto } from './drafts';

const parts = [2020, 2021].map((year) => ({ year, ore: 500 }));
const FEE = { id: 'fee', item: 'insurance', amountOre: 1000, firstYear: 2020, yearCount: 2, parts };
const draft = (year, values, prepaid = []) => ({ year, values: values && reportWith(values), prepaid });
const itemised = { repairOre: 7, serviceOre: 200, insuranceOre: 800, totalOre: 1007 };

test('a prepayment goes once into a reported year, and makes no report', () => {
  const spread = spreadInto(draft(2020, itemised), FEE, false);
  expect(spread).toEqual(draft(2020, { ...itemised, insuranceOre: 1300, totalOre: 1507 }, ['fee']));
  expect(addPart(spread, partsIn(spread, [FEE])[0])).toEqual(spread);
  expect(spreadInto(draft(2021, null), FEE, false)).toEqual(draft(2021, null));
  expect(spreadInto(draft(2021, { totalOre: 90 }), FEE, false)).toEqual(
    draft(2021, { totalOre: 590 }, ['fee']),
  );
});

test('a fee that stands whole in its first year is moved out of that year alone', () => {
  const held = { insuranceOre: 1100, totalOre: 1100 };
  const after = [2020, 2021].map((year) => spreadInto(draft(year, held), FEE, true).values.insuranceOre);
  expect(after).toEqual([600, 1600]);
});

test('a part is offered again once its cell is emptied', () => {
  expect(partsIn(draft(2020, { repairOre: 7, totalOre: 7 }, ['fee']), [FEE])[0].included).toBe(false);
});

test('copying takes the fixed items into blank cells, and nothing from a total', () => {
  const typed = draft(2021, { serviceOre: 0, totalOre: 0 });
  expect(copyFixedItems(typed, draft(2020, itemised), [])).toEqual(
    draft(2021, { serviceOre: 0, insuranceOre: 800, totalOre: 800 }),
  );
  expect(copyFixedItems(typed, draft(2020, { totalOre: 9 }), [])).toBe(typed);
});

test('copying counts a prepaid part once while it runs, and not after', () => {
  const insurance = (into) =>
    copyFixedItems(into, draft(into.year - 1, itemised, ['fee']), [FEE]).values.insuranceOre;
  expect(insurance(draft(2021, null))).toBe(800);
  expect(insurance(draft(2021, { insuranceOre: 500, totalOre: 500 }, ['fee']))).toBe(800);
  expect(insurance(draft(2022, null))).toBe(300);
});

test('a full-service fee is halved to the øre, and spares a prepaid part', () => {
  const booked = (mode) => bookFullService(draft(2020, itemised, ['fee']), 101, mode, [FEE]).values;
  expect(booked('add')).toMatchObject({ serviceOre: 251, insuranceOre: 850, totalOre: 1108 });
  expect(booked('replace')).toMatchObject({ serviceOre: 51, insuranceOre: 550, totalOre: 608 });
});
