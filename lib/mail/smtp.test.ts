import { expect, test, vi } from 'vitest';
import { checkMailSettings } from './smtp';

function check(url, from = '') {
  vi.stubEnv('SMTP_URL', url).stubEnv('MAIL_FROM', from);
  checkMailSettings();
}

test.each([
  'mail.example.test',
  'mail.example.test:587',
  'https://mail.example.test',
  'smtp://',
  'smtp://mail.example.test:port',
  'smtps://user:pass/word@mail.example.test',
  'smtps://user:123#word@mail.example.test',
  'smtps://user:123?word@mail.example.test',
  'smtps://user:100%@mail.example.test',
])('SMTP_URL=%s is refused', (url) => expect(() => check(url)).toThrow('smtpUrlInvalid'));

test.each(['Vindtal', 'Vindtal <vindtal>', 'a@example.test, b@example.test', ' '])(
  'MAIL_FROM=%s is refused',
  (from) => expect(() => check('smtp://mail.example.test', from)).toThrow('mailFromInvalid'),
);

test.each([
  ['', ''],
  ['smtp://localhost', 'vindtal@localhost'],
  ['smtps://me@example.test:p%23ss@mail.example.test:465/', 'Ærø Vind <vind@example.test>'],
  ['smtp://[::1]:587?requireTLS=true', '"Vind, Ærø" <vind@example.test>'],
])('%s with %s is accepted', (url, from) => expect(() => check(url, from)).not.toThrow());
