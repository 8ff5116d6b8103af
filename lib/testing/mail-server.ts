import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';

export interface ReceivedMail {
  /** The envelope's recipients. */
  to: string[];
  subject: string;
  text: string;
  headerNames: string[];
}

export interface MailServer {
  /** For SMTP_URL. */
  url: string;
  received: ReceivedMail[];
  /** An SMTP status to turn mail away with. */
  refuseWith: number | null;
  stop(): Promise<void>;
}

/** A real SMTP server on loopback. */
export async function startMailServer(): Promise<MailServer> {
  const smtp = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    async onData(stream, { envelope }, done) {
      const { subject = '', text = '', headers } = await simpleParser(stream);
      if (server.refuseWith)
        return done(Object.assign(new Error('Not now'), { responseCode: server.refuseWith }));
      server.received.push({
        to: envelope.rcptTo.map(({ address }) => address),
        subject,
        text,
        headerNames: [...headers.keys()],
      });
      done();
    },
  });
  const listener = smtp.listen(0, '127.0.0.1');
  await once(listener, 'listening');
  const server: MailServer = {
    url: `smtp://127.0.0.1:${(listener.address() as AddressInfo).port}`,
    received: [],
    refuseWith: null,
    stop: () => new Promise((done) => smtp.close(() => done())),
  };
  return server;
}
