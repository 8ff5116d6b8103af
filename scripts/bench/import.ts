import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { median, sum } from 'd3-array';
import { startCommand } from '@/e2e/support/command';
import { startInstallation, windIndexDone, type Installation } from './installation';
import type { Row } from './table';

const ROUNDS = 5;
const PYTHON = '/usr/bin/python3';
const PANDAS_IMPORTS = 'import sys, time, openpyxl, pandas';
const PANDAS_READ = `${PANDAS_IMPORTS}
start = time.perf_counter()
pandas.read_excel(sys.argv[1], sheet_name=None)
print(1000 * (time.perf_counter() - start))`;
const REPORT_PEAK = `import { isMainThread } from 'node:worker_threads';
if (isMainThread) process.on('exit', () => console.error('peak', process.resourceUsage().maxRSS))`;

export interface ImportCost {
  ms: number;
  peakMb: number;
}

const python = (...args: string[]): Promise<{ stdout: string }> =>
  promisify(execFile)(PYTHON, ['-c', ...args], { timeout: 120_000 });

export function hasPandas(): Promise<boolean> {
  return python(PANDAS_IMPORTS).then(
    () => true,
    () => false,
  );
}

/** The whole command, from the start of Node.js to its exit. */
export async function importInto(installation: Installation, file: string): Promise<ImportCost> {
  const start = performance.now();
  const { status, stderr } = await startCommand(['import', file], {
    VINDTAL_DATA: installation.folder,
    NODE_OPTIONS: `--import data:text/javascript,${encodeURIComponent(REPORT_PEAK)}`,
  }).finished;
  const ms = performance.now() - start;
  if (status !== 0) throw new Error(`The import failed:\n${stderr}`);
  await windIndexDone(installation);
  // The command and the import's own process each report theirs.
  const peakKb = sum(stderr.matchAll(/^peak (\d+)$/gm), ([, kb]) => Number(kb));
  return { ms, peakMb: (peakKb * 1024) / 1e6 };
}

/** Takes turns with pandas. Every import has a new installation. */
export async function benchImport(register: string): Promise<{ ms: number; rows: Row[] }> {
  const rounds: (ImportCost & { pandasMs: number })[] = [];
  while (rounds.length < ROUNDS) {
    const installation = await startInstallation();
    const pandasMs = Number((await python(PANDAS_READ, register)).stdout);
    rounds.push({ pandasMs, ...(await importInto(installation, register)) });
    await installation.stop();
  }
  const middle = (key: keyof (typeof rounds)[number]): number => median(rounds, (round) => round[key])!;
  const pandas = { what: 'pandas', value: middle('pandasMs') };
  const limit = { what: 'limit', value: 600 };
  return {
    ms: middle('ms'),
    rows: [
      { what: 'Import', value: middle('ms'), against: pandas, target: 0.75 },
      { what: 'Import, peak memory', value: middle('peakMb'), unit: 'MB', against: limit, target: 1 },
    ],
  };
}
