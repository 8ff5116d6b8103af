// What upkeep remembers, in `Setting` rows. The backups themselves are always counted in their folder,
// so old rows that a restore brings back cannot put one off.

/** What the instances on one machine last saw of its disks. Times are ISO texts. */
export type MachineState = {
  seenAt: string;
  /** Null if backups are turned off. */
  folder: string | null;
  /** When the newest backup that can be read was taken. */
  lastBackupAt: string | null;
  /** Why the backup that is due is missing: a system code such as `EACCES`, or PostgreSQL's words. */
  failure: string | null;
  damagedFile: string | null;
  lowDisk: { folder: string; megabytes: number } | null;
};

/** A spell of one kind of trouble. */
export type Spell = { since: string; goneSince?: string };
