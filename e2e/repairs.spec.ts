import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, test, type Page } from '@playwright/test';
import { startApp, type App } from './support/app';
import { logInToDemo } from './support/demo';
import { expectAccessible, screenshots } from './support/page-checks';

/** Chart.js sets a canvas's width when it draws. */
const expectDrawn = (page: Page, charts: number) =>
  expect(page.locator('figure canvas[width]')).toHaveCount(charts);

test.describe('the demo', () => {
  let app: App;
  test.beforeAll(async () => void (app = await startApp({ demo: true })));
  test.afterAll(() => app.stop());

  test('first major repairs peak with the gearboxes at ages 8 and 9', async ({ page }) => {
    await logInToDemo(page, app, 'analyst', '/analysis/repairs?prices=2005');
    await expectDrawn(page, 10);
    await expectAccessible(page);
    await screenshots(page, 'repairs');

    const atRisk = page.getByRole('figure', { name: 'Turbines at risk at each age' });
    await atRisk.getByRole('button', { name: /table/i }).click();
    const ages = await atRisk.locator('tbody th').allTextContents();
    const repairs = (await atRisk.locator('tbody td:nth-child(2)').allTextContents()).map(Number);
    expect(['8', '9']).toContain(ages[repairs.indexOf(Math.max(...repairs.filter(Number.isFinite)))]);

    await page.goto(`${app.url}/analysis/repairs?ownerType=utility`);
    await expect(page.getByText('No turbines to follow in the selection')).toBeVisible();
    await expectDrawn(page, 2);
  });

  test('an admin extends the price index, and investments follow in its prices', async ({ page }) => {
    await logInToDemo(page, app, 'admin', '/admin/settings');
    const save = page.getByRole('button', { name: 'Store index' });
    const value = page.getByRole('textbox', { name: 'Index' });
    await value.fill('1.9');
    await save.click();
    await expect(page.getByText('must lie between 115.02 and 139.23')).toBeVisible();
    await expect(value).toHaveValue('1.9');
    await value.fill('123,49');
    await save.click();
    await expect(page.getByRole('row', { name: '2026 Added 123.49 2.0%' })).toBeVisible();
    await expectAccessible(page);
    await screenshots(page, 'price-index');

    await page.goto(`${app.url}/analysis/investment?prices=2026&currency=eur`);
    await expectDrawn(page, 3);
    await expect(page.getByRole('figure', { name: 'Investment per m² of rotor' })).toContainText(
      '€/m², fixed 2026 prices',
    );
    await expectAccessible(page);
    await screenshots(page, 'investment-analysis');
  });
});

test('no reports, and then one', async ({ page }) => {
  const app = await startApp();
  const folder = mkdtempSync(path.join(tmpdir(), 'vindtal-repairs-'));
  try {
    const [email, password] = ['analyst@example.test', 'a long password for the test'];
    await app.cli('user', 'add', email, '--role', 'analyst', '--password-stdin', { input: password });
    await page.goto(`${app.url}/analysis/investment`);
    await page.locator('[name=email]').fill(email);
    await page.locator('[name=password]').fill(password);
    await page.keyboard.press('Enter');
    await expect(page.getByText('No investments to show')).toBeVisible();
    await screenshots(page, 'investment-analysis-none');
    await page.goto(`${app.url}/analysis/repairs`);
    await expect(page.getByText('There are no reports yet')).toBeVisible();
    await screenshots(page, 'repairs-none');

    const files = {
      'register.csv':
        'Møllenummer (GSRN);Dato for oprindelig nettilslutning;Kapacitet (kW);Fabrikat;Kommune;Type af placering;2019\n999000000000000001;2010-06-01;500;Eksempel;Varde;LAND;1000000',
      'costs.csv': 'Møllenummer;År;Ejer;Reparation;Service\n999000000000000001;2019;Ejer A;100000;20000',
      'investment.csv':
        'Møllenummer;Ejer;Vindmølle;Fundament;Vej\n999000000000000001;Ejer A;4000000;400000;100000',
    };
    for (const [name, text] of Object.entries(files)) {
      writeFileSync(path.join(folder, name), text);
      expect(await app.cli('import', path.join(folder, name))).toMatchObject({ status: 0 });
    }
    await page.reload();
    await expectDrawn(page, 7);
    await expect(page.getByText('No turbine was followed before age 9')).toBeVisible();
    await screenshots(page, 'repairs-one');
    await page.goto(`${app.url}/analysis/investment`);
    await expect(page.getByRole('row', { name: 'Net sum 9,000' })).toBeVisible();
    await screenshots(page, 'investment-analysis-one');
  } finally {
    await app.stop();
    rmSync(folder, { recursive: true });
  }
});
