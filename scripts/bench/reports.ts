import { readFileSync } from 'node:fs';
import { logInOverHttp } from '@/lib/testing/actions';
import type { Installation } from './installation';

const PASSWORD = 'only for the benchmark';

export interface Reported {
  count: number;
  /** A turbine of the owner's, with a report for each of many years. */
  gsrn: string;
  year: number;
  cookies: { analyst: string; owner: string };
}

export async function newSession(
  { app }: Installation,
  user: string,
  role: string,
  ...options: string[]
): Promise<string> {
  const email = `${user}@example.test`;
  const words = ['user', 'add', email, '--role', role, '--password-stdin', ...options];
  const { status, stderr } = await app.cli(...words, { input: PASSWORD });
  if (status !== 0) throw new Error(stderr);
  return logInOverHttp(app.url, email, PASSWORD);
}

/** Gives every turbine-year of the imported register a made-up report, and logs in an analyst and an owner. */
export async function loadReports(installation: Installation): Promise<Reported> {
  const { sql } = installation;
  await sql.query(readFileSync(new URL('reports.sql', import.meta.url), 'utf8'));
  // Autovacuum and the checkpointer would otherwise do this in the middle of the measurements.
  await sql.query('VACUUM ANALYZE');
  await sql.query('CHECKPOINT');
  const { rows } = await sql.query(`
    SELECT gsrn, year, o.name, (SELECT count(*)::int FROM "CostReport") AS count
    FROM "CostReport" r JOIN "Turbine" USING (gsrn) JOIN "Owner" o ON o.id = r."ownerId"
    WHERE year = 2020 AND "capacityKw" = 750 AND "connectedOn" < '2000-01-01' AND "decommissionedOn" IS NULL
    ORDER BY gsrn LIMIT 1`);
  const { name, ...turbine } = rows[0];
  const analyst = await newSession(installation, 'analyst', 'analyst');
  return {
    ...turbine,
    cookies: { analyst, owner: await newSession(installation, 'owner', 'owner', '--owner', name) },
  };
}
