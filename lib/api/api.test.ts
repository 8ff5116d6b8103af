import { beforeAll, expect, test } from 'vitest';
import { createApiToken, listApiTokens, revokeApiToken } from '@/lib/access/api-tokens';
import { COMMAND_LINE } from '@/lib/access/permissions';
import { actorOfUser } from '@/lib/access/sessions';
import { createUser } from '@/lib/access/users';
import { db } from '@/lib/db/client';
import { useTestDatabase } from '@/lib/testing/database';
import { csvFile, gsrn, registerFile, store, userFor } from '@/lib/testing/fixtures';
import { respond } from './respond';

useTestDatabase();

const tokens = {};
let ownerA;

function call(who, path, { method = 'GET', body = undefined, headers = {} } = {}) {
  const authorization = who ? { authorization: `Bearer ${tokens[who] ?? who}` } : {};
  return respond(
    new Request(new URL(path, 'http://127.0.0.1:3000/api/v1/'), {
      method,
      body: body && JSON.stringify(body),
      headers: { ...authorization, ...headers },
    }),
  );
}
const get = async (who, path) => (await call(who, path)).json();
const put = (who, year, body) => call(who, `reports/${gsrn(1)}/${year}`, { method: 'PUT', body });

beforeAll(async () => {
  await store(
    registerFile(5),
    csvFile(
      'costs.csv',
      'gsrn,owner,year,service,note',
      `${gsrn(1)},A,2019,25000.5,=1+1`,
      `${gsrn(2)},B,2019,75000,`,
    ),
  );
  ownerA = await userFor('A');
  const analyst = await actorOfUser(
    await createUser(COMMAND_LINE, { email: 'analyst@example.test', name: 'Analyst', role: 'analyst' }),
  );
  for (const [name, actor] of Object.entries({ a: ownerA, b: await userFor('B'), analyst }))
    tokens[name] = await createApiToken(actor, name);
});

test('following `next` gives every turbine once', async () => {
  const seen = [];
  for (let address = 'turbines?pageSize=2&site=onshore'; address;) {
    const { data, next } = await get(null, address);
    seen.push(...data.map((turbine) => turbine.gsrn));
    address = next;
  }
  expect(seen).toEqual([1, 2, 3, 4, 5].map(gsrn));
  expect(await get(null, `turbines/${gsrn(1)}`)).toMatchObject({
    capacityKw: 500,
    connectedOn: '2000-06-01',
  });
  expect((await get(null, `production?gsrn=${gsrn(1)}&year=2020`)).data).toEqual([
    { gsrn: gsrn(1), year: 2020, month: null, productionKwh: 1_000_001, source: 'yearly' },
  ]);
});

test('CSV has plain numbers and nested columns, and text stays text', async () => {
  const statistics = await (
    await call('analyst', 'statistics?by=size', { headers: { accept: 'text/csv' } })
  ).text();
  expect(statistics).toMatch(/^key\.size,turbineYears,.*krPerKwByCategory\.repair/);
  expect(await (await call('a', 'reports?format=csv')).text()).toMatch(
    new RegExp(`\n${gsrn(1)},2019,1,false,,25000.5,.*,'=1\\+1,`),
  );
});

test('a token reads and writes what its user may, and nothing once revoked', async () => {
  expect((await get('a', 'reports')).data).toMatchObject([
    { gsrn: gsrn(1), serviceKr: 25_000.5, totalKr: 25_000.5 },
  ]);
  expect((await get('analyst', 'reports')).data).toHaveLength(2);
  const statuses = await Promise.all([
    call(null, 'reports'),
    call('wrong', 'turbines'),
    call('b', `reports/${gsrn(1)}/2019`),
    put('b', 2019, { serviceKr: 25_000.5, note: '=1+1' }),
    put('b', 2020, { totalKr: 1 }),
    put('analyst', 2020, { totalKr: 1 }),
    call('a', 'statistics?by=age'),
  ]);
  expect(statuses.map(({ status }) => status)).toEqual([401, 401, 404, 403, 403, 403, 403]);

  const token = await createApiToken(ownerA, 'short-lived');
  await revokeApiToken(ownerA, (await listApiTokens(ownerA)).at(-1).id);
  expect((await call(token, 'reports')).status).toBe(401);
});

test('a write is safe to repeat, and never replaces a version that it has not seen', async () => {
  const body = { repairKr: 0.07, serviceKr: 31_250.63 };
  expect(await (await put('a', 2020, body)).json()).toMatchObject({
    version: 1,
    totalKr: 31_250.7,
    warnings: [{ code: 'slipVat' }],
  });
  expect(await (await put('a', 2020, body)).json()).toMatchObject({ version: 1 });
  expect((await put('a', 2020, { totalKr: 50_000 })).status).toBe(409);
  expect(await (await put('a', 2020, { totalKr: 50_000, baseVersion: 1 })).json()).toMatchObject({
    version: 2,
    serviceKr: null,
  });

  const causeOf = async (query) =>
    (await (await call('a', `reports/${gsrn(1)}/2020${query}`, { method: 'DELETE' })).json()).errors;
  expect(await causeOf('')).toMatchObject([{ code: 'fieldRequired', field: 'baseVersion' }]);
  expect(await causeOf('?baseVersion=x')).toMatchObject([{ code: 'fieldInvalid', field: 'baseVersion' }]);

  const remove = (baseVersion) =>
    call('a', `reports/${gsrn(1)}/2020?baseVersion=${baseVersion}`, { method: 'DELETE' });
  expect([(await remove(1)).status, (await remove(2)).status, (await put('a', 2020, body)).status]).toEqual([
    409, 200, 200,
  ]);
  expect(await db().costRevision.count({ where: { year: 2020, channel: 'api' } })).toBe(4);
});

test.each([
  [{ servicekr: 1 }, 'fieldUnknown'],
  [{ serviceKr: 1.234 }, 'amountTooPrecise'],
  [{ serviceKr: 1, totalKr: 2 }, 'totalIsNotSum'],
  [{ note: 'only words' }, 'amountRequired'],
])('refuses %j', async (body, code) => {
  const response = await put('a', 2021, body);
  expect([response.status, (await response.json()).errors[0].code]).toEqual([422, code]);
});

test('a refusal names the field as the API does, and a year must have begun', async () => {
  const errorsOf = async (year, body) => (await (await put('a', year, body)).json()).errors;
  expect(await errorsOf(2021, { serviceKr: 1, totalKr: 2 })).toMatchObject([{ field: 'totalKr' }]);
  expect(await errorsOf(new Date().getFullYear() + 2, { totalKr: 2 })).toMatchObject([
    { code: 'yearNotBegun' },
  ]);
});

test('a misspelt filter is refused, and the document describes the right one', async () => {
  expect((await get(null, 'turbines?sit=offshore')).errors).toMatchObject([
    { code: 'fieldUnknown', message: expect.stringContaining('sit') },
  ]);
  const { paths } = await get(null, 'openapi.json');
  expect(paths['/turbines'].get.parameters).toContainEqual({
    name: 'site',
    in: 'query',
    required: false,
    schema: { type: 'string', enum: ['onshore', 'offshore'] },
  });
  expect(
    paths['/reports/{gsrn}/{year}'].put.requestBody.content['application/json'].schema.properties,
  ).toHaveProperty('landRentKr');
});

test('income is kept by a PUT that leaves it out, and an open year is listed only on request', async () => {
  const { version } = await (await put('a', 2024, { incomeKr: 654_321, open: true })).json();
  const years = async (who, query = '') => (await get(who, `reports?year=2024${query}`)).data;
  expect(await years('a')).toEqual([]);
  expect(await years('a', '&withOpen=true')).toMatchObject([{ open: true, incomeKr: 654_321, version }]);
  expect(await years('analyst', '&withOpen=true')).toEqual([]);

  await put('a', 2024, { serviceKr: 30_000 });
  expect(await years('a')).toMatchObject([{ open: false, totalKr: 30_000, incomeKr: 654_321 }]);
  expect((await years('analyst'))[0]).not.toHaveProperty('incomeKr');
  expect(
    await (await put('a', 2024, { serviceKr: 30_000, incomeKr: null, baseVersion: version + 1 })).json(),
  ).toMatchObject({ incomeKr: null });
});

test('a park is created, named and reported for', async () => {
  await store(csvFile('costs.csv', 'gsrn,owner,year,total', `${gsrn(4)},C,2019,1`, `${gsrn(5)},C,2019,1`));
  tokens.c = await createApiToken(await userFor('C'), 'c');
  const members = { name: 'Nord', turbines: [gsrn(4), gsrn(5)] };
  expect((await call('b', 'parks', { method: 'POST', body: members })).status).toBe(403);
  const { id } = await (await call('c', 'parks', { method: 'POST', body: members })).json();
  await call('c', `parks/${id}`, { method: 'PUT', body: { ...members, name: 'Syd' } });
  await call('c', `turbine-names/${gsrn(4)}`, { method: 'PUT', body: { name: 'Ole' } });
  expect((await get('c', 'turbine-names')).data).toMatchObject([{ gsrn: gsrn(4), name: 'Ole' }]);

  const write = (who, body) => call(who, `parks/${id}/years/2020`, { method: 'PUT', body });
  const own = [{ gsrn: gsrn(5), category: 'repair', amountKr: 80_000 }];
  const year = { serviceKr: 40_000, repairKr: 100_000, incomeKr: 600_000, own };
  const { version } = await (await write('c', year)).json();
  expect(await (await write('c', year)).json()).toMatchObject({ version, own });
  expect((await write('c', { ...year, serviceKr: 1 })).status).toBe(409);
  expect((await write('b', year)).status).toBe(404);
  expect((await write('c', { ...year, serviceKr: 60_000, baseVersion: version })).status).toBe(200);
  expect((await get('c', 'reports?year=2020')).data).toMatchObject([
    { totalKr: 40_000, incomeKr: 300_000, isShare: true, parkId: id },
    { totalKr: 120_000 },
  ]);
  const [park] = (await get('c', 'parks')).data;
  expect(park.name).toBe('Syd');
  expect(park.years.find(({ year }) => year === 2020)).toMatchObject({ costKr: 160_000, resultKr: 440_000 });
  expect(
    JSON.stringify([await get('analyst', 'parks'), await get('analyst', `parks/${id}/years/2020`)]),
  ).not.toMatch(/income|result|achieved/);
});
