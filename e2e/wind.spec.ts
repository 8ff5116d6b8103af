import { expect, test } from '@playwright/test';
import { startApp, type App } from './support/app';
import { logInToDemo } from './support/demo';
import { expectAccessible, screenshots } from './support/page-checks';

let app: App;
test.beforeAll(async () => void (app = await startApp({ demo: true })));
test.afterAll(() => app.stop());

test('a visitor reads and downloads the wind index', async ({ page }) => {
  await page.goto(`${app.url}/wind`);
  await expect(page.getByText('In use: Vindtal’s own wind index')).toBeVisible();
  await page.getByLabel('Region', { exact: true }).selectOption('4');
  await expect(page.getByRole('figure', { name: 'The wind year by year: North Jutland' })).toBeVisible();
  await expect(page.locator('canvas[width]')).toHaveCount(2);
  await expect(page.getByRole('link', { name: 'Import an index' })).toHaveCount(0);
  await expectAccessible(page);
  await screenshots(page, 'wind');

  const csv = await page.request.get(`${app.url}/wind/wind-index.csv`, {
    headers: { 'accept-language': 'en' },
  });
  expect(await csv.text()).toMatch(/Year,Month,Denmark,Region 1,.*\s+\d{4},,\d+/);
});

test('an admin imports the official index, and removes it again', async ({ page }) => {
  await logInToDemo(page, app, 'admin', '/admin/imports');
  await page.waitForLoadState('networkidle');
  const buffer = Buffer.from('År;Vindindeks\n2019;0,91\n2020;1,07');
  await page.locator('input[type=file]').setInputFiles({ name: 'index.csv', mimeType: 'text/csv', buffer });
  await expect(page.getByText('Official wind index for 2019–2020: 2 values')).toBeVisible();
  await page.getByRole('button', { name: 'Store the import' }).click();
  await page.getByRole('main').getByRole('link', { name: 'Wind', exact: true }).click();

  await expect(page.getByText('In use: The official wind index')).toBeVisible();
  await expect(page.getByRole('row', { name: /^2020/ })).toContainText('107');
  await page.getByText('Remove the official index').click();
  await expectAccessible(page);
  await screenshots(page, 'wind-official');
  await page.getByRole('button', { name: 'Remove and use our own' }).click();
  await expect(page.getByText('In use: Vindtal’s own wind index')).toBeVisible();
});
