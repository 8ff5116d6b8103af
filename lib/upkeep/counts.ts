import { authorize, type Actor } from '@/lib/access/permissions';
import { db } from '@/lib/db/client';

export type InstallationCounts = Record<'turbines' | 'owners' | 'users' | 'members' | 'reports', number>;

export async function installationCounts(actor: Actor): Promise<InstallationCounts> {
  authorize(actor, 'administer');
  const [turbines, owners, users, members, reports] = await Promise.all([
    db().turbine.count(),
    db().owner.count(),
    db().user.count(),
    db().membership.count(),
    db().costReport.count(),
  ]);
  return { turbines, owners, users, members, reports };
}
