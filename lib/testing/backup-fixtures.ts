import path from 'node:path';

/** Backups of made-up data, which every later version must restore. `npm run backup-fixture` makes one. */
export const BACKUP_FIXTURES = path.join(import.meta.dirname, 'backups');
export const FIXTURE_PASSWORD = 'a made-up password';
