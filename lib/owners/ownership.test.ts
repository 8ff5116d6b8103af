import { beforeAll, expect, test } from 'vitest';
import { COMMAND_LINE } from '@/lib/access/permissions';
import { validate } from '@/lib/i18n/validate';
import { useTestDatabase } from '@/lib/testing/database';
import { csvFile, gsrn, refusalOf, registerFile, store } from '@/lib/testing/fixtures';
import { createOwner, findOwner } from './owners';
import { assignmentSchema, assignTurbines, cutSpan } from './ownership';

useTestDatabase();

let seller;
let buyer;
const assign = async (form) => assignTurbines(COMMAND_LINE, validate(assignmentSchema, form));
const spansOf = async (id) =>
  (await findOwner(COMMAND_LINE, id)).spans.map((span) => [span.gsrn, span.fromYear, span.toYear]);

beforeAll(async () => {
  await store(registerFile(3));
  seller = await createOwner(COMMAND_LINE, { name: 'Seller', type: 'company' });
  buyer = await createOwner(COMMAND_LINE, { name: 'Buyer', type: 'company' });
});

test('turbines are held from their connection unless a year is given', async () => {
  await assign({
    ownerId: seller,
    gsrns: `${gsrn(1)} ${gsrn(2)}\n9990 0000 0000 0000 01\n`,
    fromYear: '',
    toYear: '',
  });
  expect(await spansOf(seller)).toEqual([
    [gsrn(1), 2000, null],
    [gsrn(2), 2000, null],
  ]);
});

test('a held turbine changes hands only as a sale', async () => {
  const sale = { ownerId: buyer, gsrns: gsrn(1), fromYear: '2015' };
  expect(await refusalOf(assign(sale))).toEqual(['ownershipOverlap']);
  await assign({ ...sale, isSale: 'on' });
  expect(await spansOf(seller)).toContainEqual([gsrn(1), 2000, 2014]);
  expect(await spansOf(buyer)).toEqual([[gsrn(1), 2015, null]]);
});

test('a reported year stays with the owner who reported it', async () => {
  await store(csvFile('costs.csv', 'gsrn,year,total', `${gsrn(2)},2020,100`));
  expect(await refusalOf(assign({ ownerId: buyer, gsrns: gsrn(2), fromYear: '2020', isSale: 'on' }))).toEqual(
    ['ownershipHasReport'],
  );
  expect(await refusalOf(cutSpan(COMMAND_LINE, gsrn(2), 2000, null))).toEqual(['ownershipHasReport']);
  await cutSpan(COMMAND_LINE, gsrn(2), 2000, 2020);
  expect(await spansOf(seller)).toContainEqual([gsrn(2), 2000, 2020]);
});

test.each([
  [{ gsrns: '123' }, 'gsrnListInvalid'],
  [{ gsrns: `${gsrn(3)}, ${gsrn(9)}` }, 'turbineNotInRegister'],
  [{ gsrns: gsrn(3), fromYear: '2010', toYear: '2009' }, 'yearsReversed'],
  [{ gsrns: gsrn(3), fromYear: '10' }, 'yearInvalid'],
])('refuses %j', async (form, code) => {
  expect(await refusalOf(assign({ ownerId: buyer, ...form }))).toEqual([code]);
  expect(await spansOf(buyer)).toHaveLength(1);
});

test('years that nobody else holds need no sale, and a cut touches one span and never lengthens it', async () => {
  const hold = (ownerId, fromYear, toYear) => assign({ ownerId, gsrns: gsrn(3), fromYear, toYear });
  await hold(seller, '2005', '2005');
  await hold(seller, '2005', '2009');
  await hold(buyer, '2012', '');
  expect(await refusalOf(cutSpan(COMMAND_LINE, gsrn(3), 2005, 2004))).toEqual(['yearsReversed']);
  await cutSpan(COMMAND_LINE, gsrn(3), 2005, 2015);
  expect(await spansOf(seller)).toContainEqual([gsrn(3), 2005, 2009]);
  await cutSpan(COMMAND_LINE, gsrn(3), 2005, null);
  expect((await spansOf(seller)).map(([turbine]) => turbine)).not.toContain(gsrn(3));
  expect(await spansOf(buyer)).toContainEqual([gsrn(3), 2012, null]);
});
