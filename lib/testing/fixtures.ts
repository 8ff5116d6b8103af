import { expect } from 'vitest';
import { COMMAND_LINE, type Actor } from '@/lib/access/permissions';
import { actorOfUser } from '@/lib/access/sessions';
import { createUser } from '@/lib/access/users';
import { db } from '@/lib/db/client';
import { Refusal, type ProblemCode } from '@/lib/i18n/problem';
import { importFiles } from '@/lib/imports/import-files';
import type { UploadedFile } from '@/lib/imports/upload';

/** A made-up turbine's number. */
export const gsrn = (serial: number): string => `999${String(serial).padStart(15, '0')}`;

export function csvFile(name: string, ...lines: string[]): UploadedFile {
  return { name, bytes: new TextEncoder().encode(lines.join('\n')) };
}

/** Turbines 1 to `count`: 500 kW, connected in 2000, each making about 1,000 MWh in 2019, 2020 and 2021. */
export function registerFile(count: number): UploadedFile {
  const row = (serial: number): string =>
    `${gsrn(serial)};2000-06-01;500;Eksempel;Varde;LAND${`;${1e6 + serial}`.repeat(3)}`;
  return csvFile(
    'register.csv',
    'Møllenummer (GSRN);Dato for oprindelig nettilslutning;Kapacitet (kW);Fabrikat;Kommune;Type af placering;2019;2020;2021',
    ...Array.from({ length: count }, (_, index) => row(index + 1)),
  );
}

export async function store(...files: UploadedFile[]): Promise<void> {
  const { outcome, problems } = await importFiles(COMMAND_LINE, files);
  expect(outcome, JSON.stringify(problems)).toBe('stored');
}

/** A new user who acts for the named owner. */
export async function userFor(ownerName: string): Promise<Actor> {
  const owner = await db().owner.findFirstOrThrow({ where: { name: ownerName } });
  const email = `${crypto.randomUUID()}@example.test`;
  return (await actorOfUser(
    await createUser(COMMAND_LINE, { email, name: ownerName, role: 'owner', ownerId: owner.id }),
  ))!;
}

/** The codes that `work` is refused with; none if it succeeds. */
export async function refusalOf(work: Promise<unknown>): Promise<ProblemCode[]> {
  try {
    await work;
    return [];
  } catch (failure) {
    if (!(failure instanceof Refusal)) throw failure;
    return failure.problems.map(({ code }) => code);
  }
}
