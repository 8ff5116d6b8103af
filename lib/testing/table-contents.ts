import { withConnection } from '@/lib/db/connection';

/** Every row of every table, generated columns included, read without any help from the backup's code. */
export function tableContents(url: string): Promise<Record<string, string[]>> {
  return withConnection(url, async (client) => {
    await client.query('SET TimeZone = UTC');
    const { rows: tables } = await client.query(
      `SELECT table_name AS name FROM information_schema.tables
       WHERE table_schema = 'public' AND table_name <> '_prisma_migrations'`,
    );
    const contents: Record<string, string[]> = {};
    for (const { name } of tables) {
      const { rows } = await client.query(`SELECT to_jsonb(t)::text AS row FROM "${name}" t`);
      contents[name] = rows.map(({ row }) => row).sort();
    }
    return contents;
  });
}
