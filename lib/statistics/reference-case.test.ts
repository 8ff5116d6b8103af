import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { COMMAND_LINE } from '@/lib/access/permissions';
import { importFiles } from '@/lib/imports/import-files';
import { useTestDatabase } from '@/lib/testing/database';
import { hasTestFiles, testFile } from '@/lib/testing/files';
import { costStatistics } from './cost-statistics';

const withTolerance = (_: string, value: unknown) =>
  typeof value === 'number' && !Number.isInteger(value) ? expect.closeTo(value, 8) : value;

describe.skipIf(!hasTestFiles)('made-up costs on the real register', () => {
  useTestDatabase();
  beforeAll(async () => {
    for (const name of ['data/anlaeg_2022-01.xlsx', 'cases/synthetic-costs.csv']) {
      await importFiles(COMMAND_LINE, [{ name, bytes: readFileSync(testFile(name)) }]);
    }
  }, 240_000);

  test.each([
    ['--by age', { by: ['age'] }],
    ['--by size', { by: ['size'] }],
    ['--by ownerType', { by: ['ownerType'] }],
    ['--by year', { by: ['year'] }],
    ['--by age --prices 2025', { by: ['age'], pricesOf: 2025 }],
  ] as const)('give the independently computed figures %s', async (name, question) => {
    const text = readFileSync(testFile('cases/synthetic-costs.expected.json'), 'utf8');
    const expected: { key: object }[] = JSON.parse(text, withTolerance)[name];
    const byKey = (groups: { key: object }[]) =>
      Object.fromEntries(groups.map((group) => [JSON.stringify(group.key), group]));
    expect(byKey(await costStatistics(COMMAND_LINE, question))).toEqual(byKey(expected));
  });
});
