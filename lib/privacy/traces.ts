/** What an erased person leaves in rows that are not their own: the audit trail, imports, mail and others' notes. */

import { Prisma, type Transaction } from '@/lib/db/client';
import { findPark, putPark } from '@/lib/owners/parks';
import { literally, phonesIn, replacing, rewriteJson, unmistakable, wordsOf, type Rewrite } from './mentions';

/** The columns that hold what people have typed. A new one belongs here. */
const FREE_TEXT = {
  ApiToken: ['name'],
  AuditEvent: ['subject'],
  Claim: ['ownerName', 'figures'],
  CostReport: ['note', 'source'],
  CostRevision: ['values'],
  Import: ['report', 'options'],
  ImportFile: ['name'],
  Investment: ['otherText', 'comment'],
  Mail: ['subject', 'text', 'lastError'],
  OwnedTurbine: ['name'],
  Owner: ['books'],
  ReviewNote: ['text'],
  SavedCase: ['name', 'content'],
  User: ['sheetColumns'],
} satisfies Partial<Record<Prisma.ModelName, string[]>>;

/** Spares reading the many revisions that are figures alone. */
const REVISION_HAS_TEXT = Prisma.sql`coalesce("values"->>'note', "values"->>'source') IS NOT NULL`;

/** What an import's report says of the public register concerns no owner. */
const BESIDES_THE_REGISTER = Prisma.sql`
  CASE WHEN report->'register' = 'null' THEN report ELSE report - '{register,files,problems}'::text[] END`;

const NAMING_AN_OWNER = [
  'owner.create',
  'owner.update',
  'owner.export',
  'contact.save',
  'ownership.assign',
  'membership.add',
  'membership.remove',
];

type Person = Partial<Record<'name' | 'email' | 'address' | 'phone', string | null>>;

export function detailsOf(people: Person[]): string[] {
  return people
    .flatMap(({ name, email, address, phone }) => [name, email, address, ...phonesIn(phone ?? null)])
    .filter((detail) => typeof detail === 'string');
}

/** The details of everyone who stays. Call it once the erased person's own rows are gone. */
export async function detailsOfOthers(tx: Transaction): Promise<string[]> {
  return detailsOf([
    ...(await tx.owner.findMany({ select: { name: true } })),
    ...(await tx.user.findMany({ select: { name: true, email: true } })),
    ...(await tx.contact.findMany()),
    ...(await tx.claim.findMany()),
  ]);
}

/** Apart from the other texts, since a park's name has a key that must follow it and stay unique. */
async function scrubParkNames(tx: Transaction, rewrite: Rewrite): Promise<void> {
  for (const { id, ownerId, name: before } of await tx.park.findMany()) {
    const name = rewrite(before);
    if (name === before) continue;
    const isTaken = await findPark(tx, ownerId, name);
    await putPark(tx, ownerId, { id, name: isTaken ? `${name} (${id.slice(0, 8)})` : name });
  }
}

/** Matched here and not in SQL, where case and letters would depend on the database's locale. */
export async function scrubFreeText(
  tx: Transaction,
  details: string[],
  others: string[],
  anonymous: string,
): Promise<void> {
  const askedFor = (await tx.claim.findMany()).map(({ ownerName }) => ownerName);
  const rewrite = replacing(unmistakable(details, others), [...others, ...askedFor], anonymous);
  await scrubParkNames(tx, rewrite);
  for (const [model, fields] of Object.entries(FREE_TEXT)) {
    for (const field of fields) {
      const [table, column] = [Prisma.raw(`"${model}"`), Prisma.raw(`"${field}"`)];
      const rows = await tx.$queryRaw<{ place: string; json: string }[]>`
        SELECT ctid::text AS place, to_jsonb(${column})::text AS json FROM ${table}
        WHERE ${model === 'CostRevision' ? REVISION_HAS_TEXT : Prisma.sql`${column} IS NOT NULL`}`;
      for (const { place, json } of rows) {
        const before: unknown = JSON.parse(json);
        const after = JSON.stringify({ [field]: rewriteJson(before, rewrite) });
        if (after === JSON.stringify({ [field]: before })) continue;
        await tx.$executeRaw`
          UPDATE ${table} SET ${column} = (jsonb_populate_record(NULL::${table}, ${after}::jsonb)).${column}
          WHERE ctid = ${place}::text::tid AND to_jsonb(${column}) = ${json}::jsonb`;
      }
    }
  }
}

/** The owner's name, and those that the audit trail says it had before, unless another owner has them now. */
export async function namesOfOwner(tx: Transaction, name: string): Promise<string[]> {
  const changes = await tx.auditEvent.findMany({
    where: { action: 'owner.update' },
    orderBy: { id: 'desc' },
  });
  const names = [name];
  for (const { subject } of changes) {
    const [, before, after] = /^(.+) → (.+) \(\w+\)$/.exec(subject) ?? [];
    if (before && names.includes(after!) && (await tx.owner.count({ where: { name: before } })) === 0)
      names.push(before);
  }
  return names;
}

/** Where Vindtal itself has written an owner's name, even a common word is known to mean the owner. */
export async function scrubOwnerName(tx: Transaction, name: string, anonymous: string): Promise<void> {
  const inItsPlace = `(^|^[^ ]+@[^ ]+: | → )${literally(name)}(?=$| → | \\([a-z]+\\)$| [0-9]*–[0-9]*: )`;
  await tx.$executeRaw`
    UPDATE "AuditEvent" SET subject = regexp_replace(subject, ${inItsPlace}, ${`\\1${anonymous}`}, 'g')
    WHERE action = ANY(${NAMING_AN_OWNER}) AND strpos(subject, ${name}) > 0`;
  // "You can now report for …", which ends alike in Danish.
  await tx.$executeRaw`DELETE FROM "Mail" WHERE subject ~ ${`(indberette|report) for ${literally(name)}$`}`;
  await tx.claim.updateMany({ where: { ownerName: name }, data: { ownerName: anonymous } });
}

/**
 * Empties the imports that concern the owner: those of its users, and those of staff that name it or its turbines.
 * Staff's files that are still kept go too, since a workbook cannot be searched. Nothing depends on a report
 * once its import is over. In these files' names, any one word of a name is taken to mean the owner.
 */
export async function scrubImports(
  tx: Transaction,
  { id, names }: { id: string; names: string[] },
  others: string[],
  anonymous: string,
): Promise<void> {
  const gsrns = (await tx.ownership.findMany({ where: { ownerId: id } })).map(({ gsrn }) => gsrn);
  const quoted = [...names, ...gsrns].map((text) => JSON.stringify(text));
  const found = await tx.$queryRaw<{ id: string; userId: string | null; concerns: boolean }[]>`
    SELECT id, "userId", concerns FROM "Import" i, LATERAL (
      SELECT ${id}::uuid = ANY("ownerIds") OR "ofAllOwners" AND EXISTS (
        SELECT FROM unnest(${quoted}::text[]) q WHERE strpos((${BESIDES_THE_REGISTER})::text, q) > 0) AS concerns) c
    WHERE concerns OR "ofAllOwners" AND status IN ('previewed', 'refused') AND EXISTS (
      SELECT FROM "ImportFile" WHERE "importId" = i.id AND content IS NOT NULL)`;
  const ids = found.map((each) => each.id);
  await tx.import.updateMany({ where: { id: { in: ids } }, data: { report: Prisma.DbNull, options: {} } });
  await tx.import.updateMany({
    where: { id: { in: ids }, status: { not: 'stored' } },
    data: { status: 'discarded' },
  });
  await tx.importFile.updateMany({ where: { importId: { in: ids } }, data: { content: null } });

  const words = names
    .map(wordsOf)
    .flatMap((own) => [...own, own.join('')])
    .filter((word) => /\p{L}{2}/u.test(word));
  const rewrite = replacing([...names, ...words], others, anonymous);
  for (const each of found) if (each.concerns) await renameFiles(tx, each, rewrite);
}

async function renameFiles(
  tx: Transaction,
  { id: importId, userId }: { id: string; userId: string | null },
  rewrite: Rewrite,
): Promise<void> {
  const files = await tx.importFile.findMany({ where: { importId }, orderBy: { position: 'asc' } });
  for (const { position, name } of files)
    await tx.importFile.updateMany({ where: { importId, position }, data: { name: rewrite(name) } });
  const subject = files.map(({ name }) => name).join(', ');
  await tx.auditEvent.updateMany({
    where: { action: 'import.store', userId, subject },
    data: { subject: rewrite(subject) },
  });
}
