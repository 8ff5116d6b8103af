import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { probePort } from '@/lib/db/embedded/port';
import { type Command, type Environment, type Result, startCommand } from './command';

export interface App {
  url: string;
  /** All that the server has printed: the first-run link, or the demo's logins. */
  readonly output: string;
  server: Command;
  /** Runs a command on the app's database. A last argument `{ input }` is its standard input. */
  cli(...args: (string | { input: string })[]): Promise<Result>;
  stop(): Promise<void>;
}

/** What a data folder holds at the start. `fill` runs once for all the tests, which get copies. */
export interface Contents {
  name: string;
  fill?(app: App): Promise<void>;
}

/** A real `vindtal serve` on a free port. Its data folder is its own, unless `env` names another. */
export async function startApp({
  demo = false,
  env = {} as Environment,
  contents = { name: demo ? 'demo' : 'empty' } as Contents,
} = {}): Promise<App> {
  const original = env.VINDTAL_DATA || env.DATABASE_URL ? null : await originalFolder(contents, demo);
  const scratch = mkdtempSync(path.join(tmpdir(), 'vindtal-e2e-'));
  // Node's own copy would not keep PostgreSQL's account as the owner.
  if (original) execFileSync('cp', ['-a', `${original}/.`, scratch]);
  const settings = { VINDTAL_DATA: scratch, ...env };
  const port = await probePort();
  const server = startCommand(['serve', '--port', String(port), ...(demo ? ['--demo'] : [])], settings);
  await new Promise<void>((resolve, reject) => {
    server.process.stdout?.on('data', () => server.output().includes('is running at') && resolve());
    void server.finished.then(() => reject(new Error(`The server did not start:\n${server.output()}`)));
  });

  return {
    url: `http://127.0.0.1:${port}`,
    get output() {
      return server.output();
    },
    server,
    cli(...args) {
      const words = args.filter((arg) => typeof arg === 'string');
      const input = args.find((arg) => typeof arg !== 'string')?.input;
      const demoData = { VINDTAL_DATA: path.join(settings.VINDTAL_DATA, 'demo') };
      return startCommand(words, demo ? demoData : settings, input).finished;
    },
    async stop() {
      server.process.kill('SIGTERM');
      await server.finished;
      rmSync(scratch, { recursive: true, force: true });
    },
  };
}

async function originalFolder({ name, fill }: Contents, demo: boolean): Promise<string> {
  const folder = path.join(process.env.VINDTAL_TEST_ORIGINALS!, name);
  if (existsSync(folder)) return folder;
  const draft = mkdtempSync(`${folder}-`);
  const app = await startApp({ demo, env: { VINDTAL_DATA: draft, VINDTAL_BACKUPS: 'off' } });
  try {
    await fill?.(app);
  } finally {
    await app.stop();
  }
  try {
    renameSync(draft, folder);
  } catch (cause) {
    // Another worker may have been first.
    if (!existsSync(folder)) throw cause;
  }
  return folder;
}
