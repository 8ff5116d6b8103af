import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, test } from '@playwright/test';
import { probePort } from '@/lib/db/embedded/port';
import { startApp } from './support/app';
import { startCommand } from './support/command';
import { openAs, PASSWORD } from './support/owners';
import { expectAccessible, screenshots } from './support/page-checks';

let scratch: string;
test.beforeEach(() => void (scratch = fs.mkdtempSync(path.join(tmpdir(), 'vindtal-upkeep-'))));
test.afterEach(() => fs.rmSync(scratch, { recursive: true, force: true }));

test('the front page says that backups fail, and then when the last one was', async ({ browser }) => {
  const folder = path.join(scratch, 'copies');
  const env = { VINDTAL_DATA: path.join(scratch, 'data'), VINDTAL_BACKUPS: folder };
  const addAdmin = ['user', 'add', 'admin@example.test', '--role', 'admin', '--password-stdin'];
  await startCommand(addAdmin, env, PASSWORD).finished;

  async function expectFrontPage(text: string, name: string): Promise<string> {
    const app = await startApp({ env });
    try {
      const page = await openAs(browser, app, 'admin', '/admin');
      await expect.poll(() => page.reload().then(() => page.getByRole('main').innerText())).toContain(text);
      await expectAccessible(page);
      await screenshots(page, name);
      return await page.getByRole('main').innerText();
    } finally {
      await app.stop();
    }
  }

  fs.writeFileSync(folder, 'a file where the folder should be');
  await expectFrontPage(`Vindtal cannot use the folder ${folder}`, 'upkeep-trouble');
  fs.rmSync(folder);
  expect(await expectFrontPage('The latest backup is from', 'upkeep-calm')).not.toContain('failing');
  expect(fs.readdirSync(folder)).toContainEqual(expect.stringMatching(/-daily-\w+\.backup$/));
});

test('an unusable SMTP_URL stops the start, and its password is not printed', async () => {
  const env = { VINDTAL_DATA: scratch, SMTP_URL: 'smtps://user:hunter/2@mail.example.test' };
  const { status, stdout, stderr } = await startCommand(['serve', '--port', String(await probePort())], env)
    .finished;
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(stderr).toContain('SMTP_URL must have the form');
  expect(stderr).not.toContain('hunter');
});
