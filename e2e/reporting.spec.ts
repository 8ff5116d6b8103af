import { writeFileSync } from 'node:fs';
import { type Browser, expect, type Page, test } from '@playwright/test';
import { dueYear } from '@/lib/units/years';
import type { App } from './support/app';
import { openAs, PASSWORD, startAppWithOwners } from './support/owners';
import { expectAccessible, screenshots } from './support/page-checks';

const YEAR = dueYear();
const gsrn = (serial: number) => `999${String(serial).padStart(15, '0')}`;
const FLEETS = {
  farmer: [gsrn(1)],
  laug: [2, 3, 4].map(gsrn),
  pair: [5, 6].map(gsrn),
  mixed: [7, 8, 9].map(gsrn),
  utility: Array.from({ length: 511 }, (_, index) => gsrn(100 + index)),
};
let app: App;

test.beforeAll(async () => {
  app = await startAppWithOwners();
  const owned = Object.entries(FLEETS).flatMap(([owner, all]) => all.map((each) => [each, owner]));
  const files = {
    'register.csv': [
      `Møllenummer (GSRN);Dato for oprindelig nettilslutning;Kapacitet (kW);Fabrikat;Kommune;Ejerlav;Type af placering;${YEAR}`,
      ...owned.map(
        ([each, owner]) =>
          `${each};2000-06-01;600;Eksempel;Lemvig;${owner};LAND;${owner === 'farmer' ? '' : 1000000}`,
      ),
    ],
    'costs.csv': [
      'gsrn,owner,year,service,insurance',
      ...owned.map(([each, owner]) => `${each},${owner},${YEAR - 1},20000,9000`),
      ...FLEETS.laug.map((each) => `${each},laug,${YEAR - 4},18000,`),
    ],
  };
  for (const [name, lines] of Object.entries(files)) {
    writeFileSync(test.info().outputPath(name), lines.join('\n'));
    const { status, stderr } = await app.cli('import', test.info().outputPath(name));
    expect(status, stderr).toBe(0);
  }
  for (const owner of Object.keys(FLEETS)) {
    const user = [`${owner}@example.test`, '--role', 'owner', '--owner', owner, '--password-stdin'];
    expect((await app.cli('user', 'add', ...user, { input: PASSWORD })).status).toBe(0);
  }
});
test.afterAll(() => app?.stop());
test.afterEach(({ browser }) => Promise.all(browser.contexts().map((context) => context.close())));

const field = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const report = (page: Page) => page.getByRole('link', { name: `Report ${YEAR}`, exact: true });

async function look(page: Page, name: string) {
  await expectAccessible(page);
  await screenshots(page, name);
}

async function paste(page: Page, text: string) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press('ControlOrMeta+v');
}

/** The logged-in front page, and what the browser itself sees pressed from there on. */
async function frontPage(browser: Browser, user: string) {
  const page = await openAs(browser, app, user, '/');
  await page.waitForLoadState('networkidle');
  await page.evaluate(() => {
    const pressed: string[] = Object.assign(window, { pressed: [] }).pressed;
    addEventListener('click', ({ target }) => pressed.push((target as HTMLElement).innerText), true);
  });
  return { page, pressed: () => page.evaluate('pressed') };
}

test('a farmer on a phone needs one click, his fields and save', async ({ browser }) => {
  const { page, pressed } = await frontPage(browser, 'farmer');
  await page.setViewportSize({ width: 375, height: 667 });
  await expect(report(page)).toBeInViewport();
  await report(page).click();
  for (const name of ['Repair', 'Service', 'Insurance', 'Administration', 'Land rent', 'Other']) {
    await expect(field(page, name)).toBeInViewport({ ratio: 1 });
  }
  await expect(field(page, 'Service')).toHaveAccessibleDescription(`${YEAR - 1}: 20,000`);
  await expect(page.locator('main')).not.toContainText(/park/i);

  await field(page, 'Repair').fill('12000+3500');
  await page.keyboard.press('Enter');
  await expect(field(page, 'Repair')).toHaveValue('15,500');
  await page.keyboard.type('25000');
  await field(page, 'Insurance').fill('9500');
  await expect(field(page, 'Service')).toHaveAccessibleDescription(/include VAT/);
  await field(page, 'Income (optional)').fill('400000');
  await field(page, 'Production in kWh').fill('1000000');
  await look(page, 'report-farmer');
  await button(page, `Save ${YEAR}`).click();

  await expect(page.getByText(`${YEAR} is saved`)).toBeInViewport();
  await expect(page.getByRole('definition').filter({ hasText: '350,000 kr' })).toBeInViewport();
  await expect(page.getByText('5.0 øre/kWh')).toBeVisible();
  expect(await pressed()).toEqual([`Report ${YEAR}`, `Save ${YEAR}`]);
  await look(page, 'report-farmer-saved');

  await page.goto(`/my/${gsrn(1)}`);
  await expect(field(page, `Income ${YEAR}`)).toHaveValue('400,000');
  await page.setViewportSize({ width: 375, height: 400 });
  await field(page, `Other ${YEAR}`).fill('12000+');
  await button(page, 'Save').click();
  const error = page.getByRole('cell').getByText('“12000+” is not a number').filter({ visible: true });
  const [message, bar] = [await error.boundingBox(), await page.getByText('Nothing was saved').boundingBox()];
  expect(message!.y + message!.height).toBeLessThan(bar!.y);
});

test('nothing typed in the short form is lost to a slip, a link, the network or a conflict', async ({
  browser,
}) => {
  const address = `/my/report?year=${YEAR - 1}&turbine=${gsrn(1)}`;
  const [page, other] = [
    await openAs(browser, app, 'farmer', address),
    await openAs(browser, app, 'farmer', address),
  ];
  const save = button(page, `Save ${YEAR - 1}`);
  await page.setViewportSize({ width: 375, height: 400 });
  await page.waitForLoadState('networkidle');
  await field(page, 'Repair').click();
  await paste(page, 'tolv\r\n21.000\r\n\r\n4.000\r\n');
  await expect(field(page, 'Total')).toHaveValue('25,000');
  await save.click();
  await expect(field(page, 'Repair')).toBeFocused();
  await expect(page.getByText('“tolv” is not a number')).toBeInViewport({ ratio: 1 });
  await field(page, 'Repair').fill('222');

  const questions: string[] = [];
  page.on('dialog', (dialog) => dialog.dismiss().then(() => questions.push(dialog.message())));
  await page.getByText('Do you have figures for other years?').click();
  await page.getByRole('link', { name: String(YEAR), exact: true }).click();
  await expect.poll(() => questions).toEqual([expect.stringContaining('not saved')]);
  await page.context().setOffline(true);
  await save.click();
  await expect(page.getByText('The server did not answer')).toBeVisible();
  await page.context().setOffline(false);

  await field(other, 'Repair').fill('111');
  await button(other, `Save ${YEAR - 1}`).click();
  await expect(other.getByText(`${YEAR - 1} is saved`)).toBeVisible();
  await save.click();
  await expect(page.getByRole('alert').getByRole('row', { name: 'Repair 222 111' })).toBeVisible();
  await look(page, 'report-conflict');
  await button(page, 'Save mine').click();
  await expect(page.getByText(`${YEAR - 1} is saved`)).toBeVisible();
  await other.reload();
  await expect(field(other, 'Total')).toHaveValue('25,222');
});

test('a park’s year is typed once, with a gearbox on one turbine', async ({ browser }) => {
  const grouping = await openAs(browser, app, 'laug', '/my/parks');
  await button(grouping, 'Create the park').click();
  await expect(button(grouping, 'Create the park')).toHaveCount(0);
  const { page, pressed } = await frontPage(browser, 'laug');
  await report(page).click();
  await expect(field(page, 'Service')).toHaveAccessibleDescription(`${YEAR - 1}: 60,000`);
  await field(page, 'Repair').fill('500000+30000');
  await field(page, 'Service').fill('75300');
  await page.getByText('Amounts on one turbine, and shares').click();
  await button(page, 'Put an amount on one turbine').click();
  await page.getByRole('combobox', { name: 'Turbine' }).selectOption(gsrn(3));
  const own = field(page, 'Of which, kr');
  for (const halfTyped of ['500000+', '400000+']) {
    await own.fill(halfTyped);
    await expect(own).toHaveAttribute('aria-invalid', 'false');
    await button(page, `Save ${YEAR}`).click();
    await expect(own).toHaveAttribute('aria-invalid', 'true');
  }
  await own.fill('500000');
  await page.getByLabel('Component').selectOption('Gearbox');
  const shares = page.getByRole('table', { name: 'The turbines’ shares' }).getByRole('cell');
  await expect(shares).toHaveText(['35,100', '535,100', '35,100']);
  await look(page, 'report-park');
  await button(page, `Save ${YEAR}`).click();
  await expect(page.getByText(`${YEAR} is saved`)).toBeVisible();
  expect(await pressed()).toHaveLength(4 + 2); // Two saves were refused.

  const analyst = await openAs(browser, app, 'analyst', `/my/${gsrn(3)}`);
  await expect(analyst.getByText('share of joint accounts')).not.toContainText('A change here');
  await page.goto(`/my/${gsrn(3)}`);
  await expect(page.getByText('share of joint accounts')).toContainText('A change here');
  await expect(field(page, `Repair ${YEAR}`)).toHaveValue('510,000');
  await expect(page.getByLabel(`Repaired component ${YEAR}`)).toHaveValue('gearbox');
  await look(page, 'grid-share');
  await page.getByRole('link', { name: /^See the accounts of/ }).click();
  await expect(field(page, 'Total')).toHaveValue('605,300');

  await page.getByText('Paste several years').click();
  await page
    .getByLabel('The park’s figures')
    .fill(`År\tService\tForsikring\n${YEAR - 3}\t56.000\t24.000\n${YEAR - 2}\t58.000\t26.000`);
  await look(page, 'park-accounts');
  await button(page, `Save ${YEAR - 3}–${YEAR - 2}`).click();
  const years = page.getByRole('table', { name: 'Year by year' });
  await expect(years.getByRole('row', { name: `${YEAR - 3} 80,000 Reported` })).toBeVisible();
  await years.getByRole('link', { name: String(YEAR - 2) }).click();
  await page.getByText(`Delete ${YEAR - 2}`, { exact: true }).click();
  await button(page, `Yes, delete ${YEAR - 2}`).click();
  await expect(field(page, 'Service')).toHaveValue('');
  await button(page, 'Show the history').click();
  const history = page.locator('#history').getByRole('listitem');
  await expect(history.nth(0)).toContainText('The report was deleted.');
  await expect(history.nth(1)).toContainText('Total 84,000');

  await years.getByRole('link', { name: String(YEAR), exact: true }).click();
  await page.getByText(`Reopen ${YEAR}`, { exact: true }).click();
  await button(page, `Yes, reopen ${YEAR}`).click();
  await expect(years.getByRole('row', { name: `${YEAR} 605,300 so far Open year` })).toBeVisible();
  await expect(history.nth(0)).toContainText('Open year');
  await look(page, 'park-reopened');
  await years.getByRole('button', { name: `Close ${YEAR}` }).click();
  await expect(years.getByRole('row', { name: `${YEAR} 605,300 Reported` })).toBeVisible();

  await page.goto(page.url().replace(`year=${YEAR}`, `year=${YEAR + 1}`), { waitUntil: 'networkidle' });
  await expect(button(page, `Save and close ${YEAR + 1}`)).toBeVisible();
  await field(page, 'Service').fill('60000');
  await button(page, 'Save as “so far”').click();
  await expect(page.getByText('The year is still open')).toBeVisible();
  await expect(years.getByRole('row', { name: `${YEAR + 1} 60,000 so far Open year` })).toBeVisible();
});

test('a bill for a park takes its turbines and its way of sharing', async ({ browser }) => {
  const grouping = test.info().outputPath('park.csv');
  const rows = [7, 8, 9].map(
    (serial) => `${gsrn(serial)},mixed,${YEAR - 1},20000,${serial < 9 ? 'Nord' : ''}`,
  );
  writeFileSync(grouping, ['gsrn,owner,year,service,park', ...rows].join('\n'));
  expect((await app.cli('import', grouping)).status).toBe(0);
  const page = await openAs(browser, app, 'mixed', '/my/split');
  await page.waitForLoadState('networkidle');
  await expect(page.locator('[name=split]')).toHaveValue('equally');
  await page.getByLabel('The bill covers').selectOption('Nord');
  await expect(page.getByText('2 of 3 chosen')).toBeVisible();
  await expect(page.locator('[name=split]')).toHaveValue('capacity');
  await look(page, 'split-park');
  await page.getByRole('checkbox', { name: gsrn(9) }).check();
  await expect(page.getByLabel('The bill covers')).toHaveValue('');
});

test('a lone bill stays open, and out of the analysis, until the year is closed', async ({ browser }) => {
  const analyst = await openAs(browser, app, 'analyst', '/analysis');
  async function turbineYears() {
    await analyst.reload();
    return Number(await analyst.locator('dt:text-is("Turbine-years") + dd').innerText());
  }
  const before = await turbineYears();

  const page = await openAs(browser, app, 'pair', '/my/split');
  await page.getByLabel('Amount in kr').fill('30000+12000');
  await button(page, 'Show the parts').click();
  await expect(page.getByText('so it stays open')).toBeVisible();
  await button(page, 'Save the parts').click();
  await page.getByRole('link', { name: 'Finish the year' }).click();
  await expect(field(page, 'Service')).toHaveValue('21,000');
  await expect(field(page, 'Service')).toHaveAccessibleDescription(/21,000 so far/);
  await look(page, 'report-open');
  expect(await turbineYears()).toBe(before);

  await field(page, 'Insurance').fill('9000');
  await button(page, `Save and close ${YEAR}`).click();
  await expect(page.getByText('1 of 2 are reported')).toBeVisible();
  await expect(page.locator('details[open]')).toContainText(`${YEAR} is saved`);
  expect(await turbineYears()).toBe(before + 1);

  await page.goto(`/turbines/${gsrn(6)}`);
  await expect(page.getByRole('rowheader', { name: `${YEAR} so far` })).toBeVisible();
  await page.goto(`/my/${gsrn(6)}`, { waitUntil: 'networkidle' });
  await look(page, 'grid-open');
  await button(page, `Close ${YEAR}`).click();
  await expect(page.getByText('Year closed')).toBeVisible();
  expect(await turbineYears()).toBe(before + 2);
});

test('511 lone turbines get a page of forms, and the offer of parks', async ({ browser }) => {
  const { page } = await frontPage(browser, 'utility');
  await report(page).click();
  await expect(page.getByRole('link', { name: 'Group the turbines in parks' })).toBeVisible();
  await expect(page.getByText('Page 1 of 18')).toBeVisible();
  await field(page, 'Total').fill('90000');
  await button(page, `Save ${YEAR}`).click();
  await expect(page.getByText('1 of 511 are reported')).toBeVisible();
  await expect(page.getByText(`${YEAR} is saved`)).toBeInViewport();
  await screenshots(page, 'report-many');
});
