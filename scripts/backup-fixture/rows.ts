import { randomUUID } from 'node:crypto';
import { COMMAND_LINE } from '@/lib/access/permissions';
import { createUser } from '@/lib/access/users';
import { BLANK_REPORT } from '@/lib/costs/report';
import { saveYears } from '@/lib/costs/save';
import { db } from '@/lib/db/client';
import { putSetting } from '@/lib/db/settings';
import { importFiles } from '@/lib/imports/import-files';
import { nameTurbine, saveParks } from '@/lib/owners/parks';
import { previewRelease, publishRelease } from '@/lib/releases/publish';
import { FIXTURE_PASSWORD } from '@/lib/testing/backup-fixtures';

const SERIALS = [1, 2, 3, 4, 5, 6, 7, 8];
const gsrnOf = (serial: number): string => `99900000000000000${serial}`;
const gsrn = gsrnOf(1);
const email = 'owner@example.test';
const year = 2020;
const longAgo = new Date('2021-03-01T12:00:00Z');
const BILL = { ...BLANK_REPORT, serviceOre: 9_000_00, totalOre: 9_000_00, incomeOre: 300_000_00 };

/** Turbine n has an owner of its own, made 1,000 MWh in 2020, and cost 40,000 + 1,000 n kr. */
const FILES = {
  'register.csv': [
    'Møllenummer (GSRN);Dato for oprindelig nettilslutning;Kapacitet (kW);Fabrikat;Kommune;Type af placering;2020;2021',
    ...SERIALS.map((n) => `${gsrnOf(n)};2000-06-01;500;Eksempel;Ærø;LAND;1000000;900000`),
  ],
  'costs.csv': [
    'gsrn,owner,owner_type,year,repair,service',
    ...SERIALS.map((n) => `${gsrnOf(n)},Eksempel ${n},cooperative,${year},${1000 * n},40000`),
  ],
};

export async function addSampleRows(): Promise<void> {
  const files = Object.entries(FILES).map(([name, lines]) => ({
    name,
    bytes: Buffer.from(lines.join('\n')),
  }));
  await importFiles(COMMAND_LINE, files);
  await putSetting(db(), 'sampleData', true);
  await publishRelease(COMMAND_LINE, (await previewRelease(COMMAND_LINE)).digest);

  const { ownerId } = await db().ownership.findFirstOrThrow({ where: { gsrn } });
  const user = { email, name: 'Eksempel', role: 'owner', ownerId, password: FIXTURE_PASSWORD } as const;
  await addProduction();
  await addOwnersRecords(ownerId);
  await addPark(ownerId);
  await addUsersRecords(await createUser(COMMAND_LINE, user));
  await addCollection(ownerId);
}

async function addProduction(): Promise<void> {
  const month = { year: 2022, month: 1, kwh: 123456.7, edition: '2022-01' };
  await db().monthlyProduction.create({ data: { gsrn, ...month } });
  await db().parkProduction.create({ data: { parkId: 'Eksempel', ...month } });
  await db().windIndex.create({ data: { source: 'own', region: 0, year, month: 0, value: 104.5 } });
  await db().jointMeter.create({ data: { gsrn, years: [year] } });
  await db().modelYear.create({
    data: {
      model: 'Eksempel',
      year,
      turbines: 8,
      level: 1,
      lowHours: 1900,
      medianHours: 1950,
      highHours: 2000,
    },
  });
}

async function addOwnersRecords(ownerId: string): Promise<void> {
  await db().contact.create({ data: { ownerId, email, town: 'Ærøskøbing' } });
  await db().publicTurbine.create({ data: { gsrn, ownerId } });
  await db().investment.create({ data: { gsrn, ownerId, turnkeyOre: 3_500_000_00, stamp: randomUUID() } });
  await db().prepayment.create({
    data: { gsrn, ownerId, item: 'insurance', amountOre: 50_000_00, firstYear: 2021, yearCount: 5 },
  });
  await db().review.create({
    data: {
      gsrn,
      year,
      ownerId,
      lastStep: 'asked',
      version: 1,
      notes: { create: { step: 'asked', version: 1, text: 'To\nlinjer' } },
    },
  });
  // A value that a later migration added to its enum.
  await db().costRevision.updateMany({ where: { gsrn }, data: { channel: 'paper' } });
}

/** The new year is open, so the closed ones stay as they are in every fixture. */
async function addPark(ownerId: string): Promise<void> {
  const [parkId] = await saveParks(COMMAND_LINE, ownerId, [{ name: 'Eksempelparken', gsrns: [gsrn] }]);
  await nameTurbine(COMMAND_LINE, ownerId, gsrn, 'Møllen på bakken');
  await db().parkTurbineYear.create({ data: { ownerId, gsrn, year, parkId: parkId! } });
  const share = { sharedIn: parkId!, amounts: { serviceOre: BILL.serviceOre } };
  await saveYears(COMMAND_LINE, gsrn, [{ year: year + 1, baseVersion: 0, values: BILL, open: true, share }]);
  await db().costReport.updateMany({ where: { gsrn }, data: { sharedIn: parkId, loneBillVersion: 1 } });
}

async function addUsersRecords(userId: string): Promise<void> {
  await db().session.create({ data: { userId, expiresAt: longAgo } });
  await db().accessLink.create({ data: { userId, tokenHash: 'expired', expiresAt: longAgo } });
  await db().apiToken.create({ data: { userId, name: 'Eksempel', tokenHash: 'of no token' } });
  await db().rateLimit.create({ data: { key: 'expired', count: 1, resetAt: longAgo } });
  await db().savedCase.create({
    data: { userId, model: 'project', name: 'Eksempel', content: {}, savedAt: longAgo },
  });
  const upload = { position: 0, name: 'bytes', size: 4, content: Uint8Array.of(0, 10, 92, 255) };
  await db().import.create({ data: { userId, status: 'discarded', files: { create: upload } } });
}

async function addCollection(ownerId: string): Promise<void> {
  await db().mail.create({ data: { to: email, subject: 'Eksempel', text: '', status: 'sent' } });
  await db().asking.create({ data: { gsrn, ownerId, status: 'active' } });
  await db().reminderRound.create({ data: { year, number: 1, recipients: 1 } });
  await db().reminderAddress.create({ data: { email, token: 'made up' } });
  await db().claim.create({
    data: {
      choice: 'enter',
      name: 'Eksempel',
      email,
      ownerName: 'Eksempel 2',
      gsrns: [gsrnOf(2)],
      locale: 'da',
      figures: { year: year + 1, values: BILL },
      tokenHash: 'of no link',
    },
  });
}
