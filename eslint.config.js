import nextWeb from 'eslint-config-next/core-web-vitals';
import nextTypescript from 'eslint-config-next/typescript';
import { defineConfig, globalIgnores } from 'eslint/config';

const TESTS = ['**/*.test.{ts,tsx}', 'e2e/**'];
const DATABASE = ['@prisma/*', 'pg', 'pg-*', '**/db/**'];

function withoutDatabase(files, message, exceptions = []) {
  const patterns = [{ group: [...DATABASE, ...exceptions.map((name) => `!${name}`)], message }];
  return { files, ignores: TESTS, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

/** Other owners' costs reach an owner only through a published release. */
const withoutLiveStatistics = {
  target: [
    'lib/statistics/owner',
    'app/my',
    'components/reward',
    'app/economics/?kind?/**',
    'app/economics/_calculators/**',
  ],
  from: 'lib/statistics',
  except: [
    'owner',
    'outside-benchmarks.ts',
    'price-index.ts',
    'prices.ts',
    'release/figures.ts',
    'release/grid.ts',
    'release/published.ts',
  ],
  message: 'An owner may see only the published release.',
};

export default defineConfig([
  globalIgnores(['.next', '.vindtal', 'dist', 'lib/db/generated', 'test-results', 'playwright-report']),
  nextWeb,
  nextTypescript,
  {
    rules: {
      eqeqeq: ['error', 'smart'],
      'import/no-cycle': ['error', { ignoreExternal: true }],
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
  { ignores: TESTS, rules: { 'import/no-restricted-paths': ['error', { zones: [withoutLiveStatistics] }] } },
  withoutDatabase(['app/**', 'components/**'], 'Call a function in lib/ that checks who is asking.'),
  withoutDatabase(['app/healthz/**'], 'The health check is public, and reads no data.', ['**/db/health']),
  withoutDatabase(['lib/sheets/**', 'lib/economics/**'], 'This folder also runs in the browser.'),
]);
