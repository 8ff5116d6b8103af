import { cellText, normaliseHeader } from '@/lib/sheets/headers';
import type { Cell } from '@/lib/sheets/workbook';
import { holdsNumber, isSumLabel } from './cells';
import { FILLER, isAmount, mentionsCosts, readHeading, type Heading } from './columns';
import { rowsSummed } from './sums';
import { gsrnsInTitle, labelsOver } from './titles';
import { splitUnit } from './units';

/** A heading, where `Renteindtægter` is one line. */
const INCOME =
  /^(?:\w+ )?(?:drifts|netto)?(?:indtaegt(?:er)?|omsaetning|income|revenues?)(?: (?:fra|ved|from) .*)?$/;
const LONGEST_BLOCK = 100;

function namesIncome(cell: Cell | undefined): boolean {
  if (typeof cell !== 'string' || !/indt|oms|income|revenue/i.test(cell)) return false;
  const words = splitUnit(normaliseHeader(cell)).rest.replace(FILLER, '');
  return INCOME.test(words.replace(/\b(?:\d+|i ?alt|total)\b/g, '').trim()) && !mentionsCosts(cell);
}

/** Whether the nearest of the labels that speaks of income or of costs speaks of income. */
export function isIncome(labels: (Cell | undefined)[]): boolean {
  return namesIncome(labels.find((cell) => namesIncome(cell) || mentionsCosts(cell)));
}

/** An unknown heading is taken for money, unless its unit says otherwise. */
export function holdsMoney({ column, unit }: Heading): boolean {
  return column ? isAmount(column) : (unit?.measures ?? 'money') === 'money';
}

/** The columns of money under a title or group header of income. A group ends with its total. */
export function incomeColumns(titles: Cell[][], headings: Heading[]): Set<number> {
  const found = new Set<number>();
  let ended: string | undefined;
  headings.forEach((heading, index) => {
    const labels = labelsOver(titles, index);
    if (!holdsMoney(heading) || mentionsCosts(heading.text) || !isIncome(labels)) return;
    if (ended === JSON.stringify(labels)) return;
    found.add(index);
    if (heading.column === 'total') ended = JSON.stringify(labels);
  });
  return found;
}

interface Line {
  /** The cells before the figures: a heading may stand further left than its lines. */
  labels: Cell[];
  name: Cell;
  hasFigures: boolean;
}

/** How many of the lines below a heading of income belong to it. */
function blockLength(below: Line[]): number {
  const isIncomeSum = ({ name }: Line): boolean => namesIncome(name) && isSumLabel(name);
  const isCosts = ({ labels }: Line): boolean => labels.some(mentionsCosts);
  const stop = below.findIndex(
    (line) => isCosts(line) || isIncomeSum(line) || readHeading(line.name, {}).column === 'total',
  );
  const last = below[stop];
  if (last && isIncomeSum(last)) return stop + 1;
  if (last && isCosts(last) && !last.hasFigures) return stop;

  const first = below.find(({ name }) => name !== null);
  const isByTurbine = first && !first.hasFigures && gsrnsInTitle([first.name]).length > 0;
  if (isByTurbine) return below.some(isCosts) ? below.findIndex(isCosts) : below.length;

  // The costs have no heading of their own, so they may start after a gap or under some other word.
  const end = last ? stop + (isCosts(last) ? 0 : 1) : below.length;
  const gap = below.findIndex(
    ({ name, hasFigures }, at) => !hasFigures && below[at - 1]?.hasFigures && !readHeading(name, {}).column,
  );
  const isSummed = last && !isCosts(last) && below.slice(stop + 1).some(({ hasFigures }) => hasFigures);
  return gap < 0 || isSummed ? end : Math.min(gap, end);
}

/** The rows of a table with categories down that stand under a heading of income, or add up to its sum. */
export function incomeRows(
  body: Cell[][],
  { labelIndex, valueIndexes }: { labelIndex: number; valueIndexes: number[] },
  startsWithIncome: boolean,
): Set<number> {
  const lines = body.map((cells): Line => {
    const labels = cells.slice(0, valueIndexes[0]);
    const name = cells[labelIndex] ?? labels.find(cellText) ?? null;
    return { labels, name, hasFigures: valueIndexes.some((index) => holdsNumber(cells[index])) };
  });
  const found = new Set<number>();
  const add = (from: number, count: number): void => {
    for (let at = from; at < from + count; at++) found.add(at);
  };

  if (startsWithIncome) add(0, blockLength(lines));
  lines.forEach(({ labels, name, hasFigures }, at) => {
    if (!labels.some(namesIncome)) return;
    const [start, end] = [Math.max(0, at - LONGEST_BLOCK), at + 1 + LONGEST_BLOCK];
    if (!hasFigures || !namesIncome(name)) return add(at, 1 + blockLength(lines.slice(at + 1, end)));
    // With figures of its own it is a single line, unless they are the sums of its neighbours.
    const cells = body[at] ?? [];
    const above = rowsSummed(cells, body.slice(start, at), valueIndexes);
    const below = above ? 0 : rowsSummed(cells, body.slice(at + 1, end).reverse(), valueIndexes);
    if (above + below > 0) add(at - above, above + 1 + below);
  });
  return found;
}
