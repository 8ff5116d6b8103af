import { db, Prisma } from '@/lib/db/client';
import { cachedByRegister } from './cache';

interface Municipality {
  /** What a filter names it by: its code, or its name where no edition gave a code. */
  key: string;
  name: string;
}

export interface FilterChoices {
  isEmpty: boolean;
  /** Both in Danish alphabetical order. */
  municipalities: Municipality[];
  makes: string[];
}

/** The register writes Århus and Aalborg, and people write both either way. */
export function foldedSql(text: Prisma.Sql): Prisma.Sql {
  return Prisma.sql`replace(lower_case(${text}), 'å', 'aa')`;
}

/** What there is to filter by. A municipality has the spelling that most of its turbines have. */
export const filterChoices = cachedByRegister(async (): Promise<FilterChoices> => {
  const folded = foldedSql(Prisma.sql`name`);
  const [choices] = await db().$queryRaw<[FilterChoices]>`
    WITH places AS (
      SELECT "municipalityCode" AS code, municipality AS name FROM "Turbine" WHERE municipality IS NOT NULL
    ), named AS (
      SELECT code::text AS key, mode() WITHIN GROUP (ORDER BY name) AS name
      FROM places WHERE code IS NOT NULL GROUP BY code
      UNION ALL
      SELECT min(name), min(name) FROM places
      WHERE code IS NULL AND ${folded} NOT IN (SELECT ${folded} FROM places WHERE code IS NOT NULL)
      GROUP BY ${folded}
    )
    SELECT NOT EXISTS (SELECT FROM "Turbine") AS "isEmpty",
      (SELECT coalesce(json_agg(named), '[]') FROM named) AS municipalities,
      ARRAY(SELECT DISTINCT make FROM "Turbine" WHERE make IS NOT NULL) AS makes`;
  const { compare } = new Intl.Collator('da');
  choices.municipalities.sort((a, b) => compare(a.name, b.name));
  choices.makes.sort(compare);
  return choices;
});
