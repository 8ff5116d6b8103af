import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { test as base, expect } from '@playwright/test';
import { withConnection } from '@/lib/db/connection';
import { leaseDatabase } from '@/lib/db/embedded/lease';
import { startCommand } from './support/command';

/** As a second container on the same volume sees the machine. */
const CONTAINER = ['unshare', '--pid', '--net', '--ipc', '--fork', '--mount-proc', '--kill-child'];
const WITH_LOOPBACK = [...CONTAINER, 'sh', '-c', 'ip link set lo up 2>/dev/null; "$@"', 'sh'];
const KEEPER = path.resolve(import.meta.dirname, '../dist/database-keeper.js');

const keeperOf = ({ lockFile }) =>
  Number(/PPid:\s*(\d+)/.exec(fs.readFileSync(`/proc/${Number.parseInt(lockFile())}/status`, 'utf8'))[1]);

const test = base.extend({
  // Too long a path for a Unix socket.
  async live({}, use) {
    const scratch = fs.mkdtempSync(path.join(tmpdir(), 'vindtal-sharing-'));
    const folder = path.join(scratch, 'long-'.repeat(30));
    const { url, release } = await leaseDatabase(folder, KEEPER);
    const lockFile = () => fs.readFileSync(path.join(folder, 'postgres/data/postmaster.pid'), 'utf8');
    await use({ folder, url, release, lockFile, file: path.join(scratch, 'backup') });
    await release();
    fs.rmSync(scratch, { recursive: true, force: true });
  },
});

test.skip(process.platform !== 'linux', 'Finds the keeper in /proc');

test('a restore is refused under a user of the database, whatever its address says', async ({ live }) => {
  const env = { DATABASE_URL: `${live.url}?application_name=prod` };
  const run = (...args) => startCommand(args, env).finished;
  await run('user', 'add', 'new@example.test', '--role', 'analyst');
  await run('backup', live.file);
  const refused = await withConnection(env.DATABASE_URL, () => run('restore', live.file, '--force'));
  expect(refused.stderr).toContain('Vindtal is running on this database');
  expect(await run('restore', live.file, '--force')).toMatchObject({ status: 0 });
});

test('a PostgreSQL whose keeper is killed is taken over, not restarted', async ({ live }) => {
  const before = live.lockFile();
  process.kill(keeperOf(live), 'SIGKILL');
  const backup = startCommand(['backup', live.file], { VINDTAL_DATA: live.folder });
  expect(await backup.finished).toMatchObject({ status: 0 });
  expect(await withConnection(live.url, async () => live.lockFile())).toBe(before);
});

test.describe('from another container', () => {
  test.skip(spawnSync(CONTAINER[0], [...CONTAINER.slice(1), 'true']).status !== 0, 'Needs unshare');
  const backUp = ({ folder, file }) =>
    startCommand(['backup', file], { VINDTAL_DATA: folder }, '', WITH_LOOPBACK).finished;

  test('a folder in use is refused and left alone', async ({ live }) => {
    const before = live.lockFile();
    const { status, stderr } = await backUp(live);
    expect(live.lockFile()).toBe(before);
    expect(stderr).toContain(`${path.basename(live.folder)} is in use`);
    expect(status).toBe(1);
  });

  test('PostgreSQL holds the folder after its keeper is killed, and no longer than it lives', async ({
    live,
  }) => {
    const before = live.lockFile();
    const postgres = Number.parseInt(before);
    process.kill(keeperOf(live), 'SIGKILL');
    await live.release();

    const waiting = backUp(live);
    try {
      expect(await Promise.race([waiting, sleep(4000, 'waiting')])).toBe('waiting');
      expect(live.lockFile()).toBe(before);
    } finally {
      process.kill(postgres, 'SIGKILL');
    }
    expect(await waiting).toMatchObject({ status: 0 });
  });
});
