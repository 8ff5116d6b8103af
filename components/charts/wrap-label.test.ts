import { expect, test } from 'vitest';
import { wrapLabel } from './wrap-label';

test.each([
  ['Vestas V47', ['Vestas V47']],
  ['NEG Micon NM 48/750', ['NEG Micon', 'NM 48/750']],
  ['Administration', ['Administration']],
])('%j in ten letters’ room', (label, lines) => {
  expect(wrapLabel(label, 10, (text) => text.length)).toEqual(lines);
});
