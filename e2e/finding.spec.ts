import { expect, test, type Page } from '@playwright/test';
import { hasTestFiles, testFile } from '@/lib/testing/files';
import { startApp, type App } from './support/app';
import { expectAccessible, screenshots } from './support/page-checks';

const GSRN = '570715000000012617';

let app: App;
test.describe.configure({ mode: 'serial' });
test.beforeAll(async () => void (app = await startApp()));
test.afterAll(() => app.stop());

const mapOf = (page: Page) => page.getByRole('application');
const picture = (page: Page) => mapOf(page).evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());

async function look(page: Page, name: string) {
  await expect(page.locator('canvas:not([width])')).toHaveCount(0);
  await expectAccessible(page);
  await screenshots(page, `finding-${name}`);
}

test('an empty installation says what comes next', async ({ page }) => {
  await page.goto(app.url);
  await expect(page.getByRole('link', { name: 'Import the register' })).toBeVisible();
  await look(page, 'empty');
  await page.goto(`${app.url}/turbines/map`);
  await expect(page.getByText('The register has not been imported yet')).toBeVisible();
});

test.describe('with the real register', () => {
  test.skip(!hasTestFiles, 'VINDTAL_TEST_FILES is not set');
  test.beforeAll(async () =>
    expect((await app.cli('import', testFile('data/anlaeg_2022-01.xlsx'))).status).toBe(0),
  );

  test('the front page shows the national fleet', async ({ page }) => {
    await page.goto(app.url);
    for (const text of ['6,296', '16,101 GWh', 'January 2022'])
      await expect(page.getByRole('main')).toContainText(text);
    await look(page, 'home');
  });

  test('the list sorts, and its filters carry over to the map', async ({ page }) => {
    await page.goto(`${app.url}/turbines`);
    await expect(page.getByRole('status')).toHaveText('9,740 turbines');
    await look(page, 'list');
    for (const direction of ['ascending', 'descending']) {
      await page.getByRole('link', { name: 'kW', exact: true }).click();
      await expect(page.getByRole('columnheader', { name: 'kW' })).toHaveAttribute('aria-sort', direction);
    }
    await page.getByLabel('Status').selectOption('running');
    await expect(page.getByRole('status')).toHaveText('6,296 turbines');
    await page.getByRole('link', { name: 'Map', exact: true }).click();
    await page.waitForURL('**/turbines/map?status=running&sort=-capacityKw');
    await expect(page.getByRole('status')).toHaveText('6,296 turbines');
  });

  test('the map moves by wheel, drag, button and key, and asks no other host', async ({ page }) => {
    const origins = new Set<string>();
    page.on('request', (request) => origins.add(new URL(request.url()).origin));
    await page.goto(`${app.url}/turbines/map`);
    await look(page, 'map');
    await mapOf(page).hover();
    const moves = [
      () => page.mouse.wheel(0, -600),
      async () => {
        await page.mouse.down();
        await page.mouse.move(500, 500, { steps: 3 });
        await page.mouse.up();
      },
      () => page.getByRole('button', { name: 'Zoom in' }).click(),
      () => mapOf(page).press('ArrowLeft'),
    ];
    for (const move of moves) {
      const before = await picture(page);
      await move();
      await expect.poll(async () => (await picture(page)) === before).toBe(false);
    }
    await page.screenshot({ path: 'test-results/screenshots/finding-zoomed.png' });
    expect([...origins]).toEqual([app.url]);
  });

  test('mouse, finger and keyboard each lead from a dot to its turbine', async ({ browser }) => {
    const ways = [
      {
        hasTouch: false,
        point: (page: Page) => mapOf(page).hover(),
        open: (page: Page) => mapOf(page).click(),
      },
      {
        hasTouch: true,
        point: (page: Page) => mapOf(page).tap(),
        open: (page: Page) => page.getByText(GSRN).tap(),
      },
      {
        hasTouch: false,
        point: (page: Page) => mapOf(page).press('+'),
        open: (page: Page) => mapOf(page).press('Enter'),
      },
    ];
    for (const { hasTouch, point, open } of ways) {
      const page = await (await browser.newContext({ hasTouch, locale: 'en-GB' })).newPage();
      await page.goto(`${app.url}/turbines/map?q=${GSRN}`);
      await expect(mapOf(page)).toHaveAttribute('width');
      await point(page);
      await expect(page.getByRole('link', { name: GSRN })).toContainText('600 kW');
      await open(page);
      await page.waitForURL(`**/turbines/${GSRN}`);
    }
  });

  test('a turbine’s page shows its neighbours', async ({ page }) => {
    await page.goto(`${app.url}/turbines/${GSRN}`);
    const neighbours = page.locator('#neighbours');
    await expect(neighbours).toContainText(/The nearest turbine .* \d+ m to the .* rotor diameter/);
    await expect(mapOf(page)).toHaveAttribute('width');
    await expectAccessible(page);
    await screenshots(page, 'finding-turbine');
    await neighbours.getByRole('link', { name: 'See the municipality’s turbines' }).click();
    await expect(page.getByLabel('Municipality')).toHaveValue('851');
  });
});
