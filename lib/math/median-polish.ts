/** One turbine's positive production by year. */
export type YearlyKwh = ReadonlyMap<number, number>;

export interface Fit {
  /** Production ≈ the turbine's level × the year's factor. Only their products are determined. */
  factors: Map<number, number>;
  /** In the order of the turbines. NaN for one without any of the years. */
  levels: number[];
}

const MAX_SWEEPS = 200;
/** In log units: a thousandth of an index point. */
const SETTLED = 1e-5;

/** Sorts its argument. NaN if it is empty. */
export function median(values: Float64Array): number {
  values.sort();
  return ((values[(values.length - 1) >> 1] ?? NaN) + (values[values.length >> 1] ?? NaN)) / 2;
}

/** A row or column of the table: its logs, and for each the position of the line that crosses it there. */
interface Line {
  logs: number[];
  crossing: number[];
}

/** Sets each line's effect to the median of what the crossing effects leave, and returns the largest move. */
function sweep(lines: Line[], effects: Float64Array, crossingEffects: Float64Array): number {
  const scratch = new Float64Array(crossingEffects.length);
  let moved = 0;
  lines.forEach(({ logs, crossing }, line) => {
    for (let cell = 0; cell < logs.length; cell++)
      scratch[cell] = logs[cell]! - crossingEffects[crossing[cell]!]!;
    const effect = median(scratch.subarray(0, logs.length));
    moved = Math.max(moved, Math.abs(effect - effects[line]!));
    effects[line] = effect;
  });
  return moved;
}

/** Tukey's median polish of log production as turbine effect + year effect, over the given years. */
export function medianPolish(turbines: YearlyKwh[], years: number[]): Fit {
  const rows = turbines.map((): Line => ({ logs: [], crossing: [] }));
  const columns = years.map((year, column) => {
    const line: Line = { logs: [], crossing: [] };
    turbines.forEach((kwhByYear, row) => {
      const kwh = kwhByYear.get(year);
      if (kwh === undefined) return;
      rows[row]!.logs.push(Math.log(kwh));
      rows[row]!.crossing.push(column);
      line.logs.push(Math.log(kwh));
      line.crossing.push(row);
    });
    return line;
  });

  const turbineEffects = new Float64Array(rows.length);
  const yearEffects = Float64Array.from(chainedLogs(turbines, years));
  for (let sweeps = 0; sweeps < MAX_SWEEPS; sweeps++) {
    sweep(rows, turbineEffects, yearEffects);
    if (sweep(columns, yearEffects, turbineEffects) < SETTLED) break;
  }
  return {
    factors: new Map(years.map((year, column) => [year, Math.exp(yearEffects[column]!)])),
    levels: Array.from(turbineEffects, Math.exp),
  };
}

/**
 * The start: each year's median change since a turbine's year before. Started from zero, the polish can
 * stall far from the answer where few turbines span two generations of the fleet.
 */
function chainedLogs(turbines: YearlyKwh[], years: number[]): number[] {
  const logs: number[] = [];
  const lastLevels = new Map<YearlyKwh, number>();
  for (const year of years) {
    const running = turbines.filter((turbine) => turbine.has(year));
    const known = running.filter((turbine) => lastLevels.has(turbine));
    const log =
      median(
        Float64Array.from(known.map((turbine) => Math.log(turbine.get(year)!) - lastLevels.get(turbine)!)),
      ) || 0;
    for (const turbine of running) lastLevels.set(turbine, Math.log(turbine.get(year)!) - log);
    logs.push(log);
  }
  return logs;
}
