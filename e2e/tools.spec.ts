import { writeFileSync } from 'node:fs';
import { expect, type Locator, type Page, test } from '@playwright/test';
import type { App } from './support/app';
import { openAs, PASSWORD, SOLD_TURBINE, startAppWithOwners, TURBINE_A, TURBINE_B } from './support/owners';
import { expectAccessible, screenshots } from './support/page-checks';

let app: App;

test.beforeAll(async () => void (app = await startAppWithOwners()));
test.afterAll(() => app?.stop());
test.afterEach(({ browser }) => Promise.all(browser.contexts().map((context) => context.close())));

const cell = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });
const button = (within: Page | Locator, name: string) => within.getByRole('button', { name, exact: true });
const visible = (page: Page, text: string) => page.getByText(text).filter({ visible: true });
const sectionOf = (page: Page, name: string) =>
  page.locator('section', { has: page.getByRole('heading', { name, exact: true }) });

async function save(page: Page, years: string) {
  await button(page, 'Save').click();
  await expect(page.getByText(`Saved: ${years}`, { exact: true })).toBeVisible();
}

test('a prepaid fee follows the years as they are reported, and counts once', async ({ browser }) => {
  const page = await openAs(browser, app, 'owner-a', `/my/${TURBINE_A}`);
  await page.getByText('Help with the arithmetic').click();
  const prepaid = page.getByRole('region', { name: 'Prepaid for several years' });
  await prepaid.getByLabel('Amount').fill('30,000');
  await prepaid.getByLabel('First year', { exact: true }).fill('2019');
  await button(prepaid, 'Spread over the years').click();
  await expect(prepaid.getByLabel('Number of years')).toHaveAttribute('aria-invalid', 'true');
  await prepaid.getByLabel('Number of years').fill('3');
  await button(prepaid, 'Spread over the years').click();
  await expect(cell(page, 'Insurance 2019')).toHaveValue('10,000');
  await expect(cell(page, 'Insurance 2020')).toHaveValue('');
  await button(page, 'Undo').click();
  await expect(cell(page, 'Insurance 2019')).toHaveValue('');
  await button(page.locator('#year-2019'), 'Add it').click();
  await expect(page.getByText('Included in 2019 · Waiting for 2020–2021')).toBeVisible();
  await expectAccessible(page);
  await screenshots(page, 'tools');
  await save(page, '2019');

  await page.reload();
  await button(page, 'Copy the fixed items from 2019 to 2020').click();
  await button(page, 'Copy the fixed items from 2020 to 2021').click();
  await button(page, 'Copy the fixed items from 2021 to 2022').click();
  await save(page, '2020–2022');
  await page.reload();
  await expect(cell(page, 'Total 2021')).toHaveValue('35,000');
  await expect(cell(page, 'Total 2022')).toHaveValue('25,000');
  await expect(button(page, 'Add it')).toHaveCount(0);

  await page.getByText('Help with the arithmetic').click();
  await button(page, 'Remove Insurance 2019–2021').click();
  await expect(page.getByRole('table', { name: 'Prepayments' })).toHaveCount(0);
  const fullService = page.getByRole('region', { name: 'Full-service package' });
  await fullService.getByLabel('Year').selectOption('2022');
  await fullService.getByLabel('Amount in kr').fill('60,000.01');
  await button(fullService, 'Book half and half').click();
  await expect(cell(page, 'Service 2022')).toHaveValue('30,000.01');
  await expect(cell(page, 'Insurance 2022')).toHaveValue('30,000');
});

test('slips are pointed out on a phone, and do not stop a save', async ({ browser }) => {
  const page = await openAs(browser, app, 'owner-a', `/my/${TURBINE_A}?year=2016`);
  await page.setViewportSize({ width: 375, height: 800 });
  await button(page, 'Copy the fixed items from 2015 to 2016').click();
  await expect(cell(page, 'Service 2016')).toHaveValue('12,000');
  await cell(page, 'Service 2016').fill('15000');
  await cell(page, 'Insurance 2016').fill('27');
  await expect(visible(page, 'Does it include VAT?')).toBeVisible();
  await expect(visible(page, 'Is it written in thousands?')).toHaveCount(0);
  await cell(page, 'Downtime 2016').fill('9000');
  await save(page, '2016');
  await expect(visible(page, 'Is it written in thousands?')).toBeVisible();
  await expect(visible(page, 'longer than the 8,784 hours')).toBeVisible();
  await expectAccessible(page);
  await screenshots(page, 'slips');
});

test('a bill is previewed, and saved only as it was shown', async ({ browser }) => {
  const page = await openAs(browser, app, 'owner-b', '/my/split');
  await page.getByLabel('Year').selectOption('2020');
  await page.getByLabel('Category').selectOption('repair');
  await page.getByLabel('Amount in kr').fill('10,000.01');
  await button(page, 'Show the parts').click();
  const figures = (gsrn: string) => page.getByRole('row', { name: gsrn }).getByRole('cell');
  await expect(figures(TURBINE_B)).toHaveText(['5,000.01', '–', '5,000.01', '5,000.01']);
  await expect(figures(SOLD_TURBINE)).toHaveText(['5,000', '428,761', '433,761', '433,761']);
  await expectAccessible(page);
  await screenshots(page, 'split');

  const grid = await page.context().newPage();
  await grid.goto(`/my/${SOLD_TURBINE}?year=2020`);
  await expect(cell(grid, 'Repair 2020')).toBeFocused();
  await cell(grid, 'Repair 2020').fill('2000');
  await save(grid, '2020');
  await button(page, 'Save the parts').click();
  await expect(page.getByText('Nothing was saved')).toBeVisible();
  await expect(figures(SOLD_TURBINE)).toHaveText(['5,000', '2,000', '7,000', '7,000']);
  await button(page, 'Save the parts').click();
  await expect(page.getByText('10,000.01 kr was split between 2 turbines in 2020.')).toBeVisible();
  await grid.reload();
  await expect(cell(grid, 'Repair 2020')).toHaveValue('7,000');
});

test('a farm of 500 is picked out by a search', async ({ browser }) => {
  const farm = Array.from({ length: 500 }, (_, index) => `999${String(index).padStart(15, '0')}`);
  const files = {
    'farm.csv': [
      'Møllenummer (GSRN);Dato for oprindelig nettilslutning;Kapacitet (kW);Fabrikat;Kommune;Type af placering',
      ...farm.map((gsrn) => `${gsrn};2015-06-01;2000;Eksempel;Lemvig;LAND`),
    ],
    'totals.csv': ['gsrn,owner,year,total', ...farm.map((gsrn) => `${gsrn},Owner B,2021,300000`)],
  };
  for (const [name, lines] of Object.entries(files)) {
    writeFileSync(test.info().outputPath(name), lines.join('\n'));
    expect((await app.cli('import', test.info().outputPath(name))).status).toBe(0);
  }
  const page = await openAs(browser, app, 'owner-b', '/my/split');
  await page.getByLabel('Year').selectOption('2021');
  await page.getByLabel('Amount in kr').fill('1000000');
  await page.getByRole('searchbox').fill('lemvig');
  await button(page, 'Choose the 500 shown').click();
  await button(page, 'Show the parts').click();
  await expect(page.getByText('500 turbines have only a total')).toBeInViewport();
  await expect(button(page, 'Save the parts')).toBeInViewport();
  await button(page, 'Save the parts').click();
  await expect(page.getByText('1,000,000 kr was split between 500 turbines in 2021.')).toBeVisible();
});

test('a token gets the chosen expiry, and a password change revokes it when asked to', async ({
  browser,
}) => {
  await app.cli('user', 'add', 'keys@example.test', '--role', 'owner', '--password-stdin', {
    input: PASSWORD,
  });
  const page = await openAs(browser, app, 'keys', '/account/security');
  const tokens = sectionOf(page, 'API tokens');
  await tokens.getByLabel('What is the token for?').fill('Bookkeeping');
  await tokens.getByLabel('How long should it last?').selectOption('365 days');
  await tokens.getByLabel('password').fill(PASSWORD);
  await button(tokens, 'Create token').click();
  const year = new Date(Date.now() + 365 * 86_400_000).getFullYear();
  await expect(tokens.getByText(new RegExp(`^Expires .*${year}`))).toBeVisible();
  const token = /vindtal_[\w-]{32}/.exec(await tokens.innerHTML())![0];
  const status = async () =>
    (await fetch(`${app.url}/api/v1/reports`, { headers: { authorization: `Bearer ${token}` } })).status;
  expect(await status()).toBe(200);
  await expectAccessible(page);
  await screenshots(page, 'tokens');

  await page.goto('/account');
  await page.getByLabel('Current password').fill(PASSWORD);
  await page.getByLabel('New password').fill('a brand new password');
  await page.getByLabel('Revoke my API token too').check();
  await screenshots(page, 'password-change');
  await button(page, 'Change password').click();
  await expect(page.getByText('your API tokens are revoked')).toBeVisible();
  expect(await status()).toBe(401);
});

test('an admin downloads and erases an owner that has no login', async ({ browser }) => {
  await app.cli('user', 'add', 'eraser@example.test', '--role', 'admin', '--password-stdin', {
    input: PASSWORD,
  });
  const files = {
    'register.csv':
      'Møllenummer (GSRN);Dato for oprindelig nettilslutning;Kapacitet (kW);Fabrikat;Kommune;Type af placering;2019\n570715000000000009;2000-06-01;500;Eksempel;Varde;LAND;1000000',
    'members.csv': 'Møllenummer;Navn;Adresse;Telefon\n570715000000000009;Ib Wexø;Tudsevej 3;61728394',
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(test.info().outputPath(name), text);
  const imported = await app.cli('import', ...Object.keys(files).map((name) => test.info().outputPath(name)));
  expect(imported.status, imported.stdout + imported.stderr).toBe(0);
  const page = await openAs(browser, app, 'eraser', '/admin/owners');
  await page.getByRole('link', { name: 'Ib Wexø' }).click();
  const section = sectionOf(page, 'Personal details');
  const download = await page.request.get((await section.getByRole('link').getAttribute('href'))!);
  expect((await download.json()).owners).toMatchObject([{ contact: { address: 'Tudsevej 3' } }]);

  await section.getByText('Erase the owner’s personal details').click();
  await section.getByLabel('password').fill('a wrong password');
  await button(section, 'Erase for good').click();
  await expect(section.getByLabel('password')).toHaveAttribute('aria-invalid', 'true');
  await expectAccessible(page);
  await screenshots(page, 'erase-owner');
  await section.getByLabel('password').fill(PASSWORD);
  await button(section, 'Erase for good').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(/^Anonym /);
  const typed = await page
    .locator('input')
    .evaluateAll((inputs) => inputs.map((input) => (input as HTMLInputElement).value));
  expect(typed.join()).not.toMatch(/Wexø|Tudsevej|61728394/);
});
