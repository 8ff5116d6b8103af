// A process of its own, one for each data folder, that runs PostgreSQL for as long as anyone is connected
// to it. A connection ends however its process ends, so a killed command leaves no database running.
import { createServer, type Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { error, Refusal } from '@/lib/i18n/problem';
import { databaseTrouble } from '../trouble';
import { openDataFolder } from './data-folder';
import { folderInUse, tryLockFolder } from './folder-lock';
import { keeperAddress, type KeeperAnswer, REJOIN_AFTER_MS } from './keeper-protocol';
import { startServer } from './server';

const WAIT_FOR_FIRST_USER_MS = 10_000;
const CLAIM_ATTEMPTS = 4;

const [folderPath = '', port] = process.argv.slice(2);
const folder = openDataFolder(folderPath);
const users = new Set<Socket>();
const finishing = new AbortController();
const finish = (): void => finishing.abort();
/** Until the users of a keeper that was killed have had time to join this one. */
let formerUsersBack: Promise<void> | undefined;
let setAnswer: (answer: KeeperAnswer) => void;
const answer = new Promise<KeeperAnswer>((resolve) => (setAnswer = resolve));

/** Waits a moment, and tells whether the database is still wanted after it. */
function stillWanted(): Promise<boolean> {
  return sleep(500, true, { signal: finishing.signal }).catch(() => false);
}

/** The last user's connection stays open until this process ends, so that it can wait for the shutdown. */
function admit(socket: Socket): void {
  socket.on('error', () => {}).resume();
  if (finishing.signal.aborted) return;
  users.add(socket);
  void answer.then((line) => socket.write(`${JSON.stringify(line)}\n`));
  const leave = async (): Promise<void> => {
    if (!users.delete(socket)) return;
    if (users.size === 0 && formerUsersBack) await formerUsersBack;
    if (users.size === 0) finish();
    else socket.end();
  };
  socket.on('end', leave).on('close', leave);
}

/** The lock is held until this process ends. Its holder may be a keeper that is just leaving. */
async function claimFolder(): Promise<void> {
  for (let attempt = 1; tryLockFolder(folder, 'keeper') === null; attempt++) {
    if (attempt === CLAIM_ATTEMPTS || !(await stillWanted())) throw folderInUse(folder);
  }
}

async function keep(): Promise<void> {
  await claimFolder();
  let server = await startServer(folder, { port: Number(port) || undefined });
  if (server.takenOver) formerUsersBack = sleep(2 * REJOIN_AFTER_MS);
  setAnswer({ port: server.port });
  while (await stillWanted()) {
    if (!server.isRunning()) server = await startServer(folder, { port: server.port }).catch(() => server);
  }
  await server.stop();
}

async function refuse(cause: Error): Promise<void> {
  const failure = databaseTrouble(cause) ?? error('embeddedFailed', { values: { cause: cause.message } });
  setAnswer({ problems: cause instanceof Refusal ? cause.problems : [failure] });
  while (await stillWanted());
}

process.on('SIGTERM', finish).on('SIGINT', finish);

createServer({ allowHalfOpen: true }, admit)
  // Another keeper came first.
  .on('error', () => process.exit())
  .listen(keeperAddress(folder), async () => {
    process.send?.('listening', () => {});
    setTimeout(() => users.size === 0 && finish(), WAIT_FOR_FIRST_USER_MS);
    await keep().catch(refuse);
    process.exit();
  });
