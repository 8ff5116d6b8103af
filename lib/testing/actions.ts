import path from 'node:path';
import { readFileSync } from 'node:fs';

export type Fields = Record<string, string>;

/** A form's fields, or the one argument of an action that a page calls itself. */
export type ActionInput = { form: Fields } | { json: unknown };

interface Reference {
  filename: string;
  exportedName: string;
  workers: Record<string, unknown>;
}

const MANIFEST = path.resolve('dist/web/.next/server/server-reference-manifest.json');

/** The built app's server actions, by a name such as `my/[gsrn]#save`, each with a page that takes it. */
export function builtActions(): Map<string, { id: string; page: string }> {
  const references: Record<string, Reference> = JSON.parse(readFileSync(MANIFEST, 'utf8')).node;
  return new Map(
    Object.entries(references).map(([id, { filename, exportedName, workers }]) => {
      const page = Object.keys(workers).find((worker) => !worker.includes('_not-found'))!;
      return [
        `${filename.replace(/^app\/|\/actions\.tsx?$/g, '')}#${exportedName}`,
        { id, page: page.replace(/^app|\/page$/g, '') || '/' },
      ];
    }),
  );
}

/** Posts to an action as React does. `address` is that of a page that takes it. */
export function postAction(
  address: string,
  id: string,
  input: ActionInput,
  headers: Fields = {},
): Promise<Response> {
  let body: FormData | string = JSON.stringify(['json' in input && input.json]);
  if ('form' in input) {
    body = new FormData();
    for (const [name, value] of Object.entries(input.form)) body.append(`_1_${name}`, value);
    body.append('0', '[null,"$K1"]');
  }
  const origin = new URL(address).origin;
  return fetch(address, {
    method: 'POST',
    body,
    redirect: 'manual',
    headers: { 'next-action': id, 'accept-language': 'en', origin, ...headers },
  });
}

/** The Cookie header of a new session. */
export async function logInOverHttp(url: string, email: string, password: string): Promise<string> {
  const { headers } = await postAction(`${url}/login`, builtActions().get('login#logIn')!.id, {
    form: { email, password },
  });
  const cookie = headers.getSetCookie().find((each) => each.includes('session-token='));
  if (!cookie) throw new Error(`${email} could not log in`);
  return cookie.split(';')[0]!;
}
