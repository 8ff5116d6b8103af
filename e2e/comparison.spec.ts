import { expect, type Page, test } from '@playwright/test';
import { startApp, type App } from './support/app';
import { openDemoAs } from './support/demo';
import { expectAccessible, screenshots } from './support/page-checks';

const TURBINE = '999999000000000001';
const ALONE = '999999000000000003';
const IN_PARK = '999999000000000002';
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
  await expect(
    page.getByRole('listitem').filter({ hasText: /Repair is [\d,]+ kr above similar turbines\.$/ }),
  ).toBeVisible();
  await expect(page.getByText(/Repair averaged [\d,]+ kr a year/)).toBeVisible();
  await check('import');

  await page.locator('main').getByRole('link', { name: 'My turbines' }).last().click();
  await expect(page.getByText(`${DUE} is closed for only 1 of 4 turbines`)).toBeVisible();
  await expect(page.getByRole('row').filter({ hasText: 'Eksempelparken' })).toContainText('390,000');
  await page.getByRole('combobox', { name: 'Year' }).selectOption(String(DUE - 1));
  await expect(page.getByText(`${DUE - 1} is closed for only 3 of 4 turbines`)).toBeVisible();
  await check('portfolio');
});

const openTab = (name: string) =>
  page
    .getByRole('navigation', { name: /economics$/ })
    .getByRole('link', { name, exact: true })
    .click();

async function expectWholeTablesOnPhone() {
  const size = page.viewportSize()!;
  await page.setViewportSize({ width: 375, height: 800 });
  const clipped = await page
    .locator('.statement [role=group]')
    .evaluateAll((frames) => frames.map((frame) => frame.scrollWidth - frame.clientWidth));
  expect.soft(clipped).toEqual([0, 0]);
  await page.setViewportSize(size);
}

async function expectOneSheet(name: string) {
  for (const language of ['Dansk', 'English']) {
    await page.getByRole('button', { name: language }).click();
    await expect(page.getByRole('button', { name: language })).toBeHidden();
    await expectWholeTablesOnPhone();
    const path = `${test.info().project.outputDir}/screenshots/comparison-${name}-${language}.pdf`;
    const pdf = await page.pdf({ path, preferCSSPageSize: true });
    expect(pdf.toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(1);
  }
}

test('a turbine’s tabs lead to its year, its budget and a statement that prints on one sheet', async () => {
  await page.goto(`/turbines/${TURBINE}`);
  await expect(page.locator('#comparison')).toContainText(`${DUE} cost 390,000 kr`);
  await page.getByRole('link', { name: 'Compare other years' }).click();
  await page.waitForURL('**/overview');
  await expect(page.locator('#result')).toContainText(/Costs\s*390,000 kr.*Break-even price/);
  await expect(page.getByRole('link', { name: 'Add income' })).toBeVisible();
  await check('overview');

  await openTab('Plan');
  await expect(page.getByRole('heading', { name: `Budget for ${DUE + 1}–${DUE + 5}` })).toBeVisible();
  await expect(page.getByRole('link', { name: 'Repair or retire' })).toBeVisible();
  await check('plan');

  await openTab('Report');
  await expect(page.getByRole('heading', { name: `Annual statement ${DUE}` })).toBeVisible();
  await check('statement');
  await expectOneSheet('statement');
});

test('a turbine on its own never meets the word park', async () => {
  for (const tab of ['overview', 'logbook', 'plan', 'report']) {
    await page.goto(`/my/${ALONE}/${tab}`);
    await expect(page.getByRole('navigation', { name: 'The turbine’s economics' })).toBeVisible();
    await expect(page.locator('main')).not.toContainText(/park/i);
  }
});

test('the addresses of 0.1.0 lead on, with their year', async () => {
  for (const [old, tab] of [
    ['comparison', 'overview'],
    ['budget', 'plan'],
    ['statement', 'report'],
  ]) {
    await page.goto(`/my/${TURBINE}/${old}?year=${DUE - 2}`);
    await expect(page).toHaveURL(`${app.url}/my/${TURBINE}/${tab}?year=${DUE - 2}`);
  }
});

test('a park has the same tabs, and its turbines say that their years are shares', async ({ browser }) => {
  await page.goto(`/my/${IN_PARK}/overview?year=${DUE - 2}`);
  await expect(page.locator('#result')).toContainText(
    'the turbine’s share of the accounts of Eksempelparken',
  );
  await check('share');
  await page.locator('#result').getByRole('link', { name: 'Eksempelparken' }).click();
  await expect(page.getByRole('heading', { name: 'The park against others' })).toBeVisible();
  const park = new URL(page.url()).pathname;
  // The demo's income for that year is 43 øre for each kWh.
  await expect(page.locator('#result')).toContainText(/Operating result.*Achieved price\s*43\.0/);
  await expect(page.locator('#health')).toContainText(
    /(The|the) park (is|made|has).*one turbine has fallen behind/,
  );
  await expect(page.locator('#turbines tbody tr')).toHaveCount(2);
  await check('park');

  await page.getByRole('combobox', { name: 'Year' }).selectOption(String(DUE));
  await expect(page.locator('#result')).toContainText(`${DUE} is closed for only 1 of 2 turbines`);
  await expect(page.locator('#comparison')).toContainText('That covers 1 of 2 turbines');
  await check('park-partial');

  await page.getByRole('combobox', { name: 'Year' }).selectOption(String(DUE + 1));
  await expect(page.locator('#result')).toContainText(/Costs so far\s*48,000 kr/);
  await expect(page.locator('#comparison')).toHaveCount(0);
  await check('park-open');

  await openTab('Logbook');
  await expect(page.getByRole('row', { name: new RegExp(`^${DUE - 2} .*Gearbox`) })).toHaveCount(1);
  await check('park-logbook');
  await openTab('Plan');
  await expect(page.getByText('The budget is the sum of 2 turbines’ budgets.')).toBeVisible();
  await check('park-plan');
  await page.goto(`${park}/report?year=${DUE - 2}`);
  await expect(page.getByRole('row', { name: /^Operating result/ })).toBeVisible();
  await check('park-statement');
  await expectOneSheet('park-statement');

  const analyst = await openDemoAs(browser, app, 'analyst', park);
  for (const address of [park, `${park}/report`, `/my/${IN_PARK}/overview`, `/my/${IN_PARK}/report`]) {
    await analyst.goto(`${address}?year=${DUE - 2}`);
    await expect(analyst.locator('main')).toContainText('Break-even price');
    await expect(analyst.locator('main')).not.toContainText(/income|operating result|achieved/i);
  }
  await analyst.context().close();
});

test('a turbine that leaves its park gets a line, and the park’s statement says what its budget covers', async () => {
  await page.goto('/my/parks');
  await page.getByRole('link', { name: 'Edit Eksempelparken' }).click();
  await page.waitForLoadState('networkidle');
  await page.getByRole('checkbox', { name: new RegExp(IN_PARK) }).uncheck();
  await page.getByRole('button', { name: 'Save the park' }).click();
  await expect(page.getByText('3 turbines are in no park.')).toBeVisible();

  await page.goto(`/my?year=${DUE - 1}`);
  await expect(page.getByRole('row').filter({ hasText: IN_PARK })).toContainText(
    `The figures for ${DUE - 1} are under Eksempelparken`,
  );
  await screenshots(page, 'comparison-left');
  const overview = await page
    .locator('#list')
    .getByRole('link', { name: 'Eksempelparken' })
    .getAttribute('href');
  await page.goto(overview!.replace(/(\/overview)?\?/, '/report?'));
  await expect(page.getByText(`The budget covers only 1 of the 2 turbines of ${DUE - 1}`)).toBeVisible();
  await screenshots(page, 'comparison-left-statement');
});

test('another owner’s turbine has none of these pages', async () => {
  for (const name of ['overview', 'logbook', 'plan', 'report', 'comparison', 'budget', 'statement']) {
    await page.goto(`/my/${OTHERS_TURBINE}/${name}`);
    await expect(page.getByRole('heading', { name: 'Page not found' })).toBeVisible();
  }
});
