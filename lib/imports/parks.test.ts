import { beforeAll, describe, expect, test } from 'vitest';
import { COMMAND_LINE } from '@/lib/access/permissions';
import { heldYears } from '@/lib/costs/held-years';
import { db } from '@/lib/db/client';
import { download } from '@/lib/exports/download';
import { parksOf } from '@/lib/owners/parks';
import { useTestDatabase } from '@/lib/testing/database';
import { csvFile, gsrn, registerFile, store, userFor } from '@/lib/testing/fixtures';
import { importFiles } from './import-files';

useTestDatabase();

/** The utility has turbines 1 and 2 in Nord, 3 and 4 in Syd, and 5 alone. The cooperative has 6 and 7. */
let utility;
let coop;

const sheet = (text) =>
  csvFile('sheet.csv', ...text.replace(/#(\d)/g, (_, serial) => gsrn(serial)).split('|'));
const codes = ({ problems }) => problems.map(({ code }) => code);
const parkId = async (name) => (await db().park.findFirstOrThrow({ where: { name } })).id;

async function send(actor, text, answers = {}) {
  const report = await importFiles(actor, [sheet(text)], { answers });
  expect(report.outcome, JSON.stringify(report.problems)).toBe('stored');
  return report;
}

/** Each turbine that has figures, as `serial costs/income`, with its marks. */
async function stored(actor, year) {
  const held = await heldYears(actor, { ownerIds: actor.ownerIds, fromYear: year, toYear: year });
  return held
    .filter(({ values }) => values)
    .map(({ gsrn, values, open, share }) => {
      const income = values.incomeOre === undefined ? '' : `/${values.incomeOre / 100}`;
      return `${gsrn.at(-1)} ${values.totalOre / 100}${income}${share ? ' share' : ''}${open ? ' open' : ''}`;
    });
}

beforeAll(async () => {
  const owners = 'U;Nord U;Nord U;Syd U;Syd U; Laug;Bakken Laug;Bakken'.split(' ');
  await store(
    registerFile(7),
    sheet(
      `gsrn;owner;park;year;total|${owners.map((each, at) => `#${at + 1};${each};2005;50000`).join('|')}`,
    ),
  );
  [utility, coop] = [await userFor('U'), await userFor('Laug')];
});

describe('a cost sheet', () => {
  test('puts turbines in the parks beside their numbers, with or without figures', async () => {
    const members = async () => (await parksOf(utility, {})).map(({ name, gsrns }) => [name, gsrns.length]);
    expect(await members()).toEqual([
      ['Nord', 2],
      ['Syd', 2],
    ]);
    const preview = await importFiles(utility, [sheet('Møllenummer;Park|#5;Øst')], { dryRun: true });
    expect(preview.costs.placed).toEqual({ newParks: ['Øst'], moved: 1, named: 0 });
    expect(await members()).toHaveLength(2);
    expect(codes(await importFiles(utility, [sheet('Møllenummer;Park|#6;Nord')]))).toEqual(['yearNotYours']);
  });

  test('splits a park’s row, adds a turbine’s on top, and changes nothing the second time', async () => {
    const text =
      'Park;Møllenummer;År;Service;Reparation;Indtægt|nord;;2010;100.000,01;10.000;900.000|;#2;2010;;400.000;50.000|Syd;;2010;60.000;;|I alt;;2010;1;1;1';
    const { costs } = await send(utility, text);
    expect(await stored(utility, 2010)).toEqual([
      '1 55000.01/450000 share',
      '2 455000/500000 share',
      '3 30000 share',
      '4 30000 share',
    ]);
    expect(costs.parks).toMatchObject([
      { name: 'Nord', after: { totalOre: 51_000_001, incomeOre: 95_000_000 } },
      { name: 'Syd' },
    ]);
    expect((await send(utility, text)).costs.reports).toEqual({ new: 0, changed: 0, unchanged: 4 });

    await send(utility, 'Park;År;Service;Reparation|Nord;2010;100.000;420.000');
    expect(await stored(utility, 2010)).toEqual(
      expect.arrayContaining(['1 60000/450000 share', '2 460000/500000 share']),
    );
  });

  test('may have categories down, and an admin’s may name the owner', async () => {
    await send(
      COMMAND_LINE,
      'Ejer;Park;Post;2011|U;Nord;Service;20.000|;;Salg af el;80.000|U;Syd;Service;40.000',
    );
    expect(await stored(utility, 2011)).toEqual([
      '1 10000/40000 share',
      '2 10000/40000 share',
      '3 20000 share',
      '4 20000 share',
    ]);
  });

  test('is refused for a park that is not the owner’s, with those that are', async () => {
    const { problems } = await importFiles(utility, [sheet('Park;År;I alt|Bakken;2012;5')]);
    expect(problems).toMatchObject([
      { code: 'costParkUnknown', examples: [{ row: 2, values: { list: 'Nord, Syd' } }] },
    ]);
    const answers = { park: await parkId('Bakken') };
    expect(codes(await importFiles(utility, [sheet('År;I alt|2012;5')], { answers }))).toEqual(['notFound']);
    expect(codes(await importFiles(utility, [sheet('Park;År;I alt|Syd;2012;5|SYD;2012;6')]))).toEqual([
      'costParkYearRepeated',
    ]);
  });

  test('needs neither column when it is sent for a park, or by the owner of one', async () => {
    await send(utility, 'Post;Beløb|Service;30.000', { park: await parkId('Syd'), year: 2013 });
    expect(await stored(utility, 2013)).toEqual(['3 15000 share', '4 15000 share']);
    await send(coop, ';2013|Service;50.000');
    expect(await stored(coop, 2013)).toEqual(['6 25000 share', '7 25000 share']);
    expect(codes(await importFiles(coop, [sheet('gsrn;År;I alt|#6;2014;5|;2014;5')]))).toContain(
      'costGsrnMissing',
    );
  });

  test('has its park and income read, though 0.1.0 remembers them as not counted', async () => {
    const sheetColumns = { 'salg af el': 'ignore', park: 'ignore' };
    await db().user.update({ where: { id: utility.userId }, data: { sheetColumns } });
    await send(utility, 'Park;År;Service;Salg af el|Syd;2009;20.000;80.000');
    expect(await stored(utility, 2009)).toEqual(['3 10000/40000 share', '4 10000/40000 share']);
  });

  test('with income alone leaves costs as they are, and a year without any open', async () => {
    await send(utility, 'gsrn;År;Service|#1;2014;30.000');
    await send(utility, 'Park;gsrn;År;Service;Indtægt|Nord;;2014;;200.000|;#5;2014;;70.000');
    expect(await stored(utility, 2014)).toEqual(['1 30000/100000', '2 0/100000 open', '5 0/70000 open']);
    await send(utility, 'gsrn;År;Service;Indtægt|#2;2014;20.000;');
    expect(await stored(utility, 2014)).toContain('2 20000/100000');
  });
});

describe('accounts', () => {
  const books = (year) =>
    `Saldobalance 01.01.${year} - 31.12.${year}|Konto;Navn;Saldo|1010;Salg af el;-600.000|1020;Pristillæg;-40.000|1030;Udlejning af antenne;-9.000|2010;Service;50.000|4010;Renteindtægter;-700`;

  test('give income though 0.1.0 left it out, until the owner says so', async () => {
    const accounts = { '1010 salg af el': 'leftOut', '1020 pristillaeg': 'leftOut' };
    await db().owner.update({ where: { id: coop.ownerIds[0] }, data: { books: { accounts } } });
    expect((await send(coop, books(2015))).costs.parks).toMatchObject([{ name: 'Bakken' }]);
    expect(await stored(coop, 2015)).toEqual(['6 25000/320000 share', '7 25000/320000 share']);

    await send(coop, books(2016), { books: { accounts: { '1020 pristillaeg': 'leftOut' } } });
    await send(coop, books(2017));
    expect(await stored(coop, 2017)).toEqual(['6 25000/300000 share', '7 25000/300000 share']);
  });

  test('remember their park, and fix its members', async () => {
    const park = await parkId('Syd');
    await send(utility, books(2015), { books: { park } });
    await send(utility, books(2016));
    expect(await stored(utility, 2016)).toEqual(['3 25000/320000 share', '4 25000/320000 share']);
    expect(await db().parkTurbineYear.count({ where: { parkId: park, year: 2016 } })).toBe(2);
  });
});

describe.each(['csv', 'xlsx'] as const)('a download (%s)', (format) => {
  const file = async (kind, actor) => {
    const response = await download({ kind, format, actor, locale: 'da' });
    return { name: `file.${format}`, bytes: new Uint8Array(await response.arrayBuffer()) };
  };

  test('of costs imports again without a change, and gives the same in an emptied database', async () => {
    await send(utility, 'gsrn;År;Service;Status;Møllenavn|#5;2018;7.000;åben;Gamle Ole');
    const everything = async () => [
      ...(await Promise.all([2010, 2014, 2018].map((year) => stored(utility, year)))),
    ];
    const [before, exported] = [await everything(), await file('costs', utility)];
    expect(before[2]).toEqual(['5 7000 open']);
    const { costs } = await importFiles(utility, [exported]);
    expect(costs).toMatchObject({ reports: { new: 0, changed: 0 }, placed: { moved: 0, named: 0 } });

    await db().$executeRaw`TRUNCATE "CostReport", "CostRevision", "Park", "OwnedTurbine" CASCADE`;
    expect((await importFiles(utility, [exported])).costs.placed).toMatchObject({ moved: 4, named: 1 });
    expect(await everything()).toEqual(before);
  });

  test('of the template has a row for a park, and is recognised', async () => {
    const template = await file('template', utility);
    expect(codes(await importFiles(utility, [template]))).toContain('costSheetEmpty');
    if (format !== 'csv') return;
    const [header, first] = new TextDecoder().decode(template.bytes).split(/\r?\n/);
    const cells = first.split(';');
    expect(cells.slice(0, 4)).toEqual(['Nord', '', '', 'U']);
    await send(utility, `${header}|${cells.with(6, '20.000').with(-1, '90.000').join(';')}`);
    expect(await stored(utility, Number(cells[4]))).toEqual(['1 10000/45000 share', '2 10000/45000 share']);
  });
});
