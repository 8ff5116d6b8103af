import { expect, test } from '@playwright/test';
import { type App, startApp } from './support/app';
import { openDemoAs } from './support/demo';
import { expectAccessible, screenshots } from './support/page-checks';

let app: App;
test.beforeAll(async () => void (app = await startApp({ demo: true })));
test.afterAll(() => app?.stop());

test('a release after one new report shows the public nothing new', async ({ browser, page }) => {
  const figures = async (release: number) => {
    const csv = await (
      await page.request.get(`${app.url}/downloads/benchmarks.csv?release=${release}`)
    ).text();
    return csv.replace(/^\d+(?=[,;])/gm, '');
  };
  await page.goto(`${app.url}/benchmarks`);
  await expectAccessible(page);
  await screenshots(page, 'benchmarks');
  await page.getByLabel('Site').selectOption('onshore');
  await page.getByLabel('Size', { exact: true }).selectOption('600-749');
  await expect(page.getByRole('figure', { name: 'Where the money goes' })).toBeVisible();
  await screenshots(page, 'benchmarks-one-size');

  const owner = await openDemoAs(browser, app, 'owner', '/my');
  await owner.getByRole('link', { name: /^Report \d{4}$/ }).click();
  await expect(
    owner.getByRole('textbox', { name: /^Repair \d{4}$/ }).and(owner.locator(':focus')),
  ).toBeVisible();
  await owner.keyboard.type('777777');
  await owner.getByRole('button', { name: 'Save', exact: true }).click();
  await expect(owner.getByText(/^Saved: \d{4}$/)).toBeVisible();

  const analyst = await openDemoAs(browser, app, 'analyst', '/analysis/releases');
  await expect(analyst.getByText('Fewer than 5 owners.').first()).toBeVisible();
  await expectAccessible(analyst);
  await screenshots(analyst, 'releases');
  await analyst.getByLabel('cannot be taken back').check();
  await analyst.getByRole('button', { name: 'Publish' }).click();
  await expect(analyst.getByText('Release 2 of')).toBeVisible();

  expect((await figures(1)).split('\n').length).toBeGreaterThan(10);
  expect(await figures(2)).toBe(await figures(1));
});
