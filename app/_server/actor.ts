import { headers } from 'next/headers';
import { notFound, redirect } from 'next/navigation';
import { cache } from 'react';
import { can, type Actor, type Permission } from '@/lib/access/permissions';
import { actorOfSession } from '@/lib/access/sessions';
import { auth } from './auth';
import { PATH_HEADER } from './proxy-headers';

/** Who is making this request; null for a visitor. */
export const currentActor = cache(async (): Promise<Actor | null> => {
  const sessionId = (await auth())?.id;
  return sessionId ? actorOfSession(sessionId) : null;
});

/** For a page: sends a visitor to log in, and shows "not found" to a user without the permission. */
export async function requireActor(permission: Permission): Promise<Actor> {
  const actor = await currentActor();
  if (!actor) redirect(`/login?next=${encodeURIComponent((await headers()).get(PATH_HEADER) ?? '/')}`);
  if (!can(actor, permission)) return actor.lacksSecondFactor ? redirect('/account/security') : notFound();
  return actor;
}

export function homeOf({ role }: Pick<Actor, 'role'>): string {
  return { owner: '/my', analyst: '/analysis', admin: '/admin' }[role];
}
