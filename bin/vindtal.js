#!/usr/bin/env node
// Old versions of Node.js must get as far as the message, so the syntax here is plain.
import { existsSync } from 'fs';

const [major, minor] = process.versions.node.split('.').map(Number);

/** npm and npx start us through a shell, which dies of a SIGTERM without passing it on. */
function stopWithNpm() {
  if (!/^(node bin\/|["'])?vindtal\b[^&]*$/.test(process.env.npm_lifecycle_script || '')) return;
  const shell = process.ppid;
  setInterval(() => process.ppid !== shell && process.kill(process.pid, 'SIGTERM'), 250).unref();
}

async function run() {
  stopWithNpm();
  const build = new URL('../scripts/build/steps.js', import.meta.url);
  // A checkout builds itself. The package comes built, and without these scripts.
  if (existsSync(build)) await (await import(build)).buildCommand();
  await import('../dist/main.js');
}

if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Vindtal needs Node.js 20.19 or later, and this is ${process.versions.node}.`);
  console.error('A newer one is at https://nodejs.org.');
  process.exitCode = 1;
} else {
  run().catch((error) => {
    console.error(error.name === 'BuildError' ? error.message : error);
    process.exitCode = 1;
  });
}
