import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inferDateOrder, parseDate, parsePeriod } from './dates';

test.each([
  '12-06-1996',
  '12.06.1996',
  '12/6/96',
  '1996-06-12',
  '19960612',
  '12. juni 1996',
  '12-Jun-96',
  'June 12th, 1996',
  'onsdag den 12. juni 1996',
  '1996-06-12T23:30:00+02:00',
  '1996-06-12 00:00:00.000',
  '12-06-1996 00.00.00',
  '12/06/1996 12:00 AM',
  35228,
  35228.75,
  '35228',
  { date: '1996-06-12' },
])('%j is 12 June 1996', (cell) => {
  expect(parseDate(cell, 'dmy')).toEqual({ ok: true, value: '1996-06-12' });
});

test.each(['31-02-1996', '1996-13-01', 1996, '06-1996', 'ukendt', '#REF!', 0])('%j is not a date', (cell) => {
  expect(parseDate(cell, 'dmy')).toMatchObject({ ok: false, problem: { code: 'notADate' } });
});

test.each([null, undefined, '', '-'])('%j is no date', (cell) => {
  expect(parseDate(cell, 'dmy')).toEqual({ ok: true, value: null });
});

test('the order of day and month is settled by the column', () => {
  expect(inferDateOrder(['6/12/1996', null, '12/14/1993'])).toBe('mdy');
  expect(inferDateOrder(['6/12/1996', '14/12/1993'])).toBe('dmy');
  expect(inferDateOrder(['6/12/1996'])).toBe('dmy');
});

test.each([
  [1977, { year: 1977 }],
  ['1977', { year: 1977 }],
  ['2023-01', { year: 2023, month: 1 }],
  ['2023M11', { year: 2023, month: 11 }],
  ['03/2023', { year: 2023, month: 3 }],
  ['Jan-20', { year: 2020, month: 1 }],
  ['okt-20', { year: 2020, month: 10 }],
  ['maj 2020', { year: 2020, month: 5 }],
  ['01-02-2022', { year: 2022, month: 2 }],
  ['2/1/2022', { year: 2022, month: 2 }],
  [{ date: '2022-01-12' }, { year: 2022, month: 1 }],
  ...['Akkumuleret', '2023-13', '1977-2020', 600, 2020.5, '2020,5', '1,2020', 'V 52', null].map((cell) => [
    cell,
    null,
  ]),
])('the header %j is the period %j', (cell, period) => {
  expect(parsePeriod(cell)).toEqual(period);
});

test('any day, as Intl writes it, is read back', () => {
  const day = fc.date({ min: new Date('1970-01-01'), max: new Date('2069-12-31'), noInvalidDate: true });
  const language = fc.constantFrom('da-DK', 'en-GB', 'en-US', 'sv-SE');
  const style = fc.constantFrom('short', 'medium', 'long');
  fc.assert(
    fc.property(day, language, style, fc.boolean(), (date, tag, dateStyle, withTime) => {
      fc.pre(tag !== 'sv-SE' || dateStyle === 'short');
      const timeStyle = withTime && dateStyle !== 'long' ? 'medium' : undefined;
      const text = date.toLocaleString(tag, { dateStyle, timeStyle, timeZone: 'UTC' });
      const value = date.toISOString().slice(0, 10);
      expect(parseDate(text, tag === 'en-US' ? 'mdy' : 'dmy'), text).toEqual({ ok: true, value });
    }),
    { seed: 3, numRuns: 600 },
  );
});
