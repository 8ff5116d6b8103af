import { expect, test } from '@playwright/test';
import { type App, startApp } from './support/app';
import { openDemoAs } from './support/demo';
import { expectAccessible, screenshots } from './support/page-checks';

const TURBINE = '/turbines/570715000000012617';

let app: App;
test.beforeAll(async () => void (app = await startApp({ demo: true })));
test.afterAll(() => app?.stop());
test.describe.configure({ mode: 'serial' });

test('an opened turbine shows its economics to a visitor, until its owner closes it', async ({
  browser,
  page,
}) => {
  await page.goto(app.url + TURBINE);
  await expect(page.locator('#costs')).toContainText('87,039');
  await expect(page.locator('#investment')).toContainText('8,667');
  await expect(page.locator('#contact')).toHaveCount(0);
  await expectAccessible(page);
  await screenshots(page, 'record');

  const owner = await openDemoAs(browser, app, 'owner', TURBINE);
  await owner.getByRole('button', { name: 'Close again' }).click();
  await expect(owner.getByRole('button', { name: 'Open to everyone' })).toBeVisible();
  expect(await (await page.request.get(app.url + TURBINE)).text()).not.toMatch(/87,?039|5,?200,?000/);

  await owner.getByRole('link', { name: 'Edit the details' }).click();
  await owner.getByLabel('Member number').fill('4711');
  await owner.getByRole('button', { name: 'Save' }).click();
  await expect(owner.getByText('Saved.')).toBeVisible();
  await screenshots(owner, 'contact');
  await owner.goto(TURBINE);
  await expect(owner.locator('#contact')).toContainText('4711');
});

test('an admin corrects a turbine and limits production', async ({ browser, page }) => {
  const admin = await openDemoAs(browser, app, 'admin', TURBINE);
  await admin.getByRole('link', { name: 'Correct master data' }).click();
  await admin.getByLabel(/^Hub height/).fill('48.5');
  await admin.getByLabel('Site name').fill('Øster Hassing');
  await expectAccessible(admin);
  await screenshots(admin, 'correction');
  await admin.getByRole('button', { name: 'Save' }).click();
  await expect(admin.getByText('Corrected. The register: 46 m · deviation +2.5 m')).toBeVisible();

  await admin.goto('/admin/settings');
  await admin.getByLabel('Everyone can see').uncheck();
  await admin.getByRole('button', { name: 'Save' }).click();
  await expect(admin.getByText('Saved.')).toBeVisible();
  await screenshots(admin, 'settings');
  expect(await (await admin.request.get(TURBINE)).text()).toContain('1257.877');
  expect(await (await page.request.get(app.url + TURBINE)).text()).not.toMatch(/1,?257[.,]?877/);
});
