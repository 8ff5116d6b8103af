// Fails when schema.prisma and the migrations describe different databases.
import { missingSql } from './schema-diff.js';

const sql = await missingSql();
if (sql) {
  console.error(`The migrations lack the following. Run: npm run migration -- NAME\n\n${sql}`);
  process.exitCode = 1;
} else {
  console.log('The migrations match schema.prisma.');
}
