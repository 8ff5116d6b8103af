import { sum } from 'd3-array';
import type { Transaction } from '@/lib/db/client';
import { isError, Refusal } from '@/lib/i18n/problem';
import { markWindIndexStale, markRegisterChanged } from '../cache';
import { mergeFiles } from '../merge';
import type { RegisterFile } from '../read/register-file';
import { type ChangeCounts, MAX_SAMPLES, type RegisterChanges, type TableChanges } from './changes';
import { deriveProduction } from './derive';
import { storeFigures } from './figures';
import { storeTurbines } from './turbines';

/** From this many new rows, the planner's statistics are too stale to wait for autovacuum. */
const BIG_LOAD_ROWS = 1000;

function addUp(tables: TableChanges[]): ChangeCounts {
  const total = (kind: keyof ChangeCounts): number => sum(tables, ({ counts }) => counts[kind]);
  return { new: total('new'), changed: total('changed'), unchanged: total('unchanged') };
}

/** Master data and figures get half of the samples each, and either may use what the other leaves. */
function pickSamples(turbines: TableChanges, figures: TableChanges[]): RegisterChanges['samples'] {
  const ofFigures = figures.flatMap((table) => table.samples);
  const ofTurbines = turbines.samples.slice(0, Math.max(MAX_SAMPLES / 2, MAX_SAMPLES - ofFigures.length));
  return [...ofTurbines, ...ofFigures].slice(0, MAX_SAMPLES);
}

/** Merges the files into the stored register. The caller sees to it that only one import runs at a time. */
export async function storeRegister(tx: Transaction, files: RegisterFile[]): Promise<RegisterChanges> {
  const errors = files.flatMap((file) => file.problems.filter(isError));
  if (errors.length) throw new Refusal(errors);

  const merged = mergeFiles(files);
  // Keeps the joins in memory; compiling these run-once statements would cost more than it saves.
  await tx.$executeRaw`SELECT set_config('work_mem', '64MB', true), set_config('jit', 'off', true)`;
  const turbines = await storeTurbines(tx, merged.records);
  const figures = [
    await storeFigures(tx, 'YearlyProduction', merged.turbineFigures),
    await storeFigures(tx, 'MonthlyProduction', merged.turbineFigures),
    await storeFigures(tx, 'ParkProduction', merged.parkFigures),
  ];

  const all = addUp([turbines, ...figures]);
  if (all.new >= BIG_LOAD_ROWS) {
    // A quarter of the usual sample describes these evenly filled tables well enough.
    await tx.$executeRaw`SET LOCAL default_statistics_target = 25`;
    // The turbines' other columns are slow to analyse, and can wait.
    await tx.$executeRaw`
      ANALYZE "Turbine" (gsrn, "parkId", "connectedOn", "decommissionedOn", "capacityKw", site, "municipalityCode"),
        "YearlyProduction", "MonthlyProduction", "ParkProduction"`;
  }
  const changed = all.new + all.changed > 0;
  if (changed) await markWindIndexStale(tx);
  await markRegisterChanged(tx);
  return {
    turbines: turbines.counts,
    figures: addUp(figures),
    samples: pickSamples(turbines, figures),
    problems: changed ? await deriveProduction(tx) : [],
  };
}
