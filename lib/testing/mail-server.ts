import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';

interface ReceivedMail {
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
  /** The step at which that happens, and the words after the status. */
  refuseAt: 'greeting' | 'login' | 'sender' | 'recipient' | 'message';
  refusalText: string;
  stop(): Promise<void>;
}

/** A real SMTP server on loopback. */
export async function startMailServer(): Promise<MailServer> {
  const refusal = (step: MailServer['refuseAt']): Error | undefined =>
    server.refuseWith && server.refuseAt === step
      ? Object.assign(new Error(server.refusalText), { responseCode: server.refuseWith })
      : undefined;
  const smtp = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    authOptional: true,
    allowInsecureAuth: true,
    disableReverseLookup: true,
    onConnect: (_session, done) => done(refusal('greeting')),
    onAuth: ({ username }, _session, done) => done(refusal('login'), { user: username }),
    onMailFrom: (_address, _session, done) => done(refusal('sender')),
    onRcptTo: (_address, _session, done) => done(refusal('recipient')),
    async onData(stream, { envelope }, done) {
      const { subject = '', text = '', headers } = await simpleParser(stream);
      const refused = refusal('message');
      if (refused) return done(refused);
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
    refuseAt: 'message',
    refusalText: 'Not now',
    stop: () => new Promise((done) => smtp.close(() => done())),
  };
  return server;
}
