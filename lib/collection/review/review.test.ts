import { beforeAll, expect, test } from 'vitest';
import { COMMAND_LINE } from '@/lib/access/permissions';
import { currentReports } from '@/lib/costs/revisions';
import { saveYears } from '@/lib/costs/save';
import { db } from '@/lib/db/client';
import { assignTurbines } from '@/lib/owners/ownership';
import { eraseUser } from '@/lib/privacy/erasure';
import { personalData } from '@/lib/privacy/personal-data';
import { listCountedReports } from '@/lib/statistics/report-list';
import { useTestDatabase } from '@/lib/testing/database';
import { csvFile, gsrn, refusalOf, registerFile, store, userFor } from '@/lib/testing/fixtures';
import { reportWith } from '@/lib/testing/reports';
import { decide } from './decide';
import { answer, openQuestions, threadsOn } from './questions';
import { caseOfReport, casesOf, reviewLists } from './queue';

useTestDatabase();

const analyst = { ...COMMAND_LINE, role: 'analyst' as const };
const [PLAUSIBLE, TOO_LARGE] = [75_000, 75_000_000];
let owner, other;

beforeAll(async () => {
  const rows = Array.from(
    { length: 12 },
    (_, index) => `${gsrn(index + 1)},${index < 11 ? 'A' : 'B'},2005,${PLAUSIBLE}`,
  );
  await store(registerFile(12));
  await store(csvFile('costs.csv', 'gsrn,owner,year,total', ...rows));
  [owner, other] = [await userFor('A'), await userFor('B')];
});

/** The year 2020 of a turbine that no other test touches. */
function reportOf(serial) {
  const key = { gsrn: gsrn(serial), year: 2020 };
  const isIt = (each) => each.gsrn === key.gsrn && each.year === key.year;
  const look = async () => {
    const seen = (await caseOfReport(analyst, key))!;
    return { ...seen, noteCount: seen.notes.length };
  };
  return {
    key,
    look,
    async save(kroner, actor = owner) {
      const baseVersion = (await currentReports(db(), null, [key]))[0]?.version ?? 0;
      const values = kroner === null ? null : reportWith({ totalOre: kroner * 100 });
      await saveYears(actor, key.gsrn, [{ year: key.year, baseVersion, values }]);
    },
    step: async (step, text?) => decide(analyst, { ...(await look()), step, text }),
    lists: async () =>
      Object.entries(await reviewLists(analyst)).flatMap(([name, keys]) => (keys.some(isIt) ? name : [])),
    counts: async () => (await listCountedReports(analyst, {}, 1)).rows.some(isIt),
  };
}

test('a flagged report counts, and once accepted returns only if it changes and still looks wrong', async () => {
  const report = reportOf(1);
  await report.save(TOO_LARGE);
  expect([await report.lists(), await report.counts()]).toEqual([['todo'], true]);
  expect((await report.look()).slips).toMatchObject([{ code: 'slipTooLarge' }]);
  await report.step('accepted');
  expect(await report.lists()).toEqual([]);
  expect(await threadsOn(owner, gsrn(1))).toEqual([]);
  await report.save(TOO_LARGE + 1);
  expect(await report.lists()).toEqual(['todo']);
  await report.save(PLAUSIBLE);
  expect(await report.lists()).toEqual([]);
});

test('an exclusion needs a reason, survives deletion and correction, and can be taken back', async () => {
  const report = reportOf(2);
  await report.save(PLAUSIBLE);
  expect(await refusalOf(report.step('excluded', ' '))).toEqual(['fieldRequired']);
  await report.step('excluded', 'Covers two turbines');
  expect([await report.lists(), await report.counts()]).toEqual([['excluded'], false]);
  expect(await threadsOn(owner, gsrn(2))).toMatchObject([
    { excluded: true, notes: [{ text: 'Covers two turbines' }] },
  ]);

  await report.save(null);
  expect(await report.lists()).toEqual([]);
  await report.save(PLAUSIBLE / 2);
  expect([await report.lists(), await report.counts()]).toEqual([['todo', 'excluded'], false]);
  await report.step('reinstated');
  expect([await report.lists(), await report.counts()]).toEqual([[], true]);
  await report.save(null);
  await report.save(PLAUSIBLE);
  expect(await report.counts()).toBe(true);

  const trail = await db().auditEvent.findMany({
    where: { action: { startsWith: 'review.' }, subject: { startsWith: gsrn(2) } },
    orderBy: { id: 'asc' },
  });
  expect(trail.map(({ action, subject }) => `${action} ${subject}`)).toEqual([
    `review.excluded ${gsrn(2)} 2020 v1`,
    `review.reinstated ${gsrn(2)} 2020 v3`,
  ]);
});

test('a decision holds only for what the analyst saw', async () => {
  const report = reportOf(3);
  await report.save(TOO_LARGE);
  const before = await report.look();
  await report.save(TOO_LARGE * 2);
  expect(await refusalOf(decide(analyst, { ...before, step: 'accepted' }))).toEqual(['reviewOutdated']);

  const seen = await report.look();
  const twice = [1, 2].map(() => refusalOf(decide(analyst, { ...seen, step: 'asked', text: 'Why?' })));
  expect((await Promise.all(twice)).flat()).toEqual(['reviewOutdated']);
  await report.step('accepted');
});

test('a question is mailed without its words or amounts, and an answer puts it before the analyst', async () => {
  const report = reportOf(4);
  await report.save(TOO_LARGE);
  await report.step('asked', 'Is 75,000,000 right?');
  const mails = await db().mail.findMany({ where: { text: { contains: gsrn(4) } } });
  expect(mails).toMatchObject([{ text: expect.stringContaining(`/my/${gsrn(4)}?year=2020`) }]);
  expect(mails[0]!.subject + mails[0]!.text).not.toMatch(/75|right/);
  expect([await report.lists(), await openQuestions(owner)]).toEqual([['asked'], [report.key]]);

  await answer(owner, report.key, 'Yes');
  expect([await report.lists(), await openQuestions(owner)]).toEqual([['answered'], []]);
  await report.step('accepted');
  expect(await refusalOf(answer(owner, report.key, 'Or no'))).toEqual(['questionClosed']);
});

test.each([
  ['correcting', 5, PLAUSIBLE],
  ['deleting', 6, null],
])('%s the year is an answer too', async (_, serial, kroner) => {
  const report = reportOf(serial);
  await report.save(TOO_LARGE);
  await report.step('asked', 'Too many zeros?');
  await report.save(kroner);
  expect([await report.lists(), await openQuestions(owner)]).toEqual([['answered'], []]);
  const [seen] = await casesOf(analyst, (await reviewLists(analyst)).answered);
  await decide(analyst, { ...seen!, noteCount: 1, step: 'accepted' });
  expect(await report.lists()).toEqual([]);
});

test('after a sale neither owner sees or answers the other’s questions, or inherits an exclusion', async () => {
  const report = reportOf(7);
  await report.save(TOO_LARGE);
  await report.step('excluded', 'For the seller');
  await report.step('asked', 'For the seller');
  await report.save(null);
  await assignTurbines(COMMAND_LINE, {
    ownerId: other.ownerIds[0],
    gsrns: [gsrn(7)],
    fromYear: 2020,
    toYear: null,
    isSale: true,
  });
  await report.save(PLAUSIBLE, other);
  expect([await threadsOn(other, gsrn(7)), await report.counts()]).toEqual([[], true]);

  await report.step('asked', 'For the buyer');
  expect(await threadsOn(other, gsrn(7))).toMatchObject([{ notes: [{ text: 'For the buyer' }] }]);
  expect(await threadsOn(owner, gsrn(7))).toEqual([]);
  expect(await refusalOf(answer(owner, report.key, 'Mine'))).toEqual(['questionClosed']);
  expect(await personalData(other)).not.toContain('For the seller');
});

test('owners do not review, and analysts do not answer', async () => {
  const report = reportOf(8);
  await report.save(TOO_LARGE);
  const refusals = [
    () => reviewLists(owner),
    () => casesOf(owner, []),
    () => caseOfReport(owner, report.key),
    async () => decide(owner, { ...(await report.look()), step: 'accepted' }),
    () => answer(analyst, report.key, 'Yes'),
  ];
  for (const attempt of refusals) expect(await refusalOf(attempt())).toEqual(['forbidden']);
});

test('what was written is in the owner’s data, and is erased with it while the exclusion stays', async () => {
  const report = reportOf(12);
  await report.save(PLAUSIBLE, other);
  await report.step('excluded', 'A reason');
  await answer(other, report.key, 'An answer');
  expect(await personalData(other)).toMatch(/A reason.*An answer/s);
  await eraseUser(other, other.userId, other.ownerIds);
  expect(await report.look()).toMatchObject({ excluded: true, notes: [{ text: null }, { text: null }] });
});
