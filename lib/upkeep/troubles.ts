import { authorize, type Actor } from '@/lib/access/permissions';
import { db } from '@/lib/db/client';
import { getSetting } from '@/lib/db/settings';
import type { MachineState } from '@/lib/db/upkeep-state';
import type { upkeep } from '@/lib/i18n/messages/upkeep';
import type { ProblemCode } from '@/lib/i18n/problem';
import type { Translator } from '@/lib/i18n/translator';
import { mailIsSent } from '@/lib/mail/queue';

export interface Trouble {
  kind: keyof typeof upkeep.trouble;
  values?: Record<string, string | number>;
  /** The page to deal with it on. */
  page?: 'mail' | 'imports';
}

export interface Upkeep {
  troubles: Trouble[];
  /** Null in the demo, and in the first moments of a new installation. */
  backups: Pick<MachineState, 'folder' | 'lastBackupAt'> | null;
}

const MINUTE_MS = 60_000;
const DAY_MS = 24 * 60 * MINUTE_MS;
/** Longer than a server that greylists makes us wait. */
const MAIL_STUCK_MINUTES = 15;
const IMPORT_STUCK_MINUTES = 30;
/** Refusals of an import that another file would have met too. */
const SERVER_FAULTS: ProblemCode[] = ['importFailed', 'importInterrupted', 'importWaitedTooLong', 'diskFull'];

const ago = (ms: number): Date => new Date(Date.now() - ms);

/** What needs an admin's attention, and how the backups stand. */
export async function upkeepStatus(actor: Actor): Promise<Upkeep> {
  authorize(actor, 'administer');
  const machines = Object.values(await getSetting('machines'));
  const rank = ({ folder, lastBackupAt }: MachineState): string => (folder ? `on ${lastBackupAt ?? ''}` : '');
  const [backups = null] = machines.toSorted((a, b) => rank(b).localeCompare(rank(a)));
  const troubles = [
    ...machines.flatMap(machineTroubles),
    ...(await mailTroubles()),
    ...(await importTroubles()),
  ]
    .filter((trouble) => trouble !== false)
    .filter(({ kind }, index, all) => all.findIndex((first) => first.kind === kind) === index);
  return { troubles, backups };
}

export function describeTrouble({ kind, values }: Trouble, t: Translator): { title: string; text: string } {
  // Which values go with which kind cannot be checked at compile time.
  const say = t as (key: string, values: Trouble['values']) => string;
  return {
    title: say(`upkeep.trouble.${kind}.title`, values),
    text: say(`upkeep.trouble.${kind}.text`, values),
  };
}

function machineTroubles({
  folder,
  lastBackupAt,
  failure,
  damagedFile,
  lowDisk,
}: MachineState): (Trouble | false)[] {
  const isOverdue = lastBackupAt !== null && new Date(lastBackupAt) < ago(1.5 * DAY_MS);
  return [
    failure !== null && {
      kind: 'backupFailed',
      values: { folder: folder ?? '', cause: failure, reason: reasonOf(failure) },
    },
    failure === null && isOverdue && { kind: 'backupOverdue' },
    damagedFile !== null && { kind: 'backupDamaged', values: { file: damagedFile } },
    lowDisk !== null && { kind: 'diskLow', values: lowDisk },
  ];
}

function reasonOf(cause: string): 'full' | 'folder' | 'other' {
  if (/^(ENOSPC|EDQUOT)$/.test(cause)) return 'full';
  return /^(EACCES|EPERM|EROFS|ENOENT|ENOTDIR|EEXIST)$/.test(cause) ? 'folder' : 'other';
}

async function mailTroubles(): Promise<(Trouble | false)[]> {
  if (!(await mailIsSent())) {
    const count = await db().mail.count({
      where: { status: { in: ['queued', 'failed'] }, createdAt: { lt: ago(DAY_MS) } },
    });
    return [count > 0 && { kind: 'mailUnsent', values: { count }, page: 'mail' }];
  }
  const stuck = await db().mail.count({
    where: {
      status: { in: ['queued', 'sending'] },
      lastError: { not: null },
      createdAt: { lt: ago(MAIL_STUCK_MINUTES * MINUTE_MS) },
    },
  });
  const failed = await db().mail.count({ where: { status: 'failed' } });
  return [
    stuck > 0 && { kind: 'mailStuck', values: { count: stuck }, page: 'mail' },
    failed > 0 && { kind: 'mailFailed', values: { count: failed }, page: 'mail' },
  ];
}

async function importTroubles(): Promise<(Trouble | false)[]> {
  const stuck = Object.values(await getSetting('importsRunningSince')).some(
    (since) => new Date(since) < ago(IMPORT_STUCK_MINUTES * MINUTE_MS),
  );
  // It is over once the same user has had an import stored.
  const [{ count }] = await db().$queryRaw<[{ count: number }]>`
    SELECT count(*)::int AS count FROM "Import" i
    WHERE status = 'refused' AND "createdAt" > ${ago(7 * DAY_MS)}
      AND report->'problems'->0->>'code' = ANY(${SERVER_FAULTS})
      AND NOT EXISTS (
        SELECT FROM "Import" WHERE status = 'stored' AND "userId" = i."userId" AND "createdAt" > i."createdAt")`;
  return [
    stuck && { kind: 'importStuck', values: { minutes: IMPORT_STUCK_MINUTES }, page: 'imports' },
    count > 0 && { kind: 'importFailed', values: { count }, page: 'imports' },
  ];
}
