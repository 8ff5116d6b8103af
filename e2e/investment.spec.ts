import { expect, type Page, test } from '@playwright/test';
import type { App } from './support/app';
import { openAs, SOLD_TURBINE, startAppWithOwners, TURBINE_A } from './support/owners';
import { expectAccessible, screenshots } from './support/page-checks';

let app: App;

test.beforeAll(async () => void (app = await startAppWithOwners()));
test.afterAll(() => app?.stop());
test.afterEach(({ browser }) => Promise.all(browser.contexts().map((context) => context.close())));

const field = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });
const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();

async function save(page: Page) {
  await press(page, 'Save');
  await expect(page.getByText(/^Saved(\.|: \d{4})$/)).toBeVisible();
}

test('an owner itemises an investment, is offered its prepaid service, and names a repair', async ({
  browser,
}) => {
  const page = await openAs(browser, app, 'owner-a', `/turbines/${TURBINE_A}`);
  await page.getByRole('link', { name: 'Report investment' }).click();
  await page.getByLabel('I know the items').check();
  await field(page, 'Wind turbine').fill('4,000,000');
  await field(page, 'Foundation').fill('300000.50');
  await field(page, 'Grant').fill('200000');
  await field(page, 'Prepaid service').fill('100000');
  await expect(page.getByRole('group', { name: 'Sums' })).toHaveText(
    /4,100,000.50 kr.*8,200 kr\/kW.*4,200,000.50 kr/,
  );
  await press(page, 'Save');
  await expect(field(page, 'Years of service')).toBeFocused();
  await field(page, 'Years of service').fill('5');
  await save(page);
  await expectAccessible(page);
  await screenshots(page, 'investment-form');

  await expect(page.getByRole('link', { name: 'Plan', exact: true })).toHaveAttribute('aria-current', 'page');
  await page.getByRole('link', { name: 'Accounts', exact: true }).click();
  await expect(page.locator('#year-2019')).toContainText('20,000');
  await expect(page.getByLabel('Repaired component 2015')).toHaveCount(0);
  await page.getByLabel('Repaired component 2019').selectOption('Main bearing');
  await save(page);
  await expect(page.locator('#history')).toContainText('Repaired component – → Main bearing');
  await expectAccessible(page);
  await screenshots(page, 'investment-grid');
  await page.setViewportSize({ width: 375, height: 800 });
  await page.locator('#year-2019').getByRole('button', { expanded: false }).click();
  await expect(page.getByRole('combobox', { name: 'Repaired component 2019' })).toHaveValue('mainBearing');
  await screenshots(page, 'investment-card');

  await page.goto(`/turbines/${TURBINE_A}`);
  await expect(page.locator('#investment')).toContainText('8,200 kr/kW');
  await expect(page.locator('#costs')).toContainText('731,942 Main bearing');
  await expect(page.locator('#costs').getByText('Costs per kWh produced').first()).toBeVisible();
  await expectAccessible(page);
  await screenshots(page, 'investment-turbine');
});

test('a second writer meets a conflict, and a buyer sees nothing of the seller’s', async ({ browser }) => {
  const form = `/my/${SOLD_TURBINE}/investment`;
  const [first, second] = [
    await openAs(browser, app, 'owner-a', form),
    await openAs(browser, app, 'owner-a', form),
  ];
  await field(first, 'Turnkey price').fill('3141592');
  await save(first);
  await field(second, 'Turnkey price').fill('2718281');
  await press(second, 'Save');
  await expect(second.getByRole('row', { name: 'Turnkey price 2,718,281 3,141,592' })).toBeVisible();
  await screenshots(second, 'investment-conflict');
  await press(second, 'Keep mine');
  await save(second);

  const analyst = await openAs(browser, app, 'analyst', `/turbines/${SOLD_TURBINE}`);
  await expect(analyst.locator('#investment')).toContainText('2,718,281');
  await expect(analyst.locator('#investment').getByRole('link')).toHaveCount(0);
  const buyer = await openAs(browser, app, 'owner-b', `/turbines/${SOLD_TURBINE}`);
  await expect(buyer.locator('#investment')).toContainText('has not been reported');
  for (const address of [form, '/downloads/investments.csv']) {
    const response = await buyer.request.get(address);
    expect(response.status()).toBe(200);
    expect(await response.text()).not.toMatch(/2[.,]?718[.,]?281/);
  }
  expect(await (await first.request.get('/downloads/investments.csv')).text()).toContain('2718281');

  await first.goto('/my/import');
  await first.locator('input[type=file]').setInputFiles({
    name: 'a.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from(`Møllenummer;Turnkey pris\n${SOLD_TURBINE};3.000.000`),
  });
  await expect(first.locator('del').first()).toHaveText('2,718,281', { timeout: 30_000 });
  await expect(first.locator('ins').first()).toHaveText('3,000,000');
  await screenshots(first, 'investment-import');
});
