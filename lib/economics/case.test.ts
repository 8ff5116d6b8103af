import fc from 'fast-check';
import { expect, test } from 'vitest';
import { refusalOf } from '@/lib/testing/fixtures';
import { calculateCase } from './case';
import { EXAMPLES } from './examples';
import { evaluate } from './model';
import { KINDS, MODELS } from './models';

const simple = (changes) => ({
  ...EXAMPLES['simple-cost'],
  inputs: { ...EXAMPLES['simple-cost'].inputs, ...changes },
});

test.each([
  [11_745, [33.0, 26.5, 23.3]],
  [7130.7, [48.6, 38.0, 32.6]],
])('the simple cost of %d MWh a year is the 2010 study’s', (productionMwh, cents) => {
  const { terms } = calculateCase(simple({ productionMwh })).results;
  expect(terms.map(({ centsPerKwh }) => Number(centsPerKwh.toFixed(1)))).toEqual(cents);
});

test.each([
  [simple({ productionMwh: -1 }), 'inputTooSmall'],
  [simple({ productionMwh: '12' }), 'inputNotANumber'],
  [simple({ productionMwh: null }), 'inputMissing'],
  [simple({ productionMWh: 12 }), 'inputUnknown'],
  [{ ...simple(), format: 2 }, 'inputTooBig'],
  [{ ...simple(), name: 'x'.repeat(101) }, 'inputNotText'],
  [null, 'inputNotAnOption'],
])('refuses %j', async (raw, code) => {
  expect(await refusalOf((async () => calculateCase(raw))())).toEqual([code]);
});

test.each([
  ['Mølle\t1', 'U+0009'],
  ['Mølle \ud83d', 'U+D83D'],
])('the name %j is refused for its %s', (name, character) => {
  const problem = { code: 'inputBadCharacter', field: 'name', values: { character } };
  expect(() => calculateCase({ ...simple(), name })).toThrow(
    expect.objectContaining({ problems: [expect.objectContaining(problem)] }),
  );
});

test('every model has an example', () => {
  expect(new Set(Object.values(EXAMPLES).map(({ model }) => model))).toEqual(new Set(KINDS));
});

test.each(Object.keys(EXAMPLES))(
  '%s gives a message or finite results with inputs at their limits',
  (name) => {
    const { model, inputs } = calculateCase(EXAMPLES[name]);
    const limits = Object.entries(MODELS[model].fields).flatMap(([key, field]) => {
      if (field.kind === 'number') return [field.min, field.max, 0].map((value) => [key, value]);
      return field.kind === 'list' || field.kind === 'series' ? [[key, []]] : [];
    });
    fc.assert(
      fc.property(fc.subarray(limits, { minLength: 1, maxLength: 4 }), (changes) => {
        JSON.stringify(
          evaluate(MODELS[model], { ...inputs, ...Object.fromEntries(changes) }),
          (key, value) => {
            if (typeof value === 'number' && !Number.isFinite(value)) expect.fail(`${key} is ${value}`);
            return value;
          },
        );
      }),
      { seed: 1, numRuns: 40 },
    );
  },
);
