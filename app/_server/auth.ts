import NextAuth from 'next-auth';
import Credentials from 'next-auth/providers/credentials';
import { closeSession, openSession, SESSION_SECONDS } from '@/lib/access/sessions';
import { logFailure } from '@/lib/system/log';

declare module 'next-auth' {
  interface Session {
    id?: string;
  }
}

const EXPECTED_ERRORS = ['CredentialsSignin', 'JWTSessionError'];

/** The cookie's token carries nothing but the id of a session row; the row decides who the user is. */
export const { auth, signIn, signOut } = NextAuth({
  trustHost: true,
  session: { strategy: 'jwt', maxAge: SESSION_SECONDS },
  providers: [
    Credentials({
      async authorize({ email, password }) {
        const id = await openSession(String(email), String(password));
        return id ? { id } : null;
      },
    }),
  ],
  callbacks: {
    session: ({ session, token }) => ({ id: token.sub, expires: session.expires }),
  },
  events: {
    async signOut(message) {
      if ('token' in message && message.token?.sub) await closeSession(message.token.sub);
    },
  },
  logger: {
    error(failure) {
      if (!('type' in failure && EXPECTED_ERRORS.includes(String(failure.type))))
        logFailure('auth.failed', failure);
    },
  },
});
