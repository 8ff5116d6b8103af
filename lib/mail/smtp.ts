import addressparser from 'nodemailer/lib/addressparser/index.js';
import { createTransport, type Transporter } from 'nodemailer';
import { error, Refusal } from '@/lib/i18n/problem';

export interface SmtpFailure extends Error {
  code?: string;
  /** The step that failed, such as `RCPT TO`. */
  command?: string;
  response?: string;
  responseCode?: number;
}

const TIMEOUT_MS = 20_000;
/** RFC 4954's demands for a login or for TLS. */
const LOGIN_CODES = [530, 534, 535, 538];

function smtpUrl(): URL {
  try {
    const url = new URL(process.env.SMTP_URL ?? '');
    // Throws on a lone %, as Nodemailer would at every mail.
    decodeURIComponent(url.username + url.password);
    // After a bare /, ? or # in the password, the user's name is taken for the host.
    const isCutShort = [url.pathname, url.hash, ...url.searchParams.keys()].join().includes('@');
    if (/^smtps?:$/.test(url.protocol) && url.hostname && !isCutShort) return url;
  } catch {
    // That error quotes the address, password and all.
  }
  throw new Refusal(error('smtpUrlInvalid'));
}

/** Refuses settings with which no mail could ever go. */
export function checkMailSettings(): void {
  const { SMTP_URL: url, MAIL_FROM: from } = process.env;
  if (!url) return;
  smtpUrl();
  if (!from) return;
  const [sender, ...others] = addressparser(from, { flatten: true });
  if (others.length > 0 || !/^[^\s@<>]+@[^\s@<>]+$/.test(sender?.address ?? '')) {
    throw new Refusal(error('mailFromInvalid'));
  }
}

export function smtpTransport(): Transporter {
  const url = smtpUrl();
  for (const option of ['connectionTimeout', 'greetingTimeout', 'socketTimeout']) {
    if (!url.searchParams.has(option)) url.searchParams.set(option, String(TIMEOUT_MS));
  }
  return createTransport(url.href);
}

/**
 * Whether this recipient or this message is refused for good. A refusal of our login, our sender or our
 * connection is not: it passes once the settings are right. Many servers hold it back until the recipient is named.
 */
export function isFinal({ command, response = '', responseCode = 0 }: SmtpFailure): boolean {
  if (responseCode < 500 || LOGIN_CODES.includes(responseCode)) return false;
  if (command !== 'RCPT TO' && command !== 'DATA') return false;
  // RFC 3463: 1.1 is an unknown mailbox, 1.7 and 1.8 the sender, and 7 the server's policy.
  if (/^\d+[ -]5\.1\.1\b/.test(response)) return true;
  return !/^\d+[ -]5\.(1\.[78]\b|7\.)|relay|sender|authenticat/i.test(response);
}
