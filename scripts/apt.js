import { spawnSync } from 'node:child_process';

function apt(...args) {
  const command = ['env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', ...args];
  const [program, ...rest] = process.getuid?.() === 0 ? command : ['sudo', ...command];
  spawnSync(program, rest, { stdio: 'inherit' });
}

/** Does nothing on a system without apt. The caller checks whether it worked. */
export function installWithApt(...packages) {
  if (spawnSync('apt-get', ['--version']).status !== 0) return;
  console.error(`Installing ${packages.join(' and ')} with apt…`);
  apt('update');
  apt('install', '--yes', '--no-install-recommends', ...packages);
}
