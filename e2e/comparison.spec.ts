import { expect, type Page, test } from '@playwright/test';
import { startApp, type App } from './support/app';
import { openDemoAs } from './support/demo';
import { expectAccessible, screenshots } from './support/page-checks';

const TURBINE = '999999000000000001';
const OTHERS_TURBINE = '999999000000000010';
const DUE = new Date().getFullYear() - 1;

let app: App;
let page: Page;
test.describe.configure({ mode: 'serial' });
test.beforeAll(async ({ browser }) => {
  app = await startApp({ demo: true });
  page = await openDemoAs(browser, app, 'owner', '/my');
});
test.afterAll(async () => {
  await page?.context().close();
  await app?.stop();
});

async function check(name: string) {
  await expectAccessible(page);
  await screenshots(page, `comparison-${name}`);
}

test('saving a year brings its comparison into view, on a phone too', async () => {
  for (const [width, insurance] of [
    [375, '90000'],
    [1280, '95000'],
  ] as const) {
    await page.setViewportSize({ width, height: 720 });
    await page.goto(`/my/${TURBINE}?year=${DUE}`);
    const cell = page.getByRole('textbox', { name: `Insurance ${DUE}`, exact: true });
    await expect(page.getByRole('textbox', { name: `Repair ${DUE}`, exact: true })).toBeFocused();
    await cell.fill(insurance);
    await page.getByRole('button', { name: 'Save', exact: true }).click();

    const comparison = page.getByRole('region', { name: 'The turbine against others' });
    await expect(comparison).toContainText(`${DUE} cost ${Number(insurance).toLocaleString('en')} kr`);
    await expect(comparison.getByText(/Insurance is [\d,]+ kr above similar turbines/)).toBeInViewport();
    await expect(comparison).toContainText(/Onshore, 750–999 kW, .* owners/);
    await page.screenshot({
      path: `${test.info().project.outputDir}/screenshots/comparison-saved-${width}.png`,
    });
    await expectAccessible(page);
    await page.getByRole('textbox', { name: `Service ${DUE}`, exact: true }).focus();
    await expect(comparison).toBeHidden();
  }
});

test('a stored file leads to the comparison, and on to the portfolio', async () => {
  await page.getByRole('link', { name: 'Report from a file' }).click();
  await page.waitForURL(`**/my/import?gsrn=${TURBINE}`);
  await page.waitForLoadState('networkidle');
  const buffer = Buffer.from(`year,repair,service,insurance,administration\n${DUE},250000,50000,60000,30000`);
  await page.locator('input[type=file]').setInputFiles({ name: 'costs.csv', mimeType: 'text/csv', buffer });
  await page.getByRole('button', { name: 'Store the import' }).click({ timeout: 60_000 });
  await expect(page.getByText(`${DUE} cost 390,000 kr`)).toBeVisible({ timeout: 30_000 });
  await expect(page.getByText('The year had a major repair')).toBeVisible();
  await check('import');

  await page.getByRole('link', { name: 'Portfolio' }).click();
  await expect(page.getByText('1 of 4 turbines reported')).toBeVisible();
  await expect(page.getByRole('row').filter({ hasText: TURBINE })).toContainText('390,000');
  await page.getByRole('combobox', { name: 'Year' }).selectOption(String(DUE - 1));
  await expect(page.getByText('3 of 4 turbines reported')).toBeVisible();
  await check('portfolio');
});

test('the tabs lead to the comparison, the budget and a statement that prints on one sheet', async () => {
  await page.goto(`/turbines/${TURBINE}`);
  await expect(page.locator('#comparison')).toContainText(`${DUE} cost 390,000 kr`);
  await page.getByRole('link', { name: 'Compare other years' }).click();
  await page.waitForURL('**/comparison');
  await check('comparison');

  await page.getByRole('link', { name: 'Budget', exact: true }).click();
  await expect(page.getByRole('heading', { name: `Budget for ${DUE + 1}–${DUE + 5}` })).toBeVisible();
  await check('budget');

  await page.getByRole('link', { name: 'Statement', exact: true }).click();
  await expect(page.getByRole('heading', { name: `Annual statement ${DUE}` })).toBeVisible();
  await check('statement');
  for (const language of ['Dansk', 'English']) {
    await page.getByRole('button', { name: language }).click();
    await expect(page.getByRole('button', { name: language })).toBeHidden();
    const path = `${test.info().project.outputDir}/screenshots/comparison-statement-${language}.pdf`;
    const pdf = await page.pdf({ path, preferCSSPageSize: true });
    expect(pdf.toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(1);
  }
});

test('another owner’s turbine has none of these pages', async () => {
  for (const name of ['comparison', 'budget', 'statement']) {
    await page.goto(`/my/${OTHERS_TURBINE}/${name}`);
    await expect(page.getByRole('heading', { name: 'Page not found' })).toBeVisible();
  }
});
