import { randomUUID } from 'node:crypto';
import { builtActions, postAction } from '@/lib/testing/actions';
import { reportWith } from '@/lib/testing/reports';
import type { Installation } from './installation';
import type { Pages } from './pages';
import { newSession } from './reports';
import type { Row } from './table';
import { medianTimes } from './timing';

const TURBINES = 111;
const YEAR = 2020;
const OWNER = 'Made-up utility';

/** Hands offshore turbines, with all their reports, to one owner who has them in a park. */
async function makePark({ sql }: Installation, ownerId: string, parkId: string): Promise<string[]> {
  const { rows } = await sql.query<{ gsrn: string }>(
    `SELECT gsrn FROM "CostReport" JOIN "Turbine" USING (gsrn)
     WHERE year = $1 AND site = 'offshore' AND "capacityKw" = 3600 ORDER BY gsrn LIMIT $2`,
    [YEAR, TURBINES],
  );
  const gsrns = rows.map(({ gsrn }) => gsrn);
  if (gsrns.length < TURBINES)
    throw new Error(`The register has only ${gsrns.length} turbines for the park.`);
  await sql.query('INSERT INTO "Owner" (id, name, "nameKey") VALUES ($1, $2, lower($2))', [ownerId, OWNER]);
  for (const table of ['Ownership', 'CostReport', 'CostRevision'])
    await sql.query(`UPDATE "${table}" SET "ownerId" = $1 WHERE gsrn = ANY($2)`, [ownerId, gsrns]);
  await sql.query(`INSERT INTO "Park" (id, "ownerId", name, "nameKey") VALUES ($1, $2, 'Park', 'park')`, [
    parkId,
    ownerId,
  ]);
  await sql.query(
    'INSERT INTO "OwnedTurbine" ("ownerId", "parkId", gsrn) SELECT $1, $2, unnest($3::text[])',
    [ownerId, parkId, gsrns],
  );
  return gsrns;
}

/** Every save of the park writes a new version of each turbine's report. It takes turns with the single save. */
export async function benchPark(installation: Installation, { small }: Pages): Promise<Row[]> {
  const [ownerId, parkId] = [randomUUID(), randomUUID()];
  const gsrns = await makePark(installation, ownerId, parkId);
  const cookie = await newSession(installation, 'utility', 'owner', '--owner', OWNER);
  const actions = builtActions();
  const address = `${installation.app.url}/my/parks/${parkId}/accounts`;
  let version = 1;
  async function save(action: string, inputOf: (year: object) => object): Promise<void> {
    const ore = TURBINES * (5_000_000 + 100 * version);
    const whole = reportWith({ serviceOre: ore, totalOre: ore });
    const seen = Object.fromEntries(gsrns.map((gsrn) => [gsrn, version]));
    version++;
    const json = inputOf({ year: YEAR, whole, seen });
    const answer = await (await postAction(address, actions.get(action)!.id, { json }, { cookie })).text();
    if (!answer.includes('{"ok":true') || answer.includes('"isSaved":false'))
      throw new Error('The park’s year was not written.');
  }

  const ways = {
    pasted: () => save('my/parks/[id]/accounts#saveYears', (year) => ({ parkId, years: [year] })),
    typed: () => save('my/report#saveYear', (year) => ({ ...year, kind: 'park', id: parkId, ownerId })),
  };
  const rows: Row[] = [];
  for (const [way, park] of Object.entries(ways)) {
    const works = { park, single: small.save };
    // The first rounds compile the park's code.
    await medianTimes(works);
    const times = await medianTimes(works, { budgetMs: 8000 });
    const against = { what: 'single save', value: times.single };
    rows.push({ what: `Save of a park of ${TURBINES}, ${way}`, value: times.park, against, target: 3 });
  }
  return rows;
}
