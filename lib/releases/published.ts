import { db } from '@/lib/db/client';
import type { Publication } from './figures';

export interface ReleaseEntry {
  /** 1 for the first. */
  id: number;
  publishedAt: Date;
}

export type Release = ReleaseEntry & Publication;

/** The latest release, or the one with that number. It is the only way that other owners' costs reach an owner or the public. */
export async function publishedRelease(id?: number): Promise<Release | null> {
  const release = await db().release.findFirst({ where: { id }, orderBy: { id: 'desc' } });
  return (
    release && {
      id: release.id,
      publishedAt: release.publishedAt,
      ...(release.publication as unknown as Publication),
    }
  );
}

/** Newest first. */
export function listReleases(): Promise<ReleaseEntry[]> {
  return db().release.findMany({ select: { id: true, publishedAt: true }, orderBy: { id: 'desc' } });
}
