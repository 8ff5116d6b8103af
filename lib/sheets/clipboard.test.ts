import { expect, test } from 'vitest';
import { parseClipboard } from './clipboard';

test.each([
  ['100\t200\n', [['100', '200']]],
  ['100\t200\r\n', [['100', '200']]],
  ['1\t\r\r\t4', [['1', ''], [''], ['', '4']]],
  ['"two\r\nlines, ""quoted"""\t5\r\n', [['two\nlines, "quoted"', '5']]],
  [
    '"New" gear\t3" bolt\n"open\t2',
    [
      ['"New" gear', '3" bolt'],
      ['"open', '2'],
    ],
  ],
  ['\r\n', [['']]],
  ['', []],
])('%j is pasted as %j', (text, cells) => {
  expect(parseClipboard(text)).toEqual(cells);
});
