import { readFile } from 'node:fs/promises';
import { expect, test, type Page } from '@playwright/test';
import { startApp, type App } from './support/app';
import { expectAccessible, screenshots } from './support/page-checks';

let app: App;
test.beforeAll(async () => void (app = await startApp({ demo: true })));
test.afterAll(() => app.stop());

async function openAnalysis(page: Page, role: string, query = '') {
  const email = `${role}@example.test`;
  await page.goto(`${app.url}/analysis${query}`);
  await page.locator('[name=email]').fill(email);
  await page.locator('[name=password]').fill(new RegExp(`${email} +(\\S+)`).exec(app.output)![1]);
  await page.keyboard.press('Enter');
  await page.waitForURL((url) => url.pathname === '/analysis');
}

const chart = (page: Page, name: string) => page.getByRole('figure', { name });
const picture = (page: Page) =>
  chart(page, 'Cost per kWh by turbine age')
    .getByRole('img')
    .evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
/** Chart.js sets a canvas's width when it draws. */
const expectDrawn = (page: Page) => expect(page.locator('canvas[width]')).toHaveCount(8);

test('an analyst filters the fleet, and the address and the charts follow', async ({ page }) => {
  const failures: Error[] = [];
  page.on('pageerror', (failure) => failures.push(failure));
  await openAnalysis(page, 'analyst');
  await expect(page.getByText('Demo with sample data')).toBeVisible();
  await expectDrawn(page);
  await expectAccessible(page);
  await screenshots(page, 'analysis');

  const before = await picture(page);
  await page.getByLabel('Site', { exact: true }).selectOption('offshore');
  await page.getByLabel('Prices', { exact: true }).selectOption('2020');
  await expect(page).toHaveURL(/\?site=offshore&prices=2020$/);
  await expect(chart(page, 'Cost per kWh by size class')).toContainText('øre/kWh, fixed 2020 prices');
  await expect.poll(() => picture(page)).not.toBe(before);

  await page.getByLabel('Size (kW)').selectOption('0-25');
  await expect(page.getByText('No report matches the selection')).toBeVisible();
  await screenshots(page, 'analysis-no-match');
  await page.getByRole('link', { name: 'Reset' }).click();
  await expectDrawn(page);
  await expect(page.getByLabel('Site', { exact: true })).toHaveValue('');
  expect(failures).toEqual([]);
});

// Only the study's own turbine is a 600 kW NEG Micon.
const STUDY_TURBINE = '?make=NEG+Micon&size=600-749';

test('the table and the download give the study’s figures for its turbine', async ({ page }) => {
  await openAnalysis(page, 'analyst', STUDY_TURBINE);
  await expectDrawn(page);
  await expect(page.getByRole('definition').first()).toHaveText('7.9 øre/kWh');
  const byYear = chart(page, 'Cost per kWh by calendar year');
  await expect(byYear).toContainText('12 turbine-years from 1 turbine and 1 owner.');
  await byYear.getByRole('button', { name: 'Show as table' }).click();
  await expect(byYear.getByRole('row', { name: /^2005/ }).getByRole('cell').nth(6)).toHaveText('11.6');
  await expectAccessible(page);
  await screenshots(page, 'analysis-one-turbine');

  const download = page.waitForEvent('download');
  await byYear.getByRole('button', { name: 'Download CSV' }).click();
  const lines = (await readFile(await (await download).path(), 'utf8')).trim().split('\r\n');
  expect(lines).toHaveLength(13);
  expect(lines[0]).toContain('All reports (øre/kWh, nominal prices)');
  expect(Number(lines[12].split(',')[7])).toBeCloseTo((100 * 87_039) / 1_257_877, 9);
});

test.describe('in Danish on a phone', () => {
  test.use({ locale: 'da-DK', viewport: { width: 375, height: 800 } });

  test('the filters fold out, and the page says where the price index ends', async ({ page }) => {
    await openAnalysis(page, 'admin', '?prices=2099&ownerType=utility&ageTo=nonsense');
    await expectDrawn(page);
    await expect(page.getByText(/^Prisindekset slutter i \d{4}\./)).toBeVisible();
    await expect(page.getByRole('definition').first()).toHaveText(/^\d+,\d øre\/kWh$/);
    await expect(page.getByRole('search')).toBeHidden();
    await page.getByRole('button', { name: 'Udvalg og priser (2 valgt)' }).click();
    await expect(page.getByRole('combobox', { name: 'Ejertype' })).toHaveValue('utility');
    await expectAccessible(page);
    await screenshots(page, 'analysis-danish');
  });
});

test('an owner does not get the page', async ({ page }) => {
  await openAnalysis(page, 'owner');
  await expect(page.getByRole('heading', { name: 'Page not found' })).toBeVisible();
  expect(await (await page.request.get(`${app.url}/analysis`)).text()).not.toContain('turbine-years from');
});
