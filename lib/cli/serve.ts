import { createSetupLink } from '@/lib/access/links';
import { dropOldAttempts } from '@/lib/access/rate-limit';
import { dropSettledClaims } from '@/lib/collection/claims/queue';
import { authSecret } from '@/lib/db/auth-secret';
import { repeat } from '@/lib/db/repeat';
import { seedDemo } from '@/lib/demo/seed';
import { error, Refusal } from '@/lib/i18n/problem';
import { startImportRunner } from '@/lib/imports/runner';
import { deliverMail } from '@/lib/mail/deliver';
import { checkMailSettings } from '@/lib/mail/smtp';
import { retestPublicTurbines } from '@/lib/releases/public-turbines';
import { ALERT_POLL_MS, alertAdmins } from '@/lib/upkeep/alerts';
import { BACKUP_POLL_MS, backupKeeper } from '@/lib/upkeep/backups';
import { refreshWindIndex, WIND_INDEX_POLL_MS } from '@/lib/wind/index-store';
import { type Address, checkAddress } from './address';
import { withDatabase } from './database';
import { builtFile } from './paths';
import { t } from './terminal';
import { buildWebApp, startWebServer } from './web-server';

export interface ServeOptions {
  port: string;
  host: string;
  demo?: boolean;
  /** Next.js's development server in place of the built one. */
  dev?: boolean;
}

export async function serve({ host, port, demo = false, dev = false }: ServeOptions): Promise<void> {
  const address = await checkAddress(host, port);
  if (!demo) checkMailSettings();
  if (!dev && !buildWebApp()) {
    process.exitCode = 1;
    return;
  }
  const instructions = (): Promise<string[]> => (demo ? demoInstructions() : setupInstructions(address));
  await withDatabase(async () => runUntilStopped(address, { dev, demo }, await instructions()), { demo });
  console.log(t('serve.stopped'));
}

async function runUntilStopped(
  address: Address,
  { dev, demo }: { dev: boolean; demo: boolean },
  instructions: string[],
): Promise<void> {
  const secret = process.env.AUTH_SECRET || (await authSecret());
  await retestPublicTurbines();
  const stopRequested = stopSignal();
  const web = startWebServer(address, { authSecret: secret, dev });
  const background = [
    startImportRunner(builtFile('import-worker.js')),
    repeat(refreshWindIndex, WIND_INDEX_POLL_MS),
    repeat(deliverMail, 1000),
    repeat(dropOldAttempts, 3600_000),
    repeat(dropSettledClaims, 3600_000),
    ...(demo ? [] : [repeat(backupKeeper(), BACKUP_POLL_MS), repeat(alertAdmins, ALERT_POLL_MS)]),
  ];
  try {
    const running = t('serve.running', { address: address.publicOrigin });
    void web.ready.then((ready) => ready && console.log([running, ...instructions].join('\n')));
    const cause = await Promise.race([stopRequested, web.ended]);
    if (cause) throw new Refusal(error('webServerStopped', { values: { cause } }));
  } finally {
    await Promise.all([web, ...background].map((part) => part.stop()));
  }
}

/** The listeners stay: npm passes on the Ctrl-C that the terminal has already delivered. */
function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => resolve());
  });
}

async function setupInstructions({ publicOrigin }: Address): Promise<string[]> {
  const link = await createSetupLink();
  return link ? ['', t('serve.setup'), `  ${publicOrigin}${link}`] : [];
}

async function demoInstructions(): Promise<string[]> {
  const logins = (await seedDemo()).map(
    ({ role, email, password }) => `  ${t(`common.role.${role}`).padEnd(14)} ${email.padEnd(21)} ${password}`,
  );
  return ['', t('serve.demoLogins'), ...logins];
}
