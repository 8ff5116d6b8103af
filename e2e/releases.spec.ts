import path from 'node:path';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { expect, test } from '@playwright/test';
import { BACKUP_FIXTURES } from '@/lib/testing/backup-fixtures';
import { type App, startApp } from './support/app';
import { startCommand } from './support/command';
import { openDemoAs } from './support/demo';
import { openAs, PASSWORD } from './support/owners';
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

  const owner = await openDemoAs(browser, app, 'owner', '/');
  await owner.getByRole('link', { name: /^Report \d{4}$/ }).click();
  await owner.getByRole('textbox', { name: 'Repair', exact: true }).fill('777777');
  await owner.getByRole('button', { name: /^Save (and close )?\d{4}$/ }).click();
  await expect(owner.getByText(/^\d{4} is saved/)).toBeVisible();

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

test('after a restore, an admin allows publishing, and an owner learns which years stay private', async ({
  browser,
}) => {
  const env = { VINDTAL_DATA: mkdtempSync(path.join(tmpdir(), 'vindtal-e2e-')) };
  const run = async (args: string[], input = '') =>
    expect(await startCommand(args, env, input).finished).toMatchObject({ status: 0 });
  // Eight owners are in its release, and the first has opened a turbine.
  await run(['restore', path.join(BACKUP_FIXTURES, '0.1.0.backup')]);
  await run(['user', 'add', 'admin@example.test', '--role', 'admin', '--password-stdin'], PASSWORD);
  for (const n of [2, 3, 4])
    await run(
      [
        'user',
        'add',
        `owner${n}@example.test`,
        '--role',
        'owner',
        '--owner',
        `Eksempel ${n}`,
        '--password-stdin',
      ],
      PASSWORD,
    );
  const restored = await startApp({ env });
  try {
    const admin = await openAs(browser, restored, 'admin', '/analysis/releases');
    await expect(admin.getByText('Publishing is paused after a restore')).toBeVisible();
    await expect(admin.getByRole('button', { name: 'Publish', exact: true })).toHaveCount(0);
    await expectAccessible(admin);
    await screenshots(admin, 'releases-paused');
    await admin.getByLabel('no release is missing').check();
    await admin.getByRole('button', { name: 'Allow publishing again' }).click();
    await expect(admin.getByRole('button', { name: 'Publish', exact: true })).toBeVisible();

    for (const serial of [2, 3, 4]) {
      const owner = await openAs(browser, restored, `owner${serial}`, `/turbines/99900000000000000${serial}`);
      await owner.getByLabel('others can keep the figures').check();
      await owner.getByRole('button', { name: 'Open to everyone' }).click();
      await expect(owner.getByRole('button', { name: 'Close again' })).toBeVisible();
      await expect(owner.getByText('The figures for 2020 stay private')).toHaveCount(serial === 4 ? 1 : 0);
      if (serial === 4) await screenshots(owner, 'withheld-years');
    }
    const publicPage = async (serial: number) =>
      (await fetch(`${restored.url}/turbines/99900000000000000${serial}`)).text();
    expect(await publicPage(3)).toMatch(/43[.,]000/);
    expect(await publicPage(4)).not.toMatch(/44[.,]?000/);
  } finally {
    await restored.stop();
    rmSync(env.VINDTAL_DATA, { recursive: true });
  }
});
