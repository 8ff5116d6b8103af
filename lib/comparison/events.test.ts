import { expect, test } from 'vitest';
import { reportWith } from '@/lib/testing/reports';
import { eventsOf } from './events';

const held = (year, gsrn, values) => ({ year, gsrn, values: reportWith(values) });

test('the text for an amount under Other is no event, whichever turbine has the amount', () => {
  const note = 'Telefon, Eget elforbrug';
  expect(
    eventsOf([
      held(2022, 'A', { note: 'Lynnedslag', otherOre: 0 }),
      held(2022, 'B', { note: 'Lynnedslag' }),
      held(2023, 'A', { note, otherOre: 4000_00, downtimeHours: 12 }),
      held(2023, 'B', { note, otherOre: 0 }),
    ]),
  ).toEqual([
    { year: 2023, gsrn: 'A', turbines: 2, downtimeHours: 12 },
    { year: 2022, gsrn: null, turbines: 2, note: 'Lynnedslag' },
  ]);
});
