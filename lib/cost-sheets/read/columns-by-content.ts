import type { Cell } from '@/lib/sheets/workbook';

const SAMPLE_ROWS = 200;

/** The first of the candidate columns where most filled cells pass the test, for a header that says too little. */
export function findColumnByContent(
  body: Cell[][],
  candidates: number[],
  test: (cell: Cell) => unknown,
): number | undefined {
  const sample = body.slice(0, SAMPLE_ROWS);
  return candidates.find((index) => {
    const filled = sample.map((row) => row[index] ?? null).filter((cell) => cell !== null);
    return filled.length > 0 && filled.filter(test).length * 2 >= filled.length;
  });
}
