// A release is all that owners and visitors see of other owners' costs. `contributions` adds up each owner's reports in
// each cell of the `grid`. `decide` gives a cell a new `edition`, keeps the old one or withholds it: every total that a
// reader could work out must pass the `rule`, and so must its `change` since earlier releases. `figures` computes what
// is shown, this file freezes it, and `published` reads it back.
import { createHash } from 'node:crypto';
import { group, sum } from 'd3-array';
import { audit } from '@/lib/access/audit';
import { authorize, type Actor } from '@/lib/access/permissions';
import { forgetRestore, restoredFrom } from '@/lib/db/backup/releases';
import { db, type Prisma, type Transaction } from '@/lib/db/client';
import { getSetting } from '@/lib/db/settings';
import { error, Refusal } from '@/lib/i18n/problem';
import { BASE_YEAR, contributionsByCell, pinTurbines } from './contributions';
import { decide, type Decision } from './decide';
import { turbinesOf, type Contribution, type Edition } from './edition';
import { publishedFigures, type Publication } from './figures';
import { cellKey, CELLS, type Cell } from './grid';
import { lockReleases } from './lock';

export interface CellPreview extends Cell {
  status: Decision['status'];
  why: Extract<Decision, { why: string }>['why'] | null;
  /** Of today's reports, shown or not. Owners who have opened their figures do not count. */
  owners: number;
  turbineYears: number;
}

export interface ReleasePreview {
  publication: Publication;
  /** Every cell that has reports or has been shown. */
  cells: CellPreview[];
  /** Publishing quotes it, to prove that this is what the analyst saw. */
  digest: string;
}

interface Draft extends ReleasePreview {
  newEditions: { cell: Cell; edition: Edition }[];
}

const ONE_MOMENT = { isolationLevel: 'RepeatableRead', timeout: 600_000 } as const;

async function prices(tx: Transaction): Promise<{ pricesOf: number; factor: number }> {
  const latest = await tx.priceIndex.findFirstOrThrow({ orderBy: { year: 'desc' } });
  const base = await tx.priceIndex.findUniqueOrThrow({ where: { year: BASE_YEAR } });
  return { pricesOf: latest.year, factor: latest.value / base.value };
}

function sampleOf(
  contributions: Contribution[],
  opened: Set<string>,
): Pick<CellPreview, 'owners' | 'turbineYears'> {
  return {
    owners: new Set(contributions.map(({ ownerId }) => ownerId).filter((id) => !opened.has(id))).size,
    turbineYears: sum(contributions, ({ turbineYears }) => turbineYears),
  };
}

async function draft(tx: Transaction, minOwners: number): Promise<Draft> {
  const today = await contributionsByCell(tx);
  const history = group(await tx.cellEdition.findMany({ orderBy: { releaseId: 'asc' } }), ({ cell }) => cell);
  const { pricesOf, factor } = await prices(tx);

  const decided = CELLS.flatMap((cell) => {
    const contributions = today.get(cellKey(cell)) ?? [];
    const earlier = (history.get(cellKey(cell)) ?? []).map(({ edition }) => edition as unknown as Edition);
    if (contributions.length + earlier.length === 0) return [];
    const opened = new Set(contributions.filter(({ isOpened }) => isOpened).map(({ ownerId }) => ownerId));
    return {
      cell,
      sample: sampleOf(contributions, opened),
      ...decide(contributions, earlier, { minOwners, opened }),
    };
  });

  const shown = decided.filter((each) => each.status !== 'withheld');
  const publication = { pricesOf, minOwners, ...publishedFigures(shown, factor) };
  return {
    publication,
    cells: decided.map((each) => ({
      ...each.cell,
      ...each.sample,
      status: each.status,
      why: 'why' in each ? each.why : null,
    })),
    digest: createHash('sha256').update(JSON.stringify(publication)).digest('hex'),
    newEditions: shown.filter(({ status }) => status !== 'kept'),
  };
}

/** What a release would show if it were published now, and what it would withhold and why. */
export async function previewRelease(actor: Actor): Promise<ReleasePreview> {
  authorize(actor, 'publish');
  const minOwners = await getSetting('minOwners');
  const { publication, cells, digest } = await db().$transaction((tx) => draft(tx, minOwners), ONE_MOMENT);
  return { publication, cells, digest };
}

/** Publishes the preview with this digest, and returns the release's number. A release cannot be taken back. */
export async function publishRelease(actor: Actor, digest: string): Promise<number> {
  authorize(actor, 'publish');
  const minOwners = await getSetting('minOwners');
  return db().$transaction(async (tx) => {
    await lockReleases(tx);
    if (await restoredFrom(tx)) throw new Refusal(error('releaseAfterRestore'));
    const { publication, newEditions, digest: current } = await draft(tx, minOwners);
    if (current !== digest) throw new Refusal(error('releaseOutdated'));
    if (publication.cells.length === 0) throw new Refusal(error('releaseEmpty'));

    const id = (await tx.release.count()) + 1;
    const editions = newEditions.map(({ cell, edition }) => ({
      cell: cellKey(cell),
      edition: edition as unknown as Prisma.InputJsonObject,
    }));
    await tx.release.create({
      data: {
        id,
        publication: publication as unknown as Prisma.InputJsonObject,
        editions: { createMany: { data: editions } },
      },
    });
    await pinTurbines(tx, [...turbinesOf(newEditions.flatMap(({ edition }) => edition.contributions))]);
    await audit(tx, actor, 'release.publish', String(id));
    return id;
  }, ONE_MOMENT);
}

/** While publishing waits for an admin: the time of the backup that the database was restored from. */
export function publishingPausedSince(actor: Actor): Promise<Date | null> {
  authorize(actor, 'publish');
  return restoredFrom(db());
}

/** An admin's word that the restored database has every release that was ever published. */
export async function resumePublishing(actor: Actor): Promise<void> {
  authorize(actor, 'administer');
  await db().$transaction(async (tx) => {
    await forgetRestore(tx);
    await audit(tx, actor, 'release.resume', String(await tx.release.count()));
  });
}
