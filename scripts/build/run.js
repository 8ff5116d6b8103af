import { spawnSync } from 'node:child_process';
import path from 'node:path';

export const ROOT = path.resolve(import.meta.dirname, '../..');

export class BuildError extends Error {
  name = 'BuildError';
}

/** Runs a tool in the checkout, and shows its output only if it fails: standard output is the command's. */
export function runQuietly(program, args, env = {}) {
  const { status, error, stdout, stderr } = spawnSync(program, args, {
    cwd: ROOT,
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
    maxBuffer: Infinity,
    shell: process.platform === 'win32' && program === 'npm',
  });
  if (status !== 0) {
    const output = error?.message ?? `${stdout}${stderr}`;
    throw new BuildError(`${output}\nFailed: ${path.basename(program)} ${args.join(' ')}`);
  }
}
