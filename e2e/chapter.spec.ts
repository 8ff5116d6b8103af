import { expect, test, type Page } from '@playwright/test';
import { startApp, type App } from './support/app';
import { openDemoAs } from './support/demo';
import { expectAccessible, screenshots } from './support/page-checks';

let app: App;
let page: Page;
const failures: Error[] = [];

test.beforeAll(async ({ browser }) => {
  app = await startApp({ demo: true });
  page = await openDemoAs(browser, app, 'analyst', '/analysis/basis');
  page.on('pageerror', (failure) => failures.push(failure));
});
test.afterEach(() => expect(failures).toEqual([]));
test.afterAll(() => app.stop());

const chart = (name: string) => page.getByRole('figure', { name });

/** Chart.js sets a canvas's width when it draws. */
async function open(address: string) {
  await page.goto(address);
  await expect(page.locator('figure canvas[width]').first()).toBeAttached();
  await expect(page.locator('figure canvas:not([width])')).toHaveCount(0);
  await expect(page.getByRole('main')).not.toContainText(/NaN|undefined|Infinity/);
}

// Only the study's own turbine is a 600 kW NEG Micon.
const ONE_REPORT = '?make=NEG+Micon&size=600-749&yearFrom=2005&yearTo=2005';

test('the basis says how much of the fleet is covered', async () => {
  await open('/analysis/basis');
  await expect(page.getByText(/they cover \d+\.\d% of the register’s turbines/)).toBeVisible();
  await expectAccessible(page);
  await screenshots(page, 'basis');
});

test('the structure follows the chosen capacity and ages, and keeps the selection', async () => {
  await open('/analysis/structure?prices=2020');
  await expect(chart('with and without wind correction')).toContainText('Vindtal’s own wind index');
  await expect(chart('Category shares at ages 5-7')).toBeVisible();
  await expectAccessible(page);
  await screenshots(page, 'structure');

  await page.getByRole('combobox', { name: 'Exact capacity' }).selectOption('660');
  await page.getByLabel('Shares to age').selectOption('9');
  await expect(chart('Turbines of 660 kW by age')).toContainText('fixed 2020 prices');
  await expect(page.getByText('At ages 5-9 the largest category is repair')).toBeVisible();
});

test('one report gives the study’s figure, and claims no more', async () => {
  await open(`/analysis/report${ONE_REPORT}`);
  const summary = page.locator('#summary');
  await expect(summary).toContainText('costs 11.6 øre/kWh');
  await expect(summary).toContainText('1 turbine-year from 1 turbine and 1 owner');
  await expect(summary).toContainText('The data cannot tell the fixed part');
  await expect(page.getByRole('definition').filter({ hasText: '600-749 kW, NEG Micon' })).toBeVisible();
  await page.pdf({ path: test.info().outputPath('one-report.pdf'), preferCSSPageSize: true });
});

test('an empty selection says what to do', async () => {
  for (const name of ['basis', 'structure', 'report']) {
    await page.goto(`/analysis/${name}?site=offshore&size=0-25`);
    await expect(page.getByText('No report matches the selection')).toBeVisible();
  }
});

test('the yearly report prints on A4, without its controls', async () => {
  test.slow();
  await open('/analysis/report?prices=2020');
  const pdf = await page.pdf({ path: test.info().outputPath('report.pdf'), preferCSSPageSize: true });
  const widthsPt = [...pdf.toString('latin1').matchAll(/MediaBox \[0 0 ([\d.]+)/g)].map(([, width]) =>
    Math.round(Number(width)),
  );
  expect([...new Set(widthsPt)]).toEqual([595]);
  await expectAccessible(page);
  await screenshots(page, 'yearly-report');

  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('button')).toHaveCount(0);
  await expect(page.getByRole('combobox')).toHaveCount(0);
});
