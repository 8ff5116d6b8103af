import { COMMAND_LINE } from '@/lib/access/permissions';
import { db } from '@/lib/db/client';
import { getSetting, putSetting } from '@/lib/db/settings';
import type { Spell } from '@/lib/db/upkeep-state';
import type { Translator } from '@/lib/i18n/translator';
import { RUNNING } from '@/lib/imports/upload';
import { publicUrl } from '@/lib/mail/public-url';
import { mailIsSent, queueMail, type Letter } from '@/lib/mail/queue';
import { alone } from './alone';
import { describeTrouble, upkeepStatus, type Trouble } from './troubles';

export const ALERT_POLL_MS = 60_000;
/** What passes by itself, such as an old backup just after a start, is not worth a mail. */
const PATIENCE_MS = 5 * 60_000;
/** Trouble that is back within this time is the same trouble. */
const SAME_SPELL_MS = 6 * 3600_000;

const age = (time: string): number => Date.now() - Date.parse(time);
const mailKey = (kind: string, { since }: Spell): string => `upkeep/${kind}/${since}/`;

/** Mails each admin once about each spell of trouble. */
export function alertAdmins(): Promise<void> {
  return alone('alerts', async () => {
    await noteRunningImports();
    const { troubles } = await upkeepStatus(COMMAND_LINE);
    const now = new Date().toISOString();
    const before = await getSetting('troubleSpells');
    const spells: Record<string, Spell> = {};

    for (const [kind, spell] of Object.entries(before)) {
      const { goneSince = now } = spell;
      if (age(goneSince) < SAME_SPELL_MS) spells[kind] = { since: spell.since, goneSince };
      if (troubles.some((trouble) => trouble.kind === kind)) continue;
      // A mail that has not gone yet is no longer true.
      await db().mail.deleteMany({
        where: { onceKey: { startsWith: mailKey(kind, spell) }, status: { in: ['queued', 'failed'] } },
      });
    }
    for (const { kind } of troubles) spells[kind] = { since: spells[kind]?.since ?? now };
    await putSetting(db(), 'troubleSpells', spells);

    if (!(await mailIsSent())) return;
    for (const trouble of troubles) {
      const spell = spells[trouble.kind]!;
      if (age(spell.since) >= PATIENCE_MS) await mailAdmins(trouble, mailKey(trouble.kind, spell));
    }
  });
}

/** An import's own time is that of its upload, and its preview may have waited for days. */
async function noteRunningImports(): Promise<void> {
  const known = await getSetting('importsRunningSince');
  const running = await db().import.findMany({
    where: { status: { in: RUNNING } },
    select: { id: true, status: true },
  });
  const since = running
    .map(({ id, status }) => `${id} ${status}`)
    .map((key) => [key, known[key] ?? new Date().toISOString()]);
  await putSetting(db(), 'importsRunningSince', Object.fromEntries(since));
}

async function mailAdmins(trouble: Trouble, key: string): Promise<void> {
  const write = (t: Translator): Letter => {
    const { title, text } = describeTrouble(trouble, t);
    return {
      subject: t('upkeep.mail.subject', { title }),
      body: t('upkeep.mail.body', { title, text, link: publicUrl('/admin') }),
    };
  };
  for (const admin of await db().user.findMany({ where: { role: 'admin', active: true } })) {
    await queueMail(db(), admin, write, key + admin.id);
  }
}
