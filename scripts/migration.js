// Writes the next migration from what has changed in schema.prisma.
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { MIGRATIONS_FOLDER } from '../lib/cli/paths.ts';
import { missingSql } from './schema-diff.js';

const name = process.argv[2] ?? '';
if (!/^[a-z][a-z0-9_]*$/.test(name)) {
  console.error('Name the migration in lower case, as in: npm run migration -- add_investments');
  process.exit(1);
}

const sql = await missingSql();
const timestamp = new Date().toISOString().replace(/\D/g, '').slice(0, 14);
const file = path.join(MIGRATIONS_FOLDER, `${timestamp}_${name}`, 'migration.sql');
mkdirSync(path.dirname(file));
writeFileSync(file, sql ? `${sql.trimEnd()}\n` : '');
console.log(`Wrote ${path.relative('.', file)}${sql ? '' : ', empty since the schema is unchanged'}.`);
