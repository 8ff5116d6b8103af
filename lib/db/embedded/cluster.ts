import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { error, Refusal } from '@/lib/i18n/problem';
import { type Account, canReach, unprivilegedAccount } from './account';
import { type Binaries, prepareBinaries } from './binaries';
import { DATABASE_USER, type DataFolder } from './data-folder';

/** PostgreSQL's files in a data folder, and the means to run its programs on them. */
export class Cluster {
  private readonly serverFolder: string;
  private readonly logFile: string;
  private readonly account: Account | undefined;
  private readonly binaries: Binaries;
  /** The server folder as PostgreSQL's programs name it. */
  private readonly pathForServer: string;
  private logStart = 0;

  constructor(readonly folder: DataFolder) {
    this.serverFolder = path.join(folder.path, 'postgres');
    this.logFile = path.join(folder.path, 'postgres.log');
    this.account = unprivilegedAccount(this.serverFolder);
    this.binaries = prepareBinaries(this.account);
    fs.mkdirSync(this.serverFolder, { recursive: true, mode: 0o700 });
    this.handOver(this.serverFolder);
    // An open folder can be entered whatever lies above it, so no private folder has to be opened up.
    this.pathForServer = canReach(this.account, this.serverFolder) ? this.serverFolder : '/proc/self/fd/3';
  }

  dataFile(name: string): string {
    return path.join(this.serverFolder, 'data', name);
  }

  /** Creates the cluster if there is none, and refuses one that another major version wrote. */
  async prepare({ durable }: { durable: boolean }): Promise<void> {
    if (!fs.existsSync(this.dataFile('PG_VERSION'))) await this.create(durable);
    const found = Number(fs.readFileSync(this.dataFile('PG_VERSION'), 'utf8'));
    if (found !== this.binaries.major) {
      const values = { folder: this.folder.path, found, shipped: this.binaries.major };
      throw new Refusal(error('dataOfOtherPostgres', { values }));
    }
  }

  /** Every process of the server inherits `lock`, and so holds it for as long as it can write. */
  spawnServer(settings: Record<string, string | number>, lock?: number): ChildProcess {
    const options = Object.entries(settings).flatMap(([name, value]) => ['-c', `${name}=${value}`]);
    return this.spawn('postgres', ['-D', path.join(this.pathForServer, 'data'), ...options], lock);
  }

  /** Asks for a fast, clean shutdown. pg_ctl delivers the signal on systems that have none. */
  async interrupt(pid: number): Promise<void> {
    if (process.platform === 'win32') await once(this.spawn('pg_ctl', ['kill', 'INT', String(pid)]), 'exit');
    else process.kill(pid, 'SIGINT');
  }

  /** What the program that was started last has written. */
  lastOutput(): string {
    return fs.readFileSync(this.logFile).subarray(this.logStart).toString().trim();
  }

  /** Works under another name, so that an interrupted attempt is never taken for a cluster. */
  private async create(durable: boolean): Promise<void> {
    const draft = fs.mkdtempSync(path.join(this.serverFolder, 'new-'));
    const inDraft = (name: string): string => path.join(this.pathForServer, path.basename(draft), name);
    try {
      fs.writeFileSync(path.join(draft, 'password'), this.folder.password, { mode: 0o600 });
      this.handOver(path.join(draft, 'password'));
      this.handOver(draft);
      const initdb = this.spawn('initdb', [
        `--pgdata=${inDraft('data')}`,
        `--username=${DATABASE_USER}`,
        `--pwfile=${inDraft('password')}`,
        '--auth=scram-sha-256',
        '--encoding=UTF8',
        '--locale=C',
        '--locale-provider=builtin',
        '--builtin-locale=C.UTF-8',
        '--no-instructions',
        ...(durable ? [] : ['--no-sync']),
      ]);
      const [status] = await once(initdb, 'exit');
      if (status !== 0) throw new Refusal(error('embeddedFailed', { values: { cause: this.lastOutput() } }));
      fs.renameSync(path.join(draft, 'data'), path.join(this.serverFolder, 'data'));
    } finally {
      fs.rmSync(draft, { recursive: true, force: true });
    }
  }

  private spawn(program: string, args: string[], lock?: number): ChildProcess {
    const log = fs.openSync(this.logFile, 'a', 0o600);
    const inherited = this.account ? [fs.openSync(this.serverFolder, 'r')] : [];
    this.logStart = fs.fstatSync(log).size;
    try {
      return spawn(path.join(this.binaries.folder, program), args, {
        ...this.account,
        cwd: this.binaries.folder,
        env: { ...process.env, LC_ALL: 'C', TZ: 'UTC' },
        stdio: ['ignore', log, log, ...inherited, lock ?? 'ignore'],
        windowsHide: true,
      });
    } finally {
      for (const descriptor of [log, ...inherited]) fs.closeSync(descriptor);
    }
  }

  private handOver(file: string): void {
    if (this.account) fs.lchownSync(file, this.account.uid, this.account.gid);
  }
}
