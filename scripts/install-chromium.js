// Installs Debian's Chromium for the browser tests, unless a browser is there already.
import { spawnSync } from 'node:child_process';
import { findChromium } from '../e2e/support/chromium.js';

function apt(...args) {
  const command = ['env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', ...args];
  const [program, ...rest] = process.getuid?.() === 0 ? command : ['sudo', ...command];
  spawnSync(program, rest, { stdio: 'inherit' });
}

if (!findChromium() && spawnSync('apt-get', ['--version']).status === 0) {
  console.error('Installing Chromium with apt…');
  apt('update');
  apt('install', '--yes', '--no-install-recommends', 'chromium', 'fonts-liberation');
}
if (!findChromium()) {
  console.error('The browser tests need Chromium or Chrome. Put one on the PATH, or set CHROMIUM_PATH.');
  process.exitCode = 1;
}
