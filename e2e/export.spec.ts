import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { expect, type Page, test } from '@playwright/test';
import { strFromU8, strToU8, unzipSync, Zip, ZipDeflate } from 'fflate';
import type { App } from './support/app';
import { openAs, SOLD_TURBINE, startAppWithOwners, TURBINE_A, TURBINE_B } from './support/owners';
import { expectAccessible, screenshots } from './support/page-checks';

const MEGABYTE = 2 ** 20;
const FIGURES_OF_A = ['731942', '864213', '615873', 'Private remark'];
const FIGURES_OF_B = ['428761'];
let app: App;

test.beforeAll(async () => void (app = await startAppWithOwners()));
test.afterAll(() => app?.stop());
test.afterEach(({ browser }) => Promise.all(browser.contexts().map((context) => context.close())));

function textOf(name: string, bytes: Buffer) {
  return name.endsWith('.csv')
    ? bytes.toString()
    : Object.values(unzipSync(bytes))
        .map((part) => strFromU8(part))
        .join();
}

async function clickDownload(page: Page, name: string) {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name }).click(),
  ]);
  const fileName = download.suggestedFilename();
  return { fileName, text: textOf(fileName, readFileSync(await download.path())) };
}

test('downloads hold only what each may see', async ({ browser, page: visitor }) => {
  const a = await openAs(browser, app, 'owner-a', '/my');
  const b = await openAs(browser, app, 'owner-b', '/my');
  const analyst = await openAs(browser, app, 'analyst', '/analysis');
  const all = [...FIGURES_OF_A, ...FIGURES_OF_B];
  for (const [page, allowed] of [
    [visitor, []],
    [a, FIGURES_OF_A],
    [b, FIGURES_OF_B],
    [analyst, all],
  ] as const) {
    for (const format of ['xlsx', 'csv']) {
      let received = '';
      for (const kind of ['costs', 'turbines', 'production', 'template']) {
        const response = await page.request.get(`${app.url}/downloads/${kind}.${format}`);
        const anonymous = page === visitor && (kind === 'costs' || kind === 'template');
        expect(response.status()).toBe(anonymous ? 401 : page === analyst && kind === 'template' ? 403 : 200);
        expect(response.headers()['cache-control']).toContain('no-store');
        received += response.ok() ? textOf(`.${format}`, await response.body()) : await response.text();
      }
      expect(all.filter((figure) => received.includes(figure))).toEqual(allowed);
    }
  }

  expect((await clickDownload(analyst, 'Download all reports: Excel')).fileName).toBe('vindtal-costs.xlsx');
  await screenshots(analyst, 'downloads-analysis');

  await visitor.goto(`${app.url}/turbines?q=${TURBINE_B}`);
  const list = await clickDownload(visitor, 'Download the list: CSV');
  expect(list.text.match(/5707\d{14}/g)).toEqual([TURBINE_B]);
  await expectAccessible(visitor);
  await screenshots(visitor, 'downloads-turbines');

  await visitor.goto(`${app.url}/turbines/${SOLD_TURBINE}`);
  const production = await clickDownload(visitor, 'Download years and months: Excel');
  expect(production.text.match(/5707\d{14}/g)).toEqual(Array(3).fill(SOLD_TURBINE));
  await screenshots(visitor, 'downloads-production');

  const danish = await (await browser.newContext({ locale: 'da-DK' })).newPage();
  await danish.goto(`${app.url}/turbines`);
  expect(await clickDownload(danish, 'Hent listen: CSV')).toEqual({
    fileName: 'vindtal-møller.csv',
    text: expect.stringMatching(/^\uFEFFgsrn;connected_on;/),
  });
});

test('the command writes a whole file or none', async () => {
  const folder = test.info().outputPath('exports');
  mkdirSync(`${folder}/folder.csv`, { recursive: true });
  const file = `${folder}/costs.csv`;
  expect(JSON.parse((await app.cli('export', 'costs', file, '--json')).stdout)).toEqual({ file, rows: 5 });
  expect(readFileSync(file, 'utf8')).toContain(';Owner A;cooperative;2019;731942;25000;');
  await app.cli('export', 'costs', file, '--numbers', 'en');
  expect(readFileSync(file, 'utf8')).toContain(',Owner A,cooperative,2019,731942,25000,');

  for (const [name, cause] of [
    ['costs.pdf', '.xlsx or .csv'],
    ['missing/costs.csv', 'folder does not exist'],
    ['folder.csv', 'This is a folder'],
  ]) {
    expect(await app.cli('export', 'costs', `${folder}/${name}`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(cause!),
    });
  }
  expect(readdirSync(folder).sort()).toEqual(['costs.csv', 'folder.csv']);
});

function zipOfBlanks(megabytes: number) {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((_, chunk) => chunks.push(chunk));
  const sheet = new ZipDeflate('xl/worksheets/sheet1.xml', { level: 1 });
  zip.add(sheet);
  const blanks = strToU8(' '.repeat(MEGABYTE));
  for (let count = 1; count <= megabytes; count++) sheet.push(blanks, count === megabytes);
  zip.end();
  return Buffer.concat(chunks);
}

for (const [name, content, refusal] of [
  ['unpacks-too-large.xlsx', () => zipOfBlanks(501), 'larger than the limit of 500 MB'],
  [
    'too-many-rows.csv',
    () => `gsrn,year,total\n${`${TURBINE_A},2020,1\n`.repeat(500_000)}`,
    'more rows than the limit of 500,000',
  ],
  ['too-large.csv', () => Buffer.alloc(101 * MEGABYTE, 'a'), 'at most 30 files and 100 MB'],
] as const) {
  test(`the server keeps answering while it refuses ${name}`, async ({ browser }) => {
    const page = await openAs(browser, app, 'owner-a', '/my');
    const body = new FormData();
    body.set('files', new File([content()], name));
    const cookie = (await page.context().cookies()).map(({ name, value }) => `${name}=${value}`).join('; ');

    let refused = false;
    const upload = async () => {
      const response = await fetch(`${app.url}/api/imports`, {
        method: 'POST',
        body,
        headers: { cookie, 'accept-language': 'en' },
      });
      if (!response.ok) return expect(await response.text()).toContain(refusal);
      await page.goto(`/imports/${(await response.json()).id}`);
      await expect(page.getByText(refusal)).toBeVisible({ timeout: 60_000 });
    };
    const watchHealth = async () => {
      do {
        expect((await page.request.get('/healthz')).status()).toBe(200);
        await page.waitForTimeout(50);
      } while (!refused);
    };
    await Promise.all([upload().finally(() => (refused = true)), watchHealth()]);
    expect((await page.request.get('/healthz')).status()).toBe(200);
  });
}
