import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { type Browser, expect, type Page } from '@playwright/test';
import { type App, startApp } from './app';

export const TURBINE_A = '570715000000000001';
export const TURBINE_B = '570715000000000002';
/** Owner A's until 2019, and owner B's from 2020. */
export const SOLD_TURBINE = '570715000000000003';

export const PASSWORD = 'a made-up password';
const MADE_UP_FILES = {
  'register.csv': [
    'Møllenummer (GSRN);Dato for oprindelig nettilslutning;Kapacitet (kW);Fabrikat;Typebetegnelse;Kommune;Type af placering;2019;2020;2021',
    ...[TURBINE_A, TURBINE_B, SOLD_TURBINE].map(
      (gsrn) => `${gsrn};2015-06-01;500;Eksempel;E40;Varde;LAND;1000000;1000000;1000000`,
    ),
  ],
  'costs.csv': [
    'gsrn,owner,owner_type,year,repair,service,production_kwh,note',
    `${TURBINE_A},Owner A,cooperative,2015,,12000,,`,
    `${TURBINE_A},Owner A,cooperative,2019,731942,25000,864213,Private remark`,
    `${TURBINE_B},Owner B,individual,2019,1000,,,`,
    `${SOLD_TURBINE},Owner A,cooperative,2019,615873,,,`,
    `${SOLD_TURBINE},Owner B,individual,2020,428761,,,`,
  ],
};

/** An installation with three made-up turbines, and the users `owner-a`, `owner-b` and `analyst`. */
export function startAppWithOwners(): Promise<App> {
  return startApp({ contents: { name: 'owners', fill: addOwners } });
}

async function addOwners(app: App): Promise<void> {
  const run = async (...args: Parameters<App['cli']>) => {
    const { status, stderr } = await app.cli(...args);
    expect(status, stderr).toBe(0);
  };
  const addUser = (name: string, ...options: string[]) =>
    run('user', 'add', `${name}@example.test`, ...options, '--password-stdin', { input: PASSWORD });

  const folder = mkdtempSync(path.join(tmpdir(), 'vindtal-files-'));
  try {
    for (const [name, lines] of Object.entries(MADE_UP_FILES)) {
      writeFileSync(path.join(folder, name), lines.join('\n'));
      await run('import', path.join(folder, name));
    }
    await addUser('owner-a', '--role', 'owner', '--owner', 'Owner A');
    await addUser('owner-b', '--role', 'owner', '--owner', 'Owner B');
    await addUser('analyst', '--role', 'analyst');
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** A page at `address`, in a browser session of its own. */
export async function openAs(browser: Browser, app: App, user: string, address: string): Promise<Page> {
  const page = await (await browser.newContext({ baseURL: app.url })).newPage();
  await page.goto(`/login?next=${encodeURIComponent(address)}`);
  await page.getByLabel('E-mail').fill(`${user}@example.test`);
  await page.getByLabel('Password').fill(PASSWORD);
  await page.getByRole('button', { name: 'Log in' }).click();
  await page.waitForURL(app.url + address);
  return page;
}
