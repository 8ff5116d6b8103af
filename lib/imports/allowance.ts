import type { Role } from '@/lib/access/permissions';

/** What one import's process may use before it is killed. */
export interface Allowance {
  /** Resident memory, in and outside the JavaScript heap. */
  megabytes: number;
  /** Processor time until the files are read, which a busy machine does not stretch. */
  cpuSeconds: number;
  /** Time on the clock, for all of the import. */
  minutes: number;
}

export const LONGEST_IMPORT_MINUTES = 30;

/**
 * Only an admin has files as large as the register, so only an admin's allowance grows. It grows with
 * the bytes that were sent: what a file claims to unpack to is the sender's to choose.
 */
export function allowanceFor(role: Role | undefined, sizes: number[]): Allowance {
  if (role !== 'admin') return { megabytes: 600, cpuSeconds: 10, minutes: 5 };
  const sentMb = sizes.reduce((sum, size) => sum + size, 0) / 2 ** 20;
  return {
    megabytes: Math.min(4000, Math.round(650 + 70 * sentMb)),
    cpuSeconds: Math.round(8 + 4 * sentMb),
    minutes: LONGEST_IMPORT_MINUTES,
  };
}
