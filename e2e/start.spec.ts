import { execFileSync, spawn } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { test as base, expect } from '@playwright/test';
import { withConnection } from '@/lib/db/connection';
import { probePort } from '@/lib/db/embedded/port';
import { startThrowawayServer } from '@/lib/db/embedded/throwaway';
import { startApp } from './support/app';
import { startCommand } from './support/command';

// The folder is private (0700), which PostgreSQL has to cope with when root starts it.
const test = base.extend({
  async folder({}, use) {
    const folder = fs.mkdtempSync(path.join(tmpdir(), 'vindtal-start-'));
    await use(folder);
    fs.rmSync(folder, { recursive: true, force: true });
  },
  async start({ folder }, use) {
    const apps = [];
    await use(async ({ demo, ...env } = {}) => {
      const app = await startApp({ demo, env: { VINDTAL_DATA: folder, ...env } });
      apps.push(app);
      return app;
    });
    await Promise.all(apps.map((app) => app.stop()));
  },
  async refusal({ folder }, use) {
    await use(async (env, port) => {
      const args = ['serve', '--port', String(port ?? (await probePort()))];
      const { status, stdout, stderr } = await startCommand(args, { VINDTAL_DATA: folder, ...env }).finished;
      expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
      expect(stderr.trim().split('\n'), 'one line, no stack trace').toHaveLength(1);
      return stderr;
    });
  },
  async outside({}, use) {
    const server = await startThrowawayServer();
    await use({ ...server, query: (sql) => withConnection(server.url, (client) => client.query(sql)) });
    await server.stop();
  },
});

const lockFile = (folder) => path.join(folder, 'postgres/data/postmaster.pid');
const postgresPid = (folder) => Number.parseInt(fs.readFileSync(lockFile(folder), 'utf8'));
const health = (app) =>
  fetch(`${app.url}/healthz`).then(
    ({ status }) => status,
    () => 'no answer',
  );

test('a first start prints its link, and Ctrl-C leaves nothing running', async ({ start, folder }) => {
  const app = await start();
  expect(app.output).toContain(`${app.url}/setup/`);
  expect(await health(app)).toBe(200);
  const pid = postgresPid(folder);

  app.server.process.kill('SIGINT');
  expect((await app.server.finished).status).toBe(0);
  expect(await health(app)).toBe('no answer');
  expect(() => process.kill(pid, 0)).toThrow('ESRCH');
});

const onNode = (version) => ({
  NODE_OPTIONS: `--import=data:text/javascript,Object.defineProperty(process.versions,'node',{value:'${version}'})`,
});

test('a Node.js that Prisma excludes is refused, and one past its end of life is named', async ({
  start,
}) => {
  const { engines } = JSON.parse(fs.readFileSync('node_modules/@prisma/client/package.json', 'utf8'));
  expect(engines.node, 'the versions below follow this').toBe('^20.19 || ^22.12 || >=24.0');
  for (const version of ['18.20.8', '20.18.3', '21.7.3', '22.11.0', '23.11.1']) {
    const { status, stderr } = await startCommand(['--version'], onNode(version)).finished;
    expect(stderr).toContain(`cannot run on Node.js ${version}. Install Node.js 24`);
    expect(status).toBe(1);
  }
  for (const version of ['20.19.0', '22.12.0', '24.0.0', '26.1.0']) {
    expect(await startCommand(['--version'], onNode(version)).finished).toMatchObject({
      status: 0,
      stderr: '',
    });
  }
  expect((await start(onNode('20.19.0'))).output).toContain('Node.js 20 is past its end of life');
});

test('SIGTERM to `npm start` stops everything', async ({ folder }) => {
  const port = await probePort();
  const app = { url: `http://127.0.0.1:${port}` };
  const env = { ...process.env, VINDTAL_DATA: folder, DATABASE_URL: '' };
  const npm = spawn('npm', ['start', '--', '--port', String(port)], { env, stdio: 'ignore' });
  try {
    await expect.poll(() => health(app), { timeout: 120_000 }).toBe(200);
  } finally {
    npm.kill('SIGTERM');
  }
  await expect.poll(() => health(app)).toBe('no answer');
  await expect.poll(() => fs.existsSync(lockFile(folder))).toBe(false);
});

test('a taken or impossible port gets a plain message', async ({ start, refusal }) => {
  const { port } = new URL((await start()).url);
  expect(await refusal({}, port)).toContain(`Port ${port} is taken`);
  expect(await refusal({ LC_ALL: 'da_DK.UTF-8' }, port)).toContain(`Port ${port} er optaget`);
  expect(await refusal({}, '70000')).toContain('from 1 to 65535');
});

test('programs that start together share one database until the last leaves', async ({ start, folder }) => {
  const [first, second, third] = await Promise.all([start(), start(), start()]);
  const pid = postgresPid(folder);
  await Promise.all([first.stop(), second.stop()]);
  expect(await health(third)).toBe(200);
  expect(postgresPid(folder)).toBe(pid);
  await third.stop();
  expect(fs.existsSync(lockFile(folder))).toBe(false);
});

test('a killed server takes its children along, and the next start works', async ({ start, folder }) => {
  const app = await start();
  app.server.process.kill('SIGKILL');
  await expect.poll(() => health(app)).toBe('no answer');
  await expect.poll(() => fs.existsSync(lockFile(folder))).toBe(false);
  expect(await health(await start())).toBe(200);
});

test('a killed database comes back under the running server', async ({ start, folder }) => {
  const app = await start();
  const killed = postgresPid(folder);
  process.kill(killed, 'SIGKILL');
  await expect(async () => {
    expect(postgresPid(folder)).not.toBe(killed);
    expect(await health(app)).toBe(200);
  }).toPass();
});

test('a copy of a folder in use gets a database of its own', async ({ start, folder }) => {
  const original = path.join(folder, 'original');
  const copy = path.join(folder, 'copy');
  const app = await start({ VINDTAL_DATA: original });
  execFileSync('cp', ['-a', original, copy]);

  const addUser = ['user', 'add', 'new@example.test', '--role', 'analyst'];
  expect((await startCommand(addUser, { VINDTAL_DATA: copy }).finished).status).toBe(0);
  expect(await health(app)).toBe(200);
  expect((await app.cli(...addUser)).status, 'the address is still free in the original').toBe(0);
});

test('data from another major version of PostgreSQL is refused', async ({ start, refusal, folder }) => {
  await (await start()).stop();
  fs.writeFileSync(path.join(folder, 'postgres/data/PG_VERSION'), '17\n');
  expect(await refusal({})).toContain('was written by PostgreSQL 17');
});

test('DATABASE_URL replaces the embedded database', async ({ start, outside, folder }) => {
  const secrets = async () =>
    (await outside.query(`SELECT value FROM "Setting" WHERE key = 'authSecret'`)).rows;
  await (await start({ DATABASE_URL: outside.url })).stop();
  const first = await secrets();
  expect(first).toHaveLength(1);

  const app = await start({ DATABASE_URL: outside.url });
  expect(await secrets()).toEqual(first);
  expect(fs.readdirSync(folder)).toEqual([]);
  expect(await health(app)).toBe(200);
  await outside.stop();
  expect(await health(app)).toBe(503);
});

test('a database from a newer program is refused', async ({ start, refusal, outside }) => {
  await (await start({ DATABASE_URL: outside.url })).stop();
  await outside.query(
    `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at) VALUES ('x', 'x', 'later', now())`,
  );
  expect(await refusal({ DATABASE_URL: outside.url })).toContain('newer version of Vindtal');
});

test('a wrong DATABASE_URL is explained without its password', async ({ refusal, outside }) => {
  const wrong = Object.assign(new URL(outside.url), { password: 'mistyped' });
  const denied = await refusal({ DATABASE_URL: wrong.href });
  expect(denied).toContain('password authentication failed');
  expect(denied).not.toContain('mistyped');
  expect(await refusal({ DATABASE_URL: 'vindtal.db' })).toContain('DATABASE_URL must have the form');
  await outside.stop();
  expect(await refusal({ DATABASE_URL: outside.url })).toContain(
    `Cannot connect to the database at ${wrong.host}`,
  );
});

test('the demo touches neither the outside database nor the real data', async ({
  start,
  outside,
  folder,
}) => {
  expect(await health(await start({ demo: true, DATABASE_URL: outside.url }))).toBe(200);
  expect((await outside.query(`SELECT * FROM pg_tables WHERE schemaname = 'public'`)).rows).toEqual([]);
  expect(fs.readdirSync(folder)).toEqual(['demo']);
});
