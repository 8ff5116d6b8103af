import { expect, test } from 'vitest';
import { localPath } from './local-path';

test('keeps a path on this site with its filters', () => {
  expect(localPath('/analysis?by=age')).toBe('/analysis?by=age');
});

test.each([
  'https://example.test/',
  '//example.test',
  '/\\example.test',
  '/\t/example.test',
  '/.//example.test',
  '',
  undefined,
])('refuses %j', (address) => expect(localPath(address)).toBeNull());
