import { type APIRequestContext, expect, test } from '@playwright/test';
import type { App } from './support/app';
import { openAs, SOLD_TURBINE, startAppWithOwners, TURBINE_A } from './support/owners';
import { expectAccessible, screenshots } from './support/page-checks';
import { replay } from './support/replay';

/** Amounts, a total, own production and a note, in kroner or øre and in either language. */
const SECRETS_OF_A = /731[.,]?942|756[.,]?942|864[.,]?213|615[.,]?873|Private remark/;
const SECRETS_OF_B = /428[.,]?761/;
const pagesOf = (gsrn: string) => ['/', '/my', '/analysis', '/turbines', `/turbines/${gsrn}`, `/my/${gsrn}`];
let app: App;

test.beforeAll(async () => void (app = await startAppWithOwners()));
test.afterAll(() => app?.stop());
test.afterEach(({ browser }) => Promise.all(browser.contexts().map((context) => context.close())));

/** Each page both as HTML and as the data that the router fetches. */
async function everythingSentTo(client: APIRequestContext, ...turbines: string[]) {
  const responses = turbines
    .flatMap(pagesOf)
    .flatMap((address) => [{}, { RSC: '1' }].map((headers) => client.get(app.url + address, { headers })));
  return (await Promise.all(responses.map(async (response) => (await response).text()))).join('\n');
}

test('costs are in no response to a visitor or to another owner', async ({ browser, request }) => {
  const a = await openAs(browser, app, 'owner-a', '/my');
  const b = await openAs(browser, app, 'owner-b', '/my');
  const [toA, toB, toVisitor] = await Promise.all(
    [a.request, b.request, request].map((client) => everythingSentTo(client, TURBINE_A, SOLD_TURBINE)),
  );
  expect(toA).toMatch(SECRETS_OF_A);
  expect(toB).toMatch(SECRETS_OF_B);
  expect(toA + toVisitor).not.toMatch(SECRETS_OF_B);
  expect(toB + toVisitor).not.toMatch(SECRETS_OF_A);
  expect((await b.goto(`/my/${TURBINE_A}`))?.status()).toBe(404);
});

test('an owner’s save and restore do nothing in anyone else’s session', async ({ browser, request }) => {
  const a = await openAs(browser, app, 'owner-a', `/my/${TURBINE_A}`);
  const b = await openAs(browser, app, 'owner-b', '/my');
  const analyst = await openAs(browser, app, 'analyst', `/my/${TURBINE_A}`);
  await expect(analyst.getByRole('cell', { name: '731,942' })).toBeVisible();
  await expect(analyst.getByRole('textbox')).toHaveCount(0);
  await expectAccessible(analyst);
  await screenshots(analyst, 'costs-read-only');

  // The request is held back from the server, so that its base version is still good when it is replayed.
  await a.route('**/my/*', (route) =>
    route.request().method() === 'POST' ? route.abort() : route.continue(),
  );
  a.on('dialog', (dialog) => dialog.accept());
  await a.getByRole('textbox', { name: 'Service 2015' }).fill('55555');

  for (const [name, refusal, before, after] of [
    ['Save', 'You cannot report 2015', '12,000', '55,555'],
    ['Restore version 1 of 2015', 'you have no access', '55,555', '12,000'],
  ]) {
    const sent = a.waitForRequest((each) => each.method() === 'POST');
    await a.getByRole('button', { name, exact: true }).click();
    const answers = await Promise.all(
      [b.request, analyst.request, request].map(async (client) => replay(await sent, client)),
    );
    expect(answers[0]).toContain(refusal);
    expect(answers[1]).toContain('You do not have access');
    expect(answers[2]).toContain('logged out');
    expect(answers.join()).not.toMatch(SECRETS_OF_A);

    const service = a.getByRole('textbox', { name: 'Service 2015' });

    await a.reload();
    await expect(service).toHaveValue(before);
    await replay(await sent, a.request);
    await a.reload();
    await expect(service).toHaveValue(after);
  }
});
