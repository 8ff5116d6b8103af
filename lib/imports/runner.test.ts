import { spawn } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import pg from 'pg';
import { afterEach, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { builtFile } from '@/lib/cli/paths';
import { db } from '@/lib/db/client';
import { useTestDatabase } from '@/lib/testing/database';
import { csvFile, gsrn, refusalOf, registerFile, store, userFor } from '@/lib/testing/fixtures';
import { linkOverEverything, repeatedStrings } from '@/lib/testing/hostile-workbooks';
import { buildCommand } from '@/scripts/build/steps.js';
import { startImportProcess } from './process';
import { confirmImport, discardImport, queueImport } from './queue';
import { startImportRunner } from './runner';

const WORKER = builtFile('import-worker.js');
const eventually = (read) => expect.poll(read, { timeout: 60_000, interval: 25 });
const sheet = (serial, year = 2020) =>
  csvFile('costs.csv', 'gsrn,year,total', `${gsrn(serial)},${year},50000`);
const stateOf = (id) => db().import.findUnique({ where: { id } });
const statusOf = async (id) => (await stateOf(id)).status;
const causeOf = async (id) => (await stateOf(id)).report?.problems[0]?.code;

function inProc(pid, file) {
  try {
    return fs.readFileSync(`/proc/${pid}/${file}`, 'utf8');
  } catch {
    return '';
  }
}
const isImporting = (pid) => inProc(pid, 'cmdline').includes(WORKER);
const importsOf = (pid = process.pid) =>
  (inProc(pid, `task/${pid}/children`).match(/\d+/g) ?? []).map(Number).filter(isImporting);

function startRunner() {
  const runner = startImportRunner(WORKER);
  onTestFinished(runner.stop);
  return runner;
}

/** With a user's row locked, their import stalls where it writes a report's revision. */
async function brake(user) {
  const client = new pg.Client(process.env.DATABASE_URL);
  await client.connect();
  await client.query(`BEGIN; SELECT FROM "User" WHERE id = '${user.userId}' FOR UPDATE`);
  onTestFinished(() => client.end());
  return () => client.query('ROLLBACK');
}
const stalled = async () =>
  (
    await db().$queryRaw`SELECT 1 FROM pg_stat_activity
      WHERE datname = current_database() AND wait_event_type = 'Lock'`
  ).length;

function command(file) {
  const folder = fs.mkdtempSync(path.join(tmpdir(), 'vindtal-files-'));
  fs.writeFileSync(path.join(folder, file.name), file.bytes);
  const child = spawn(process.execPath, [builtFile('main.js'), 'import', file.name], {
    cwd: folder,
    env: { ...process.env, LC_ALL: 'C' },
  });
  onTestFinished(() => {
    child.kill('SIGKILL');
    fs.rmSync(folder, { recursive: true });
  });
  return child;
}

describe.skipIf(process.platform !== 'linux')('an import’s process, as seen in /proc', () => {
  useTestDatabase();
  let a, colleagueOfA, b;

  beforeAll(async () => {
    await buildCommand();
    const rows = [`${gsrn(1)},A,2010,50000`, `${gsrn(2)},B,2010,50000`];
    await store(registerFile(2), csvFile('costs.csv', 'gsrn,owner,year,total', ...rows));
    [a, colleagueOfA, b] = [await userFor('A'), await userFor('A'), await userFor('B')];
  });
  afterEach(() => db().import.deleteMany());

  test.each([linkOverEverything, repeatedStrings])(
    'the command refuses %o within 15 s and 1 GB',
    async (make) => {
      const child = command(make());
      let errors = '';
      child.stderr.on('data', (chunk) => (errors += chunk));
      let [peakKb, cpuTicks] = [0, 0];
      const watch = setInterval(() => {
        const pids = [child.pid, ...importsOf(child.pid)];
        const total = (read) => pids.reduce((sum, pid) => sum + (read(pid) || 0), 0);
        peakKb = Math.max(
          peakKb,
          total((pid) => Number(/VmHWM:\s*(\d+)/.exec(inProc(pid, 'status'))?.[1])),
        );
        // Processor time, since the machine may be busy.
        const ticks = (pid) => inProc(pid, 'stat').split(') ').at(-1).split(' ').slice(11, 13).map(Number);
        cpuTicks = Math.max(
          cpuTicks,
          total((pid) => ticks(pid)[0] + ticks(pid)[1]),
        );
        if (peakKb > 1.2e6) child.kill('SIGKILL');
      }, 10);
      const status = await new Promise((resolve) => child.on('close', resolve));
      clearInterval(watch);

      expect(peakKb * 1024).toBeLessThan(1e9);
      expect(peakKb * 1024).toBeGreaterThan(3e8);
      expect(cpuTicks / 100).toBeLessThan(15);
      expect(errors).toMatch(/^The file needs more than the \d+ (MB|seconds) .*\nNothing was stored\.\n$/);
      expect(status).toBe(1);
    },
  );

  test('dies with its parent, even in the middle of a workbook', async () => {
    const child = command(linkOverEverything());
    await eventually(() => importsOf(child.pid)).toHaveLength(1);
    const [pid] = importsOf(child.pid);
    const peakMb = () => Number(/VmHWM:\s*(\d+)/.exec(inProc(pid, 'status'))?.[1] ?? 0) / 1024;
    await eventually(peakMb).toBeGreaterThan(250);
    child.kill('SIGKILL');
    // Left to itself, it would go on to its allowance of 650 MB.
    let highest = 0;
    await eventually(() => ((highest = Math.max(highest, peakMb())), isImporting(pid))).toBe(false);
    expect(highest).toBeLessThan(500);
  });

  test.each([
    [{ cpuSeconds: 3, megabytes: 2000 }, 'importNeedsTime'],
    [{ minutes: 0.005 }, 'importWaitedTooLong'],
  ])('is killed past %o', async (limit, code) => {
    const child = startImportProcess(WORKER, { megabytes: 600, cpuSeconds: 60, minutes: 5, ...limit });
    expect((await child.run({ files: [linkOverEverything()], options: {} })).problem.code).toBe(code);
  });

  test('an upload past its allowance is refused at the first try, and not kept', async () => {
    const id = await queueImport(a, [linkOverEverything()]);
    startRunner();
    await eventually(() => causeOf(id)).toBe('importNeedsMemory');
    expect(await stateOf(id)).toMatchObject({ status: 'refused', attempts: 1 });
    expect(await db().importFile.count({ where: { content: { not: null } } })).toBe(0);
  });

  test('an import that is killed twice is not tried again', async () => {
    const id = await queueImport(a, [sheet(1)]);
    startRunner();
    const killed = new Set();
    await eventually(() => {
      for (const pid of importsOf().filter((each) => !killed.has(each))) {
        process.kill(pid, 'SIGKILL');
        killed.add(pid);
      }
      return causeOf(id);
    }).toBe('importInterrupted');
    expect(killed.size).toBe(2);
  });

  test('neither a shutdown nor a lost database uses up a try', async () => {
    const id = await queueImport(a, [sheet(1)]);
    const release = await brake(a);
    const first = startRunner();
    await eventually(importsOf).toHaveLength(1);
    await first.stop();
    expect(importsOf()).toEqual([]);
    expect(await stateOf(id)).toMatchObject({ status: 'checking', attempts: 0 });

    startRunner();
    await eventually(stalled).toBe(1);
    await db().$queryRaw`SELECT pg_terminate_backend(pid) FROM pg_stat_activity
      WHERE datname = current_database() AND (wait_event_type = 'Lock' OR query LIKE 'SELECT bool_and%')`;
    await release();
    await eventually(() => statusOf(id)).toBe('previewed');
    expect((await stateOf(id)).attempts).toBe(1);
  });

  test('its user can cancel it as it waits or stores, and nothing is stored', async () => {
    const waiting = await queueImport(a, [sheet(1)]);
    expect(await refusalOf(discardImport(b, waiting))).toEqual(['forbidden']);
    await discardImport(a, waiting);

    const id = await queueImport(a, [sheet(1)]);
    startRunner();
    await eventually(() => statusOf(id)).toBe('previewed');
    const release = await brake(a);
    await confirmImport(a, id);
    await eventually(stalled).toBe(1);
    await discardImport(a, id);
    await eventually(importsOf).toEqual([]);
    await release();
    expect(await db().costReport.count({ where: { year: 2020 } })).toBe(0);
    expect([await statusOf(waiting), await statusOf(id)]).toEqual(['discarded', 'discarded']);
  });

  test('one owner’s imports take one worker, on any number of instances', async () => {
    const stuck = [await queueImport(a, [sheet(1)]), await queueImport(a, [sheet(1, 2019)])];
    stuck.push(await queueImport(colleagueOfA, [sheet(1, 2021)]));
    const other = await queueImport(b, [sheet(2)]);
    await brake(a);
    await brake(colleagueOfA);
    startRunner();
    startRunner();
    await eventually(() => statusOf(other)).toBe('previewed');
    expect(await db().import.count({ where: { id: { in: stuck }, attempts: { gt: 0 } } })).toBe(1);
  });

  test('a full disk is named', async () => {
    await db().$executeRaw`CREATE FUNCTION no_space() RETURNS trigger LANGUAGE plpgsql
      AS 'BEGIN RAISE disk_full; END'`;
    await db()
      .$executeRaw`CREATE TRIGGER no_space BEFORE INSERT ON "CostRevision" EXECUTE FUNCTION no_space()`;
    const id = await queueImport(b, [sheet(2)]);
    startRunner();
    await eventually(() => causeOf(id)).toBe('diskFull');
  });
});
