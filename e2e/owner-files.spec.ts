import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, type Page, test } from '@playwright/test';
import { linkOverEverything } from '@/lib/testing/hostile-workbooks';
import { dueYear } from '@/lib/units/years';
import type { App } from './support/app';
import { openAs, PASSWORD, startAppWithOwners, TURBINE_A, TURBINE_B } from './support/owners';
import { expectAccessible, screenshots } from './support/page-checks';

let app: App;
test.beforeAll(async () => void (app = await startAppWithOwners()));
test.afterAll(() => app?.stop());

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();

async function dropBooks(page: Page, year: string) {
  const text = readFileSync('examples/saldobalance-2024.csv', 'utf8').replaceAll('2024', year);
  await page.waitForLoadState('networkidle');
  await page
    .getByLabel('Choose files')
    .setInputFiles({ name: 'books.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
  await expect(page.getByRole('heading', { name: 'Check before you store' })).toBeVisible();
}

async function costKr(gsrn: string, year: number) {
  const { years } = JSON.parse((await app.cli('turbine', gsrn, '--json')).stdout);
  return years.find((each) => each.year === year)?.costKr;
}

test('the choices made for a trial balance are remembered the next year', async ({ browser }) => {
  const first = await openAs(browser, app, 'owner-a', '/my/import');
  await dropBooks(first, '2024');
  await expect(first.getByText('Depreciation', { exact: true }).first()).toBeVisible();
  await expectAccessible(first);
  await screenshots(first, 'books');
  const suggested = await first.getByRole('row', { name: TURBINE_A }).innerText();

  await first
    .getByLabel(/forsikring.* counts as/i)
    .first()
    .selectOption('leftOut');
  await expect(first.getByRole('button', { name: 'Store the import' })).toBeHidden();
  await press(first, 'Update the preview');
  await expect(first.getByRole('button', { name: 'Store the import' })).toBeVisible();
  expect(await first.getByRole('row', { name: TURBINE_A }).innerText()).not.toBe(suggested);
  await press(first, 'Store the import');
  await expect(first.getByRole('heading', { name: 'The import is stored' })).toBeVisible();

  const second = await openAs(browser, app, 'owner-a', '/my/import');
  await dropBooks(second, '2025');
  await press(second, 'Store the import');
  await expect(second.getByRole('heading', { name: 'The import is stored' })).toBeVisible();
  expect(await costKr(TURBINE_A, 2024)).toBeGreaterThan(0);
  expect(await costKr(TURBINE_A, 2025)).toBe(await costKr(TURBINE_A, 2024));
});

async function cli(...args: Parameters<App['cli']>) {
  const { status, stdout, stderr } = await app.cli(...args, '--json');
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

function fileOf(name: string, lines: string[]) {
  mkdirSync(test.info().outputDir, { recursive: true });
  writeFileSync(test.info().outputPath(name), lines.join('\n'));
  return test.info().outputPath(name);
}

/** An owner and its user, with three turbines in each park. */
async function addOwner(name: string, series: number, parks: string[]) {
  const turbines = parks.flatMap((park, at) =>
    [0, 1, 2].map((each) => [`57071500000000${series + 3 * at + each}`, park]),
  );
  const register = turbines.map(([gsrn]) => `${gsrn};2015-06-01;500;Eksempel;Varde;LAND;1000000;1000000`);
  await cli(
    'import',
    fileOf('register.csv', [
      'Møllenummer (GSRN);Dato for oprindelig nettilslutning;Kapacitet (kW);Fabrikat;Kommune;Type af placering;2020;2021',
      ...register,
    ]),
    fileOf('costs.csv', [
      'gsrn;park;owner;year;total',
      ...turbines.map((row) => `${row.join(';')};${name};2020;60000`),
    ]),
  );
  await cli('user', 'add', `${name}@example.test`, '--role', 'owner', '--owner', name, '--password-stdin', {
    input: PASSWORD,
  });
}

/** All that is done from the front page: three actions. */
async function reportWith(page: Page, file: string, screenshot: string) {
  await page
    .getByRole('link', { name: `Report ${dueYear()}` })
    .first()
    .click();
  await page.waitForURL(/my\/report/);
  await page.waitForLoadState('networkidle');
  await page.getByLabel('Choose files').setInputFiles(file);
  await expect(page.getByRole('heading', { name: 'Check before you store' })).toBeVisible();
  await expectAccessible(page);
  await screenshots(page, screenshot);
  await press(page, 'Store the import');
  await expect(page.getByRole('heading', { name: 'The import is stored' })).toBeVisible();
}

test('a returning cooperative reports from its accounts in three actions', async ({ browser }) => {
  await addOwner('guild', 1000, ['Bakken']);
  await cli('import', 'examples/saldobalance-2024.csv', '--owner', 'guild', '--year', '2021');
  const books = readFileSync('examples/saldobalance-2024.csv', 'utf8').replaceAll('2024', String(dueYear()));
  const page = await openAs(browser, app, 'guild', '/');
  await reportWith(page, fileOf('books.csv', [books]), 'books-of-park');
  await expect(page.getByRole('row', { name: 'Bakken' })).toContainText('612,480');

  const [{ turbines, years }] = (await cli('parks', '--owner', 'guild')).parks;
  const figures = { costKr: 124_289.75, incomeKr: 612_480.35 };
  expect(years).toMatchObject([
    { costKr: 180_000, incomeKr: null },
    { year: 2021, productionKwh: 3e6, ...figures },
    { year: dueYear(), ...figures },
  ]);
  expect((await cli('turbine', turbines[0])).years[1].incomeKr).toBeCloseTo(612_480.35 / 3, 1);
});

test('a utility reports 28 parks from one sheet in three actions', async ({ browser }) => {
  const names = Array.from({ length: 28 }, (_, at) => `Park ${at + 1}`);
  await addOwner('utility', 2000, names);
  const rows = names.map((name, at) => `${name};${dueYear()};${200_000 + at};${900_000 + at}`);
  const page = await openAs(browser, app, 'utility', '/');
  await reportWith(page, fileOf('parks.csv', ['Park;År;I alt;Indtægt', ...rows]), 'sheet-of-parks');
  await expect(page.getByRole('row', { name: /^Park \d/ })).toHaveCount(28);
  await expect(page.getByRole('row', { name: /5707150/ })).toHaveCount(0);

  await cli(
    'import',
    fileOf('one.csv', ['Service;Forsikring', '30.000;6.000']),
    '--owner',
    'utility',
    '--park',
    'park 28',
    '--year',
    '2021',
  );
  expect((await cli('parks', '--owner', 'utility')).parks[27].years.slice(1)).toMatchObject([
    { costKr: 36_000 },
    { costKr: 200_027, incomeKr: 900_027 },
  ]);
});

test('a pasted sheet is asked about, and shows old and new values before it is stored', async ({
  browser,
}) => {
  const page = await openAs(browser, app, 'owner-b', '/my/import');
  await page.waitForLoadState('networkidle');
  await page.getByText('Paste from a spreadsheet instead').click();
  await page.getByLabel('Copy the table').fill('Year\tRepair\tService\tCrane\n2019\t2,000\t25,000\t7,500\n');
  await press(page, 'See the changes');

  await page.getByLabel('Which turbine').selectOption(TURBINE_B);
  await page.getByLabel('Crane').selectOption('repair');
  await expectAccessible(page);
  await screenshots(page, 'sheet-questions');
  await press(page, 'Update the preview');
  const row = page.getByRole('row', { name: TURBINE_B });
  await expect(row.getByRole('deletion').first()).toHaveText('1,000');
  await expect(row.getByRole('insertion').first()).toHaveText('9,500');
  await screenshots(page, 'sheet-preview');
  expect(await costKr(TURBINE_B, 2019)).toBe(1000);

  await press(page, 'Store the import');
  await expect(page.getByRole('heading', { name: 'The import is stored' })).toBeVisible();
  expect(await costKr(TURBINE_B, 2019)).toBe(34_500);
});

test('an import is cancelled while it waits, and a refused one is discarded', async ({ browser }) => {
  const page = await openAs(browser, app, 'owner-b', '/my/import');
  const send = async (name: string, bytes: Uint8Array | string) => {
    await page.waitForLoadState('networkidle');
    const buffer = Buffer.from(bytes);
    await page.getByLabel('Choose files').setInputFiles({ name, mimeType: 'text/csv', buffer });
  };
  await page.waitForLoadState('networkidle');
  // This keeps the owner's turn for some seconds.
  const files = { name: 'slow.xlsx', mimeType: 'text/csv', buffer: Buffer.from(linkOverEverything().bytes) };
  await expect(await page.request.post('/api/imports', { multipart: { files } })).toBeOK();
  await send('link.xlsx', linkOverEverything().bytes);
  await press(page, 'Cancel the import');
  await expect(page.getByText('The import was cancelled, and nothing was stored.')).toBeVisible();

  await send('unknown.csv', 'Season;Smith;Crane\n2019;2000;7500\n');
  await expect(page.getByRole('heading', { name: 'Nothing was stored' })).toBeVisible({ timeout: 60_000 });
  await screenshots(page, 'sheet-refused');
  await press(page, 'Discard');
  await expect(page).toHaveURL(/\/my\/import\?cancelled/);
  await expect(page.getByText(/link\.xlsx|unknown\.csv/)).toHaveCount(0);
});
