import { warning, type Place, type Problem } from '@/lib/i18n/problem';
import { cellText, normaliseHeader } from '@/lib/sheets/headers';
import { holdsNumber } from '@/lib/sheets/numbers';
import type { Cell } from '@/lib/sheets/workbook';
import { isSumLabel } from './cells';
import { FILLER, isAmount, isCategory, mentionsCosts, readHeading, type Heading } from './columns';
import { rowsSummed } from './sums';
import { belowLastFigures, gsrnsInTitle, labelsOver } from './titles';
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

/** A line or column that stands under a heading of income, whatever it would mean elsewhere. */
export function asIncome(heading: Heading): Heading {
  if (heading.column === 'income') return heading;
  const isSubtotal = heading.column === 'total' || (namesIncome(heading.text) && isSumLabel(heading.text));
  const isInterest = /rente|interest|finans|financ/.test(heading.key);
  const maySum = !isSubtotal && (isSumLabel(heading.text) || namesIncome(heading.text));
  const role = isInterest ? 'interest' : maySum ? 'maybeSum' : undefined;
  return { ...heading, key: `income ${heading.key}`, column: 'income', isSubtotal, role };
}

/** What to say of a heading that only its place makes income. */
export function incomeDoubt(heading: Heading, place: Place): Problem[] {
  const { role, isSubtotal } = asIncome(heading);
  if (role === 'interest') return [warning('costInterestLeftOut', place)];
  return heading.column === 'income' || isSubtotal || role ? [] : [warning('costCountedAsIncome', place)];
}

/** Insurance and other can be income too. */
function isSurelyCost({ column }: Heading): boolean {
  return isCategory(column) && column !== 'insurance' && column !== 'other';
}

/** An unknown heading is taken for money, unless its unit says otherwise. */
export function holdsMoney({ column, unit }: Heading): boolean {
  return column ? isAmount(column) : (unit?.measures ?? 'money') === 'money';
}

/** The columns of money under a title or group header of income. A group ends with its total, or where costs begin. */
export function incomeColumns(titles: Cell[][], headings: Heading[]): Set<number> {
  const found = new Set<number>();
  const ownTitles = belowLastFigures(titles);
  let ended: string | undefined;
  headings.forEach((heading, index) => {
    const labels = labelsOver(ownTitles, index);
    if (isSurelyCost(heading)) ended = JSON.stringify(labels);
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

const headingOf = ({ name }: Line): Heading => readHeading(name, {});

/** The first empty line or heading after figures, or -1. */
function firstGap(lines: Line[]): number {
  return lines.findIndex(
    (line, at) => !line.hasFigures && lines[at - 1]?.hasFigures && !headingOf(line).column,
  );
}

/** How many of the lines below a heading of income belong to it, going by sums, headings and gaps. */
function lengthByLayout(below: Line[]): number {
  const isIncomeSum = ({ name }: Line): boolean => namesIncome(name) && isSumLabel(name);
  const isCosts = ({ labels }: Line): boolean => labels.some(mentionsCosts);
  const stop = below.findIndex(
    (line) => isCosts(line) || isIncomeSum(line) || headingOf(line).column === 'total',
  );
  const last = below[stop];
  if (last && isIncomeSum(last)) return stop + 1;
  if (last && isCosts(last) && !last.hasFigures) return stop;

  const first = below.find(({ name }) => name !== null);
  const isByTurbine = first && !first.hasFigures && gsrnsInTitle([first.name]).length > 0;
  if (isByTurbine) return below.some(isCosts) ? below.findIndex(isCosts) : below.length;

  // The costs have no heading of their own, so they may start after a gap or under some other word.
  const end = last ? stop + (isCosts(last) ? 0 : 1) : below.length;
  const gap = firstGap(below);
  const isSummed = last && !isCosts(last) && below.slice(stop + 1).some(({ hasFigures }) => hasFigures);
  return gap < 0 || isSummed ? end : Math.min(gap, end);
}

/** A block that would take in service or repairs has run too far, and ends where the costs begin. */
function blockLength(below: Line[]): number {
  const block = below.slice(0, lengthByLayout(below));
  const firstCost = block.findIndex((line) => isSurelyCost(headingOf(line)));
  if (firstCost < 0) return block.length;
  const before = block.slice(0, firstCost);
  const gap = firstGap(before);
  return gap >= 0 ? gap : before.findLastIndex((line) => !isCategory(headingOf(line).column)) + 1;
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
    const cells = body[at] ?? [];
    // A dash marks a line that is unused this year.
    if (!hasFigures && valueIndexes.some((index) => /^[-–—]$/.test(cellText(cells[index]) ?? ''))) return;
    if (!hasFigures || !namesIncome(name)) return add(at, 1 + blockLength(lines.slice(at + 1, end)));
    // With figures of its own it is a single line, unless they are the sums of its neighbours.
    const above = rowsSummed(cells, body.slice(start, at), valueIndexes);
    const below = above ? 0 : rowsSummed(cells, body.slice(at + 1, end).reverse(), valueIndexes);
    // Income is also the sum of the costs and the result.
    const parts = lines.slice(at - above, at + 1 + below);
    const holdsCosts = parts.some((line) => line.labels.some(mentionsCosts) || isSurelyCost(headingOf(line)));
    if (above + below > 0 && !holdsCosts) add(at - above, above + 1 + below);
  });
  return found;
}
