import { afterAll, beforeAll, beforeEach, expect, test, vi } from 'vitest';
import { COMMAND_LINE } from '@/lib/access/permissions';
import { db } from '@/lib/db/client';
import { log } from '@/lib/system/log';
import { useTestDatabase } from '@/lib/testing/database';
import { startMailServer } from '@/lib/testing/mail-server';
import { waitingMail } from '@/lib/upkeep/outbox';
import { deliverMail } from './deliver';
import { queueMail } from './queue';

useTestDatabase();

const logged = vi.spyOn(log, 'warn').mockImplementation(() => {});
let smtp;
beforeAll(async () => void (smtp = await startMailServer()));
afterAll(() => smtp.stop());
beforeEach(async () => {
  vi.stubEnv('SMTP_URL', smtp.url);
  Object.assign(smtp, { received: [], refuseWith: null, refuseAt: 'message', refusalText: 'Not now' });
  logged.mockClear();
  await db().mail.deleteMany();
});

function queue({ name = 'Ejer', locale = null, onceKey = undefined, email = 'owner@example.test' } = {}) {
  const values = { owner: name, link: 'link' };
  return queueMail(
    db(),
    { email, name, locale },
    (t) => ({ subject: t('mail.access.subject', values), body: t('mail.access.body', values) }),
    onceKey,
  );
}
const makeDue = () => db().mail.updateMany({ data: { attemptAt: new Date(0) } });

test('mail goes in the recipient’s language, and its text is not kept', async () => {
  await queue({ name: 'Ærø Møllelaug' });
  await queue({ locale: 'en' });
  await deliverMail();
  expect(smtp.received.map(({ subject }) => subject).sort()).toEqual([
    'Du kan nu indberette for Ærø Møllelaug',
    'You can now report for Ejer',
  ]);
  expect(await db().mail.count({ where: { status: 'sent', text: '' } })).toBe(2);
});

test('a name with markup and a line break stays text, and adds no header or recipient', async () => {
  await queue({ name: '<b>X</b> {link}\r\nBcc: other@example.test' });
  await deliverMail();
  const [mail] = smtp.received;
  expect(mail).toMatchObject({
    to: ['owner@example.test'],
    subject: 'Du kan nu indberette for <b>X</b> {link} Bcc: other@example.test',
  });
  expect(mail.headerNames).not.toContain('bcc');
});

test('a passing refusal is retried later, and a final one is left for the admin', async () => {
  await queue();
  smtp.refuseWith = 451;
  await deliverMail();
  smtp.refuseWith = null;
  await deliverMail();
  expect(smtp.received).toEqual([]);
  await makeDue();
  await deliverMail();
  expect(smtp.received).toHaveLength(1);

  await queue();
  smtp.refuseWith = 550;
  await deliverMail();
  expect(await waitingMail(COMMAND_LINE)).toMatchObject([
    { status: 'failed', lastError: expect.stringContaining('550') },
  ]);
});

test.each([
  ['greeting', 554, 'No service for you'],
  ['login', 535, 'Wrong password'],
  ['sender', 530, 'Must issue a STARTTLS command first'],
  ['sender', 550, 'Not one of ours'],
  ['recipient', 530, 'Log in first'],
  ['recipient', 554, '5.7.1 <owner@example.test>: Access denied'],
  ['recipient', 550, 'relay not permitted'],
  ['recipient', 550, 'Sender verify failed'],
  ['message', 550, '5.7.60 Client does not have permissions'],
])('a refusal of us at the %s (%i %s) is logged and retried', async (refuseAt, refuseWith, refusalText) => {
  vi.stubEnv('SMTP_URL', smtp.url.replace('//', '//vindtal:hunter2@'));
  Object.assign(smtp, { refuseAt, refuseWith, refusalText });
  await queue();
  await deliverMail();
  expect(await waitingMail(COMMAND_LINE)).toMatchObject([
    { status: 'queued', lastError: expect.stringContaining(refusalText) },
  ]);
  expect(logged.mock.calls).toMatchObject([[{ responseCode: refuseWith, retried: true }, 'mail.failed']]);
  expect(JSON.stringify(logged.mock.calls)).not.toMatch(/owner@|hunter2|Ejer/);

  smtp.refuseWith = null;
  await makeDue();
  await deliverMail();
  expect(smtp.received).toHaveLength(1);
});

test('a server without the TLS that we demand is tried seven times', async () => {
  vi.stubEnv('SMTP_URL', `${smtp.url}?requireTLS=true`);
  await queue();
  for (let round = 0; round < 8; round++) await makeDue().then(deliverMail);
  expect(await db().mail.findMany()).toMatchObject([{ status: 'failed', attempts: 7 }]);
  expect(logged.mock.lastCall).toMatchObject([{ code: 'ETLS', retried: false }, 'mail.failed']);
});

test.each([
  ['recipient', 550, '5.1.1 <sender@example.test>: User unknown in relay recipient table'],
  ['recipient', 550, 'No such user'],
  ['message', 552, 'Too large'],
])('a refusal of the %s itself (%i %s) is final', async (refuseAt, refuseWith, refusalText) => {
  Object.assign(smtp, { refuseAt, refuseWith, refusalText });
  await queue();
  await deliverMail();
  expect(await db().mail.findMany()).toMatchObject([{ status: 'failed', attempts: 1 }]);
});

test('nothing goes twice: not with a repeated key, several senders, or a crash while sending', async () => {
  for (const serial of [1, 2, 3, 1, 2, 3])
    await queue({ email: `${serial}@example.test`, onceKey: `reminder ${serial}` });
  await Promise.all([deliverMail(), deliverMail(), deliverMail()]);
  expect(await queue({ onceKey: 'reminder 1' })).toBe(false);

  await db().mail.updateMany({ data: { status: 'sending', attemptAt: new Date(0) } });
  await deliverMail();
  expect(smtp.received.flatMap(({ to }) => to).sort()).toEqual([
    '1@example.test',
    '2@example.test',
    '3@example.test',
  ]);
});

test('without SMTP the admin gets the text to pass on', async () => {
  vi.stubEnv('SMTP_URL', '');
  await queue();
  await deliverMail();
  expect(smtp.received).toEqual([]);
  expect(await waitingMail(COMMAND_LINE)).toMatchObject([
    { status: 'queued', text: expect.stringContaining('link') },
  ]);
});
