import { readdirSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { TOTP } from 'otpauth';
import { KINDS } from '@/lib/economics/models';
import { DOWNLOAD_KINDS } from '@/lib/exports/names';
import { type ActionInput, builtActions, logInOverHttp, postAction } from '@/lib/testing/actions';
import type { App } from '../support/app';
import { openAs, PASSWORD, SOLD_TURBINE, startAppWithOwners, TURBINE_A } from '../support/owners';
import { expectAccessible, screenshots } from '../support/page-checks';
import { ACTIONS, ADDRESSES, callsOnOwner, EVERYONE, type Who, WRITES } from './table';

const LOGINS = { other: 'owner-b', owner: 'owner-a', analyst: 'analyst', admin: 'admin' };
/** The owner's amounts, own production and note, in kroner or øre and in either language. */
const COSTS = /731[.,]?942|756[.,]?942|864[.,]?213|615[.,]?873|Private remark/;
const CONTACT = 'Private lane';
const MOST_SCRIPT_BYTES = 250_000;

let app: App;
const cookies: Partial<Record<Who, string>> = {};
const tokens: Partial<Record<Who, string>> = {};
const ids = { owner: '', user: '', import: '', claim: '', park: '' };
const PARK = JSON.stringify({ name: 'Hill', turbines: [TURBINE_A, SOLD_TURBINE] });

const logIn = (who: Who) => logInOverHttp(app.url, `${LOGINS[who]}@example.test`, PASSWORD);

function addressOf(pattern: string) {
  const id = { imports: ids.import, owners: ids.owner, users: ids.user, claims: ids.claim, parks: ids.park }[
    /(\w+)\/\[id\]/.exec(pattern)?.[1] ?? ''
  ];
  const values = {
    gsrn: TURBINE_A,
    year: '2019',
    token: 'guess',
    kind: 'repair',
    file: 'wind-index.csv',
    id: id ?? '1',
  };
  return (
    app.url +
    pattern.replace(/\[(\w+)\]/g, (_all, name) => values[name]) +
    (pattern.endsWith('statistics') ? '?by=age' : '')
  );
}

function request(who: Who, pattern: string, init: RequestInit = {}) {
  const credentials =
    who === 'visitor'
      ? {}
      : pattern.startsWith('/api/v1')
        ? { authorization: `Bearer ${tokens[who]}` }
        : { cookie: cookies[who] };
  return fetch(addressOf(pattern), {
    redirect: 'manual',
    ...init,
    headers: { 'accept-language': 'en', ...credentials, ...init.headers },
  });
}

async function act(who: Who, name: string, input: ActionInput, headers = {}) {
  const { id, page } = builtActions().get(name)!;
  const response = await postAction(addressOf(page), id, input, { cookie: cookies[who] ?? '', ...headers });
  const text = await response.text();
  // An action that ends in a redirect has done its work, and answers with the next page.
  return response.headers.has('x-action-redirect') ? '{"ok":true}' : text;
}

function upload(text = `gsrn,year,total\n${TURBINE_A},2019,756942`) {
  const body = new FormData();
  body.append('files', new File([text], 'costs.csv'));
  return { method: 'POST', body };
}

test.describe.configure({ mode: 'serial' });
test.afterAll(() => app?.stop());

test.beforeAll(async () => {
  app = await startAppWithOwners();
  await app.cli('user', 'add', 'admin@example.test', '--role', 'admin', '--password-stdin', {
    input: PASSWORD,
  });
  for (const who of EVERYONE.slice(1)) {
    cookies[who] = await logIn(who);
    tokens[who] = /vindtal_[\w-]{32}/.exec(
      await act(who, 'account/security#createToken', { form: { name: 'Walk', currentPassword: PASSWORD } }),
    )![0];
  }
  await act('visitor', 'join#join', {
    form: { choice: 'contact', name: 'Applicant', email: 'applicant@example.test', ownerType: 'individual' },
  });
  const idOn = async (list: string, query = '') =>
    new RegExp(`${list}/([0-9a-f-]{36})`).exec(await (await request('admin', list + query)).text())![1];
  ids.owner = await idOn('/admin/owners', '?q=Owner A');
  ids.user = await idOn('/admin/users', '?q=owner-a');
  ids.claim = await idOn('/admin/claims');
  ids.import = (await (await request('owner', '/api/imports', upload())).json()).id;
  ids.park = (await (await request('owner', '/api/v1/parks', { method: 'POST', body: PARK })).json()).id;
  await act('owner', 'my/contact#changeContact', { form: { ownerId: ids.owner, address: CONTACT } });
});

async function allRoutes(): Promise<string[]> {
  const { paths } = await (await request('visitor', '/api/v1/openapi.json')).json();
  const api = Object.entries(paths).flatMap(([path, operations]) =>
    Object.keys(operations).map(
      (method) =>
        `${method === 'get' ? '' : `${method.toUpperCase()} `}/api/v1${path.replace(/\{(\w+)\}/g, '[$1]')}`,
    ),
  );
  const several = {
    '/downloads/[file]': DOWNLOAD_KINDS.map((kind) => `/downloads/${kind}.csv`),
    '/api/v1/[...path]': ['/api/v1/openapi.json', ...api],
    '/api/imports': 'POST /api/imports',
    '/my/download/[file]': '/my/download/portfolio.csv',
  };
  return readdirSync('app', { recursive: true, encoding: 'utf8' })
    .filter((file) => /(^|\/)(page\.tsx|route\.ts)$/.test(file) && !file.startsWith('_'))
    .map((file) => `/${file.replace(/\/?(page\.tsx|route\.ts)$/, '')}`)
    .flatMap((route) => several[route] ?? route);
}

test('the table lists every page, download, API route and action', async () => {
  const routes = await allRoutes();
  expect(Object.keys({ ...ADDRESSES, ...WRITES }).sort()).toEqual(routes.sort());
  expect(Object.keys(ACTIONS).sort()).toEqual([...builtActions().keys()].sort());
});

test('each address answers only those in the table, and gives away no cost or contact', async () => {
  const sawCosts = new Set<Who>();
  for (const [pattern, allowed] of Object.entries(ADDRESSES)) {
    for (const who of EVERYONE) {
      const response = await request(who, pattern);
      const text = await response.text();
      const turnedAway = response.status >= 400 || /^\/login/.test(response.headers.get('location') ?? '');
      const what = `${pattern} as ${who}`;
      expect.soft(response.status, what).toBeLessThan(500);
      expect.soft(!turnedAway, what).toBe(allowed.includes(who));
      // The front page's picture of the register is the same for everyone, and may be kept.
      if (what.startsWith('/fleet.svg')) expect.soft(response.headers.has('set-cookie'), what).toBe(false);
      else expect.soft(response.headers.get('cache-control'), what).toContain('no-store');
      if (COSTS.test(text)) sawCosts.add(who);
      if (who === 'visitor' || who === 'other') expect.soft(COSTS.test(text), what).toBe(false);
      if (who !== 'owner' && who !== 'admin') expect.soft(text.includes(CONTACT), what).toBe(false);
    }
  }
  expect([...sawCosts].sort()).toEqual(['admin', 'analyst', 'owner']);
});

test('each action and write lets in only those in the table', async () => {
  for (const [name, allowed] of Object.entries(ACTIONS).filter(([name]) => name !== '_layout#logOut')) {
    for (const who of EVERYONE) {
      // An empty form gets past the gate only to be refused by its schema.
      const answer = await act(who, name, { form: {} });
      expect.soft(answer, `${name} as ${who}`).toContain('"ok":');
      expect
        .soft(!/logged out|You do not have access to that/.test(answer), `${name} as ${who}`)
        .toBe(allowed.includes(who));
    }
  }
  for (const [write, allowed] of Object.entries(WRITES)) {
    const [method, pattern] = write.split(' ');
    for (const who of EVERYONE) {
      // A stale version is refused with 409, but only to someone who may write.
      const body = {
        '/api/imports': upload().body,
        '/api/v1/parks': PARK,
        '/api/v1/parks/[id]': PARK,
        '/api/v1/turbine-names/[gsrn]': '{"name": null}',
      }[pattern];
      const init =
        method === 'DELETE' ? { method } : { method, body: body ?? '{"totalKr": 1, "baseVersion": 9}' };
      const { status } = await request(who, pattern + (method === 'DELETE' ? '?baseVersion=9' : ''), init);
      expect.soft([200, 409].includes(status), `${write} as ${who}: ${status}`).toBe(allowed.includes(who));
    }
  }
});

test('another owner’s well-formed calls are refused, and change nothing', async () => {
  const stored = async () => (await (await request('owner', '/account/data')).json()).owners;
  const question = { gsrn: TURBINE_A, year: '2019', ownerId: ids.owner, step: 'asked', text: 'Why?' };
  expect(
    await act('analyst', 'analysis/review#takeStep', { form: { ...question, version: '1', noteCount: '0' } }),
  ).toContain('"ok":true');
  const before = await stored();
  const calls = callsOnOwner(ids, PASSWORD);
  expect(Object.keys(calls)).toEqual(
    expect.arrayContaining(
      Object.keys(ACTIONS).filter((name) => ACTIONS[name].join() === 'other,owner,admin'),
    ),
  );
  for (const [name, input] of Object.entries(calls)) {
    expect
      .soft(await act('other', name, input), name)
      .toMatch(/"ok":false.*(no access|not have access|cannot report|no open question)/);
  }
  expect(await stored()).toEqual(before);
});

test('income reaches no visitor, other owner or analyst, even that of a turbine open to all', async () => {
  test.slow();
  const sheet = `gsrn,park,year,service,income
    ${TURBINE_A},,2020,25000,917351
    ${TURBINE_A},,2021,,582467
    ,Hill,2019,,693578`;
  ids.import = (await (await request('owner', '/api/imports', upload(sheet))).json()).id;
  const importPage = async () => (await request('owner', '/imports/[id]')).text();
  await expect.poll(importPage, { timeout: 60_000 }).toContain('917,351');
  await act('owner', 'imports/[id]#confirm', { form: { id: ids.import } });
  const openYear = async () => (await request('owner', '/api/v1/reports?year=2021&withOpen=true')).text();
  await expect.poll(openYear, { timeout: 60_000 }).toContain('582467');
  const turbine = { gsrn: TURBINE_A, ownerId: ids.owner };
  expect(await act('owner', 'turbines/[gsrn]#openToAll', { form: { ...turbine, consent: 'on' } })).toContain(
    '"ok":true',
  );
  expect(await (await request('visitor', '/turbines/[gsrn]')).text()).toMatch(COSTS);

  const incomes = [917_351, 582_467, 693_578, 693_578 / 2];
  const results = [917_351 - 25_000, 756_942 + 615_873 - 693_578, 756_942 - 693_578 / 2];
  // In kroner or øre, with any separator between the thousands.
  const patternOf = (kr: number) =>
    new RegExp(`(?<!\\d)${kr.toLocaleString('en').replaceAll(',', '[.,\\s]?')}(?:00)?(?!\\d)`);
  const addresses = (await allRoutes()).filter((route) => route.startsWith('/'));
  const withYears = addresses
    .filter((route) => route.startsWith('/my') || route.includes('[year]'))
    .flatMap((route) =>
      [2019, 2020, 2021].map((year) =>
        route.includes('[year]') ? route.replace('[year]', String(year)) : `${route}?year=${year}`,
      ),
    );
  const withOpen = ['/api/v1/reports?withOpen=true', '/api/v1/reports/[gsrn]/2021?withOpen=true'];

  const seenByOwner = new Set<number>();
  for (const address of [...addresses, ...withYears, ...withOpen]) {
    const texts = await Promise.all(
      (['owner', 'visitor', 'other', 'analyst'] as const).map(async (who) => [
        who,
        await (await request(who, address)).text(),
      ]),
    );
    for (const [who, text] of texts) {
      const found = [...incomes, ...results].filter((kr) => patternOf(kr).test(text));
      if (who === 'owner') for (const kr of found) seenByOwner.add(kr);
      else expect.soft(found, `${address} as ${who}`).toEqual([]);
    }
  }
  expect([...seenByOwner]).toEqual(expect.arrayContaining(incomes));
  await act('owner', 'turbines/[gsrn]#closeAgain', { form: turbine });
});

test('a post from another site is refused, and so is a session after logout', async () => {
  const origin = 'https://elsewhere.example';
  expect(await act('owner', 'account#changeName', { form: { name: 'Forged' } }, { origin })).not.toContain(
    '"ok":true',
  );
  expect((await request('owner', '/api/imports', { ...upload(), headers: { origin } })).status).toBe(403);
  expect((await request('visitor', '/api/v1/reports', { headers: { cookie: cookies.owner! } })).status).toBe(
    401,
  );

  const cookie = await logIn('owner');
  await act('visitor', '_layout#logOut', { form: {} }, { cookie });
  expect((await request('visitor', '/account/data', { headers: { cookie } })).status).toBe(401);
});

test('a link in a mail ignores the request’s host, and login is throttled alike for any address', async () => {
  const forged = { 'x-forwarded-host': 'elsewhere.example', origin: 'http://elsewhere.example' };
  expect(
    await act('visitor', 'forgot#askForLink', { form: { email: 'owner-b@example.test' } }, forged),
  ).toContain('"ok":true');
  const outbox = await (await request('admin', '/admin/mail')).text();
  expect(outbox).toContain(`${app.url}/password/`);
  expect(outbox).not.toContain('elsewhere');

  for (const email of ['owner-b@example.test', 'nobody@example.test']) {
    const answers = [];
    for (let guess = 0; guess < 11; guess++)
      answers.push(await act('visitor', 'login#logIn', { form: { email, password: 'a wrong password' } }));
    expect(answers.map((answer) => /password is wrong|Too many/.exec(answer)?.[0])).toEqual([
      ...Array(10).fill('password is wrong'),
      'Too many',
    ]);
  }
  const logged = app.output.split('\n').filter((line) => line.startsWith('{'));
  expect(logged.map((line) => JSON.parse(line).msg)).toContain('login.failed');
  expect(app.output).not.toMatch(new RegExp(`wrong password|${PASSWORD}|vindtal_|${COSTS.source}`));
});

test('every page runs under its security policy, asks no other host, and keeps its scripts small', async ({
  browser,
}) => {
  test.slow();
  const page = await openAs(browser, app, 'admin', '/admin');
  const complaints: string[] = [];
  page.on(
    'console',
    (message) => message.type() === 'error' && complaints.push(`${page.url()}: ${message.text()}`),
  );
  page.on('pageerror', ({ message }) => complaints.push(`${page.url()}: ${message}`));
  page.on(
    'request',
    (sent) =>
      /^(data|blob):/.test(sent.url()) || sent.url().startsWith(app.url) || complaints.push(sent.url()),
  );

  const isPage = (pattern: string) =>
    !/^\/api|\.(csv|svg)$|\[file\]|healthz|one-click|\/data$|join\/turbines|\[kind\]/.test(pattern);
  const pages = Object.keys(ADDRESSES).filter(
    (pattern) => ADDRESSES[pattern].includes('admin') && isPage(pattern),
  );
  for (const pattern of [...pages, ...KINDS.map((kind) => `/economics/${kind}`)]) {
    const response = await page.goto(addressOf(pattern), { waitUntil: 'networkidle' });
    expect
      .soft(response!.headers()['content-security-policy'], pattern)
      .toMatch(/script-src 'nonce-[^']+' 'strict-dynamic';/);
    const bytes = await page.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .reduce(
          (sum, entry) =>
            sum + (entry.name.includes('.js') ? (entry as PerformanceResourceTiming).encodedBodySize : 0),
          0,
        ),
    );
    expect.soft(bytes, pattern).toBeGreaterThan(50_000);
    expect.soft(bytes, pattern).toBeLessThanOrEqual(MOST_SCRIPT_BYTES);
  }
  expect(complaints).toEqual([]);
});

test('staff who must have a second factor set it up, and then log in with it', async ({ browser }) => {
  await act('admin', 'admin/settings#savePolicy', { form: { staffNeedSecondFactor: 'on', minOwners: '5' } });
  expect((await request('analyst', '/api/v1/statistics')).status).toBe(403);
  const page = await openAs(browser, app, 'analyst', '/account');
  await page.goto(`/turbines/${TURBINE_A}`);
  await expect(page.getByRole('heading', { name: 'Master data' })).toBeVisible();
  await page.goto('/analysis');
  await expect(page.getByText('The association requires two-step login')).toBeVisible();
  await expectAccessible(page);
  await screenshots(page, 'security');

  const totp = new TOTP({ secret: await page.locator('code').innerText() });
  await page.getByLabel('The six digits').fill(totp.generate());
  await page.getByLabel('Confirm with your password').first().fill(PASSWORD);
  await page.getByRole('button', { name: 'Turn on' }).click();
  await expect(page.getByText('Two-step login is on.')).toBeVisible();

  await page.context().clearCookies();
  await page
    .context()
    .addCookies([
      { name: 'authjs.session-token', value: (await logIn('analyst')).split('=')[1], url: app.url },
    ]);
  await page.goto('/analysis');
  await screenshots(page, 'login-code');
  await page.getByLabel('The six digits').fill(totp.generate({ timestamp: Date.now() + 30_000 }));
  await page.getByRole('button', { name: 'Log in' }).click();
  await page.waitForURL(`${app.url}/analysis`);
});
