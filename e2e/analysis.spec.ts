import { readFile } from 'node:fs/promises';
import { expect, test, type Page } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { startApp, type App } from './support/app';
import { logInToDemo } from './support/demo';
import { expectAccessible, screenshots } from './support/page-checks';

let app: App;
test.beforeAll(async () => void (app = await startApp({ demo: true })));
test.afterAll(() => app.stop());

const openAnalysis = (page: Page, role: string, rest = '') =>
  logInToDemo(page, app, role, `/analysis${rest}`);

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
  await expect(page).toHaveURL(/\?site=offshore&prices=2020&/);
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

async function downloaded(page: Page, name: string) {
  const download = page.waitForEvent('download');
  await chart(page, 'by turbine age').first().getByRole('button', { name }).click();
  const file = test.info().outputPath((await download).suggestedFilename());
  await (await download).saveAs(file);
  return readFile(file);
}

test('a chart leaves as a picture, a workbook or paper, in euro too', async ({ page }) => {
  await openAnalysis(page, 'analyst', '?prices=2009&currency=eur');
  await expectDrawn(page);
  // The study's own 13 €/MWh, in its own prices.
  await expect(chart(page, 'Cost per MWh by turbine age')).toContainText('EMD 2010: 13.0');

  const png = await downloaded(page, 'Download PNG');
  expect(png.subarray(1, 4).toString()).toBe('PNG');
  expect(png.readUInt32BE(16)).toBeGreaterThan(1600);
  const workbook = Object.values(unzipSync(await downloaded(page, 'Download Excel')))
    .map((part) => strFromU8(part))
    .join();
  expect(workbook).toContain('All reports (€/MWh, fixed 2009 prices)');
  expect(workbook).toContain('Demo with sample data');

  await page.pdf({ path: test.info().outputPath('overview.pdf'), format: 'A4' });
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('button', { name: 'Download PNG' })).toHaveCount(0);
});

test('repairs peak at ages 8-9 in the demo, and a bar or a row leads to its reports', async ({ page }) => {
  await openAnalysis(page, 'analyst', '?prices=2020&ageTo=15');
  await expectDrawn(page);
  const byAge = chart(page, 'Yearly cost per kW by turbine age');
  await byAge.getByRole('img').click();
  await expect(page).toHaveURL(/\/analysis\/reports\?.*ageFrom=\d/);
  await page.goBack();

  await byAge.getByRole('button', { name: 'Show as table' }).click();
  const rows = (await byAge.locator('tbody tr').allInnerTexts()).map((row) => row.split(/\s+/).map(Number));
  const dearest = rows.sort((a, b) => b[1] - a[1]).slice(0, 2);
  expect(dearest.map(([age]) => age).sort()).toEqual([8, 9]);

  const [age] = dearest[0];
  await byAge.getByRole('link', { name: `${age}`, exact: true }).press('Enter');
  await expect(page.getByText(`${dearest[0].at(-4)} reports in fixed 2020 prices`)).toBeVisible();
  await expectAccessible(page);
  await screenshots(page, 'analysis-reports');
  const first = page.getByRole('table').getByRole('link').first();
  const dearestTurbine = await first.innerText();
  await page.getByRole('link', { name: 'Next' }).click();
  await expect(first).not.toHaveText(dearestTurbine);
  await first.click();
  await expect(page).toHaveURL(/\/turbines\/\d{18}$/);
});

test('two selections are compared, and the tabs keep the filters', async ({ page }) => {
  await openAnalysis(page, 'analyst', '?site=onshore&prices=2020');
  await page.getByRole('link', { name: 'Compare' }).click();
  const second = page.getByRole('group', { name: 'Selection B' });
  await second.getByLabel('Site', { exact: true }).selectOption('onshore');
  await expect(
    page.getByText('90% interval: 0.0 to 0.0. The figures show no clear difference.'),
  ).toBeVisible();
  await second.getByLabel('Site', { exact: true }).selectOption('');
  await second.getByLabel('From age').selectOption('1');
  await second.getByLabel('To age').selectOption('2');
  await expect(page.getByText('B costs less than A.')).toHaveCount(2);

  await page.goto(`${app.url}/analysis/compare?ownerType=individual&b.ownerType=cooperative&prices=2020`);
  await expect(page.locator('canvas[width]')).toHaveCount(2);
  await expectAccessible(page);
  await screenshots(page, 'analysis-compare');
  await second.getByLabel('From year').selectOption('2010');
  await second.getByLabel('To year').selectOption('2005');
  await expect(page.getByText('No report matches selection B')).toBeVisible();
});

test('a single report has figures but no interval', async ({ page }) => {
  await openAnalysis(page, 'analyst', `${STUDY_TURBINE}&yearFrom=2005&yearTo=2005`);
  await expectDrawn(page);
  await expect(page.getByText('Too few owners for an interval').first()).toBeVisible();
  await screenshots(page, 'analysis-one-report');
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
  for (const rest of ['', '/compare', '/reports']) {
    const text = await (await page.request.get(`${app.url}/analysis${rest}`)).text();
    expect(text).not.toMatch(/turbine-years from|dearest per kW/);
  }
});
