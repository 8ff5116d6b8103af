import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { withConnection } from '@/lib/db/connection';
import { unprivilegedAccount } from '@/lib/db/embedded/account';
import { probePort } from '@/lib/db/embedded/port';

export interface OutsidePostgres {
  /** An empty database, as its owner, who is no superuser. */
  url: string;
  start(): Promise<void>;
  /** Without a clean shutdown. */
  crash(): Promise<void>;
  remove(): Promise<void>;
}

const VERSIONS = '/usr/lib/postgresql';

/** The folder of programs of the oldest version that Vindtal accepts. */
export function findDebianPostgres(): string | undefined {
  return (fs.existsSync(VERSIONS) ? fs.readdirSync(VERSIONS) : [])
    .filter((major) => Number(major) >= 15)
    .sort()
    .map((major) => path.join(VERSIONS, major, 'bin'))
    .find((programs) => fs.existsSync(path.join(programs, 'initdb')));
}

/** A server of the test's own on a free loopback port, with other defaults than the embedded one. */
export async function startDebianPostgres(): Promise<OutsidePostgres> {
  const folder = fs.mkdtempSync('/tmp/vindtal-outside-');
  const account = unprivilegedAccount(folder);
  if (account) fs.chownSync(folder, account.uid, account.gid);
  const run = async (program: string, ...args: string[]): Promise<void> => {
    const options = { ...account, cwd: folder, env: { ...process.env, LC_ALL: 'C' } };
    await promisify(execFile)(path.join(findDebianPostgres()!, program), ['--pgdata=data', ...args], options);
  };

  const password = randomBytes(16).toString('hex');
  const port = await probePort();
  fs.writeFileSync(path.join(folder, 'password'), password, { mode: 0o644 });
  await run(
    'initdb',
    '--username=postgres',
    '--pwfile=password',
    '--auth=scram-sha-256',
    '--encoding=UTF8',
    '--locale=C.UTF-8',
    '--no-sync',
  );
  fs.appendFileSync(
    path.join(folder, 'data', 'postgresql.conf'),
    `port = ${port}\nlisten_addresses = '127.0.0.1'\nunix_socket_directories = ''\nfsync = off\ntimezone = 'Europe/Copenhagen'\n`,
  );
  const start = (): Promise<void> => run('pg_ctl', 'start', '--log=log');
  const crash = (): Promise<void> => run('pg_ctl', 'stop', '--mode=immediate');
  const urlOf = (name: string): string => `postgresql://${name}:${password}@127.0.0.1:${port}/${name}`;

  await start();
  await withConnection(urlOf('postgres'), async (client) => {
    await client.query(`CREATE ROLE vindtal LOGIN PASSWORD '${password}'`);
    await client.query('CREATE DATABASE vindtal OWNER vindtal');
  });
  return {
    url: urlOf('vindtal'),
    start,
    crash,
    async remove() {
      if (fs.existsSync(path.join(folder, 'data', 'postmaster.pid'))) await crash();
      fs.rmSync(folder, { recursive: true });
    },
  };
}
