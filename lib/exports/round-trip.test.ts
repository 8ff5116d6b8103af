import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { COMMAND_LINE } from '@/lib/access/permissions';
import {
  CATEGORY_FIELDS,
  isItemised,
  REPAIR_COMPONENTS,
  sumOfCategoriesOre,
  type CategoryField,
} from '@/lib/costs/report';
import { db } from '@/lib/db/client';
import { LOCALES } from '@/lib/i18n/locale';
import { lineField } from '@/lib/i18n/validate';
import { BLANK_INVESTMENT, BUILDING_FIELDS, investmentProblems } from '@/lib/investments/investment';
import { OWNER_TYPES } from '@/lib/owners/owner-types';
import { ownerNameKey } from '@/lib/owners/owners';
import { useTestDatabase } from '@/lib/testing/database';
import { gsrn, registerFile, store } from '@/lib/testing/fixtures';
import { download } from './download';
import { FILE_FORMATS } from './names';

const AWKWARD = [
  ...[
    '=1+1',
    "'=A1",
    '="x"',
    '+45 12',
    '-',
    '@a',
    "'",
    '"',
    ';',
    ',',
    '|',
    '\t',
    '\n',
    '\r\n',
    '\r',
    ' ',
    'sep=;',
  ],
  ...[
    '_x000D_',
    '_x005F_',
    '_',
    'x0041_',
    '\x01',
    '\x1a',
    '&amp;',
    '&#10;',
    '<t>',
    ']]>',
    '<![CDATA[',
    '#REF!',
  ],
  ...['Ærø', 'a\u030A', 'Ã¦', '😀', '\uFFFD', '007', '5-9', '1.234', '2020', '12-06-1996', gsrn(3), 'TRUE'],
  ...['I alt', 'Sum', 'Service', 'År', 'Møllenummer', 'gsrn', 'total', 't.kr.', 'inkl. moms'],
];
const awkward = fc
  .array(
    fc.oneof(
      { arbitrary: fc.constantFrom(...AWKWARD), weight: 5 },
      fc.string({ unit: 'grapheme', maxLength: 3 }),
    ),
    { minLength: 1, maxLength: 4 },
  )
  .map((parts) => parts.join(''));
const orNull = <T>(values: fc.Arbitrary<T>) => fc.option(values, { freq: 3 });
const text = orNull(awkward.map((value) => value.trim() || null));
const ore = fc.oneof(
  fc.constantFrom(0, 1, -1, 202_000, 123_400, 2_500_000_000),
  fc.integer({ min: -1e7, max: 1e8 }),
  fc.integer({ min: -1.6e14, max: 1.6e14 }),
);
const thousandths = orNull(
  fc.oneof(fc.constantFrom(0, 1234), fc.integer({ min: 0, max: 1e11 })).map((n) => n / 1000),
);
const categories = (amount: fc.Arbitrary<number | null>) =>
  fc.record(
    Object.fromEntries(CATEGORY_FIELDS.map((field) => [field, amount])) as Record<
      CategoryField,
      typeof amount
    >,
  );

const owners = fc.uniqueArray(
  fc.record({
    name: awkward.map((name) => lineField().safeParse(name).data ?? 'Owner'),
    type: orNull(fc.constantFrom(...OWNER_TYPES)),
  }),
  { minLength: 1, maxLength: 3, selector: ({ name }) => ownerNameKey(name) },
);
/** Few turbines and any owner in any year, so that turbines are sold and bought back. */
const reports = fc.uniqueArray(
  fc.record({
    gsrn: fc.constantFrom(gsrn(1), gsrn(2), gsrn(3)),
    year: fc.integer({ min: 2015, max: 2021 }),
    owner: fc.nat(),
    amounts: fc.oneof(categories(orNull(ore)), categories(fc.constant(null))),
    totalOre: ore,
    repairComponent: orNull(fc.constantFrom(...REPAIR_COMPONENTS)),
    downtimeHours: thousandths,
    productionKwh: thousandths,
    note: text,
    source: text,
  }),
  { minLength: 1, maxLength: 12, selector: (report) => report.gsrn + report.year },
);

const leaveOnlyRegister = () =>
  db().$transaction([
    db().investment.deleteMany(),
    db().prepayment.deleteMany(),
    db().costRevision.deleteMany(),
    db().costReport.deleteMany(),
    db().ownership.deleteMany(),
    db().owner.deleteMany(),
  ]);

const storedReports = () =>
  db().costReport.findMany({
    omit: { ownerId: true },
    include: { owner: { select: { name: true, type: true } } },
    orderBy: [{ gsrn: 'asc' }, { year: 'asc' }],
  });

/** An import stores every kind of line break as LF, which is what Excel has in a cell. */
const withLf = (value: string | null) => value?.split(/\r\n|\r/).join('\n') ?? null;

useTestDatabase();
beforeAll(() => store(registerFile(3)));

test.each(FILE_FORMATS.flatMap((format) => LOCALES.map((locale) => ({ format, locale }))))(
  'an export ($format, $locale) imported into an empty installation gives the same reports and owners',
  async ({ format, locale }) => {
    const roundTrip = fc.asyncProperty(owners, reports, async (owners, reports) => {
      await leaveOnlyRegister();
      const created = await db().owner.createManyAndReturn({
        data: owners.map((owner) => ({ ...owner, nameKey: ownerNameKey(owner.name) })),
      });
      await db().costReport.createMany({
        data: reports.map(({ owner, amounts, totalOre, ...report }) => ({
          ...report,
          ...amounts,
          ownerId: created[owner % created.length]!.id,
          itemised: isItemised(amounts),
          totalOre: isItemised(amounts) ? sumOfCategoriesOre(amounts) : totalOre,
          version: 1,
        })),
      });
      const before = await storedReports();
      const file = await download({ kind: 'costs', actor: COMMAND_LINE, format, locale });

      await leaveOnlyRegister();
      await store({ name: `costs.${format}`, bytes: new Uint8Array(await file.arrayBuffer()) });
      expect(await storedReports()).toEqual(
        before.map((report) => ({ ...report, note: withLf(report.note), source: withLf(report.source) })),
      );
    });
    await fc.assert(roundTrip, { seed: locale === 'da' ? 1996 : 2010, numRuns: 25 });
  },
  120_000,
);

const price = ore.map(Math.abs);
const investment = fc
  .tuple(
    fc.oneof(fc.record({ turnkeyOre: price }), fc.dictionary(fc.constantFrom(...BUILDING_FIELDS), price)),
    fc.option(fc.record({ prepaidInsuranceOre: price, insuranceYears: fc.integer({ min: 1, max: 40 }) })),
    fc.option(fc.record({ prepaidServiceOre: price, serviceYears: fc.integer({ min: 1, max: 40 }) })),
    fc.record({
      scrapCertificatesOre: orNull(price),
      otherOre: orNull(ore),
      grantOre: orNull(price),
      otherText: text,
      comment: text,
    }),
  )
  .map(([building, insurance, service, rest]) => ({
    ...BLANK_INVESTMENT,
    ...building,
    ...insurance,
    ...service,
    ...rest,
  }))
  .filter((values) => investmentProblems(values).length === 0);

test.each(FILE_FORMATS.flatMap((format) => LOCALES.map((locale) => ({ format, locale }))))(
  'so does an export of investments ($format, $locale), for a turbine that has been sold',
  async ({ format, locale }) => {
    const stored = () =>
      db().investment.findMany({
        omit: { ownerId: true, stamp: true },
        include: { owner: { select: { name: true, type: true, ownerships: { omit: { ownerId: true } } } } },
        orderBy: { owner: { nameKey: 'asc' } },
      });
    const roundTrip = fc.asyncProperty(
      owners,
      fc.tuple(investment, investment, investment),
      async (owners, investments) => {
        await leaveOnlyRegister();
        for (const [index, owner] of owners.entries()) {
          const toYear = index + 1 < owners.length ? 2000 + index : null;
          await db().owner.create({
            data: {
              ...owner,
              nameKey: ownerNameKey(owner.name),
              ownerships: { create: { gsrn: gsrn(1), fromYear: 2000 + index, toYear } },
              investments: { create: { ...investments[index], gsrn: gsrn(1), stamp: crypto.randomUUID() } },
            },
          });
        }
        const before = await stored();
        const file = await download({ kind: 'investments', actor: COMMAND_LINE, format, locale });

        await leaveOnlyRegister();
        await store({ name: `investments.${format}`, bytes: new Uint8Array(await file.arrayBuffer()) });
        expect(await stored()).toEqual(
          before.map((each) => ({
            ...each,
            otherText: withLf(each.otherText),
            comment: withLf(each.comment),
          })),
        );
      },
    );
    await fc.assert(roundTrip, { seed: locale === 'da' ? 1996 : 2010, numRuns: 15 });
  },
  120_000,
);
