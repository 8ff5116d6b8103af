import { beforeAll, describe, expect, test } from 'vitest';
import { COMMAND_LINE, type Actor } from '@/lib/access/permissions';
import { db } from '@/lib/db/client';
import { putSetting } from '@/lib/db/settings';
import { importFiles } from '@/lib/imports/import-files';
import { readWorkbook } from '@/lib/sheets/read-workbook';
import { writeCsv } from '@/lib/sheets/write-csv';
import { writeXlsx } from '@/lib/sheets/write-xlsx';
import { useTestDatabase } from '@/lib/testing/database';
import { csvFile, gsrn, refusalOf, registerFile, store, userFor } from '@/lib/testing/fixtures';
import { dueYear } from '@/lib/units/years';
import { download } from './download';
import type { ExportOrder } from './write-export';

type Order = Pick<ExportOrder, 'kind'> & Partial<ExportOrder>;
const respond = (order: Order) => download({ actor: null, format: 'csv', locale: 'da', ...order });
const lines = async (order: Order) => (await (await respond(order)).text()).trimEnd().split('\r\n');
const sheets = async (order: Order) =>
  readWorkbook(new Uint8Array(await (await respond({ format: 'xlsx', ...order })).arrayBuffer()), 'export')
    .sheets;

useTestDatabase();
let ownerA: Actor;
beforeAll(async () => {
  await store(
    registerFile(1200),
    csvFile(
      'months.csv',
      'Møllenummer (GSRN);Dato for oprindelig nettilslutning;2022-01;2022-02',
      `${gsrn(1)};2000-06-01;1500,25;0`,
    ),
    csvFile(
      'costs.csv',
      'gsrn,owner,owner_type,year,repair,service,total,production_kwh,note',
      `${gsrn(1)},Ærø Laug,cooperative,2019,-1250.5,0,,864213.125,=1+1`,
      `${gsrn(1)},Owner B,individual,2020,,,25000000,,`,
      `${gsrn(2)},Ærø Laug,cooperative,2020,7,,,,`,
    ),
  );
  ownerA = await userFor('Ærø Laug');
});

describe('costs', () => {
  test('an owner gets their own years, not the buyer’s, and the export is audited', async () => {
    expect(await lines({ kind: 'costs', actor: ownerA })).toEqual([
      'gsrn;owner;owner_type;year;repair;service;insurance;administration;land_rent;other;total;downtime_hours;production_kwh;note;source;component;turbine_name;share;status;income',
      `"=""${gsrn(1)}""";Ærø Laug;cooperative;2019;-1250,5;0;;;;;-1250,5;;864213,125;'=1+1;;;;;closed;`,
      `"=""${gsrn(2)}""";Ærø Laug;cooperative;2020;7;;;;;;7;;;;;;;;closed;`,
    ]);
    expect(await db().auditEvent.count({ where: { action: 'costs.export', userId: ownerA.userId } })).toBe(1);
  });

  test('staff get all, a user without an owner none, and a visitor is refused', async () => {
    const forAnalyst = await lines({ kind: 'costs', actor: { ...COMMAND_LINE, role: 'analyst' } });
    expect(forAnalyst).toHaveLength(4);
    expect(forAnalyst[0]).toMatch(/;share;status$/);
    expect(await lines({ kind: 'costs', actor: { ...ownerA, ownerIds: [] } })).toHaveLength(1);
    expect(await refusalOf(respond({ kind: 'costs' }))).toEqual(['notLoggedIn']);
    expect(await refusalOf(respond({ kind: 'template' }))).toEqual(['notLoggedIn']);
  });
});

describe('the register', () => {
  test('turbines follow the search, with dates as dates and a credit', async () => {
    const [turbines, about] = await sheets({ kind: 'turbines', filter: { text: gsrn(7) }, locale: 'en' });
    expect(turbines!.rows.slice(1).map((row) => row.slice(0, 4))).toEqual([
      [gsrn(7), { date: '2000-06-01' }, null, 500],
    ]);
    expect(about!.rows.flat().join()).toContain('Danish Energy Agency');
    expect(await lines({ kind: 'turbines' })).toHaveLength(1 + 1200);
  });

  test('production has years and months, and never an owner’s own figure', async () => {
    const [production] = await sheets({ kind: 'production', gsrn: gsrn(1) });
    expect(production!.rows.slice(1)).toEqual([
      ...[2019, 2020, 2021].map((year) => [gsrn(1), 'year', year, null, 1_000_001, 'yearly']),
      [gsrn(1), 'month', 2022, 1, 1500.25, 'monthly'],
      [gsrn(1), 'month', 2022, 2, 0, 'monthly'],
    ]);
    expect(await refusalOf(respond({ kind: 'production', gsrn: gsrn(9999) }))).toEqual(['notFound']);
  });

  test('more whole exports at once than there are connections all finish, also after one is given up', async () => {
    const abandoned = respond({ kind: 'production', signal: AbortSignal.abort() });
    const files = await Promise.all(Array.from({ length: 12 }, () => lines({ kind: 'production' })));
    expect(files.map(({ length }) => length)).toEqual(Array(12).fill(1 + 1200 * 3 + 2));
    expect((await abandoned).body).toBeNull();
  });
});

describe.each([
  ['da', 'xlsx'],
  ['da', 'csv'],
  ['en', 'xlsx'],
  ['en', 'csv'],
] as const)('the template (%s, %s)', (locale, format) => {
  test('lists the missing years, and imports without a warning once a row is filled in', async () => {
    const [sheet, about] = await sheets({ kind: 'template', actor: ownerA, locale, format });
    const [header, ...rows] = sheet!.rows;
    expect(header![0]).toBe(locale === 'da' ? 'Møllenummer' : 'Turbine number');
    expect(rows.map((row) => [...row.slice(0, 3), Number(row[3])])).toEqual(
      Array.from({ length: dueYear() - 2020 }, (_, at) => [
        gsrn(2),
        'Eksempel 500 kW, Varde',
        'Ærø Laug',
        dueYear() - at,
      ]),
    );

    rows[0]!.splice(4, 10, 10_000, 20_000, 30_000, 4000, 5000, 6.5, null, 36, 900_000, 'Vej');
    const chunks = [];
    if (format === 'csv') chunks.push(Buffer.from(writeCsv([header!, ...rows], locale)));
    else {
      const columns = header!.map((cell) => ({ header: String(cell) }));
      const notes = { name: about!.name, lines: about!.rows.slice(1).map(String) };
      for await (const chunk of writeXlsx({ name: sheet!.name, columns, batches: [rows], about: notes }))
        chunks.push(chunk);
    }
    const report = await importFiles(ownerA, [{ name: `filled.${format}`, bytes: Buffer.concat(chunks) }], {
      dryRun: true,
    });
    expect(report.problems).toEqual([]);
    expect(report.costs?.samples.map(({ year, after }) => ({ year, ...after }))).toEqual([
      {
        year: dueYear(),
        repairOre: 1_000_000,
        serviceOre: 2_000_000,
        insuranceOre: 3_000_000,
        administrationOre: 400_000,
        landRentOre: 500_000,
        otherOre: 650,
        totalOre: 6_900_650,
        downtimeHours: 36,
        productionKwh: 900_000,
        note: 'Vej',
        source: null,
        repairComponent: null,
      },
    ]);
  });
});

test('costs and the template have a column for parks only where a row has one', async () => {
  await store(csvFile('parks.csv', 'gsrn,owner,year,total,park', `${gsrn(5)},Grouped,${dueYear()},1,Nord`));
  const grouped = await userFor('Grouped');
  const header = async (kind: 'costs' | 'template', actor: Actor) => (await lines({ kind, actor }))[0];
  expect(await header('costs', grouped)).toContain(';component;park;turbine_name;');
  for (const kind of ['costs', 'template'] as const) expect(await header(kind, ownerA)).not.toMatch(/park/i);
  expect(await header('template', grouped)).not.toMatch(/park/i);
  await db().ownership.updateMany({ where: { gsrn: gsrn(5) }, data: { fromYear: dueYear() - 1 } });
  expect(await header('template', grouped)).toMatch(/Park;Møllenummer/);
});

test('the demo’s files say that they are sample data, and still import', async () => {
  await putSetting(db(), 'sampleData', true);
  const response = await respond({ kind: 'costs', actor: ownerA, format: 'xlsx', locale: 'en' });
  expect(response.headers.get('content-disposition')).toContain('filename="vindtal-sample-data-costs.xlsx"');
  const bytes = new Uint8Array(await response.arrayBuffer());
  const { problems, costs } = await importFiles(ownerA, [{ name: 'costs.xlsx', bytes }], { dryRun: true });
  expect([problems, costs?.reports]).toEqual([[], { new: 0, changed: 0, unchanged: 2 }]);
  const [, about] = await sheets({ kind: 'turbines', locale: 'en' });
  expect(about!.rows.slice(1)).toEqual([[expect.stringContaining('sample data')]]);
});
