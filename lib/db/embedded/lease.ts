import { fork } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { connect, type Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { error, Refusal } from '@/lib/i18n/problem';
import { databaseUrl, type DataFolder, openDataFolder } from './data-folder';
import { keeperAddress, type KeeperAnswer, REJOIN_AFTER_MS } from './keeper-protocol';

export interface Lease {
  url: string;
  /** If nobody else holds one, this resolves when PostgreSQL has stopped. */
  release(): Promise<void>;
}

interface Link {
  socket: Socket;
  closed: Promise<unknown>;
  port: number;
}

const ATTEMPTS = 20;

/** Makes sure that the folder's PostgreSQL runs until the lease is released or this process ends. */
export async function leaseDatabase(folderPath: string, keeperFile: string): Promise<Lease> {
  const folder = openDataFolder(folderPath);
  let link = await joinKeeper(folder, keeperFile);
  const released = new AbortController();

  async function replaceLostKeepers(): Promise<void> {
    for (;;) {
      await link.closed;
      if (!(await sleep(REJOIN_AFTER_MS, true, { signal: released.signal }).catch(() => false))) return;
      link = await joinKeeper(folder, keeperFile, link.port).catch(() => link);
      if (released.signal.aborted) link.socket.end();
    }
  }
  const held = replaceLostKeepers();

  return {
    url: databaseUrl(folder, link.port),
    async release() {
      released.abort();
      link.socket.end();
      await held;
    },
  };
}

/** A keeper that is shutting down hangs up without an answer. The next attempt then starts a new one. */
async function joinKeeper(folder: DataFolder, keeperFile: string, port = 0): Promise<Link> {
  const address = keeperAddress(folder);
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const socket = connect(address);
    const closed = new Promise((resolve) => socket.once('close', resolve));
    const answer = await readAnswer(socket);
    if (answer && 'port' in answer) return { socket, closed, port: answer.port };
    socket.end();
    await closed;
    if (answer) throw new Refusal(answer.problems);
    const failure = (socket.errored as NodeJS.ErrnoException | null)?.code;
    if (failure === 'ECONNREFUSED' && address.startsWith('/')) rmSync(address, { force: true });
    await startKeeper(keeperFile, [folder.path, String(port)]);
  }
  throw new Refusal(error('embeddedFailed', { values: { cause: keeperFile } }));
}

function readAnswer(socket: Socket): Promise<KeeperAnswer | null> {
  return new Promise((resolve) => {
    let text = '';
    socket.setEncoding('utf8').on('data', (chunk) => {
      text += chunk;
      if (text.endsWith('\n')) resolve(JSON.parse(text) as KeeperAnswer);
    });
    socket.on('error', () => resolve(null)).on('close', () => resolve(null));
  });
}

/** Detached, because Ctrl-C in this terminal must not stop the database under a command in another. */
async function startKeeper(keeperFile: string, args: string[]): Promise<void> {
  const keeper = fork(keeperFile, args, { detached: true, stdio: 'ignore', execArgv: [] });
  await Promise.race([once(keeper, 'message'), once(keeper, 'exit')]);
  if (keeper.connected) keeper.disconnect();
  keeper.unref();
}
