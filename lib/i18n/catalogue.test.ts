import { readdirSync } from 'node:fs';
import { parse, TYPE } from '@formatjs/icu-messageformat-parser';
import { expect, test } from 'vitest';
import { catalogue } from './catalogue';
import { problems } from './problems';

function pairs(tree, path = []) {
  return Object.entries(tree).flatMap(([key, node]) =>
    Array.isArray(node) ? [[[...path, key].join('.'), node]] : pairs(node, [...path, key]),
  );
}

const namesIn = (elements) =>
  elements.flatMap(({ type, value, options = {}, children = [] }) => [
    ...(type === TYPE.literal || type === TYPE.pound ? [] : [value]),
    ...namesIn([...children, ...Object.values(options).flatMap((option) => option.value)]),
  ]);
const argumentsOf = (message) => new Set(namesIn(parse(message)));

test('both languages of a text are valid and take the same arguments', () => {
  for (const [key, [danish, english]] of pairs(catalogue)) {
    expect(argumentsOf(danish), key).toEqual(argumentsOf(english));
  }
});

test('no problem code is defined in two files', async () => {
  const files = readdirSync(new URL('problems', import.meta.url)).filter((name) => name !== 'index.ts');
  const modules = await Promise.all(files.map((name) => import(`./problems/${name.slice(0, -3)}.ts`)));
  const codes = modules.flatMap((module) => Object.values(module).flatMap(Object.keys));
  expect(codes.sort()).toEqual(Object.keys(problems).sort());
});
