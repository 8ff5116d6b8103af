import fc from 'fast-check';
import { beforeEach, describe, expect, it } from 'vitest';
import { COMMAND_LINE } from '@/lib/access/permissions';
import { db } from '@/lib/db/client';
import { useTestDatabase } from '@/lib/testing/database';
import {
  A,
  B,
  C,
  oneSheet,
  parkProduction,
  registerFile,
  rows,
  windData,
} from '@/lib/testing/register-files';
import { turbinePerformance } from '@/lib/wind/turbine-performance';
import { registerTotals } from '../totals';
import { findTurbine } from '../turbine';
import { storeRegister } from './store';

useTestDatabase();
const TABLES = ['Turbine', 'YearlyProduction', 'MonthlyProduction', 'ParkProduction'];
beforeEach(async () => {
  for (const table of TABLES) await db().$executeRawUnsafe(`DELETE FROM "${table}"`);
});

const storeFiles = (...files) => db().$transaction((tx) => storeRegister(tx, files));
const store = (...sheets) => storeFiles(...sheets.map((one) => registerFile(one)));
const turbine = (gsrn) => db().turbine.findUniqueOrThrow({ where: { gsrn } });
const years = () => db().yearlyProduction.findMany({ orderBy: [{ gsrn: 'asc' }, { year: 'asc' }] });
const months = async () =>
  (await db().monthlyProduction.findMany({ orderBy: [{ gsrn: 'asc' }, { month: 'asc' }] })).map(
    ({ gsrn, kwh, edition }) => [gsrn, kwh, edition ? 'read' : 'share'],
  );
const dump = (client) =>
  client.$queryRawUnsafe(
    `${TABLES.map((table) => `SELECT to_jsonb(t)::text AS row FROM "${table}" t`).join(' UNION ALL ')} ORDER BY 1`,
  );

describe('merging', () => {
  const older = oneSheet(
    '#2022|#2023',
    `${A}|2000-01-01||#600|Bonus|#10|#20`,
    `${B}|2000-01-01||#750|Micon|#30`,
  );
  const newer = oneSheet('#2022|#2023|2024-01', `${A}|||#500|Ukendt||#15|#1`);

  it('lets the later edition win, but never a blank or a placeholder', async () => {
    await store(older);
    expect(await store(newer)).toEqual({
      turbines: { new: 0, changed: 1, unchanged: 0 },
      figures: { new: 1, changed: 1, unchanged: 0 },
      samples: [
        { gsrn: A, field: 'capacityKw', before: 600, after: 500 },
        { gsrn: A, period: '2023', before: 20, after: 15 },
      ],
      problems: [],
    });
    expect(await turbine(A)).toMatchObject({
      capacityKw: 500,
      make: 'Bonus',
      connectedOn: new Date('2000-01-01'),
    });
    expect(await registerTotals()).toEqual({
      turbines: 2,
      capacityKw: 1250,
      productionKwhByYear: { 2022: 40, 2023: 15 },
      productionKwhByMonth: { '2024-01': 1 },
    });
  });

  it('changes nothing when a file or an older one comes again', async () => {
    await store(older, newer);
    const before = await dump(db());
    for (const sheets of [older, newer]) {
      expect(await store(sheets)).toMatchObject({
        turbines: { new: 0, changed: 0 },
        figures: { new: 0, changed: 0 },
      });
    }
    expect(await dump(db())).toEqual(before);
  });

  it('takes the file saved last when editions are equal', async () => {
    const saved = (savedAt, value) =>
      registerFile(oneSheet('#2023', `${A}|2000-01-01||#${value}||#${value}`), { savedAt });
    await storeFiles(saved('2024-03-01T00:00:00Z', 5));
    await storeFiles(saved('2024-02-01T00:00:00Z', 9));
    expect(await registerTotals()).toMatchObject({ capacityKw: 5, productionKwhByYear: { 2023: 5 } });
  });

  it('keeps a figure against a 0 in the historical file', async () => {
    await store(oneSheet('#2021', `${A}|2000-01-01||#600||#10`));
    await store({
      'Historiske vinddata': oneSheet('2021|2022', `${A}|2000-01-01|2022-05-05|600||0|4`).Møller,
    });
    expect((await years()).map(({ kwh }) => kwh)).toEqual([10, 4]);
  });

  it('puts a turbine back in service when a later edition lists it as existing', async () => {
    await store(oneSheet('#2015', `${A}|2000-01-01|2015-05-05|#600||#1`));
    await store(oneSheet('#2016', `${A}|2000-01-01||#600||#1`));
    expect((await turbine(A)).decommissionedOn).toEqual(new Date('2015-05-05'));
    await store({ IkkeAfmeldte: rows('Møllenummer|Dato for nettilslutning|#2017', `${A}|2000-01-01|#1`) });
    expect((await turbine(A)).decommissionedOn).toBeNull();
  });

  it.each(['NULL', 'a "b", {c}', 'd\\', "Ærø's"])('stores the text %s as it is', async (model) => {
    const file = registerFile(older);
    file.turbines.get(A).master.model = model;
    await storeFiles(file);
    expect(await turbine(A)).toMatchObject({ model, capacityKw: 600, hubM: null });
    expect(await turbine(B)).toMatchObject({ model: null, capacityKw: 750 });
  });

  it('refuses a file with an error', async () => {
    await expect(store(older, oneSheet('#2024', `${C}|2000-01-01||||12abc`))).rejects.toThrow('notANumber');
    expect(await registerTotals()).toEqual({
      turbines: 0,
      capacityKw: 0,
      productionKwhByYear: {},
      productionKwhByMonth: {},
    });
  });

  it('gives the same tables in any order, in one upload or several', async () => {
    const cell = (...values) => fc.constantFrom('', ...values);
    const line = (...cells) => fc.tuple(...cells).map((parts) => parts.join('|'));
    const lines = (...cells) => fc.array(line(...cells), { minLength: 1, maxLength: 3 });
    const kwh = cell('0', '7', '100,1', '2000');
    const gsrn = fc.constantFrom(A, B, C);
    const master = [
      cell('2000-01-01', '2023-11-15'),
      cell('2023-11-30', '2024-06-01'),
      cell('90', '600'),
      cell('Bonus', 'micon'),
    ];
    const periods = fc.constantFrom('2023-11|2023-12', '2023-12|2024-01');
    const layout = (build, headers, body) =>
      fc.tuple(headers, body).map(([head, rest]) => build(head, ...rest));
    const sheets = fc.oneof(
      layout(windData, periods, lines(gsrn, cell('P1', 'P2'), ...master, kwh, kwh)),
      layout(parkProduction, periods, lines(fc.constantFrom('P1', 'P2'), kwh, kwh)),
      layout(oneSheet, fc.constantFrom('2022|2023', '2023|2024-01'), lines(gsrn, ...master, kwh, kwh)),
    );
    const file = fc
      .tuple(sheets, fc.constantFrom(undefined, '2024-02-01T00:00:00Z'))
      .map(([one, savedAt]) => registerFile(one, { savedAt }));
    const orders = fc
      .array(file, { minLength: 3, maxLength: 6 })
      .chain((files) =>
        fc.tuple(fc.constant(files), fc.shuffledSubarray(files, { minLength: files.length })),
      );
    const tablesAfter = (uploads) =>
      db().$transaction(async (tx) => {
        await tx.$executeRaw`SAVEPOINT empty`;
        for (const files of uploads) await storeRegister(tx, files);
        const tables = await dump(tx);
        await tx.$executeRaw`ROLLBACK TO empty`;
        return tables;
      });

    await fc.assert(
      fc.asyncProperty(orders, async ([files, shuffled]) => {
        expect(await tablesAfter(shuffled.map((one) => [one]))).toEqual(await tablesAfter([files]));
      }),
      { seed: 2, numRuns: 40 },
    );
  }, 60_000);
});

describe('what is derived', () => {
  const park = parkProduction('2023-01', 'P1|1000');
  const members = windData('2023-01', `${A}|P1|2000-01-01||600||600`, `${B}|P1|2000-01-01||600`);

  it('shares a park’s total that came before its turbines, less their own readings', async () => {
    expect((await store(park)).problems).toMatchObject([{ code: 'parkWithoutTurbines' }]);
    await store(members);
    expect(await months()).toEqual([
      [A, 600, 'read'],
      [B, 400, 'share'],
    ]);
  });

  it('shares again when a member joins or gets a reading', async () => {
    await store(park, members);
    await store(windData('2023-01|2023-02', `${C}|P1|2000-01-01||1800`));
    expect(await months()).toEqual([
      [A, 600, 'read'],
      [B, 100, 'share'],
      [C, 300, 'share'],
    ]);
    await store(windData('2023-01|2023-03', `${B}||||||50`));
    expect(await months()).toEqual([
      [A, 600, 'read'],
      [B, 50, 'read'],
      [C, 350, 'share'],
    ]);
  });

  it('adds up a year once every month in service is known, until a yearly figure comes', async () => {
    const autumn = '2023-10|2023-11|2023-12';
    await store(
      windData(
        autumn,
        `${A}||2023-10-20||600||1|0|2`,
        `${B}||2023-10-20||600||1||2`,
        `${C}|P1|2023-10-01|2023-11-09|600`,
      ),
      parkProduction(autumn, 'P1|4|5'),
    );
    expect(await years()).toMatchObject([
      { gsrn: A, kwh: 3, source: 'months' },
      { gsrn: C, kwh: 9, source: 'parkShare' },
    ]);
    expect((await registerTotals()).productionKwhByYear).toEqual({});
    await store(oneSheet('#2023', `${A}|||||#8`));
    expect((await years())[0]).toMatchObject({ gsrn: A, kwh: 8, source: 'yearly' });
  });

  it('notices jointly metered turbines, and forgets them after a correction', async () => {
    await store(
      oneSheet('#2022|#2023', `${A}|||#600||#0|#1234.5`, `${B}|||#600||#0|#1234.5`, `${C}|||#600||#0|#99`),
    );
    const jointYears = async (gsrn) =>
      (await turbinePerformance(COMMAND_LINE, await findTurbine(gsrn))).jointlyMeteredYears;
    expect(await Promise.all([A, B, C].map(jointYears))).toEqual([[2023], [2023], []]);
    await store(oneSheet('#2023|#2024', `${A}|||||#1000`));
    expect(await jointYears(B)).toEqual([]);
  });
});
