import { expect, type Page, test } from '@playwright/test';
import { type App, startApp } from './support/app';
import { openDemoAs } from './support/demo';
import { expectAccessible, screenshots } from './support/page-checks';

let app: App;
let admin: Page;
test.beforeAll(async ({ browser }) => {
  app = await startApp({ demo: true });
  admin = await openDemoAs(browser, app, 'admin', '/admin/campaign');
});
test.afterAll(() => app?.stop());

async function check(page: Page, name: string) {
  await expectAccessible(page);
  await screenshots(page, name);
}

test('a reminder is previewed and sent once, and its link opts out and back in', async ({ page }) => {
  await admin.goto('/admin/campaign/reminders');
  await admin.getByRole('textbox', { name: 'A line from you' }).fill('By <b>1 May</b>, please');
  await expect(admin.locator('details[open]')).toContainText('By <b>1 May</b>, please');
  await admin.getByRole('button', { name: 'Send round 1' }).dblclick();
  await expect(admin.getByText(/^Round 1 was sent on/)).toBeVisible();
  await admin.getByRole('button', { name: 'Send round 2' }).click();
  await expect(admin.getByText('Tick the box to confirm')).toBeVisible();
  await check(admin, 'campaign-reminders');

  await admin.goto('/admin/mail');
  const [link] = /\/reminders\/[\w-]{32}/.exec((await admin.locator('main').textContent())!)!;
  await page.goto(`${app.url}${link}/one-click`);
  await check(page, 'campaign-opt-out');
  await page.getByRole('button', { name: 'Stop the reminders' }).click();
  await page.getByRole('button', { name: 'Send me reminders again' }).click();
  await expect(page.getByText('gets a reminder when')).toBeVisible();
  await page.request.post(`${app.url}${link}/one-click`, { form: { 'List-Unsubscribe': 'One-Click' } });
  await page.reload();
  await expect(page.getByText('gets no more reminders')).toBeVisible();
});

test('an admin finds who is missing, notes a no, and keys in a paper form', async () => {
  await admin.goto('/admin/campaign');
  await check(admin, 'campaign');
  await admin.getByRole('link', { name: 'Nearly enough owners' }).click();
  await expect(admin.getByRole('columnheader', { name: 'Lacks' })).toBeVisible();
  await check(admin, 'campaign-cells');
  await admin.getByRole('link', { name: 'Who is missing' }).click();
  const owner = admin.getByRole('checkbox', { name: /^Select \D/ }).first();
  const name = (await owner.getAttribute('aria-label'))!;
  await check(admin, 'campaign-owners');
  await owner.check();
  await admin.getByLabel(/^Status of all/).selectOption('declined');
  await admin.getByRole('button', { name: 'Set status' }).click();
  await expect(admin.getByRole('checkbox', { name, exact: true })).toBeHidden();

  await admin
    .getByRole('link', { name: /^\d+ of \d+$/ })
    .first()
    .click();
  await admin.getByRole('link', { name: 'Key in a paper form' }).first().click();
  await expect(
    admin.getByRole('textbox', { name: /^Repair \d{4}$/ }).and(admin.locator(':focus')),
  ).toBeVisible();
  await admin.keyboard.type('41000');
  await admin.getByRole('button', { name: 'Save', exact: true }).click();
  await expect(admin.locator('#history li').first()).toContainText(
    /on the owner’s behalf\s*Keyed in from a paper form/,
  );
  await screenshots(admin, 'campaign-key-in');
  await admin.getByRole('link', { name: /turbine’s page/i }).click();
  await expect(admin.locator('#campaign')).toContainText(/\d{4} is in/);
});

test('the paper form is one A4 page in both languages, with production only where it is public', async ({
  browser,
}) => {
  await admin.goto('/admin/campaign?q=Vestas');
  const form = (await admin
    .getByRole('link', { name: 'Paper form', exact: true })
    .first()
    .getAttribute('href'))!;
  await admin.goto('/admin/settings');
  await admin
    .getByLabel('Return address')
    .fill('Eksempelforeningen, Eksempelvej 1, 9999 Eksempelby. '.repeat(3));
  await admin.getByRole('button', { name: 'Save', exact: true }).first().click();
  await expect(admin.getByText('Saved.')).toBeVisible();

  for (const locale of ['da', 'en']) {
    const page = await (await browser.newContext({ locale })).newPage();
    await page.goto(app.url + form);
    await expect(page.getByText('Eksempelvej 1')).toBeVisible();
    await expect(page.getByRole('cell', { name: /\d/ }).first()).toBeVisible();
    await check(page, `paper-${locale}`);
    const pdf = await page.pdf({ preferCSSPageSize: true, path: test.info().outputPath(`${locale}.pdf`) });
    expect(pdf.toString('latin1').match(/\/MediaBox \[0 0 \d+/g)).toEqual([expect.stringMatching(/59[45]$/)]);
  }

  await admin.reload();
  await admin.locator('[name=productionIsPublic]').uncheck();
  await admin.getByRole('button', { name: 'Save', exact: true }).first().click();
  await expect(admin.getByText('Saved.')).toBeVisible();
  await admin.goto(form);
  await expect(admin.getByText('The year’s production, if you know it.')).toBeVisible();
  await expect(admin.getByRole('cell', { name: /\d/ })).toHaveCount(0);
});
