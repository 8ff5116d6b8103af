import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, test } from '@playwright/test';
import { databaseUrl, openDataFolder } from '@/lib/db/embedded/data-folder';
import { startServer } from '@/lib/db/embedded/server';
import { freeze } from '@/lib/testing/freeze';
import { startApp } from './support/app';
import { captureAction } from './support/replay';

test.skip(process.platform !== 'linux', 'Finds the processes to freeze in /proc');

test('a frozen or stopped database gives 503 and its cause within 10 s', async ({ page, request }) => {
  const folder = openDataFolder(fs.mkdtempSync(path.join(tmpdir(), 'vindtal-outage-')));
  const postgres = await startServer(folder, { durable: false });
  const app = await startApp({ env: { DATABASE_URL: databaseUrl(folder, postgres.port) } });
  let thaw = () => {};
  try {
    await page.goto(`${app.url}/forgot`, { waitUntil: 'networkidle' });
    await page.getByLabel('E-mail').fill('nobody@example.test');
    const action = await captureAction(page, () =>
      page.getByRole('button', { name: 'Send me a link' }).click(),
    );
    const { 'next-action': id, 'content-type': type } = action.headers();

    const ask = (address, { headers = {}, ...options } = {}) =>
      request.fetch(app.url + address, {
        ...options,
        headers: { 'accept-language': 'en', ...headers },
        timeout: 10_000,
      });
    const askAll = () =>
      Promise.all([
        ask('/', { headers: { accept: 'text/html' } }),
        ask('/turbines', { headers: { accept: 'text/html' } }),
        ask('/forgot', {
          method: 'POST',
          headers: { 'next-action': id, 'content-type': type },
          data: action.postData(),
        }),
        ...['/api/v1/turbines', '/downloads/turbines.csv', '/fleet.svg', '/healthz'].map((address) =>
          ask(address),
        ),
      ]);
    const expectAll = async (status, text = '') => {
      for (const answer of await askAll()) {
        expect(answer.status(), answer.url()).toBe(status);
        expect(await answer.text(), answer.url()).toContain(text);
      }
    };

    await expectAll(200);
    thaw = freeze(folder);
    await expectAll(503, 'The database does not answer');
    thaw();
    await expect.poll(async () => (await ask('/healthz')).status()).toBe(200);
    await expectAll(200);
    await postgres.stop();
    await expectAll(503, 'The database has stopped');
  } finally {
    thaw();
    await app.stop();
    await postgres.stop();
    fs.rmSync(folder.path, { recursive: true });
  }
});
