import { writeFileSync } from 'node:fs';
import { expect, type Page, test } from '@playwright/test';
import { startMailServer } from '@/lib/testing/mail-server';
import { type App, startApp } from './support/app';
import { openAs, PASSWORD, startAppWithOwners, TURBINE_A, TURBINE_B } from './support/owners';
import { expectAccessible, screenshots } from './support/page-checks';

const DUE = new Date().getFullYear() - 1;
const NAME = '<img src=x> Buyer';
let app: App;

test.beforeAll(async () => {
  app = await startAppWithOwners();
  await app.cli('user', 'add', 'admin@example.test', '--role', 'admin', '--password-stdin', {
    input: 'a made-up password',
  });
});
test.afterAll(() => app?.stop());
test.afterEach(({ browser }) => Promise.all(browser.contexts().map((context) => context.close())));

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();

async function check(page: Page, name: string) {
  await expectAccessible(page);
  await screenshots(page, name);
}

test('a buyer joins, and the admin settles the conflict as a sale', async ({ page, browser }) => {
  await page.goto(`${app.url}/turbines/${TURBINE_A}`);
  await expect(page.getByRole('main')).not.toContainText(/park|Meter number/i);
  await page.getByRole('link', { name: 'Is this your turbine?' }).click();
  await expect(page.getByText('1 turbine chosen')).toBeVisible();
  await page.getByRole('searchbox').fill('varde 500');
  await page.getByRole('checkbox', { name: TURBINE_B }).check();
  await page.getByLabel('Type of owner').selectOption('Individual');
  await page.getByLabel('Owned since').fill('2019');
  await page.getByLabel('Send me a form').check();
  await page.getByLabel('Your name').fill(NAME);
  await page.getByLabel('E-mail').fill('buyer.example.test');
  await page.getByLabel('Postcode').fill('6800');
  await page.getByLabel('Town').fill('Varde');
  await press(page, 'Send the request');
  await expect(page.getByLabel('E-mail')).toHaveAccessibleDescription(/Enter an e-mail address/);
  await expect(page.getByLabel('Address to send')).toHaveAccessibleDescription('Fill in this field.');
  await expect(page.getByLabel('Your name')).toHaveValue(NAME);
  await expect(page.getByText('2 turbines chosen')).toBeVisible();
  await check(page, 'join');
  await page.getByLabel('E-mail').fill('buyer@example.test');
  await page.getByLabel('Address to send').fill('Eksempelvej 1');
  await press(page, 'Send the request');
  await expect(page.getByText('post you a form')).toBeVisible();

  const admin = await openAs(browser, app, 'admin', '/admin');
  await admin.getByRole('link', { name: '1 request to join is waiting' }).click();
  await expect(admin.getByText('Already held')).toBeVisible();
  await check(admin, 'claims');
  await admin.getByRole('link', { name: NAME }).click();
  await expect(admin.getByRole('heading', { level: 1 })).toHaveText(NAME);
  const sold = admin.getByRole('group', { name: TURBINE_A });
  await expect(sold).toContainText('Owner A · since 2015 · last reported for 2019');
  await sold.getByLabel('Decision').selectOption('sale');
  await admin.getByRole('group', { name: TURBINE_B }).getByLabel('Decision').selectOption('leaveOut');
  await press(admin, 'Approve');
  await expect(sold.getByLabel('New owner from year')).toHaveAccessibleDescription(
    /Owner A has reported 2019/,
  );
  await check(admin, 'claim');
  await sold.getByLabel('New owner from year').fill('2020');
  await press(admin, 'Approve');
  await expect(admin.getByRole('button', { name: 'Approve' })).toHaveCount(0);
  const link = await admin.getByRole('status').locator('code').innerText();
  await check(admin, 'claim-approved');

  await page.goto(app.url + new URL(link).pathname);
  await page.locator('[name=password]').fill('another made-up password');
  await page.keyboard.press('Enter');
  await page.waitForURL(`${app.url}/my`);
  await page.goto(`${app.url}/my/${TURBINE_A}`);
  await expect(page.getByRole('textbox', { name: 'Repair 2020', exact: true })).toBeVisible();
  expect(await page.content()).not.toMatch(/731[,.]?942/);
});

test('an owner asks for a further turbine, gets its form, and is declined', async ({ browser }) => {
  const page = await openAs(browser, app, 'owner-a', '/my');
  await page.getByRole('link', { name: 'Add a turbine' }).click();
  await page.getByRole('searchbox').fill(TURBINE_B);
  await page.getByLabel('I will print a form').check();
  await check(page, 'join-further');
  await press(page, 'Send the request');
  await expect(page.getByRole('link', { name: 'Form for' })).toHaveAttribute(
    'href',
    `/turbines/${TURBINE_B}/form`,
  );
  await check(page, 'join-thanks');

  const admin = await openAs(browser, app, 'admin', '/admin/claims');
  await admin.getByRole('link', { name: 'owner-a' }).click();
  await admin.getByText('Decline the request').click();
  await admin.getByLabel('Tell them by mail').check();
  await press(admin, 'Decline');
  await expect(admin.getByText('Declined', { exact: true })).toBeVisible();
  await admin.goto('/admin/mail');
  await expect(admin.getByText('Your request to join Vindtal').first()).toBeVisible();
});

test('a member list is previewed before it is stored', async ({ browser }) => {
  const admin = await openAs(browser, app, 'admin', '/admin/imports');
  const list = `Møllenummer;Navn;Adresse;Postnr;By;Medlemsnr\n${TURBINE_B};Owner B;Eksempelvej 2;6800;Varde;42`;
  await admin.waitForLoadState('networkidle');
  await admin
    .locator('input[type=file]')
    .setInputFiles({ name: 'medlemmer.csv', mimeType: 'text/csv', buffer: Buffer.from(list) });
  await expect(admin.getByRole('cell', { name: 'Eksempelvej 2' })).toBeVisible({ timeout: 30_000 });
  await check(admin, 'member-list');
});

test('a visitor pastes a list and fills in the year, which waits for the admin', async ({
  page,
  browser,
}) => {
  const unknown = Array.from({ length: 647 }, (_, index) => `9990000000000${10_000 + index}`);
  await page.goto(`${app.url}/join`);
  await page.waitForLoadState('networkidle');
  await page.getByRole('searchbox').fill([TURBINE_A, ...unknown, TURBINE_B].join(' '));
  await expect(page.getByText('647 numbers are not in the register')).toBeVisible();
  await check(page, 'join-list');
  await press(page, 'Choose all 2');
  await page.getByLabel('Type of owner').selectOption('Individual');
  await page.getByLabel('Your name').fill('Early Bird');
  await page.getByLabel('E-mail').fill('early@example.test');
  await press(page, 'Send the request');
  const service = page.getByRole('textbox', { name: 'Service', exact: true });
  await service.fill('12000+3500');
  await press(page, `Save ${DUE}`);
  await expect(page.getByText('are saved, and wait')).toBeVisible();
  await page.reload();
  await expect(service).toHaveValue('15,500');
  expect(await page.content()).not.toMatch(/731[,.]?942/);
  await check(page, 'join-year');

  const admin = await openAs(browser, app, 'admin', '/admin/claims');
  await expect(admin.getByText('Figures wait')).toBeVisible();
  await admin.getByRole('link', { name: 'Early Bird' }).click();
  await expect(admin.getByText('Total costs: 15,500 kr.')).toBeVisible();
  await admin.getByLabel('Choose for all 2 turbines').selectOption('sale');
  await admin.getByLabel('From year, for all').fill(String(DUE));
  await check(admin, 'claim-figures');
  await press(admin, 'Approve');
  await expect(admin.getByText('shared by capacity among 2 turbines')).toBeVisible();
  await page.reload();
  await expect(page.getByRole('heading', { name: 'no longer waiting' })).toBeVisible();
});

test('a utility returns by the mailed link, and its 649 turbines are approved at once', async ({
  page,
  browser,
}) => {
  const fleet = Array.from({ length: 649 }, (_, index) => `9990000000000${10_000 + index}`);
  const smtp = await startMailServer();
  const mailing = await startApp({ env: { SMTP_URL: smtp.url } });
  try {
    const register = test.info().outputPath('register.csv');
    const header =
      'Møllenummer (GSRN);Dato for oprindelig nettilslutning;Kapacitet (kW);Fabrikat;Kommune;Type af placering';
    writeFileSync(
      register,
      [header, ...fleet.map((gsrn) => `${gsrn};2015-06-01;2000;Eksempel;Lemvig;LAND`)].join('\n'),
    );
    expect((await mailing.cli('import', register)).status).toBe(0);
    await mailing.cli('user', 'add', 'admin@example.test', '--role', 'admin', '--password-stdin', {
      input: PASSWORD,
    });

    await page.goto(`${mailing.url}/join`, { waitUntil: 'networkidle' });
    await page.getByRole('searchbox').fill(fleet.join(' '));
    await press(page, 'Choose all 649');
    await page.getByLabel('Type of owner').selectOption('Individual');
    await page.getByLabel('Your name').fill('Big Owner');
    await page.getByLabel('E-mail').fill('big@example.test');
    await press(page, 'Send the request');
    await press(page, 'Mail me the link');
    await expect(page.getByText('The link is being sent')).toBeVisible();
    await check(page, 'join-mailed');
    await expect.poll(() => smtp.received, { timeout: 30_000 }).toMatchObject([{ to: ['big@example.test'] }]);

    const later = await (await browser.newContext()).newPage();
    await later.goto(mailing.url + /\/join\/thanks\S+/.exec(smtp.received[0]!.text)![0], {
      waitUntil: 'networkidle',
    });
    await later.getByRole('textbox', { name: 'Service', exact: true }).fill('649000');
    await press(later, `Save ${DUE}`);
    await expect(later.getByText('are saved, and wait')).toBeVisible();

    const admin = await openAs(browser, mailing, 'admin', '/admin/claims');
    await screenshots(admin, 'claims-fleet');
    await admin.getByRole('link', { name: 'Big Owner' }).click();
    await expect(admin.getByLabel('Choose for all 649 turbines')).toBeVisible();
    await screenshots(admin, 'claim-fleet');
    await press(admin, 'Approve');
    await expect(admin.getByText('shared by capacity among 649 turbines')).toBeVisible({ timeout: 30_000 });
    await admin.goto(`/my/${fleet.at(-1)}`);
    await expect(admin.getByRole('textbox', { name: `Service ${DUE}`, exact: true })).toHaveValue('1,000');
    await expect(admin.locator('#history')).toContainText('Big Owner');
  } finally {
    await mailing.stop();
    await smtp.stop();
  }
});
