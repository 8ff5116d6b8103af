import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, type Page, test } from '@playwright/test';
import { read, utils } from '@e965/xlsx';
import { startApp, type App } from './support/app';
import { openDemoAs } from './support/demo';
import { expectAccessible, screenshots } from './support/page-checks';

const TURBINE = '999999000000000001';

let app: App;
let page: Page;
test.beforeAll(async ({ browser }) => {
  app = await startApp({ demo: true });
  page = await openDemoAs(browser, app, 'owner', '/my');
});
test.afterAll(async () => {
  await page?.context().close();
  await app?.stop();
});

const input = (name: string) => page.getByRole('textbox', { name });
const answer = () => page.getByText(/^The repair (pays|does not pay):/);

async function check(name: string) {
  await screenshots(page, `economics-${name}`);
  await expectAccessible(page);
}

test('an owner goes from a turbine to an answer that follows the typing', async () => {
  await page.goto(`/my/${TURBINE}`);
  await page.getByRole('link', { name: 'Plan', exact: true }).click();
  await page.getByRole('link', { name: 'Repair or retire' }).click();
  await expect(input('Production, MWh')).toHaveAccessibleDescription(/long-term VKP/);
  await expect(input('Running costs')).toHaveAccessibleDescription(/of those reported/);
  await expect(input('The repair costs')).toHaveAccessibleDescription(/Still the example’s/);
  await check('repair');

  await input('The repair costs').fill('1,000');
  await expect(answer()).toContainText('The repair pays');
  await expect(input('The repair costs')).not.toHaveAccessibleDescription(/Still the example’s/);
  await input('The repair costs').fill('9,000,000');
  await expect(answer()).toContainText('does not pay');
});

test('an impossible input gets its message at its field', async () => {
  await page.goto('/economics/repair');
  await input('Years left').fill('-3');
  await expect(input('Years left')).toHaveAccessibleDescription(/Must be at least 1/);
  await expect(answer()).toBeHidden();

  await input('Years left').fill('5');
  await expect(answer()).toBeVisible();
  await expect(page.getByText('Repairs in 2035 fall after the turbine’s last year')).toBeVisible();

  // The field at fault is now a folded one, which has to come into view.
  await page.goto('/economics/learning?example=floating-wind');
  await page.locator('summary', { hasText: 'Start of the projection' }).click();
  await input('Capacity at the start').fill('300');
  await expect(input('The forecast’s capacity')).toHaveAccessibleDescription(/grows too little/);
  await expect(page.getByRole('main')).not.toContainText('NaN');
  await check('mistake');
});

test('two saved cases are compared', async () => {
  await page.goto('/economics/repair');
  for (const [name, cost] of [
    ['Used gearbox', '300,000'],
    ['New gearbox', '3,000,000'],
  ] as const) {
    await input('The repair costs').fill(cost);
    await expect(answer()).toContainText(name === 'Used gearbox' ? 'The repair pays' : 'does not pay');
    await input('Name of the case').fill(name);
    await page.getByRole('button', { name: 'Save', exact: true }).click();
    await expect(page.getByText(`Saved as “${name}”`)).toBeVisible();
  }
  await page.goto('/economics');
  await page.getByRole('checkbox', { name: 'Used gearbox' }).check();
  await page.getByRole('checkbox', { name: 'New gearbox' }).check();
  await check('list');
  await page.getByRole('button', { name: 'Compare those chosen' }).click();
  await expect(page.getByRole('row', { name: /^Answer/ })).toContainText(/The repair pays.*does not pay/);
  await expect(page.getByRole('row', { name: /^The repair costs/ })).toContainText(/300,000.*3,000,000/);
  await check('compare');
});

test('the workbook and the printed page hold the answer and the inputs', async () => {
  await page.goto('/economics/repair');
  const sentence = await answer().innerText();
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Download as Excel' }).click();
  const { Sheets, SheetNames } = read(readFileSync(await (await download).path()));
  const rows = utils.sheet_to_json<unknown[]>(Sheets[SheetNames[0]!]!, { header: 1 });
  expect(rows.map(([first]) => first)).toContain(sentence);
  expect(rows.find(([first]) => first === 'The repair costs, DKK')?.[1]).toBe(650_000);
  // 1,500 MWh at 90% of 32 øre.
  expect(rows.find(([first]) => first === 2027)?.slice(1, 4)).toEqual([432_000, 190_000, 242_000]);

  await page.emulateMedia({ media: 'print' });
  await expect(input('The repair costs')).toBeHidden();
  await expect(page.getByRole('definition').filter({ hasText: /^650,000/ })).toBeVisible();
  await page.emulateMedia({ media: null });
  await page.pdf({ path: test.info().outputPath('economics.pdf'), format: 'A4' });
});

test('the portfolio opens as a farm', async () => {
  await page.goto('/my/portfolio');
  await page.getByRole('link', { name: 'Work out the turbines as a farm' }).click();
  await expect(input('Turbines running')).toHaveAccessibleDescription(/From the register/);
  await expect(page.getByText(/^The farm (breaks|does not break) even/)).toBeVisible();
  await check('own-farm');
});

test('a Danish visitor gets Horns Rev’s answer', async ({ browser }) => {
  const context = await browser.newContext({ baseURL: app.url, locale: 'da-DK' });
  const visitor = await context.newPage();
  await visitor.goto('/economics/farm');
  await expect(visitor.getByText('Driften løber rundt med 58 af 79 møller i drift.')).toBeVisible();
  await screenshots(visitor, 'economics-farm-da');
  await context.close();
});

test('vindtal calc runs the same engine', async () => {
  const example = path.resolve(import.meta.dirname, '../examples/horns-rev.json');
  const { status, stdout } = await app.cli('calc', example, '--json');
  expect(status).toBe(0);
  expect(JSON.parse(stdout).results.breakEven).toEqual({ turbines: 58, mwh: 435_000 });
});
