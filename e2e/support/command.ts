import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';

export type Environment = Record<string, string>;

export interface Result {
  status: number | null;
  stdout: string;
  stderr: string;
}

export interface Command {
  process: ChildProcess;
  /** Standard output and error so far. */
  output(): string;
  finished: Promise<Result>;
}

const BIN = path.resolve(import.meta.dirname, '../../bin/vindtal.js');
/** A developer's own settings must not point a test at real data. */
const CLEAN = {
  LC_ALL: 'C',
  FORCE_COLOR: undefined,
  VINDTAL_DATA: '',
  DATABASE_URL: '',
  SMTP_URL: '',
  MAIL_FROM: '',
  VINDTAL_BACKUPS: '',
  AUTH_URL: undefined,
  AUTH_SECRET: undefined,
};

/** Starts the real `vindtal` command, in English. `wrapper` is a command to run it with. */
export function startCommand(args: string[], env: Environment, input = '', wrapper: string[] = []): Command {
  const [program, ...words] = [...wrapper, process.execPath, BIN, ...args];
  const child = spawn(program!, words, { env: { ...process.env, ...CLEAN, ...env } });
  const text = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (chunk) => (text.stdout += chunk));
  child.stderr.setEncoding('utf8').on('data', (chunk) => (text.stderr += chunk));
  child.stdin.on('error', () => {}).end(input);
  return {
    process: child,
    output: () => text.stdout + text.stderr,
    finished: once(child, 'close').then(([status]) => ({ status, ...text })),
  };
}
