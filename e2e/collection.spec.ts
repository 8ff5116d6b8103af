import { expect, type Page, test } from '@playwright/test';
import { type MailServer, startMailServer } from '@/lib/testing/mail-server';
import { dueYear } from '@/lib/units/years';
import { type App, startApp } from './support/app';
import { openAs } from './support/owners';
import { expectAccessible, screenshots } from './support/page-checks';

const GSRN = '570715000000000001';
const YEAR = dueYear();
const PASSWORD = 'a made-up password';
const OWNER = 'owner@example.test';
const QUESTION = 'Is <b>25,000,000</b> kr for service right?';
const REGISTER = [
  `Møllenummer (GSRN);Dato for oprindelig nettilslutning;Kapacitet (kW);Fabrikat;Kommune;Type af placering;${YEAR - 1};${YEAR}`,
  `${GSRN};${YEAR - 3}-06-01;600;Eksempel;Varde;LAND;1200000;1300000`,
].join('\n');

let app: App;
let smtp: MailServer;

test.beforeAll(async () => {
  smtp = await startMailServer();
  app = await startApp({ env: { SMTP_URL: smtp.url } });
  for (const role of ['admin', 'analyst']) {
    await app.cli('user', 'add', `${role}@example.test`, '--role', role, '--password-stdin', {
      input: PASSWORD,
    });
  }
});
test.afterAll(async () => {
  await app?.stop();
  await smtp?.stop();
});

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();

async function look(page: Page, name: string) {
  await expectAccessible(page);
  await screenshots(page, name);
}

async function mailAbout(subject: string) {
  const find = () => smtp.received.find((mail) => mail.subject.includes(subject));
  await expect.poll(find).toMatchObject({ to: [OWNER] });
  return { text: find()!.text, link: /http\S+/.exec(find()!.text)![0] };
}

async function saveService(owner: Page, year: number, kroner: string) {
  await owner.getByRole('textbox', { name: `Service ${year}`, exact: true }).fill(kroner);
  await press(owner, 'Save');
  await expect(owner.getByText(`Saved: ${year}`, { exact: true })).toBeVisible();
}

test('an owner joins, reports, is asked, corrects, and shows as in', async ({ browser }) => {
  test.slow();
  const admin = await openAs(browser, app, 'admin', '/admin/imports');
  const analyst = await openAs(browser, app, 'analyst', '/analysis/review');
  const owner = await (await browser.newContext({ baseURL: app.url })).newPage();
  const year = owner.locator(`#year-${YEAR}`);
  const card = analyst.getByRole('article');

  await admin.waitForLoadState('networkidle');
  await admin
    .getByLabel('Choose files')
    .setInputFiles({ name: 'register.csv', mimeType: 'text/csv', buffer: Buffer.from(REGISTER) });
  await press(admin, 'Store the import');
  await expect(admin.getByRole('heading', { name: 'The import is stored' })).toBeVisible();

  await test.step('the owner asks to join, and the admin approves', async () => {
    await owner.goto('/join', { waitUntil: 'networkidle' });
    await owner.getByRole('searchbox', { name: 'Find the turbine' }).fill('varde 600');
    await owner.getByRole('checkbox', { name: GSRN }).check();
    await owner.getByLabel('Type of owner').selectOption('Individual');
    await owner.getByLabel('Your name').fill('Test owner');
    await owner.getByLabel('E-mail').fill(OWNER);
    await press(owner, 'Send the request');
    await expect(owner.getByRole('heading', { name: 'Thank you for joining' })).toBeVisible();

    await admin.goto('/admin/claims');
    await admin.getByRole('link', { name: 'Test owner' }).click();
    await press(admin, 'Approve');
    await expect(admin.getByText('The invitation is being sent')).toBeVisible();
    await admin.goto('/admin/campaign');
    await expect(admin.getByRole('heading', { name: '0 of 1 expected turbine in' })).toBeVisible();
  });

  await test.step('the mailed link sets a password, once', async () => {
    const { link } = await mailAbout('Your access to Vindtal');
    await owner.goto(link);
    await owner.getByLabel('Password').fill(PASSWORD);
    await press(owner, 'Save and log in');
    await owner.waitForURL('**/my');

    const stranger = await (await browser.newContext()).newPage();
    await stranger.goto(link);
    await expect(stranger.getByRole('heading', { name: 'The link has been used' })).toBeVisible();
    await expect(stranger.getByLabel('Password')).toHaveCount(0);
    await stranger.getByRole('link', { name: 'Ask for a new link' }).click();
    await expect(stranger.getByRole('button', { name: 'Send me a link' })).toBeVisible();
    await expect(stranger).toHaveTitle(/password/i);
    await look(stranger, 'forgot');
  });

  await test.step('the owner reports three zeros too many, and the analyst asks', async () => {
    await owner.goto(`/my/${GSRN}`, { waitUntil: 'networkidle' });
    await saveService(owner, YEAR - 1, '24000');
    await saveService(owner, YEAR, '25000000');

    await analyst.reload({ waitUntil: 'networkidle' });
    await expect(card).toContainText('Service: 25,000,000 kr is unusually much');
    await expect(card.getByRole('row', { name: `${YEAR - 1} 24,000` })).toBeVisible();
    await card.getByText('Ask the owner').click();
    await press(analyst, 'Send the question');
    await expect(card.getByLabel('Question')).toHaveAccessibleDescription(/Fill in this field/);
    await card.getByLabel('Question').fill(QUESTION);
    await look(analyst, 'review');
    await press(analyst, 'Send the question');
    await expect(analyst.getByRole('link', { name: 'Asked (1)' })).toBeVisible();
  });

  await test.step('the owner is told without amounts, sees the question beside the year, and corrects it', async () => {
    const { text, link } = await mailAbout(`A question about your report for ${YEAR}`);
    expect(text).not.toMatch(/25[,.]?000/);
    await owner.goto('/my');
    await look(owner, 'my-question');
    await owner.getByRole('link', { name: `See the question about ${YEAR}` }).click();
    await owner.waitForURL(link);
    await expect(year.getByText(QUESTION)).toBeVisible();
    await look(owner, 'grid-question');

    await owner.setViewportSize({ width: 375, height: 800 });
    await expect(year.getByText(QUESTION)).toBeVisible();
    await saveService(owner, YEAR, '25000');
    await expect(year).toContainText(`We will look at ${YEAR} again`);
  });

  await test.step('the analyst accepts the correction, and the campaign shows it as in', async () => {
    await analyst.reload();
    await analyst.getByRole('link', { name: 'Answered (1)' }).click();
    await expect(card.getByRole('row', { name: `${YEAR} 25,000 ` })).toBeVisible();
    await look(analyst, 'review-answered');
    await press(analyst, 'Accept');
    await expect(analyst.getByText('No answer is waiting for you')).toBeVisible();

    await admin.goto('/admin/campaign');
    await expect(admin.getByRole('heading', { name: '1 of 1 expected turbine in' })).toBeVisible();
    await expect(admin.getByRole('row', { name: GSRN })).toContainText(`${YEAR} is in`);
  });

  await test.step('a year that nothing flags is excluded, explained by the owner, and taken back', async () => {
    await analyst.goto(`/my/${GSRN}`);
    await look(analyst, 'costs-as-analyst');
    await analyst.getByRole('link', { name: String(YEAR), exact: true }).click();
    await card.getByText('Exclude', { exact: true }).click();
    await card.getByLabel('Reason').fill('Insurance is missing.');
    await press(analyst, 'Exclude from the statistics');
    await expect(analyst.getByText(`${YEAR} for turbine ${GSRN} is excluded.`)).toBeVisible();

    await owner.reload({ waitUntil: 'networkidle' });
    await expect(year).toContainText(`${YEAR} does not count in the statistics`);
    await expect(year.getByText('Insurance is missing.')).toBeVisible();
    await year.getByText('Write an answer', { exact: true }).click();
    await year.getByLabel('Your answer').fill('The turbine is not insured.');
    await look(owner, 'grid-excluded');
    await press(owner, 'Send the answer');
    await expect(year.getByText('The answer has been sent.')).toBeVisible();

    await press(analyst, 'Take the exclusion back');
    await expect(card.getByRole('alert')).toContainText('since you opened the page');
    await analyst.reload();
    await expect(card).toContainText('The turbine is not insured.');
    await look(analyst, 'review-excluded');
    await press(analyst, 'Take the exclusion back');
    await expect(analyst.getByText('counts again')).toBeVisible();
  });

  await test.step('the account, the outbox and the audit trail', async () => {
    await owner.getByRole('link', { name: 'Account', exact: true }).click();
    await expect(owner.getByRole('main')).toContainText(OWNER);
    await look(owner, 'account');

    smtp.refuseWith = 550;
    await owner.goto('/forgot');
    await owner.getByLabel('E-mail').fill(OWNER);
    await press(owner, 'Send me a link');
    await expect(async () => {
      await admin.goto('/admin/mail');
      await expect(admin.getByText('Given up')).toBeVisible({ timeout: 1000 });
    }).toPass({ timeout: 60_000 });
    await admin.getByText('Read the mail').click();
    await look(admin, 'admin-mail');

    await admin.goto('/admin/audit');
    await expect(admin.getByRole('row', { name: 'Asked about a report' })).toContainText(
      `${GSRN} ${YEAR} v1`,
    );
    await look(admin, 'admin-audit');
  });
});
