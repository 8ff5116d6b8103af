import { expect, test } from '@playwright/test';
import { findDebianPostgres, type OutsidePostgres, startDebianPostgres } from '@/lib/testing/debian-postgres';
import { type MailServer, startMailServer } from '@/lib/testing/mail-server';
import { type App, startApp } from './support/app';
import { addCrowd, crowdFiles, gsrnOf, preview, query, range } from './support/crowd';
import { openAs } from './support/owners';
import { expectAccessible, screenshots } from './support/page-checks';
import { captureAction, replay } from './support/replay';

test.skip(!findDebianPostgres(), 'Needs Debian’s PostgreSQL');

let postgres: OutsidePostgres;
let mail: MailServer;
let apps: App[] = [];

const health = () => Promise.all(apps.map(async ({ url }) => (await fetch(`${url}/healthz`)).status));

test.beforeAll(async () => {
  [postgres, mail] = await Promise.all([startDebianPostgres(), startMailServer()]);
  // They start together on the empty database, so they must also agree on migrations and the cookie key.
  const env = { DATABASE_URL: postgres.url, SMTP_URL: mail.url };
  apps = await Promise.all([startApp({ env }), startApp({ env })]);
  await addCrowd(apps[0], postgres.url, 8);
});
test.afterEach(({ browser }) => Promise.all(browser.contexts().map((context) => context.close())));
test.afterAll(async () => {
  await Promise.all(apps.map((app) => app.stop()));
  await Promise.all([postgres?.remove(), mail?.stop()]);
});

test('a login and an import begun on one instance are completed on the other', async ({ browser }) => {
  const [first, second] = apps;
  const admin = await openAs(browser, first, 'admin', '/admin/imports');
  const finds = async ({ url }: App) =>
    (await (await admin.request.get(`${url}/turbines`)).text()).includes(gsrnOf(9));
  expect(await Promise.all(apps.map(finds))).toEqual([false, false]);
  await preview(admin, [crowdFiles([9]).register]);

  await admin.goto(admin.url().replace(first.url, second.url));
  await admin.getByRole('button', { name: 'Store the import' }).click();
  await expect.poll(() => Promise.all(apps.map(finds))).toEqual([true, true]);
  const stores = `SELECT FROM "AuditEvent" WHERE action = 'import.store' AND "userId" IS NOT NULL`;
  expect(await query(postgres.url, stores)).toHaveLength(1);
});

test('wrong passwords are counted across the instances', async ({ page, request }) => {
  await page.goto(`${apps[0].url}/login`, { waitUntil: 'networkidle' });
  await page.getByLabel('E-mail').fill('owner-8@example.test');
  await page.getByLabel('Password').fill('not the password');
  const attempt = await captureAction(page, () => page.getByRole('button', { name: 'Log in' }).click());
  const refused = [];
  for (const count of range(2, 11)) {
    const answer = await replay(attempt, request, { url: `${apps[count % 2].url}/login` });
    if (answer.includes('Too many attempts')) refused.push(count);
  }
  expect(refused).toEqual([11]);
});

test('each mail in the shared queue is sent once', async ({ page }) => {
  await page.goto(`${apps[1].url}/forgot`);
  await page.getByLabel('E-mail').fill('owner-7@example.test');
  await page.getByRole('button', { name: 'Send me a link' }).click();
  await expect(page.getByText('a mail is on its way')).toBeVisible();
  // More than one instance takes in a round.
  await query(
    postgres.url,
    `INSERT INTO "Mail" (id, "to", subject, text)
     SELECT gen_random_uuid(), 'member-' || n || '@example.test', 'Made up', 'Made up' FROM generate_series(1, 40) n`,
  );
  await expect.poll(() => query(postgres.url, `SELECT FROM "Mail" WHERE status = 'sent'`)).toHaveLength(41);
  expect(mail.received.flatMap(({ to }) => to).sort()).toEqual(
    ['owner-7@example.test', ...range(1, 40).map((n) => `member-${n}@example.test`)].sort(),
  );
});

test('while the database is down the pages say so, and all comes back with it', async ({ browser }) => {
  const form = await openAs(browser, apps[0], 'owner-1', `/my/${gsrnOf(1)}`);
  const service = form.getByRole('textbox', { name: 'Service 2019' });
  const save = form.getByRole('button', { name: 'Save', exact: true });
  await service.fill('45678');

  await postgres.crash();
  expect(await health()).toEqual([503, 503]);
  await save.click();
  await expect(form.getByText('The database has stopped')).toBeVisible();
  await expect(service).toHaveValue(/45,?678/);
  await screenshots(form, 'database-down-saving');

  const page = await form.context().newPage();
  for (const address of ['/', '/my']) {
    expect((await page.goto(apps[1].url + address)).status()).toBe(503);
    await expect(page.getByText('The database has stopped')).toBeVisible();
  }
  await expectAccessible(page);
  await screenshots(page, 'database-down');

  await postgres.start();
  await expect.poll(health).toEqual([200, 200]);
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(page.locator(`a[href="/my/${gsrnOf(1)}"]`).first()).toBeVisible();
  await save.click();
  const saved = `SELECT FROM "CostReport" WHERE "serviceOre" = 4567800`;
  await expect.poll(() => query(postgres.url, saved)).toHaveLength(1);
});
