import { expect, test } from '@playwright/test';
import { startApp, type App } from './support/app';
import { logInToDemo } from './support/demo';
import { expectAccessible, screenshots } from './support/page-checks';

const AILING = '999999000000000001';

let app: App;
test.beforeAll(async () => void (app = await startApp({ demo: true })));
test.afterAll(() => app.stop());

test('a visitor reads that a turbine has fallen behind, and unfolds the figures', async ({ page }) => {
  await page.goto(`${app.url}/turbines/${AILING}`);
  await expect(page.locator('#health')).toContainText(
    /has fallen behind since 20\d\d and now makes \d+% less than expected, a loss of about \d+ MWh a year/,
  );
  const production = page.locator('#production');
  await expect(production).toContainText('Vindtal’s own wind index');
  await expect(production.locator('canvas[width]')).toHaveCount(2);
  await screenshots(page, 'health-ailing');

  await production.getByText('All figures by year').press('Enter');
  await production.getByText('All figures by month').press('Enter');
  await expect(production.getByRole('row').filter({ hasText: 'Only part of the year' })).toHaveCount(1);
  await expect(page.getByRole('table', { name: 'All figures by month' }).getByRole('row')).toHaveCount(61);
  await expectAccessible(page);
  await screenshots(page, 'health-unfolded');
});

test('figures that ended years ago are judged in the past tense', async ({ page }) => {
  await page.goto(`${app.url}/turbines/570715000000012617`);
  await expect(page.locator('#health')).toContainText(
    'Up to December 2008 the turbine produced as it usually did',
  );
  await expect(page.locator('#health')).toContainText('says nothing of how the turbine runs today');
  await screenshots(page, 'health-past');
});

test('an owner sees on the list which turbine to look at', async ({ page }) => {
  await logInToDemo(page, app, 'owner', '/my?by=turbine');
  await expect(page.getByRole('link', { name: 'Healthy' }).first()).toBeVisible();
  await expectAccessible(page);
  await screenshots(page, 'health-list');
  await page.getByRole('link', { name: 'Fallen behind' }).click();
  await expect(page).toHaveURL(`${app.url}/turbines/${AILING}#health`);
});
