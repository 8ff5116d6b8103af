#!/usr/bin/env node
// Old versions of Node.js must get as far as the message, so the syntax here is plain.
import { existsSync } from 'fs';

const [major, minor] = process.versions.node.split('.').map(Number);
// The versions that Prisma runs on, as in package.json.
const supported = (major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major >= 24;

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

if (!supported) {
  console.error(
    `Vindtal cannot run on Node.js ${process.versions.node}. Install Node.js 24 from https://nodejs.org.`,
  );
  console.error('Node.js 22 works too, from 22.12.');
  process.exitCode = 1;
} else {
  run().catch((error) => {
    console.error(error.name === 'BuildError' ? error.message : error);
    process.exitCode = 1;
  });
}
