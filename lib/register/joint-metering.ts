import { db } from '@/lib/db/client';

/** Whether the turbine has had exactly the same yearly production as a neighbour, as those behind one meter do. */
export async function looksLikeShare(gsrn: string): Promise<boolean> {
  const turbine = await db().turbine.findUnique({ where: { gsrn }, select: { jointlyMeteredYears: true } });
  return Boolean(turbine?.jointlyMeteredYears.length);
}
