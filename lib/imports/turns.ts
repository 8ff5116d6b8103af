import type { Role } from '@/lib/access/permissions';
import { db } from '@/lib/db/client';
import { RUNNING } from './upload';

export interface Waiting {
  id: string;
  role: Role | undefined;
  sizes: number[];
  /** Imports that have a lane in common run one at a time. */
  lanes: string[];
}

/**
 * The imports that wait or run, oldest first. An owner's logins share a lane. So do the admins, whose
 * imports would only wait for each other's lock on the register, and take up every worker meanwhile.
 */
export async function waitingImports(): Promise<Waiting[]> {
  const found = await db().import.findMany({
    where: { status: { in: RUNNING } },
    select: {
      id: true,
      files: { select: { size: true } },
      user: { select: { id: true, role: true, memberships: { select: { ownerId: true } } } },
    },
    orderBy: { createdAt: 'asc' },
  });
  return found.map(({ id, files, user }) => ({
    id,
    role: user?.role,
    sizes: files.map(({ size }) => size),
    lanes: user?.role === 'owner' ? [user.id, ...user.memberships.map(({ ownerId }) => ownerId)] : ['admins'],
  }));
}

/** Puts whoever was served longest ago first, so that a long queue of one's own delays nobody else. */
export class Turns {
  private readonly lastTurns = new Map<string, number>();
  private count = 0;

  inOrder(waiting: Waiting[]): Waiting[] {
    const last = ({ lanes }: Waiting): number =>
      Math.max(...lanes.map((lane) => this.lastTurns.get(lane) ?? 0));
    return waiting.toSorted((a, b) => last(a) - last(b));
  }

  take({ lanes }: Waiting): void {
    this.count++;
    for (const lane of lanes) this.lastTurns.set(lane, this.count);
  }
}
