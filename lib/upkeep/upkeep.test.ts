import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { COMMAND_LINE } from '@/lib/access/permissions';
import { MIGRATIONS_FOLDER } from '@/lib/cli/paths';
import { checkBackup, restoreBackup } from '@/lib/db/backup/restore';
import { db, disconnect } from '@/lib/db/client';
import { error } from '@/lib/i18n/problem';
import { translatorFor } from '@/lib/i18n/translator';
import { refusedReport } from '@/lib/imports/report';
import { deliverMail } from '@/lib/mail/deliver';
import { log } from '@/lib/system/log';
import { createTestDatabase } from '@/lib/testing/database';
import { startMailServer } from '@/lib/testing/mail-server';
import { alertAdmins } from './alerts';
import { backupName, dayOf, surplusBackups } from './backup-files';
import { backupKeeper } from './backups';
import { describeTrouble, upkeepStatus } from './troubles';

const [MINUTE, HOUR, DAY] = [60_000, 3600_000, 24 * 3600_000];
let data, folder, keepBackups, admin, freeMegabytes;

async function openDatabase() {
  await disconnect();
  process.env.DATABASE_URL = await createTestDatabase('migrated');
}
const addUser = (name, more = {}) =>
  db().user.create({ data: { name, email: `${name}@example.test`, role: 'admin', ...more } });
const wait = (ms) => vi.setSystemTime(Date.now() + ms);
const files = () => fs.readdirSync(folder).sort();
const labels = () => files().map((name) => name.replace(/-\w{8}\.backup/, ''));
const troubles = async () => (await upkeepStatus(COMMAND_LINE)).troubles;
const kinds = async () => (await troubles()).map(({ kind }) => kind);
const publish = (id) => db().release.create({ data: { id, publication: {}, publishedAt: new Date() } });
const restore = async (name, options = {}) =>
  restoreBackup(process.env.DATABASE_URL, await checkBackup(name, MIGRATIONS_FOLDER), options);

log.level = 'silent';
beforeEach(async () => {
  data = fs.mkdtempSync(path.join(os.tmpdir(), 'vindtal-upkeep-'));
  folder = path.join(data, 'backups');
  vi.stubEnv('VINDTAL_DATA', data).stubEnv('VINDTAL_BACKUPS', '').stubEnv('SMTP_URL', '');
  await openDatabase();
  admin = await addUser('anna', { locale: 'en' });
  vi.setSystemTime('2025-03-10T12:00:00Z');
  freeMegabytes = 5000;
  vi.spyOn(fs.promises, 'statfs').mockImplementation(
    async () => ({ blocks: 9000, bavail: freeMegabytes, bsize: 2 ** 20 }) as never,
  );
  keepBackups = backupKeeper();
});
afterEach(async () => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  await disconnect();
  fs.rmSync(data, { recursive: true });
});

describe('backups', () => {
  test('one is taken each Danish day and after each release, however many instances run', async () => {
    const instances = [keepBackups, backupKeeper(), backupKeeper()];
    const round = async (ms) => {
      wait(ms);
      await Promise.all(instances.map((keep) => keep()));
    };
    await round(0);
    await round(10 * HOUR);
    await round(HOUR);
    await publish(1);
    await round(MINUTE);
    await round(MINUTE);
    expect(labels()).toEqual([
      '2025-03-10T120000Z-daily',
      '2025-03-10T230000Z-daily',
      '2025-03-10T230100Z-release-1',
    ]);
    expect(await upkeepStatus(COMMAND_LINE)).toMatchObject({
      troubles: [],
      backups: { folder, lastBackupAt: '2025-03-10T23:01:00.000Z' },
    });

    await openDatabase();
    await restore(path.join(folder, files()[2]));
    expect([await db().user.count(), await db().release.count()]).toEqual([1, 1]);
  });

  test('after a restore, a release with a number that was used before is backed up too', async () => {
    await keepBackups();
    wait(HOUR);
    await publish(1).then(keepBackups);
    // A restore in place would keep the release, so this one goes to a new database.
    await openDatabase();
    await restore(path.join(folder, files()[0]), { force: true });
    wait(HOUR);
    await publish(1).then(keepBackups);
    expect(labels().slice(1)).toEqual(['2025-03-10T130000Z-release-1', '2025-03-10T140000Z-release-1']);
  });

  test('an empty installation takes none, and can still be restored into without --force', async () => {
    await keepBackups();
    await openDatabase();
    wait(DAY);
    await backupKeeper()().then(alertAdmins);
    expect(files()).toHaveLength(1);
    await disconnect();
    await restore(path.join(folder, files()[0]));
    expect(await db().user.count()).toBe(1);
  });

  test('they can be turned off', async () => {
    vi.stubEnv('VINDTAL_BACKUPS', 'off');
    await keepBackups();
    expect(fs.readdirSync(data)).toEqual([]);
    expect(await upkeepStatus(COMMAND_LINE)).toMatchObject({ troubles: [], backups: { folder: null } });
  });

  test('old ones and what a crash left are deleted, and nobody else’s files', async () => {
    await keepBackups();
    const [first] = files();
    const id = /(\w+)\.backup/.exec(first)[1];
    const ours = Array.from({ length: 40 }, (_, day) =>
      backupName(id, new Date(Date.now() - (day + 1) * DAY), null),
    );
    const others = ['mine.backup', 'before-1_x.backup', `${ours[20]}.copy`, ours[20].replace(id, 'another1')];
    for (const name of [...ours, ...others, `${first}.${crypto.randomUUID()}.partial`]) {
      fs.writeFileSync(path.join(folder, name), '');
    }
    await keepBackups();
    expect(files()).toEqual(expect.arrayContaining(others));
    expect(files().flatMap((name) => (others.includes(name) ? [] : name.slice(5, 10)))).toEqual(
      '01-31 02-23 02-28 03-02 03-04 03-05 03-06 03-07 03-08 03-09 03-10'.split(' '),
    );
  });

  test('a year of them thins out to days, weeks, months and the last three releases', () => {
    let kept = [];
    for (let day = 0; day < 365; day++) {
      const takenAt = new Date(Date.UTC(2025, 0, 1 + day));
      kept.unshift({ takenAt, state: 'whole', release: day < 5 ? day + 1 : null });
      const surplus = surplusBackups(kept, takenAt);
      kept = kept.filter((file) => !surplus.includes(file));
    }
    expect(kept.map(({ takenAt }) => dayOf(takenAt).slice(5)).join(' ')).toBe(
      '12-31 12-30 12-29 12-28 12-27 12-26 12-25 12-21 12-14 11-30 10-31 09-30 08-31 07-31 01-05 01-04 01-03',
    );
  });

  test('a damaged one is set aside, replaced and reported for a week', async () => {
    await keepBackups();
    fs.truncateSync(path.join(folder, files()[0]), 500);
    wait(HOUR);
    await keepBackups();
    expect(labels()).toEqual(['2025-03-10T120000Z-daily.damaged', '2025-03-10T130000Z-daily']);
    expect(await kinds()).toEqual(['backupDamaged']);
    wait(7 * DAY);
    await keepBackups().then(keepBackups);
    expect(await kinds()).toEqual([]);
  });

  test('a disk that fills up is reported, and its last room is not taken', async () => {
    await keepBackups();
    freeMegabytes = 50;
    wait(DAY);
    await keepBackups();
    expect(files()).toHaveLength(1);
    expect((await troubles()).map((trouble) => describeTrouble(trouble, translatorFor('en')).text)).toEqual([
      expect.stringContaining(`There is no room in ${folder}.`),
      expect.stringContaining('has 50 MB left'),
    ]);

    freeMegabytes = 5000;
    await keepBackups();
    expect(await kinds()).toEqual(['backupFailed']);
    wait(15 * MINUTE);
    await keepBackups();
    expect([files().length, await kinds()]).toEqual([2, []]);
  });

  test('it shows if they stop', async () => {
    await keepBackups();
    wait(2 * DAY);
    expect(await kinds()).toEqual(['backupOverdue']);
  });
});

describe('other trouble', () => {
  const addMail = (more) =>
    db().mail.create({
      data: { to: 'x@example.test', subject: '', text: '', createdAt: new Date(), ...more },
    });
  const addImport = (status, code = 'importFailed') =>
    db().import.create({
      data: {
        status,
        userId: admin.id,
        createdAt: new Date(),
        report: refusedReport([error(code as never)]) as never,
      },
    });

  test('mail that waits, is refused or is given up', async () => {
    await addMail({});
    expect(await kinds()).toEqual([]);
    wait(DAY + MINUTE);
    expect(await kinds()).toEqual(['mailUnsent']);

    vi.stubEnv('SMTP_URL', 'smtp://mail.example.test');
    await addMail({ lastError: '530' });
    expect(await kinds()).toEqual([]);
    wait(16 * MINUTE);
    await addMail({ status: 'failed' });
    expect(await kinds()).toEqual(['mailStuck', 'mailFailed']);
  });

  test('an import is stuck by how long it has run, not by when it was uploaded', async () => {
    await addImport('storing');
    wait(DAY);
    expect(await alertAdmins().then(kinds)).toEqual([]);
    wait(31 * MINUTE);
    expect(await alertAdmins().then(kinds)).toEqual(['importStuck']);
    await db().import.updateMany({ data: { status: 'stored' } });
    expect(await alertAdmins().then(kinds)).toEqual([]);
  });

  test('a refused import counts only if the fault is ours, and until the user succeeds', async () => {
    await addImport('refused', 'fileNotRecognised');
    expect(await kinds()).toEqual([]);
    await addImport('refused');
    expect(await troubles()).toMatchObject([{ kind: 'importFailed', values: { count: 1 } }]);
    wait(MINUTE);
    await addImport('stored');
    expect(await kinds()).toEqual([]);
  });

  test('only an admin is told', async () => {
    await expect(upkeepStatus({ ...COMMAND_LINE, role: 'analyst' })).rejects.toThrow('forbidden');
  });
});

describe('the mail to the admins', () => {
  async function look(ms, megabytes) {
    freeMegabytes = megabytes;
    wait(ms);
    await keepBackups();
    await Promise.all([alertAdmins(), alertAdmins()]);
    return db().mail.count();
  }

  test('goes once for each spell of trouble, in each one’s language', async () => {
    const smtp = await startMailServer();
    onTestFinished(() => smtp.stop());
    vi.stubEnv('SMTP_URL', smtp.url);
    await addUser('bo');
    await addUser('gone', { active: false });
    await addUser('analyst', { role: 'analyst' });

    expect([await look(0, 900), await look(5 * MINUTE, 900)]).toEqual([0, 2]);
    await deliverMail();
    expect(smtp.received.map(({ to, subject }) => `${to} ${subject}`).sort()).toEqual([
      'anna@example.test Vindtal: The disk is nearly full',
      'bo@example.test Vindtal: Disken er ved at være fuld',
    ]);
    // It lasts, then wavers about the limit.
    expect([await look(DAY, 800), await look(HOUR, 1100), await look(HOUR, 900)]).toEqual([2, 2, 2]);
    // It is mended, and comes again another day.
    expect([await look(HOUR, 5000), await look(DAY, 900), await look(HOUR, 900)]).toEqual([2, 2, 4]);
    // That passed before the mail had gone.
    expect(await look(MINUTE, 5000)).toBe(2);
  });

  test('is not left in the outbox of an installation that sends none', async () => {
    expect([await look(0, 900), await look(HOUR, 900), await kinds()]).toEqual([0, 0, ['diskLow']]);
  });
});
