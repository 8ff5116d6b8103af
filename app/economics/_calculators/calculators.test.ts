import { createTranslator } from 'next-intl';
import { expect, test } from 'vitest';
import { calculateCase } from '@/lib/economics/case';
import { EXAMPLES } from '@/lib/economics/examples';
import { readInputs } from '@/lib/economics/fields';
import { messages } from '@/lib/i18n/catalogue';
import { formatFor } from '@/lib/i18n/format';
import { LOCALES } from '@/lib/i18n/locale';
import { loadCalculator } from '.';
import { unitsOf } from './calculator';
import { draftOf, inputsOf } from './draft';
import { inputLines, labelsOf } from './labels';

function contextFor(model, locale, currency) {
  const texts = (namespace) =>
    createTranslator({
      locale,
      messages: messages[locale],
      namespace,
      onError: ({ message }) => expect.fail(message),
    });
  return { t: texts(model), shared: texts('economics'), format: formatFor(locale), units: unitsOf(currency) };
}

async function shownFor(name, changes) {
  const example = EXAMPLES[name];
  const { model, inputs, results, currency } = calculateCase({
    ...example,
    inputs: { ...example.inputs, ...changes },
  });
  return (await loadCalculator(model)).present(inputs, results, contextFor(model, 'en', currency));
}

const cases = Object.keys(EXAMPLES).flatMap((name) => LOCALES.map((locale) => [name, locale]));

test.each(cases)(
  '%s has every text in %s, shows each input once, and survives its form',
  async (name, locale) => {
    const { model, inputs, results, currency } = calculateCase(EXAMPLES[name]);
    const {
      first,
      groups,
      present,
      model: { fields },
    } = await loadCalculator(model);
    const context = contextFor(model, locale, currency);

    const labels = labelsOf(context);
    const labelsIn = (all, list) =>
      Object.entries(all).flatMap(([key, field]) => [
        list ? labels.column(list, key) : labels.field(key),
        ...(field.options ?? []).map((option) => labels.option(key, option)),
        ...labelsIn(field.row ?? {}, key),
      ]);
    const shown = [
      labelsIn(fields),
      Object.keys(groups).map(labels.group),
      inputLines(fields, inputs, context),
      present(inputs, results, context),
    ];
    expect(JSON.stringify(shown)).not.toMatch(/NaN|undefined|Infinity/);
    expect([first, ...Object.values(groups)].flat().sort()).toEqual(Object.keys(fields).sort());
    expect(inputsOf(fields, draftOf(fields, inputs, locale), locale)).toEqual(inputs);
  },
);

test.each(Object.keys(EXAMPLES))('no visible input of %s is refused at a folded one', async (name) => {
  const { model, first } = await loadCalculator(EXAMPLES[name].model);
  for (const key of first.filter((each) => model.fields[each].kind === 'number')) {
    for (const value of [model.fields[key].min, model.fields[key].max, null]) {
      const { inputs, problems } = readInputs(model.fields, { ...EXAMPLES[name].inputs, [key]: value });
      if (problems.length === 0) problems.push(...(model.check?.(inputs) ?? []));
      for (const { field } of problems) expect(first, `${key} at ${value}`).toContain(field);
    }
  }
});

test.each([
  ['gearbox', { remainingYears: 8 }, 'Repairs in 2035 fall after'],
  ['horns-rev', { remainingYears: 2 }, 'Replacements in 2017, 2019 fall after'],
  ['vikna', { reinvestments: [{ year: 30, amount: 1 }] }, 'Investments in year 30 fall after'],
  ['windguard-2022', {}, 'technology classes'],
  ['windguard-2022', { classes: [] }, 'drawn around your figures, with the spreads'],
])('%s with %j remarks “%s”', async (name, changes, remark) => {
  expect((await shownFor(name, changes)).remarks).toContainEqual(expect.stringContaining(remark));
});

test('a farm’s plan by component has only the years that are left', async () => {
  const { tables } = await shownFor('horns-rev', { remainingYears: 2 });
  expect(tables[1].rows).toEqual([
    ['Gear', 3, 6e6],
    ['Generator', 4, 3.2e6],
  ]);
});

test('a repair that puts off a dearer decommissioning pays, and shows no IRR', async () => {
  const changes = { laterRepairs: [], repairCost: 50_000, decommissioningCost: 400_000 };
  const { answer, figures, tables } = await shownFor('gearbox', changes);
  expect(answer).toContain('The repair pays');
  expect(figures.find(({ label }) => label === 'Internal rate of return')).toMatchObject({
    value: null,
    note: expect.stringContaining('as with a loan'),
  });
  expect(tables[0].rows.at(-1)[4]).toBeNull();
});

test('owners who borrow more than they invest are shown no IRR on their equity', async () => {
  const loans = [{ amount: 90e6, interestPercent: 12, years: 25 }];
  const { figures } = await shownFor('vikna', { loans, priceCentsPerKwh: 30 });
  expect(figures.at(-1)).toMatchObject({ value: null, note: expect.stringContaining('as with a loan') });
});
