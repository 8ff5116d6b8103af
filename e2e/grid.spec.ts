import { expect, type Page, test } from '@playwright/test';
import type { App } from './support/app';
import { openAs, startAppWithOwners, TURBINE_A } from './support/owners';
import { expectAccessible, screenshots } from './support/page-checks';

const GRID = `/my/${TURBINE_A}`;
let app: App;

test.beforeAll(async () => void (app = await startAppWithOwners()));
test.afterAll(() => app?.stop());
test.afterEach(({ browser }) => Promise.all(browser.contexts().map((context) => context.close())));

const cell = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

async function paste(page: Page, text: string) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press('ControlOrMeta+v');
}

async function save(page: Page, years: string) {
  await button(page, 'Save').click();
  await expect(page.getByText(`Saved: ${years}`, { exact: true })).toBeVisible();
}

test('an owner goes to the year that is due, types, pastes, undoes and saves', async ({ browser }) => {
  const page = await openAs(browser, app, 'owner-a', '/my');
  await expectAccessible(page);
  await screenshots(page, 'my');
  const due = (
    await page
      .getByRole('link', { name: /^Report \d{4}$/ })
      .first()
      .innerText()
  ).slice(-4);
  await page.goto(`${GRID}?year=${due}`);
  await expect(cell(page, 'Total 2015')).toHaveValue('12,000');
  await expect(cell(page, 'Total 2019')).toHaveValue('756,942');
  await expect(cell(page, `Repair ${due}`)).toBeFocused();

  await cell(page, 'Repair 2021').click();
  await page.keyboard.type('10000');
  await page.keyboard.press('Tab');
  await page.keyboard.type('25000');
  await expect(cell(page, 'Total 2021')).toHaveValue('35,000');
  await expect(page.locator('#year-2021').getByRole('cell', { name: '3.5', exact: true })).toBeVisible();
  await expect(page.locator('#year-2021').getByRole('cell', { name: '70', exact: true })).toBeVisible();
  for (const [key, name] of [
    ['Enter', 'Service 2020'],
    ['ArrowDown', 'Service 2019'],
    ['ArrowLeft', 'Repair 2019'],
    ['ArrowUp', 'Repair 2020'],
    ['ArrowRight', 'Service 2020'],
  ]) {
    await page.keyboard.press(key);
    await expect(cell(page, name)).toBeFocused();
  }

  await paste(page, '100\t200\r\n');
  await expect(cell(page, 'Insurance 2020')).toHaveValue('200');
  await expect(page.locator('[data-changed]')).toHaveCount(4);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(page.locator('[data-changed]')).toHaveCount(2);
  await paste(page, 'År\tForsikring\tRenter\n2020\t31.185,50\t9\n');
  await expect(page.getByText('Columns left out: Renter.')).toBeVisible();
  await expectAccessible(page);
  await screenshots(page, 'grid');

  await save(page, '2020–2021');
  await page.reload();
  await expect(cell(page, 'Total 2021')).toHaveValue('35,000');
  await expect(cell(page, 'Total 2020')).toHaveValue('31,185.50');
});

test('nothing typed is lost to a slip, a link, the network or the session', async ({ browser }) => {
  const page = await openAs(browser, app, 'owner-a', `/turbines/${TURBINE_A}`);
  await page.getByRole('link', { name: 'Report or correct' }).click();
  await cell(page, 'Total 2018').fill('12abc');
  await button(page, 'Save').click();
  await expect(cell(page, 'Total 2018')).toBeFocused();
  await expect(cell(page, 'Total 2018')).toHaveAccessibleDescription(/“12abc” is not a number/);
  await screenshots(page, 'grid-error');
  await cell(page, 'Total 2018').fill('90000');

  const questions: string[] = [];
  page.on('dialog', (dialog) => dialog.dismiss().then(() => questions.push(dialog.message())));
  await page.getByRole('link', { name: 'My turbines' }).first().click();
  await page.evaluate(() => history.back());
  await expect.poll(() => questions).toEqual(Array(2).fill(expect.stringContaining('not saved')));

  await page.context().setOffline(true);
  await button(page, 'Save').click();
  await expect(page.getByText('The server did not answer')).toBeVisible();
  await page.context().setOffline(false);

  const cookies = await page.context().cookies();
  await page.context().clearCookies();
  await button(page, 'Save').click();
  await expect(page.getByText('You have been logged out')).toBeVisible();
  await page.context().addCookies(cookies);
  await save(page, '2018');
  await expect(cell(page, 'Total 2018')).toHaveValue('90,000');
});

test('two people settle conflicts, and a deleted year is restored', async ({ browser }) => {
  const first = await openAs(browser, app, 'owner-a', GRID);
  const second = await openAs(browser, app, 'owner-a', GRID);
  await cell(first, 'Repair 2017').fill('111');
  await save(first, '2017');
  await cell(second, 'Repair 2017').fill('222');
  await button(second, 'Save').click();
  await expect(second.getByRole('alert').getByRole('row', { name: 'Repair 222 111' })).toBeVisible();
  await expectAccessible(second);
  await screenshots(second, 'grid-conflict');
  await button(second, 'Save mine').click();
  await expect(second.getByText('Saved: 2017', { exact: true })).toBeVisible();

  await cell(first, 'Repair 2017').fill('333');
  await button(first, 'Save').click();
  await button(first, 'Keep theirs').click();
  await expect(cell(first, 'Repair 2017')).toHaveValue('222');

  await cell(first, 'Repair 2017').fill('');
  await save(first, '2017');
  await expect(first.getByText('The report was deleted.')).toBeVisible();
  await button(first, 'Restore version 1 of 2017').click();
  await expect(first.getByText(/^Restored /)).toBeVisible();
  await second.reload();
  await expect(cell(second, 'Repair 2017')).toHaveValue('111');
});

test('on a phone a year is a card, and a refund needs no minus key', async ({ browser }) => {
  const page = await openAs(browser, app, 'owner-a', GRID);
  await page.setViewportSize({ width: 375, height: 700 });
  await expect(page.getByRole('columnheader')).toHaveCount(0);
  await page.getByRole('button', { name: /^2016/ }).click();
  await expect(cell(page, 'Repair 2016')).toBeInViewport();
  await cell(page, 'Repair 2016').fill('3000');
  await button(page, 'Change the sign').click();
  await expectAccessible(page);
  await page.screenshot({ path: test.info().outputPath('phone.png') });
  await page.keyboard.press('Enter');
  await expect(cell(page, 'Service 2016')).toBeFocused();
  await save(page, '2016');
  await expect(page.getByRole('button', { name: /^2016/ })).toContainText('-3,000 kr');
});
