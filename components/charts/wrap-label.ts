import { least, range } from 'd3-array';

/** A label that is wider than `room` becomes two lines, as even as its spaces allow. */
export function wrapLabel(label: string, room: number, widthOf: (text: string) => number): string[] {
  if (widthOf(label) <= room) return [label];
  const words = label.split(' ');
  const splits = range(1, words.length).map((at) => [
    words.slice(0, at).join(' '),
    words.slice(at).join(' '),
  ]);
  return least(splits, (lines) => Math.max(...lines.map(widthOf))) ?? [label];
}
