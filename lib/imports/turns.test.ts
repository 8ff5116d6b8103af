import { expect, test } from 'vitest';
import { Turns } from './turns';

test('a newcomer goes before those who have just had a turn', () => {
  const [a1, b1, a2, b2, c1] = ['a', 'b', 'a', 'b', 'c'].map((lane, id) => ({ id, lanes: [lane] }));
  const turns = new Turns();
  turns.take(b1);
  turns.take(a1);
  expect(turns.inOrder([a2, b2, c1])).toEqual([c1, b2, a2]);
});
