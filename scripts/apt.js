import { spawnSync } from 'node:child_process';
import { createInterface } from 'node:readline/promises';

const SUDO = process.getuid?.() === 0 ? [] : ['sudo'];

function apt(...args) {
  const [program, ...rest] = [...SUDO, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', ...args];
  spawnSync(program, rest, { stdio: 'inherit' });
}

async function agrees() {
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  // Ctrl-D is a no.
  const answer = await Promise.race([
    terminal.question('Go ahead? [y/N] ').catch(() => ''),
    new Promise((resolve) => terminal.once('close', () => resolve(''))),
  ]);
  terminal.close();
  return /^y(es)?$/i.test(answer.trim());
}

/** Asks first if a person is at the terminal, and does nothing without apt. The caller checks whether it worked. */
export async function installWithApt(purpose, packages) {
  if (spawnSync('apt-get', ['--version']).status !== 0) return;
  const program = [...SUDO, 'apt-get'].join(' ');
  console.error(`For ${purpose}, this installs ${packages.join(' and ')} on the system, with ${program}.`);
  if (process.stdin.isTTY && !process.env.CI && !(await agrees())) return;
  apt('update');
  apt('install', '--yes', '--no-install-recommends', ...packages);
}
