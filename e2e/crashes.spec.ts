import fs from 'node:fs';
import path from 'node:path';
import { tmpdir } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { type APIRequestContext, expect, type Request, test } from '@playwright/test';
import { withConnection } from '@/lib/db/connection';
import { databaseUrl, openDataFolder } from '@/lib/db/embedded/data-folder';
import { reportWith } from '@/lib/testing/reports';
import { type App, startApp } from './support/app';
import { addCrowd, crowdFiles, gsrnOf, preview, query, range } from './support/crowd';
import { openAs, PASSWORD } from './support/owners';
import { captureAction, replay } from './support/replay';

test.skip(process.platform !== 'linux', 'Finds the processes to kill in /proc');
test.describe.configure({ mode: 'serial' });

const OWNERS = range(1, 50);
let folder: string;
let app: App;
let saveAction: Request;
const sessions = new Map<number, APIRequestContext>();

const lockFile = () => fs.readFileSync(path.join(folder, 'postgres/data/postmaster.pid'), 'utf8').split('\n');
const database = () => databaseUrl(openDataFolder(folder), Number(lockFile()[3]));
const sql = (text: string) => query(database(), text);
const start = async () => void (app = await startApp({ env: { VINDTAL_DATA: folder } }));

const parentOf = (pid: number) =>
  Number(/PPid:\s*(\d+)/.exec(fs.readFileSync(`/proc/${pid}/status`, 'utf8'))[1]);
const childrenOf = (pid: number) =>
  (fs.readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').match(/\d+/g) ?? []).map(Number);

/** The processes of this test's own installation. */
function processes() {
  const postmaster = Number(lockFile()[0]);
  const keeper = parentOf(postmaster);
  expect(fs.readFileSync(`/proc/${keeper}/cmdline`, 'utf8')).toContain(folder);
  const { pid } = app.server.process;
  return {
    app: [pid, ...childrenOf(pid).filter((child) => child !== keeper)],
    keeper: [keeper],
    postgres: [postmaster, ...childrenOf(postmaster)],
  };
}

function kill(pid: number) {
  try {
    process.kill(pid, 'SIGKILL');
  } catch (failure) {
    if (failure.code !== 'ESRCH') throw failure;
  }
}

/** Saves the owner's service for 2019 through the form's own action. */
async function save(owner: number, baseVersion: number, serviceOre: number) {
  const gsrn = gsrnOf(owner);
  const values = reportWith({ serviceOre, totalOre: serviceOre });
  const data = JSON.stringify([{ gsrn, changes: [{ year: 2019, baseVersion, values, prepaid: [] }] }]);
  const answer = await replay(saveAction, sessions.get(owner), { url: `${app.url}/my/${gsrn}`, data }).catch(
    String,
  );
  if (answer.includes(`"written":[{"gsrn":"${gsrn}","year":2019,"version":${baseVersion + 1}}]`))
    return 'saved';
  return answer.includes('"written":[]') ? 'conflict' : `failed: ${answer.slice(0, 200)}`;
}

async function reportOf(owner: number) {
  const [report] = await sql(
    `SELECT version, "serviceOre"::int FROM "CostReport" WHERE gsrn = '${gsrnOf(owner)}' AND year = 2019`,
  );
  return report;
}

/** Saves again and again until one fails, and notes each that was acknowledged. */
async function saveUntilFailure(owner: number, acknowledged: string[]) {
  for (let { version } = await reportOf(owner); ; version++) {
    const serviceOre = 40_000_00 + version;
    const outcome = await save(owner, version, serviceOre);
    if (outcome !== 'saved') return outcome;
    acknowledged.push(`${gsrnOf(owner)} ${version + 1} ${serviceOre}`);
    await sleep(10);
  }
}

test.beforeAll(async ({ browser, playwright }) => {
  folder = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), 'vindtal-crashes-')));
  await start();
  await addCrowd(app, database(), OWNERS.length);

  const page = await (await browser.newContext({ baseURL: app.url })).newPage();
  await page.goto(`/login?next=/my/${gsrnOf(1)}`, { waitUntil: 'networkidle' });
  await page.getByLabel('E-mail').fill('owner-1@example.test');
  await page.getByLabel('Password').fill(PASSWORD);
  const logIn = await captureAction(page, () => page.getByRole('button', { name: 'Log in' }).click());
  await page.getByRole('textbox', { name: 'Service 2019' }).fill('31000');
  saveAction = await captureAction(page, () =>
    page.getByRole('button', { name: 'Save', exact: true }).click(),
  );

  for (const owner of OWNERS) {
    sessions.set(owner, await playwright.request.newContext());
    await replay(logIn, sessions.get(owner), {
      data: logIn.postData().replace('owner-1@', `owner-${owner}@`),
    });
  }
});

test.afterAll(async ({ browser }) => {
  await Promise.all(browser.contexts().map((context) => context.close()));
  await app?.stop();
  fs.rmSync(folder, { recursive: true, force: true });
});

test('50 owners save at once, each from two tabs, and no update is lost', async () => {
  const before = [];
  for (const owner of OWNERS) before.push(await reportOf(owner));
  const amounts = (owner: number) => [41_000_00 + owner, 42_000_00 + owner];
  const outcomes = await Promise.all(
    OWNERS.map((owner, index) =>
      Promise.all(amounts(owner).map((ore) => save(owner, before[index].version, ore))),
    ),
  );
  for (const [index, owner] of OWNERS.entries()) {
    expect(outcomes[index].toSorted()).toEqual(['conflict', 'saved']);
    expect(await reportOf(owner)).toEqual({
      version: before[index].version + 1,
      serviceOre: amounts(owner)[outcomes[index].indexOf('saved')],
    });
  }
});

const CRASHES = {
  'the app': ['app'],
  'the database': ['postgres'],
  everything: ['keeper', 'postgres', 'app'],
};

for (const [round, [victim, parts]] of Object.entries(CRASHES).entries()) {
  test(`kill -9 of ${victim} during an import and a stream of saves loses nothing`, async ({ browser }) => {
    // The import changes the turbines that are being saved to, and adds 20 with their owners and reports.
    const added = range(100 * (round + 1), 100 * (round + 1) + 19);
    const capacityKw = 600 + round;
    const imported = async () => {
      const [counts] = await sql(`SELECT
        (SELECT count(*)::int FROM "Turbine" WHERE "capacityKw" = ${capacityKw}) AS turbines,
        (SELECT count(*)::int FROM "CostRevision" WHERE gsrn >= '${gsrnOf(added[0])}') AS revisions,
        (SELECT count(*)::int FROM "Import" WHERE status = 'stored' AND "userId" IS NOT NULL) AS finished`);
      return counts;
    };
    const [none, all] = [
      { turbines: 0, revisions: 0, finished: round },
      { turbines: 70, revisions: 20, finished: round + 1 },
    ];
    const admin = await openAs(browser, app, 'admin', '/admin/imports');
    await preview(admin, [crowdFiles([...OWNERS, ...added], capacityKw).register, crowdFiles(added).costs]);

    const acknowledged: string[] = [];
    await withConnection(database(), async (brake) => {
      // With the admin's row locked, the import stalls when it has written the turbines and the reports.
      await brake.query(`BEGIN; SELECT FROM "User" WHERE role = 'admin' FOR UPDATE`);
      await admin.getByRole('button', { name: 'Store the import' }).click();
      const stalled = `SELECT FROM pg_stat_activity WHERE wait_event_type = 'Lock' AND query LIKE '%"CostRevision"%'`;
      await expect.poll(() => sql(stalled)).toHaveLength(1);
      await admin.close();

      const streams = range(1, 5).map((owner) => saveUntilFailure(owner, acknowledged));
      for (const address of ['/', '/turbines', `/turbines/${gsrnOf(1)}`, '/my']) {
        expect((await sessions.get(1).get(app.url + address, { maxRedirects: 0 })).status()).toBe(200);
      }
      await expect.poll(() => acknowledged.length).toBeGreaterThan(25);
      expect(await Promise.race([...streams, sleep(0, 'still saving')])).toBe('still saving');
      expect(await imported()).toEqual(none);

      const running = processes();
      parts.flatMap((part) => running[part]).forEach(kill);
      await Promise.all(streams);
    });
    if (parts.includes('app')) await app.stop().then(start);

    const seen = [];
    await expect(async () => {
      seen.push(await imported());
      expect(seen.at(-1)).toEqual(all);
    }).toPass({ intervals: [20], timeout: 120_000 });
    for (const counts of seen) expect([none, all]).toContainEqual(counts);

    const revisions = await sql(
      `SELECT concat_ws(' ', gsrn, version, "values"->>'serviceOre') AS save FROM "CostRevision"`,
    );
    expect(revisions.map(({ save }) => save)).toEqual(expect.arrayContaining(acknowledged));
    const behind = `SELECT gsrn FROM "CostRevision" r JOIN "CostReport" c USING (gsrn, year) WHERE r.version > c.version`;
    expect(await sql(behind)).toEqual([]);
    expect(await save(1, (await reportOf(1)).version, 50_000_00)).toBe('saved');
  });
}

test('the running installation is backed up, and restored only once it has stopped', async () => {
  const file = path.join(folder, 'nightly.backup');
  const report = await reportOf(1);
  expect(await app.cli('backup', file)).toMatchObject({ status: 0, stderr: '' });
  expect(await save(1, report.version, 1_00)).toBe('saved');
  expect((await app.cli('restore', file, '--force')).stderr).toContain('Vindtal is running on this database');

  await app.stop();
  expect((await app.cli('restore', file)).stderr).toContain('Add --force');
  const { replaced } = JSON.parse((await app.cli('restore', file, '--force', '--json')).stdout);
  // The wrong file can be undone.
  expect(await app.cli('restore', replaced, '--force')).toMatchObject({ status: 0 });
  await start();
  expect(await reportOf(1)).toMatchObject({ version: report.version + 1 });
  await app.stop();
  expect(await app.cli('restore', file, '--force')).toMatchObject({ status: 0 });
  await start();
  expect(await reportOf(1)).toEqual(report);
  expect(await save(1, report.version, 2_00)).toBe('saved');
});
