import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, type Page } from '@playwright/test';
import { withConnection } from '@/lib/db/connection';
import type { App } from './app';
import { PASSWORD } from './owners';

export const range = (from: number, to: number) =>
  Array.from({ length: to - from + 1 }, (_, index) => from + index);
export const gsrnOf = (serial: number) => `999${String(serial).padStart(15, '0')}`;

export const query = (url: string, sql: string) =>
  withConnection(url, async (client) => (await client.query(sql)).rows);

/** Made up: turbine n, and what "Owner n" paid for its service in 2019. */
export function crowdFiles(serials: number[], capacityKw = 500) {
  const file = (name: string, lines: string[]) => ({
    name,
    mimeType: 'text/csv',
    buffer: Buffer.from(lines.join('\n')),
  });
  return {
    register: file('register.csv', [
      'Møllenummer (GSRN);Dato for oprindelig nettilslutning;Kapacitet (kW);Fabrikat;Kommune;Type af placering;2019;2020',
      ...serials.map(
        (n) => `${gsrnOf(n)};2015-06-01;${capacityKw};Eksempel;Varde;LAND;${1e6 + n};${1e6 + n}`,
      ),
    ]),
    costs: file('costs.csv', [
      'gsrn,owner,year,service',
      ...serials.map((n) => `${gsrnOf(n)},Owner ${n},2019,30000`),
    ]),
  };
}

/** Adds the users `admin` and `owner-1` to `owner-COUNT`, each owner with a turbine and a report. */
export async function addCrowd(app: App, databaseUrl: string, count: number): Promise<void> {
  const folder = mkdtempSync(path.join(tmpdir(), 'vindtal-files-'));
  const files = Object.values(crowdFiles(range(1, count)));
  for (const { name, buffer } of files) writeFileSync(path.join(folder, name), buffer);
  const results = await Promise.all([
    app.cli('import', ...files.map(({ name }) => path.join(folder, name))),
    app.cli('user', 'add', 'admin@example.test', '--role', 'admin', '--password-stdin', { input: PASSWORD }),
  ]);
  rmSync(folder, { recursive: true });
  for (const { status, stderr } of results) expect(status, stderr).toBe(0);
  // Copies of the admin's row, since a command for each would take a minute.
  await query(
    databaseUrl,
    `INSERT INTO "User" (id, email, name, role, "passwordHash")
     SELECT o.id, replace(o.name, 'Owner ', 'owner-') || '@example.test', o.name, 'owner', u."passwordHash"
     FROM "Owner" o, "User" u;
     INSERT INTO "Membership" ("userId", "ownerId") SELECT id, id FROM "Owner"`,
  );
}

/** Uploads the files as the admin, and waits for their preview. */
export async function preview(admin: Page, files: Parameters<Page['setInputFiles']>[1]): Promise<void> {
  await admin.waitForLoadState('networkidle');
  await admin.getByLabel('Choose files').setInputFiles(files);
  await expect(admin.getByRole('button', { name: 'Store the import' })).toBeVisible({ timeout: 120_000 });
}
