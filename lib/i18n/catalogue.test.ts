import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { catalogue } from './catalogue';
import { problems } from './problems';

function pairs(tree, path = []) {
  return Object.entries(tree).flatMap(([key, node]) =>
    Array.isArray(node) ? [[[...path, key].join('.'), node]] : pairs(node, [...path, key]),
  );
}

// The braces of a plural or select branch hold text, not an argument.
const argumentsOf = (message) =>
  new Set(message.replace(/(?:,|\})\s*(?:=\d+|\w+) \{/g, ',(').match(/(?<=\{)\w+(?=[,}])/g));

test('both languages of a text take the same arguments', () => {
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
