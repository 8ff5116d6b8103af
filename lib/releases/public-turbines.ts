// Anyone can subtract an opened turbine from a published figure, so the rest must still pass the rules.
import { group, range } from 'd3-array';
import { audit } from '@/lib/access/audit';
import { authorize, type Actor } from '@/lib/access/permissions';
import { visibilityChoices } from '@/lib/access/public-turbines';
import { db, type Transaction } from '@/lib/db/client';
import type { PublicTurbine } from '@/lib/db/generated/client';
import { error, Refusal } from '@/lib/i18n/problem';
import { dueYear } from '@/lib/units/years';
import { isStillSafe } from './decide';
import type { Edition } from './edition';
import { ageBandOf } from './grid';
import { lockReleases } from './lock';

type PublicTurbineKey = Pick<PublicTurbine, 'gsrn' | 'ownerId'>;

interface PublishedEdition {
  cell: string;
  edition: Edition;
  publishedAt: Date;
  minOwners: number;
}

/** An opening of a turbine that is in a release, with the year that its age is counted from there. */
type InRelease = PublicTurbine & { connectedYear: number };

/** The years that the opening may have in the edition, which knows its turbines but not their years. */
function yearsIn({ cell, edition, publishedAt }: PublishedEdition, opening: InRelease): number[] {
  const { gsrn, ownerId, connectedYear } = opening;
  const isIn = edition.contributions.some(
    (one) => one.ownerId === ownerId && one.reported.some((costs) => costs.gsrn === gsrn),
  );
  const years = isIn ? range(connectedYear, dueYear(publishedAt) + 1) : [];
  return years.filter((year) => cell.endsWith(`/${ageBandOf(year - connectedYear)}`));
}

function wasShown({ withheldYears, closedIn }: PublicTurbine, year: number): boolean {
  return !withheldYears.includes(year) && year <= (closedIn ?? year);
}

/** In one cell's editions, oldest first: the years that `opening` cannot show beside what the others have shown. */
function unsafeYears(history: PublishedEdition[], opening: InRelease, others: InRelease[]): number[] {
  return history.flatMap((published, index) => {
    // A turbine that has left the cell can still be subtracted from the change.
    const soFar = history.slice(0, index + 1);
    const shownBy = (each: InRelease): number[] =>
      soFar.flatMap((edition) => yearsIn(edition, each)).filter((year) => wasShown(each, year));
    const years = shownBy(opening);
    if (years.length === 0) return [];
    const opened = new Set(
      [opening, ...others.filter((other) => shownBy(other).length > 0)].map(({ ownerId }) => ownerId),
    );
    const earlier = soFar.slice(0, -1).map(({ edition }) => edition);
    return isStillSafe(published.edition, earlier, { minOwners: published.minOwners, opened }) ? [] : years;
  });
}

/** Adds to the opening's withheld years those that would break a rule in any release. */
async function withholdUnsafeYears(tx: Transaction, { gsrn, ownerId }: PublicTurbineKey): Promise<void> {
  const released = await tx.$queryRaw<InRelease[]>`
    SELECT o.*, "connectedYear" FROM "Opening" o JOIN "ReleasedTurbine" USING (gsrn)`;
  const opening = released.find((each) => each.gsrn === gsrn && each.ownerId === ownerId);
  if (!opening) return;
  const editions = await tx.$queryRaw<PublishedEdition[]>`
    SELECT cell, edition, "publishedAt", (publication->>'minOwners')::int AS "minOwners"
    FROM "CellEdition" JOIN "Release" ON id = "releaseId"
    JOIN "ReleasedTurbine" t ON t.gsrn = ${gsrn} AND starts_with(cell, t.site || '/' || t.size || '/')
    ORDER BY id`;
  const others = released.filter((each) => each !== opening);
  const unsafe = [...group(editions, ({ cell }) => cell).values()].flatMap((history) =>
    unsafeYears(history, opening, others),
  );
  if (unsafe.length === 0) return;
  const withheldYears = [...new Set([...opening.withheldYears, ...unsafe])];
  await tx.publicTurbine.updateMany({ where: { gsrn, ownerId }, data: { withheldYears } });
}

export async function setPublic(actor: Actor, key: PublicTurbineKey, opened: boolean): Promise<void> {
  authorize(actor, 'writeCosts');
  const { gsrn, ownerId } = key;
  const choices = await visibilityChoices(actor, gsrn);
  if (!choices.some((choice) => choice.ownerId === ownerId)) throw new Refusal(error('notFound'));
  await db().$transaction(async (tx) => {
    if (opened) {
      await lockReleases(tx);
      const where = { gsrn_ownerId: { gsrn, ownerId } };
      await tx.publicTurbine.upsert({ where, create: { gsrn, ownerId }, update: { closedIn: null } });
      await withholdUnsafeYears(tx, key);
    } else {
      await tx.publicTurbine.updateMany({
        where: { gsrn, ownerId, closedIn: null },
        data: { closedIn: dueYear() + 1 },
      });
    }
    await audit(tx, actor, opened ? 'turbine.open' : 'turbine.close', gsrn);
  });
}

/** Run at each start: 0.1.0 did not test its openings, and a restore can bring one back beside a later release. */
export async function retestPublicTurbines(): Promise<void> {
  const openings = await db().publicTurbine.findMany({ where: { closedIn: null }, orderBy: { gsrn: 'asc' } });
  for (const opening of openings) {
    await db().$transaction(async (tx) => {
      await lockReleases(tx);
      await withholdUnsafeYears(tx, opening);
    });
  }
}
