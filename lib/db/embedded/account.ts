import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';

export interface Account {
  uid: number;
  gid: number;
}

const NOBODY: Account = { uid: 65534, gid: 65534 };

/** PostgreSQL refuses to run as root. Root runs it as the owner of its files, or as nobody when they are new. */
export function unprivilegedAccount(serverFolder: string): Account | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const owner = statSync(serverFolder, { throwIfNoEntry: false });
  return owner && owner.uid !== 0 ? { uid: owner.uid, gid: owner.gid } : NOBODY;
}

/** Whether the account may run the file or enter the folder, which any folder above it can forbid. */
export function canReach(account: Account | undefined, target: string): boolean {
  return !account || spawnSync('/bin/sh', ['-c', 'test -x "$0"', target], account).status === 0;
}
