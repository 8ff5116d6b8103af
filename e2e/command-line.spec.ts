import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, test } from '@playwright/test';
import { hasTestFiles, testFile } from '@/lib/testing/files';
import { startCommand } from './support/command';

test.describe.configure({ mode: 'serial' });

let folder: string;
test.beforeAll(() => void (folder = mkdtempSync(path.join(tmpdir(), 'vindtal-cli-'))));
test.afterAll(() => rmSync(folder, { recursive: true, force: true }));

const run = (...args: string[]) => startCommand(args, { VINDTAL_DATA: folder }).finished;

async function json(...args: string[]) {
  const { status, stdout, stderr } = await run(...args, '--json');
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

/** Numbers to nine digits, so that the order of summation does not matter. */
const rounded = (value: unknown) =>
  JSON.parse(JSON.stringify(value), (_key, each) =>
    typeof each === 'number' ? Number(each.toPrecision(9)) : each,
  );

test('a refusal exits non-zero and names its cause', async () => {
  for (const [args, cause] of [
    [['import', 'missing.csv'], 'missing.csv: There is no such file'],
    [['turbine', '570715000000012617'], 'is not in the register'],
    [['stats', '--by', 'colour'], 'Cannot group by “colour”'],
    [['user', 'add', 'nonsense', '--role', 'owner'], 'Enter an e-mail address'],
  ] as const) {
    const { status, stdout, stderr } = await run(...args, '--json');
    expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
    expect(stderr).toContain(cause);
  }
});

test('a backup of nothing replaces no file, and a bad AUTH_URL stores no user', async () => {
  const file = path.join(folder, 'last-night.backup');
  writeFileSync(file, 'precious');
  expect(await run('backup', file)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('is not replaced'),
  });
  expect(readFileSync(file, 'utf8')).toBe('precious');

  const addUser = (AUTH_URL) =>
    startCommand(['user', 'add', 'new@example.test', '--role', 'analyst'], { VINDTAL_DATA: folder, AUTH_URL })
      .finished;
  expect(await addUser('vindtal.example.org')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('AUTH_URL must be'),
  });
  expect((await addUser('')).status).toBe(0);
});

test.describe('with the real register', () => {
  test.skip(!hasTestFiles, 'VINDTAL_TEST_FILES is not set');

  test('its totals are the agency’s', async () => {
    await json('import', testFile('data/anlaeg_2022-01.xlsx'));
    const { turbines, capacityKw, productionKwhByYear } = await json('register');
    expect({ turbines, capacityKw }).toEqual({ turbines: 9740, capacityKw: 7_872_742.5 });
    const published = { 1990: 567_395_949, 2000: 4_216_181_662, 2010: 7_856_347_169, 2021: 16_100_589_038 };
    for (const [year, kwh] of Object.entries(published))
      expect(Math.abs(productionKwhByYear[year] - kwh)).toBeLessThan(1);
  });

  test('the synthetic sheet gives its independently computed statistics', async () => {
    await json('import', testFile('cases/synthetic-costs.csv'));
    const { about, ...expected } = JSON.parse(
      readFileSync(testFile('cases/synthetic-costs.expected.json'), 'utf8'),
    );
    const sorted = (groups) =>
      groups.toSorted((a, b) => JSON.stringify(a.key).localeCompare(JSON.stringify(b.key)));
    for (const [options, groups] of Object.entries(expected)) {
      const actual = await json('stats', ...options.split(' '));
      expect(rounded(sorted(actual.groups)), `${about}: ${options}`).toEqual(rounded(sorted(groups)));
    }
  });

  test('the demo turbine has the øre/kWh that the 2010 study prints', async () => {
    await json('import', testFile('cases/demo-turbine.csv'));
    const turbine = await json('turbine', '570715000000012617');
    expect(turbine).toMatchObject({
      capacityKw: 600,
      connectedOn: '1996-06-12',
      decommissionedOn: null,
      site: 'onshore',
    });
    const reported = turbine.years.filter(({ costKr }) => costKr !== null);
    expect(reported.map(({ orePerKwh }) => orePerKwh.toFixed(1)).join(' ')).toBe(
      '0.0 5.6 6.1 6.9 7.0 8.2 6.8 8.4 9.6 11.6 11.4 7.6 6.9',
    );
  });
});
