import { getLocale } from 'next-intl/server';
import type { z } from 'zod';
import type { FormAction, Outcome, Success } from '@/components/ui/outcome';
import { authorize, type Actor, type Permission } from '@/lib/access/permissions';
import { explainFailure } from '@/lib/db/failure';
import { describeProblem } from '@/lib/i18n/describe-problem';
import { validate } from '@/lib/i18n/validate';
import { currentActor } from './actor';

export type Access = Permission | 'public';
export type ActorWith<A extends Access> = A extends 'public' ? Actor | null : Actor;

export async function actorWith<A extends Access>(access: A): Promise<ActorWith<A>> {
  const actor = await currentActor();
  if (access !== 'public') authorize(actor, access);
  return actor as ActorWith<A>;
}

/** A server action: authorises, validates, runs, and turns a refusal into messages in the user's language. */
export function action<A extends Access, Schema extends z.ZodType, Data>(
  access: A,
  schema: Schema,
  run: (actor: ActorWith<A>, input: z.output<Schema>) => Promise<Data>,
): (input: z.input<Schema>) => Promise<Outcome<Data>> {
  return async (input) => {
    try {
      return { ok: true, data: await run(await actorWith(access), validate(schema, input)) };
    } catch (failure) {
      const { problems } = explainFailure(failure);
      const locale = await getLocale();
      const messages = problems.map((problem) => ({
        field: problem.field,
        text: describeProblem(problem, locale),
      }));
      return { ok: false, messages };
    }
  };
}

/** The same for a `<Form>`. A field named `x[]` arrives as the list `x`. */
export function formAction<A extends Access, Schema extends z.ZodType>(
  access: A,
  schema: Schema,
  run: (actor: ActorWith<A>, input: z.output<Schema>) => Promise<Success | void>,
): FormAction {
  const perform = action(access, schema, run);
  return async (_previous, form) => {
    const fields = [...new Set(form.keys())].map((name) =>
      name.endsWith('[]') ? [name.slice(0, -2), form.getAll(name)] : [name, form.get(name)],
    );
    return perform(Object.fromEntries(fields));
  };
}
