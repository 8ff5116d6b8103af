import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, type Page, test } from '@playwright/test';
import { dueYear } from '@/lib/units/years';
import { type App, startApp } from './support/app';
import { openAs, PASSWORD } from './support/owners';
import { expectAccessible, screenshots } from './support/page-checks';

const DUE = dueYear();
const gsrn = (serial: number) => `5707150000000001${String(serial).padStart(2, '0')}`;
/** The utility has six turbines at Kæret, four at Mosen and one at Bakken. The farmer has the last. */
const DISTRICTS = [...Array(6).fill('Kæret By, Ho'), ...Array(4).fill('Mosen'), 'Bakken', 'Gården'];
const FILES = {
  'register.csv': [
    'Møllenummer (GSRN);Dato for oprindelig nettilslutning;Kapacitet (kW);Fabrikat;Kommune;Ejerlav;Type af placering;2021',
    ...DISTRICTS.map(
      (district, at) => `${gsrn(at)};2000-06-01;500;Eksempel;Varde;${district};LAND;${1e6 + at}`,
    ),
  ],
  'costs.csv': [
    'gsrn,owner,year,service,production_kwh',
    ...DISTRICTS.slice(0, -1).map((_, at) => `${gsrn(at)},Værket,${DUE - 1},${10_000 * (at + 1)},1000000`),
    `${gsrn(11)},Landmand,${DUE},45000,`,
  ],
};

let app: App;
test.beforeAll(async () => {
  app = await startApp();
  const run = async (...args: Parameters<App['cli']>) => {
    const { status, stderr } = await app.cli(...args);
    expect(status, stderr).toBe(0);
  };
  const folder = mkdtempSync(path.join(tmpdir(), 'vindtal-files-'));
  for (const [name, lines] of Object.entries(FILES)) {
    writeFileSync(path.join(folder, name), lines.join('\n'));
    await run('import', path.join(folder, name));
  }
  rmSync(folder, { recursive: true });
  for (const [user, owner] of Object.entries({ utility: 'Værket', farmer: 'Landmand' })) {
    const options = ['--role', 'owner', '--owner', owner, '--password-stdin'];
    await run('user', 'add', `${user}@example.test`, ...options, { input: PASSWORD });
  }
});
test.afterAll(() => app?.stop());

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const link = (page: Page, name: string) => page.getByRole('link', { name, exact: true });
const lines = (page: Page) => page.getByRole('table', { name: 'The year’s figures' }).locator('tbody tr');
async function check(page: Page, name: string) {
  await expectAccessible(page);
  await screenshots(page, `parks-${name}`);
}

test('a utility accepts its parks, finds, sorts and downloads them, and changes its mind', async ({
  browser,
}) => {
  const page = await openAs(browser, app, 'utility', '/my');
  await expect(link(page, `Report ${DUE}`)).toHaveAttribute('href', `/my/report?year=${DUE}`);
  await expect(lines(page)).toHaveCount(11);
  await link(page, 'Group them in a park').click();
  await expect(page.getByLabel('Name of suggestion 1')).toHaveValue('Kæret');
  const second = page.getByLabel('Name of suggestion 2');
  await second.fill('kæret');
  await button(page, 'Create 2 parks').click();
  await expect(second).toHaveAccessibleDescription(/There is already a park called kæret/);
  await check(page, 'suggestions');
  await second.fill('Storemose');
  await button(page, 'Create 2 parks').click();
  await expect(page.getByText('One turbine is in no park.')).toBeVisible();

  await page.getByRole('searchbox').fill('bakken');
  await page.getByRole('textbox', { name: /^Eksempel/ }).fill('Gamle Ole');
  await button(page, 'Save the names').click();
  await expect(page.locator('#names').getByRole('status')).toBeVisible();

  await page.goto('/my/portfolio?sort=cost');
  await expect(page).toHaveURL('/my?sort=cost');
  await expect(lines(page)).toHaveText([/^Storemose.*340,000/, /^Kæret.*210,000/, /^Gamle Ole.*110,000/]);
  await check(page, 'portfolio');
  await page.getByRole('searchbox').fill('mosen');
  await expect(lines(page)).toHaveText([/^Storemose/]);
  await expect(page).toHaveURL(/q=mosen/);
  const address = await link(page, 'Download the list: CSV').getAttribute('href');
  const file = await page.request.get(address!, { headers: { 'accept-language': 'en' } });
  expect((await file.text()).trim().split('\n').slice(1)).toEqual([
    expect.stringContaining(`Storemose,Værket,${DUE - 1},4,4,2000,4000000,340000,`),
  ]);

  await link(page, 'Parks and names').click();
  await link(page, 'Edit Storemose').click();
  await page.waitForURL(/park=/);
  await page.getByRole('searchbox').fill('ole');
  await button(page, 'Select all 1 shown').click();
  await page.getByRole('searchbox').fill('');
  await page.getByLabel('Change earlier years too').check();
  await check(page, 'edit');
  await button(page, 'Save the park').click();
  await expect(page.getByText('Every turbine is in a park.')).toBeVisible();
  await link(page, 'Edit Kæret').click();
  await page.getByText('Dissolve the park').click();
  await button(page, 'Dissolve Kæret').click();
  await expect(page.getByText('6 turbines are in no park.')).toBeVisible();
  await link(page, 'See the figures under My turbines').click();
  await expect(lines(page)).toHaveCount(7);
  await expect(lines(page).filter({ hasText: 'Storemose' })).toContainText('450,000');
});

test('a farmer is asked for the production, owes no old years, and never meets a park', async ({
  browser,
}) => {
  const page = await openAs(browser, app, 'farmer', '/my');
  await expect(link(page, 'Enter the production')).toHaveAttribute('href', `/my/report?year=${DUE}`);
  await expect(page.getByRole('main')).not.toContainText(/park|2001/i);
  await check(page, 'farmer');
  await link(page, 'Name the turbine').click();
  await page.waitForURL('/my/parks');
  await page.getByRole('textbox').fill('Møllen');
  await button(page, 'Save the name').click();
  await expect(page.getByRole('main').getByRole('status')).toBeVisible();
  await expect(page.getByRole('main')).not.toContainText(/park/i);
  await page.goto('/my');
  await expect(lines(page)).toHaveText([/^Møllen/]);
});
