import { afterAll, beforeAll, describe, expect, inject, onTestFinished, test } from 'vitest';
import { audit, searchAudit } from '@/lib/access/audit';
import { COMMAND_LINE } from '@/lib/access/permissions';
import { MIGRATIONS_FOLDER } from '@/lib/cli/paths';
import { listStandings } from '@/lib/collection/campaign/standing';
import { filterChoices } from '@/lib/register/filter-choices';
import { searchTurbines } from '@/lib/register/search';
import { fleetConditions } from '@/lib/statistics/turbine-years';
import { findDebianPostgres, startDebianPostgres } from '@/lib/testing/debian-postgres';
import { csvFile, gsrn, store } from '@/lib/testing/fixtures';
import { db, disconnect } from './client';
import { siblingDatabaseUrl, withConnection } from './connection';
import { migrate } from './migrate';

/** PostgreSQL's own `lower` knows only A to Z here. */
async function createPlainDatabase(server) {
  await withConnection(server, (client) =>
    client.query(`CREATE DATABASE plain TEMPLATE template0 LOCALE_PROVIDER libc LOCALE 'C'`),
  );
  const url = siblingDatabaseUrl(server, 'plain');
  await migrate(url, MIGRATIONS_FOLDER);
  return url;
}

describe('in a database with the C locale', () => {
  afterAll(disconnect);
  beforeAll(async () => {
    process.env.DATABASE_URL = await createPlainDatabase(inject('postgresUrl'));
    expect(await db().$queryRaw`SELECT lower('ÆRØ')`).toEqual([{ lower: 'ÆrØ' }]);
    await store(
      csvFile(
        'register.csv',
        'Møllenummer (GSRN);Dato for oprindelig nettilslutning;Kapacitet (kW);Fabrikat;Kommune;2020',
        `${gsrn(1)};2001-06-01;600;Vestas;492 - Ærø;1000`,
        `${gsrn(2)};2002-06-01;600;SÜDWIND;851 - Aalborg;1000`,
        `${gsrn(3)};2003-06-01;600;Ørsted;Ålborg;1000`,
      ),
    );
  });

  test.each([
    [{ text: 'Ærø' }, [1]],
    [{ text: 'ÆRØ 600 KW' }, [1]],
    [{ text: 'aalborg' }, [3, 2]],
    [{ text: 'A\u030alborg' }, [3, 2]],
    [{ text: 'südwind' }, [2]],
    [{ municipality: 'ærø' }, [1]],
    [{ municipality: '851' }, [3, 2]],
  ])('%o finds its turbines', async (filter, serials) => {
    const { turbines } = await searchTurbines(filter, 1);
    expect(turbines.map((turbine) => turbine.gsrn)).toEqual(serials.map((serial) => gsrn(serial)));
  });

  test('Ålborg and Aalborg are one municipality', async () => {
    expect((await filterChoices()).municipalities.map(({ name }) => name)).toEqual(['Ærø', 'Aalborg']);
  });

  test('the campaign finds an owner in either case', async () => {
    const ownerships = { create: { gsrn: gsrn(2), fromYear: 2002 } };
    await db().owner.create({ data: { name: 'Østerild Laug', nameKey: 'østerild laug', ownerships } });
    const { rows } = await listStandings(COMMAND_LINE, 2020, { text: 'østerild' });
    expect(rows.map((row) => row.gsrn)).toEqual([gsrn(2)]);
  });

  test('the audit trail is searched in either case', async () => {
    await audit(db(), COMMAND_LINE, 'setting.change', 'Ærø Møllelaug');
    const { entries } = await searchAudit(COMMAND_LINE, { text: 'ærø MØLLE' }, 1);
    expect(entries).toMatchObject([{ subject: 'Ærø Møllelaug', user: null }]);
  });

  test('an analysis finds a make in either case', async () => {
    const [condition] = fleetConditions({ make: 'ørsted' });
    expect(await db().$queryRaw`SELECT gsrn FROM "Turbine" t WHERE ${condition}`).toEqual([
      { gsrn: gsrn(3) },
    ]);
  });
});

test.skipIf(!findDebianPostgres())('an outside PostgreSQL lowers letters as JavaScript does', async () => {
  const outside = await startDebianPostgres();
  onTestFinished(() => outside.remove());
  const texts = ['ÆRØ Å I/S', 'ÉÜÖÄÞÐ ÆØÅ', 'ŁÓDŹ ŠKODA', 'ΑΘΉΝΑ', 'КИЇВ', '50% × _', ''];
  await migrate(outside.url, MIGRATIONS_FOLDER);
  const { rows } = await withConnection(outside.url, (client) =>
    client.query('SELECT lower_case(text COLLATE "C") FROM unnest($1::text[]) text', [texts]),
  );
  expect(rows.map((row) => row.lower_case)).toEqual(texts.map((text) => text.toLowerCase()));
});
