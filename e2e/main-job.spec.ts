import { expect, type Page, test } from '@playwright/test';
import { hasTestFiles, testFile } from '@/lib/testing/files';
import { type App, startApp } from './support/app';
import { expectAccessible, screenshots } from './support/page-checks';

const GSRN = '570715000000012617';
const PASSWORD = 'a made-up password';

const csv = (name: string, ...lines: string[]) => ({
  name,
  mimeType: 'text/csv',
  buffer: Buffer.from(lines.join('\n')),
});

/** The 2010 study's demo turbine, as that study prints it, for a run without the real register. */
const SMALL_REGISTER = csv(
  'register.csv',
  'Møllenummer (GSRN);Dato for oprindelig nettilslutning;Kapacitet (kW);Fabrikat;Kommune;Type af placering;2007;2008',
  `${GSRN};12-06-1996;600;NEG Micon;Aalborg;LAND;1356589;1257877`,
);

let app: App;
test.beforeAll(async () => void (app = await startApp()));
test.afterAll(() => app?.stop());

async function look(page: Page, name: string) {
  await expectAccessible(page);
  await screenshots(page, name);
}

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const heading = (page: Page, name: string) =>
  expect(page.getByRole('heading', { name })).toBeVisible({ timeout: 120_000 });

async function upload(page: Page, files: Parameters<Page['setInputFiles']>[1]) {
  await page.goto('/admin/imports');
  await page.waitForLoadState('networkidle');
  await page.getByLabel('Choose files').setInputFiles(files);
}

async function inviteUser(admin: Page, name: string, role: string, owner?: string) {
  await admin.goto('/admin/users');
  await admin.getByLabel('Name', { exact: true }).fill(name);
  await admin.getByLabel('E-mail', { exact: true }).fill(`${name}@example.test`);
  await admin.getByLabel('Role').selectOption(role);
  if (owner) await admin.getByLabel('Reports for').selectOption({ label: owner });
  await press(admin, 'Create user');
  const link = await admin.locator('code').innerText();
  await look(admin, 'admin-users');

  const page = await (await admin.context().browser()!.newContext({ baseURL: app.url })).newPage();
  await page.goto(link);
  await page.getByLabel('Password').fill(PASSWORD);
  await look(page, 'password');
  await press(page, 'Save and log in');
  return page;
}

test('from the first-run link to a changed figure on the analyst’s chart', async ({ browser }) => {
  test.slow();
  const admin = await (await browser.newContext({ baseURL: app.url })).newPage();

  await test.step('the first admin is created, and the link dies', async () => {
    const link = app.output.match(/http\S+\/setup\/\S+/)![0];
    await admin.goto(link);
    await admin.getByLabel('Name').fill('Admin');
    await admin.getByLabel('E-mail').fill('admin@example.test');
    await admin.getByLabel('Password').fill('short');
    await press(admin, 'Create admin');
    await expect(admin.getByLabel('Password')).toHaveAccessibleDescription(/must have at least 10/);
    await expect(admin.getByLabel('E-mail')).toHaveValue('admin@example.test');
    await look(admin, 'setup');
    await admin.getByLabel('Password').fill(PASSWORD);
    await press(admin, 'Create admin');
    await heading(admin, 'Getting started');
    await look(admin, 'admin');
    await admin.goto(link);
    await heading(admin, 'The link has been used');
  });

  await test.step('the register is previewed, then stored', async () => {
    await upload(admin, hasTestFiles ? testFile('data/anlaeg_2022-01.xlsx') : SMALL_REGISTER);
    await heading(admin, 'Check before you store');
    await expect(
      admin.getByRole('row', { name: `Turbines ${hasTestFiles ? '9,740' : 1} 0 0` }),
    ).toBeVisible();
    expect(JSON.parse((await app.cli('register', '--json')).stdout).turbines).toBe(0);
    await look(admin, 'import-preview');
    await press(admin, 'Store the import');
    await heading(admin, 'The import is stored');
  });

  await test.step('a bad sheet is refused with its row and column; a good one creates its owner', async () => {
    const sheet = (service: string) =>
      csv(
        'costs.csv',
        'gsrn,owner,owner_type,year,service',
        `${GSRN},Test cooperative,cooperative,2007,${service}`,
      );
    await upload(admin, sheet('12abc'));
    await expect(admin.getByText(/costs\.csv, row 2, column E \(service\)/)).toBeVisible();
    await look(admin, 'import-refused');
    await upload(admin, sheet('25000'));
    await heading(admin, 'Check before you store');
    await look(admin, 'import-costs');
    await press(admin, 'Store the import');
    await heading(admin, 'The import is stored');
    await admin.goto('/admin/imports');
    await expect(admin.getByRole('cell', { name: 'Stored' })).toHaveCount(2);
    await look(admin, 'admin-imports');
  });

  await test.step('the admin gives the owner the earlier years too', async () => {
    await admin.goto('/admin/owners');
    await look(admin, 'admin-owners');
    await admin.getByRole('link', { name: 'Test cooperative' }).click();
    await admin.getByLabel('Turbine numbers').fill('5707 1500 0000 0126 17');
    await press(admin, 'Assign turbines');
    await expect(admin.getByText('since 1996')).toBeVisible();
    await look(admin, 'admin-owner');
  });

  const analyst = await inviteUser(admin, 'analyst', 'analyst');
  const owner = await inviteUser(admin, 'owner', 'owner', 'Test cooperative');
  const rowsByAge = async () => {
    await analyst.goto('/analysis');
    const chart = analyst.locator('#age').getByRole('figure').first();
    await expect(chart.locator('canvas')).toBeVisible();
    await analyst.waitForLoadState('networkidle');
    await chart.getByRole('button', { name: /table/i }).click();
    return chart.getByRole('row');
  };
  await analyst.waitForURL('**/analysis');
  await expect((await rowsByAge()).filter({ hasText: '6.9' })).toHaveCount(0);

  await test.step('the owner pastes a year from a spreadsheet and saves', async () => {
    await owner.waitForURL('**/my');
    await owner.goto(`/my/${GSRN}`);
    await owner.waitForLoadState('networkidle');
    await owner.getByRole('textbox', { name: 'Repair 2008', exact: true }).click();
    await owner.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await owner.evaluate(() => navigator.clipboard.writeText('11.370\t25.000\t31.185\t16.544\t2.940\t0\r\n'));
    await owner.keyboard.press('ControlOrMeta+v');
    await press(owner, 'Save');
    await expect(owner.getByText('Saved: 2008', { exact: true })).toBeVisible();
  });

  // The study prints 6.9 øre/kWh for 2008, when the turbine was 12.
  await expect((await rowsByAge()).filter({ hasText: '6.9' }).getByRole('rowheader')).toHaveText('12');

  await test.step('a visitor finds the turbine in Danish, and sees none of its costs', async () => {
    const visitor = await (await browser.newContext({ baseURL: app.url, locale: 'da-DK' })).newPage();
    await visitor.goto('/');
    await look(visitor, 'home');
    await visitor.getByLabel('Find din mølle').fill('ålborg 600 kW micon');
    await press(visitor, 'Søg');
    await expect(visitor.getByRole('link', { name: GSRN })).toBeVisible();
    await look(visitor, 'turbines');
    await visitor.getByLabel('Søg', { exact: true }).fill('000012617');
    await visitor.waitForURL('**/turbines?q=000012617');
    await visitor.getByRole('link', { name: GSRN }).click();
    await expect(visitor.getByText('12. juni 1996').first()).toBeVisible();
    await look(visitor, 'turbine');
    expect(await (await visitor.request.get(`/turbines/${GSRN}`)).text()).not.toMatch(/31[.,]?185/);
    await press(visitor, 'English');
    await expect(visitor.getByText('12 June 1996').first()).toBeVisible();
    await visitor.goto('/analysis');
    await heading(visitor, 'Log in');
    await look(visitor, 'login');
  });

  await owner.goto(`/turbines/${GSRN}`);
  await look(owner, 'turbine-as-owner');
  await press(owner, 'Log out');
  await expect(owner.getByRole('link', { name: 'Log in' })).toBeVisible();
});
