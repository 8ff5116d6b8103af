// Readers keep a release whatever the database forgets, so a restore must not let the next one go untested against it.
import { type Client, escapeLiteral } from 'pg';
import { logFailure } from '@/lib/system/log';
import type { Transaction } from '../client';

async function hasTable(client: Client, name: string): Promise<boolean> {
  const { rows } = await client.query('SELECT to_regclass($1) AS found', [name]);
  return Boolean(rows[0].found);
}

/**
 * Copies from the schema that is being replaced what the public has seen and the backup lacks: releases,
 * and openings, as closed ones. Returns the number of releases. The old schema may be of any version.
 */
export async function keepReleases(client: Client, old: string): Promise<number> {
  if (!(await hasTable(client, `${old}."Release"`))) return 0;
  try {
    const inCommon = await client.query(`
      SELECT FROM "Owner" JOIN ${old}."Owner" o USING (id) UNION ALL SELECT FROM "User" JOIN ${old}."User" u USING (id) LIMIT 1`);
    // Another installation's releases say nothing about these owners.
    if (inCommon.rowCount === 0) return 0;
    const kept = await client.query(`
      WITH lacking AS (
        SELECT *, (SELECT count(*) FROM "Release") + row_number() OVER (ORDER BY id) AS "newId"
        FROM ${old}."Release" WHERE "publishedAt" NOT IN (SELECT "publishedAt" FROM "Release")
      ), editions AS (
        INSERT INTO "CellEdition" ("releaseId", cell, edition)
        SELECT "newId", cell, edition FROM ${old}."CellEdition" JOIN lacking ON id = "releaseId"
      ), turbines AS (
        INSERT INTO "ReleasedTurbine" (gsrn, site, size, "connectedYear")
        SELECT gsrn, site::text::"Site", size, "connectedYear" FROM ${old}."ReleasedTurbine" ON CONFLICT DO NOTHING
      ), openings AS (
        INSERT INTO "Opening" (gsrn, "ownerId", "closedIn", "withheldYears")
        -- Through JSON, since 0.1.0 has neither column.
        SELECT gsrn, "ownerId", coalesce((to_jsonb(o)->>'closedIn')::int, date_part('year', now())),
          array(SELECT jsonb_array_elements_text(to_jsonb(o)->'withheldYears')::int)
        FROM ${old}."Opening" o
        WHERE gsrn IN (SELECT gsrn FROM "Turbine") AND "ownerId" IN (SELECT id FROM "Owner") ON CONFLICT DO NOTHING
      )
      INSERT INTO "Release" (id, "publishedAt", publication) SELECT "newId", "publishedAt", publication FROM lacking`);
    return kept.rowCount ?? 0;
  } catch (failure) {
    // Damage to the old tables may be the very reason for the restore. The admin is asked in any case.
    logFailure('restore.releasesLost', failure);
    return 0;
  }
}

/** A comment rather than a row: it is a fact about this database, and the tables stay as they were backed up. */
export async function markRestored(client: Client, backupTime: string): Promise<void> {
  if (!(await hasTable(client, '"Release"'))) return;
  await client.query(`COMMENT ON TABLE "Release" IS ${escapeLiteral(backupTime)}`);
}

/** The time of the backup that the database was restored from, until `forgetRestore`. */
export async function restoredFrom(tx: Transaction): Promise<Date | null> {
  const [mark] = await tx.$queryRaw<{ time: string | null }[]>`
    SELECT obj_description('"Release"'::regclass, 'pg_class') AS time`;
  return mark?.time ? new Date(mark.time) : null;
}

export async function forgetRestore(tx: Transaction): Promise<void> {
  await tx.$executeRaw`COMMENT ON TABLE "Release" IS NULL`;
}
