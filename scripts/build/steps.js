// Each step includes those before it, and is quick and silent when there is nothing to do.
import fs from 'node:fs';
import path from 'node:path';
import { readIfThere, unlessDone, whenChanged } from './freshness.js';
import { BuildError, ROOT, runQuietly } from './run.js';

const COMMAND_SOURCES = [
  'lib',
  'examples',
  'prisma/schema.prisma',
  'scripts/build',
  'package-lock.json',
  'tsconfig.json',
];
const WEB_SOURCES = [
  ...COMMAND_SOURCES,
  'app',
  'components',
  'public',
  'next.config.js',
  'postcss.config.js',
];
const NEXT_HOOKS = ['proxy.ts', 'instrumentation.ts'];

const inRoot = (...parts) => path.join(ROOT, ...parts);
const remove = (folder) => fs.rmSync(inRoot(folder), { recursive: true, force: true });

function isInstalled() {
  const packagesOf = (file) => JSON.parse(readIfThere(inRoot(file)) ?? '{}').packages ?? {};
  const installed = packagesOf('node_modules/.package-lock.json');
  return Object.entries(packagesOf('package-lock.json')).every(
    ([name, { version, optional }]) => name === '' || optional || installed[name]?.version === version,
  );
}

/** Installs the packages and generates the Prisma client. */
export async function prepareSources() {
  await unlessDone('install', isInstalled, () => {
    console.error('Installing packages…');
    runQuietly('npm', ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--no-dry-run']);
  });
  const sources = ['prisma/schema.prisma', 'package-lock.json'];
  await whenChanged('client', { sources, output: 'lib/db/generated/client.ts' }, () =>
    runQuietly(process.execPath, ['node_modules/prisma/build/index.js', 'generate'], {
      // Generating needs no native engine, but Prisma downloads one unless this names an existing file.
      PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
      CHECKPOINT_DISABLE: '1',
    }),
  );
}

/** Bundles the command, and the threads and processes that it starts, to dist/. */
export async function buildCommand() {
  await prepareSources();
  await whenChanged('command', { sources: COMMAND_SOURCES, output: 'dist/main.js' }, async () => {
    const { build, stop } = await import('esbuild');
    remove('dist/chunks');
    await build({
      absWorkingDir: ROOT,
      entryPoints: {
        main: 'lib/cli/main.ts',
        'database-keeper': 'lib/db/embedded/keeper.ts',
        'exit-with-parent': 'lib/cli/exit-with-parent.ts',
        'import-watchdog': 'lib/imports/watchdog.ts',
        'import-worker': 'lib/imports/worker.ts',
      },
      outdir: 'dist',
      chunkNames: 'chunks/[name]-[hash]',
      bundle: true,
      splitting: true,
      format: 'esm',
      platform: 'node',
      target: 'node20',
      external: ['@node-rs/argon2', 'pg-native'],
      define: { 'process.env.NODE_ENV': '"production"' },
      // Bundled CommonJS packages still `require` Node's own modules.
      banner: {
        js: `import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);`,
      },
      logLevel: 'silent',
    }).catch((error) => {
      throw new BuildError(error.message);
    });
    await stop();
  });
}

/** Builds the Next.js server to dist/web/. */
export async function buildWeb() {
  await buildCommand();
  await whenChanged('web', { sources: [...WEB_SOURCES, ...NEXT_HOOKS], output: 'dist/web/server.js' }, () => {
    console.error('Building the web app. This takes a minute or so…');
    runQuietly(process.execPath, ['node_modules/next/dist/bin/next', 'build'], {
      NODE_ENV: 'production',
      NEXT_TELEMETRY_DISABLED: '1',
    });
    remove('dist/web');
    copyToWeb('.next/standalone', '.');
    copyToWeb('.next/static', '.next/static');
    if (fs.existsSync(inRoot('public'))) copyToWeb('public', 'public');
  });
}

function copyToWeb(from, to) {
  fs.cpSync(inRoot(from), inRoot('dist/web', to), {
    recursive: true,
    // npm packs no symbolic links.
    dereference: true,
    // Next.js takes .env files along, and they must not end up in a package.
    filter: (file) => !path.basename(file).startsWith('.env'),
  });
}
