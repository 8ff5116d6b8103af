// npm run quick [-- COMMIT]: checks what has changed since the last commit, or since the one named.
import { execFile, execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { promisify } from 'node:util';

const CACHE = 'node_modules/.cache/quick';
const since = process.argv[2] ?? 'HEAD';

function filesFromGit(command, ...args) {
  try {
    const stdio = ['ignore', 'pipe', 'inherit'];
    return execFileSync('git', [command, '-z', ...args], { encoding: 'utf8', stdio }).split('\0');
  } catch {
    // Git has said why.
    process.exit(1);
  }
}

/** Tools run side by side, so each shows its output when it has ended. */
async function run(name, script, args) {
  const start = Date.now();
  const result = await promisify(execFile)(process.execPath, [`node_modules/${script}`, ...args], {
    maxBuffer: Infinity,
  }).catch((failure) => failure);
  const failed = result instanceof Error;
  if (failed) process.exitCode = 1;
  console.log(`${name} ${failed ? 'failed' : 'passed'} in ${Math.round((Date.now() - start) / 1000)} s`);
  process.stdout.write(`${result.stdout}${result.stderr}`);
}

const changed = [
  ...filesFromGit('diff', '--name-only', since, '--'),
  ...filesFromGit('ls-files', '--others', '--exclude-standard'),
].filter(Boolean);
const files = changed.filter((file) => existsSync(file));
const code = files.filter((file) => /\.(js|tsx?)$/.test(file));
// Nearly every test reaches the lowest layers, so only those of the changed folders count.
const folders = new Set(changed.flatMap((file) => file.match(/^(?:app|components|lib)\/[^/]+\//) ?? []));

async function checkSources() {
  if (files.length > 0)
    await run('Prettier', 'prettier/bin/prettier.cjs', [
      '--check',
      '--ignore-unknown',
      '--log-level=warn',
      ...files,
    ]);
  if (code.length > 0)
    await run('ESLint', 'eslint/bin/eslint.js', [
      '--max-warnings=0',
      '--no-warn-ignored',
      '--cache',
      `--cache-location=${CACHE}/eslint`,
      ...code,
    ]);
}

if (changed.length === 0) {
  console.log(`Nothing has changed since ${since}. To check a branch: npm run quick -- main`);
} else {
  await Promise.all([
    checkSources(),
    run('TypeScript', 'typescript/bin/tsc', ['--incremental', '--tsBuildInfoFile', `${CACHE}/tsc`]),
    folders.size > 0 &&
      run('Vitest', 'vitest/vitest.mjs', [
        'run',
        `--changed=${since}`,
        '--passWithNoTests',
        '--reporter=dot',
        ...folders,
      ]),
  ]);
}
