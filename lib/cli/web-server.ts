import { fork, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { get } from 'node:http';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { describeProblem } from '@/lib/i18n/describe-problem';
import { warning } from '@/lib/i18n/problem';
import type { Address } from './address';
import { builtFile, PACKAGE_ROOT } from './paths';
import { terminalLocale } from './terminal';

export interface WebServer {
  /** True once it answers, false if it ends before that. */
  ready: Promise<boolean>;
  /** Its exit code or signal. */
  ended: Promise<string>;
  stop(): Promise<void>;
}

const GRACE_MS = 5000;
/** Of the versions that Vindtal runs on. */
const NODE_PAST_END_OF_LIFE = [20, 25];

/** Brings a checkout's web app up to date. On false, the build has printed why it failed. */
export function buildWebApp(): boolean {
  const script = path.join(PACKAGE_ROOT, 'scripts', 'build', 'index.js');
  return (
    !existsSync(script) || spawnSync(process.execPath, [script, 'web'], { stdio: 'inherit' }).status === 0
  );
}

/** Runs Next.js as a child process, with the database that `DATABASE_URL` now names. */
export function startWebServer(address: Address, options: { authSecret: string; dev: boolean }): WebServer {
  warnOfOldNode();
  const { host, port, localOrigin, publicOrigin } = address;
  const entry = options.dev
    ? path.join(PACKAGE_ROOT, 'node_modules', 'next', 'dist', 'bin', 'next')
    : builtFile('web/server.js');
  const child = fork(entry, options.dev ? ['dev', '--hostname', host] : [], {
    cwd: PACKAGE_ROOT,
    execArgv: ['--import', pathToFileURL(builtFile('exit-with-parent.js')).href],
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
    env: {
      ...process.env,
      HOSTNAME: host,
      PORT: String(port),
      AUTH_SECRET: options.authSecret,
      VINDTAL_ORIGIN: publicOrigin,
      NEXT_TELEMETRY_DISABLED: '1',
    },
  });
  const ended = once(child, 'exit').then(([code, signal]) => String(signal ?? code));
  // Next.js's banner would announce an address before it is ready, so output is dropped until then.
  child.stdout?.resume();

  async function waitUntilReady(): Promise<boolean> {
    while (child.exitCode === null && child.signalCode === null) {
      if (await answers(`${localOrigin}/healthz`)) {
        child.stdout?.pipe(process.stdout);
        return true;
      }
      await sleep(50);
    }
    return false;
  }

  return {
    ready: waitUntilReady(),
    ended,
    async stop() {
      child.kill('SIGTERM');
      const impatience = setTimeout(() => child.kill('SIGKILL'), GRACE_MS);
      await ended;
      clearTimeout(impatience);
    },
  };
}

/** Only a server is open to others, so the other commands stay quiet. */
function warnOfOldNode(): void {
  const major = Number.parseInt(process.versions.node);
  if (!NODE_PAST_END_OF_LIFE.includes(major)) return;
  console.error(describeProblem(warning('nodePastEndOfLife', { values: { major } }), terminalLocale));
}

/** Not `fetch`, which refuses some ports. */
function answers(url: string): Promise<boolean> {
  return new Promise((resolve) => {
    get(url, { agent: false }, (response) => {
      response.resume();
      resolve(true);
    }).on('error', () => resolve(false));
  });
}
