import { readdirSync } from 'node:fs';
import nextWeb from 'eslint-config-next/core-web-vitals';
import nextTypescript from 'eslint-config-next/typescript';
import { defineConfig, globalIgnores } from 'eslint/config';
import { LAYERS } from './layers.js';

const TESTS = ['**/*.test.{ts,tsx}', 'e2e/**'];
const DATABASE = ['@prisma/*', 'pg', 'pg-*', '**/db/**'];

function withoutDatabase(files, message, exceptions = []) {
  const patterns = [{ group: [...DATABASE, ...exceptions.map((name) => `!${name}`)], message }];
  return { files, ignores: TESTS, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

const unplaced = readdirSync(`${import.meta.dirname}/lib`).filter((name) => !LAYERS.flat().includes(name));
if (unplaced.length > 0) throw new Error(`Give lib/${unplaced[0]} a row in layers.js.`);

const onlyDownward = LAYERS.flatMap((row, index) =>
  row.map((folder) => ({
    target: `lib/${folder}`,
    from: [
      'app',
      'components',
      ...LAYERS.slice(0, index + 1)
        .flat()
        .filter((other) => other !== folder)
        .map((other) => `lib/${other}`),
    ],
    message: `lib/${folder} may import only from the rows below its own in layers.js.`,
  })),
);

/** Other owners' costs reach an owner only through a published release. */
const onlyPublished = [
  { from: 'lib/statistics' },
  { from: 'lib/releases', except: ['figures.ts', 'grid.ts', 'published.ts'] },
].map((zone) => ({
  ...zone,
  target: ['lib/comparison', 'lib/calculators', 'app/my', 'components/comparison', 'app/economics'],
  message: 'An owner may see only the published release.',
}));

export default defineConfig([
  globalIgnores(['.next', '.vindtal', 'dist', 'lib/db/generated', 'test-results', 'playwright-report']),
  nextWeb,
  nextTypescript,
  {
    rules: {
      eqeqeq: ['error', 'smart'],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: TESTS,
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  // Test fixtures such as `useTestDatabase` are not React hooks.
  { files: TESTS, rules: { 'react-hooks/rules-of-hooks': 'off' } },
  {
    ignores: TESTS,
    rules: { 'import/no-restricted-paths': ['error', { zones: [...onlyDownward, ...onlyPublished] }] },
  },
  withoutDatabase(['app/**', 'components/**'], 'Call a function in lib/ that checks who is asking.'),
  withoutDatabase(['app/_server/**'], 'Failures are explained here, but no data is read.', ['**/db/failure']),
  withoutDatabase(['app/healthz/**'], 'The health check is public, and reads no data.', ['**/db/health']),
  withoutDatabase(['lib/sheets/**', 'lib/economics/**'], 'This folder also runs in the browser.'),
]);
