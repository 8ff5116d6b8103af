import { randomBytes, randomUUID } from 'node:crypto';
import { audit } from '@/lib/access/audit';
import { hashPassword } from '@/lib/access/passwords';
import { COMMAND_LINE, ROLES, type Role } from '@/lib/access/permissions';
import { writeReports } from '@/lib/costs/write';
import { db, type Transaction } from '@/lib/db/client';
import { lock } from '@/lib/db/locks';
import { putSetting } from '@/lib/db/settings';
import { error, Refusal } from '@/lib/i18n/problem';
import { ownerNameKey } from '@/lib/owners/owners';
import { monthOf } from '@/lib/register/period';
import type { RegisterFile } from '@/lib/register/read/register-file';
import { storeRegister } from '@/lib/register/store/store';
import { previewRelease, publishRelease } from '@/lib/releases/publish';
import { publishedRelease } from '@/lib/releases/published';
import { DEMO_OWNER } from './fleet';
import { addMistakes } from './mistakes';
import { addIncome, storePark } from './park';
import { makeSample, type SampleEntry } from './sample';
import { STUDY_TURBINE } from './study-turbine';

export interface DemoLogin {
  role: Role;
  email: string;
  password: string;
}

const NAMES: Record<Role, string> = {
  owner: 'Demo-ejer',
  analyst: 'Demo-analytiker',
  admin: 'Demo-administrator',
};

const emailOf = (role: Role): string => `${role}@example.test`;

function asRegisterFile(sample: SampleEntry[], lastYear: number): RegisterFile {
  const periods = sample.flatMap(({ figures }) => [...figures.keys()]);
  const monthlyFigures = periods.filter(monthOf).length;
  return {
    fileName: 'sample data',
    layout: 'oneSheet',
    edition: `${lastYear}-12`,
    turbines: new Map(sample.map(({ gsrn, master, figures }) => [gsrn, { master, figures }])),
    parks: new Map(),
    counts: {
      turbines: sample.length,
      decommissioned: sample.filter(({ master }) => master.decommissionedOn).length,
      parks: 0,
      yearlyFigures: periods.length - monthlyFigures,
      monthlyFigures,
    },
    sumChecks: [],
    problems: [],
  };
}

async function storeSitings(tx: Transaction, sample: SampleEntry[]): Promise<void> {
  const sitings = JSON.stringify(sample.map(({ gsrn, siting }) => ({ gsrn, ...siting })));
  await tx.$executeRaw`
    UPDATE "Turbine" t SET "meanWindMs" = s."meanWindMs", "parkLossPercent" = s."parkLossPercent"
    FROM json_to_recordset(${sitings}::json) AS s (gsrn text, "meanWindMs" float8, "parkLossPercent" float8)
    WHERE s.gsrn = t.gsrn`;
}

async function storeSample(tx: Transaction): Promise<void> {
  const lastYear = new Date().getFullYear() - 1;
  const sample = makeSample(lastYear);
  addMistakes(
    sample.filter(({ owner }) => owner !== DEMO_OWNER).map(({ reports }) => reports),
    lastYear - 1,
  );
  addIncome(sample, lastYear);
  await storeRegister(tx, [asRegisterFile(sample, lastYear)]);
  await storeSitings(tx, sample);

  const owners = [...new Set(sample.map(({ owner }) => owner))].map((owner) => ({ owner, id: randomUUID() }));
  await tx.owner.createMany({
    data: owners.map(({ id, owner: { name, type } }) => ({ id, name, type, nameKey: ownerNameKey(name) })),
  });
  await tx.ownership.createMany({
    data: owners.flatMap(({ id, owner }) =>
      sample
        .filter((entry) => entry.owner === owner)
        .map(({ gsrn, master }) => ({ gsrn, ownerId: id, fromYear: Number(master.connectedOn.slice(0, 4)) })),
    ),
  });
  await tx.investment.createMany({
    data: owners.flatMap(({ id, owner }) =>
      sample
        .filter((entry) => entry.owner === owner && entry.investment)
        .map(({ gsrn, investment }) => ({ ...investment, gsrn, ownerId: id, stamp: randomUUID() })),
    ),
  });
  const changes = sample.flatMap(({ gsrn, reports }) =>
    reports.map((report) => ({ gsrn, baseVersion: 0, ...report })),
  );
  await writeReports(tx, COMMAND_LINE, 'import', changes);

  await tx.user.create({
    data: {
      email: emailOf('owner'),
      name: NAMES.owner,
      role: 'owner',
      memberships: { create: { owner: { connect: { nameKey: ownerNameKey(DEMO_OWNER.name) } } } },
    },
  });
  const { ownerId } = await tx.ownership.findFirstOrThrow({ where: { gsrn: STUDY_TURBINE.gsrn } });
  await tx.publicTurbine.create({ data: { gsrn: STUDY_TURBINE.gsrn, ownerId } });
  await storePark(tx, ownerId, sample, lastYear);
  await putSetting(tx, 'sampleData', true);
  await audit(tx, COMMAND_LINE, 'import.store', 'sample data');
  // Without statistics on the new rows, the first visitor's pages would be planned for empty tables.
  await tx.$executeRaw`ANALYZE "Turbine", "YearlyProduction", "CostReport", "Owner"`;
}

async function renewLogin(tx: Transaction, role: Role): Promise<DemoLogin> {
  const email = emailOf(role);
  const password = randomBytes(8).toString('hex');
  const account = { role, active: true, passwordHash: await hashPassword(password) };
  await tx.user.upsert({
    where: { email },
    create: { email, name: NAMES[role], ...account },
    update: account,
  });
  await audit(tx, COMMAND_LINE, 'password.set', email);
  return { role, email, password };
}

/** Fills an empty database with the sample, once, and gives each role's login a new password every time. */
export async function seedDemo(): Promise<DemoLogin[]> {
  const logins = await db().$transaction(async (tx) => {
    await lock(tx, 'import');
    if (!(await tx.setting.findFirst({ where: { key: 'sampleData', value: { equals: true } } }))) {
      const inUse = (await tx.turbine.count()) + (await tx.owner.count()) + (await tx.user.count()) > 0;
      if (inUse) throw new Refusal(error('demoOnRealData'));
      await storeSample(tx);
    }
    const renewed: DemoLogin[] = [];
    for (const role of ROLES) renewed.push(await renewLogin(tx, role));
    return renewed;
  });
  if (!(await publishedRelease()))
    await publishRelease(COMMAND_LINE, (await previewRelease(COMMAND_LINE)).digest);
  return logins;
}
