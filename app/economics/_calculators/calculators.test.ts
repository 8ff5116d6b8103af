import { createTranslator } from 'next-intl';
import { expect, test } from 'vitest';
import { calculateCase } from '@/lib/economics/case';
import { EXAMPLES } from '@/lib/economics/examples';
import { messages } from '@/lib/i18n/catalogue';
import { formatFor } from '@/lib/i18n/format';
import { LOCALES } from '@/lib/i18n/locale';
import { loadCalculator } from '.';
import { unitsOf } from './calculator';
import { draftOf, inputsOf } from './draft';
import { inputLines, labelsOf } from './labels';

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
    const texts = (namespace) =>
      createTranslator({
        locale,
        messages: messages[locale],
        namespace,
        onError: ({ message }) => expect.fail(message),
      });
    const context = {
      t: texts(model),
      shared: texts('economics'),
      format: formatFor(locale),
      units: unitsOf(currency),
    };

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
