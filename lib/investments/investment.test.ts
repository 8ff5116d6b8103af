import { beforeEach, expect, test } from 'vitest';
import { COMMAND_LINE, type Actor } from '@/lib/access/permissions';
import { addPrepayment, prepaymentsOf } from '@/lib/costs/prepayments';
import { db } from '@/lib/db/client';
import { importFiles } from '@/lib/imports/import-files';
import { useTestDatabase } from '@/lib/testing/database';
import { csvFile, gsrn, refusalOf, registerFile, store, userFor } from '@/lib/testing/fixtures';
import { BLANK_INVESTMENT, investmentProblems, sumsOf, type InvestmentValues } from './investment';
import { TURBINE_INVESTMENTS } from './sql';
import { investmentsOn, saveInvestment } from './turbine-investments';

const SOLD = gsrn(1);
const of = (values: Partial<InvestmentValues>) => ({ ...BLANK_INVESTMENT, ...values });
const ITEMISED = of({
  turbineOre: 400_000_000,
  foundationOre: 30_000_001,
  otherOre: -1_000_000,
  otherText: 'Discount',
  grantOre: 20_000_000,
  prepaidServiceOre: 10_000_001,
  serviceYears: 2,
  comment: 'Private',
});
let seller: Actor;
let buyer: Actor;

const seenBy = async (actor: Actor | null, turbine = SOLD) =>
  (await investmentsOn(actor, turbine)).map(({ values }) => values);
async function save(actor: Actor, values: InvestmentValues | null) {
  const { ownerId, stamp } = (await investmentsOn(actor, SOLD))[0]!;
  return saveInvestment(actor, { gsrn: SOLD, ownerId, stamp, values });
}
const sheet = (actor: Actor, ...lines: string[]) =>
  importFiles(actor, [csvFile('investments.csv', ...lines)]);

useTestDatabase();
beforeEach(async () => {
  await db().$executeRaw`TRUNCATE "Owner", "User", "AuditEvent" CASCADE`;
  await store(
    registerFile(3),
    csvFile(
      'costs.csv',
      'gsrn,owner,year,total',
      `${SOLD},Seller,2000,1`,
      `${SOLD},Buyer,2020,1`,
      `${gsrn(2)},Seller,2019,1`,
    ),
  );
  [seller, buyer] = [await userFor('Seller'), await userFor('Buyer')];
});

test('the net sum is less the grant and without what was prepaid', () => {
  expect(sumsOf(ITEMISED, null)).toEqual({
    netOre: 409_000_001,
    prepaidOre: 10_000_001,
    paidOre: 419_000_002,
    krPerKw: null,
  });
  expect(sumsOf(of({ turnkeyOre: 520_000_000 }), 600).krPerKw).toBeCloseTo(8666.67, 2);
});

test.each([
  [{}, 'investmentPriceMissing'],
  [{ turnkeyOre: 1, roadOre: 1 }, 'turnkeyBesideItems'],
  [{ turnkeyOre: -1 }, 'figureNegative'],
  [{ turnkeyOre: 1e15 }, 'figureTooLarge'],
  [{ turnkeyOre: 1, grantOre: 2 }, 'investmentBelowZero'],
  [{ turnkeyOre: 1, prepaidServiceOre: 1 }, 'prepaidYearsInvalid'],
  [{ turnkeyOre: 1, prepaidServiceOre: 1, serviceYears: 2.5 }, 'prepaidYearsInvalid'],
  [{ turnkeyOre: 1, insuranceYears: 5 }, 'prepaidAmountMissing'],
  [{ turnkeyOre: 1, comment: '\0' }, 'fieldInvalid'],
])('%o is refused', (values, code) => {
  expect(investmentProblems(of(values)).map((problem) => problem.code)).toEqual([code]);
});

test('after a sale each owner has its own, and statistics count the earliest', async () => {
  await save(buyer, of({ turnkeyOre: 5 }));
  expect(await seenBy(seller)).toEqual([null]);
  await save(seller, ITEMISED);
  expect(await seenBy(seller)).toEqual([ITEMISED]);
  expect(await seenBy(buyer)).toEqual([of({ turnkeyOre: 5 })]);
  expect(await seenBy(null)).toEqual([]);
  expect(await db().$queryRaw`SELECT * FROM ${TURBINE_INVESTMENTS} i`).toMatchObject([
    {
      gsrn: SOLD,
      ownerId: seller.ownerIds[0],
      year: 2000,
      capacityKw: 500,
      itemised: true,
      netOre: 409_000_001n,
    },
  ]);
  expect(await db().auditEvent.count({ where: { action: 'investment.save', subject: SOLD } })).toBe(2);
});

test('someone who acts for both owners must name one of them exactly', async () => {
  const both = { ...buyer, ownerIds: [...seller.ownerIds, ...buyer.ownerIds] };
  await save(seller, ITEMISED);
  const { problems } = await sheet(both, 'gsrn,owner,turnkey', `${SOLD},Buyr,5`);
  expect(problems).toMatchObject([{ code: 'investorUnclear' }]);
  expect(await seenBy(seller)).toEqual([ITEMISED]);
});

test('an opened investment shows without its texts, and only its owner can change it', async () => {
  const { stamp } = await save(seller, ITEMISED);
  const key = { gsrn: SOLD, ownerId: seller.ownerIds[0]! };
  await db().publicTurbine.create({ data: key });
  expect(await investmentsOn(null, SOLD)).toMatchObject([
    { ownerName: null, writable: false, values: { ...ITEMISED, comment: null, otherText: null } },
  ]);
  const analyst: Actor = { ...buyer, role: 'analyst' };
  expect(await seenBy(analyst)).toEqual([ITEMISED, null]);
  expect(await refusalOf(saveInvestment(buyer, { ...key, stamp, values: null }))).toEqual([
    'investmentNotYours',
  ]);
  expect(await refusalOf(saveInvestment(analyst, { ...key, stamp, values: null }))).toEqual(['forbidden']);
});

test('of several saves from the same base, one is stored and the others are told of it', async () => {
  let stamp: string | null = null;
  for (const round of [10, 20]) {
    const change = { gsrn: SOLD, ownerId: seller.ownerIds[0]!, stamp };
    const outcomes = await Promise.all(
      [1, 2, 3].map((n) => saveInvestment(seller, { ...change, values: of({ turnkeyOre: round + n }) })),
    );
    expect(outcomes.filter(({ saved }) => saved)).toHaveLength(1);
    const [stored] = await seenBy(seller);
    expect(outcomes.map(({ values }) => values)).toEqual([stored, stored, stored]);
    stamp = (await investmentsOn(seller, SOLD))[0]!.stamp;
  }
});

test('a prepaid item is one prepayment, which keeps its identity when corrected', async () => {
  await save(seller, ITEMISED);
  const [first] = await prepaymentsOf(seller, SOLD);
  expect(first?.parts).toEqual([
    { year: 2000, ore: 5_000_001 },
    { year: 2001, ore: 5_000_000 },
  ]);
  await save(seller, { ...ITEMISED, prepaidServiceOre: 900, serviceYears: 3 });
  expect(await prepaymentsOf(seller, SOLD)).toMatchObject([
    { id: first?.id, item: 'service', amountOre: 900, yearCount: 3 },
  ]);
  await save(seller, null);
  expect(await prepaymentsOf(seller, SOLD)).toEqual([]);

  const { id } = await addPrepayment(seller, SOLD, {
    item: 'service',
    amountOre: 10_000_001,
    firstYear: 2001,
    yearCount: 2,
  });
  await save(seller, ITEMISED);
  expect(await prepaymentsOf(seller, SOLD)).toMatchObject([{ id }]);
});

test('a Danish sheet with the study’s labels, a title and a sum row is read', async () => {
  const { outcome, problems } = await sheet(
    seller,
    'Anlægsregnskab',
    'Møllenummer;Vindmølle (t.kr.);Fundament;Andet;Andet_Beskriv;Anlægstilskud;Service, betalt forud;Antal år service er betalt for;Kommentar;SUM',
    `${SOLD};4.000;300.000,01;-10.000;Discount;-200.000;100.000,01;2 år;Private;4.190.000`,
    'I alt;4.000;300.000,01',
  );
  expect({ outcome, problems }).toEqual({ outcome: 'stored', problems: [] });
  expect(await seenBy(seller)).toEqual([ITEMISED]);
});

test('a sheet changes only what it has columns for, and a preview that is out of date is not stored', async () => {
  await save(seller, ITEMISED);
  const files = [csvFile('a.csv', 'gsrn,Turnkey price', `${SOLD},5200000`)];
  const preview = await importFiles(seller, files, { dryRun: true });
  expect(preview.investments?.samples).toEqual([
    {
      gsrn: SOLD,
      ownerName: 'Seller',
      before: ITEMISED,
      after: { ...ITEMISED, turbineOre: null, foundationOre: null, turnkeyOre: 520_000_000 },
    },
  ]);
  await save(seller, of({ turnkeyOre: 1 }));
  const again = await importFiles(seller, files, { confirmed: { importId: crypto.randomUUID(), preview } });
  expect(again).toMatchObject({ outcome: 'previewed', problems: [{ code: 'savedMeanwhile' }] });
  expect(await seenBy(seller)).toEqual([of({ turnkeyOre: 1 })]);
});

test.each([
  ['buyer', `${gsrn(2)},Seller,5,,`, { code: 'investmentNotYours', row: 3 }],
  ['admin', `${gsrn(2)},Seler,5,,`, { code: 'investorNotHolder', row: 3 }],
  ['admin', `${gsrn(3)},,5,,`, { code: 'investmentWithoutOwner', row: 3 }],
  ['admin', `${gsrn(2)},,12abc,,`, { code: 'notANumber', row: 3, column: 'C (turnkey)' }],
  ['admin', `${gsrn(2)},,5,2,`, { code: 'turnkeyBesideItems', row: 3 }],
  ['admin', `${gsrn(2)},,5,,900`, { code: 'costTotalDisagrees', column: 'E (total)' }],
  ['admin', `${SOLD},Buyer,5,,`, { code: 'investmentRepeated', row: 3, values: { row: '2' } }],
])('the %s’s row %s stores nothing', async (who, row, problem) => {
  const { problems } = await sheet(
    who === 'buyer' ? buyer : COMMAND_LINE,
    'gsrn,owner,turnkey,road,total',
    `${SOLD},Buyer,1,,`,
    row,
  );
  expect(problems).toMatchObject([{ examples: [problem] }]);
  expect(await db().investment.count()).toBe(0);
});

test('a cost sheet with a column of investments is still a cost sheet', async () => {
  const { files } = await sheet(seller, 'Møllenummer;År;Service;Vej;Investering', `${SOLD};2019;1;2;3`);
  expect(files).toMatchObject([{ kind: 'costs' }]);
});

test('two columns of comments are joined', async () => {
  await sheet(seller, 'gsrn,turnkey,comment,Remarks', `${SOLD},1,One,Two`);
  expect(await seenBy(seller)).toEqual([of({ turnkeyOre: 100, comment: 'One; Two' })]);
});
