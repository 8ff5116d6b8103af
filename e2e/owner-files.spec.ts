import { readFileSync } from 'node:fs';
import { expect, type Page, test } from '@playwright/test';
import { linkOverEverything } from '@/lib/testing/hostile-workbooks';
import type { App } from './support/app';
import { openAs, startAppWithOwners, TURBINE_A, TURBINE_B } from './support/owners';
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

test('the second year from a trial balance takes two actions after login', async ({ browser }) => {
  const first = await openAs(browser, app, 'owner-a', '/my');
  await screenshots(first, 'my-with-upload');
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

  const second = await openAs(browser, app, 'owner-a', '/my');
  await dropBooks(second, '2025');
  await press(second, 'Store the import');
  await expect(second.getByRole('heading', { name: 'The import is stored' })).toBeVisible();
  expect(await costKr(TURBINE_A, 2024)).toBeGreaterThan(0);
  expect(await costKr(TURBINE_A, 2025)).toBe(await costKr(TURBINE_A, 2024));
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
  await expect(page).toHaveURL(/\/my\/import$/);

  await send('unknown.csv', 'Season;Smith;Crane\n2019;2000;7500\n');
  await expect(page.getByRole('heading', { name: 'Nothing was stored' })).toBeVisible({ timeout: 60_000 });
  await screenshots(page, 'sheet-refused');
  await press(page, 'Discard');
  await expect(page).toHaveURL(/\/my\/import$/);
  await expect(page.getByText(/link\.xlsx|unknown\.csv/)).toHaveCount(0);
});
