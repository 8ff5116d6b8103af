export interface Row {
  what: string;
  value: number;
  unit?: 'ms' | 'MB';
  /** What the value is divided by, in the same unit. */
  against?: { what: string; value: number };
  /** The largest ratio that meets the target. */
  target?: number;
}

const HEADERS = ['What', 'Measured', 'Against', 'Ratio', 'Target', 'Result'];

function amount(value: number, unit: string): string {
  if (unit === 'ms' && value >= 1000) return `${(value / 1000).toFixed(2)} s`;
  return `${value.toFixed(value < 100 ? 1 : 0)} ${unit}`;
}

function cellsOf({ what, value, unit = 'ms', against, target }: Row): string[] {
  const measured = [what, amount(value, unit)];
  if (!against) return [...measured, '', '', '', ''];
  const ratio = value / against.value;
  const verdict = target === undefined ? ['', ''] : [`≤ ${target}`, ratio <= target ? 'met' : '**missed**'];
  return [...measured, `${against.what}: ${amount(against.value, unit)}`, ratio.toFixed(2), ...verdict];
}

export function markdownTable(rows: Row[]): string {
  const body = rows.map(cellsOf);
  const widths = HEADERS.map((_, at) => Math.max(...[HEADERS, ...body].map((cells) => cells[at]!.length)));
  return [HEADERS, widths.map((width) => '-'.repeat(width)), ...body]
    .map((cells) => `| ${cells.map((cell, at) => cell.padEnd(widths[at]!)).join(' | ')} |`)
    .join('\n');
}
