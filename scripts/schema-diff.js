import { readFileSync } from 'node:fs';
import { PrismaPg } from '@prisma/adapter-pg';
import { bindMigrationAwareSqlAdapterFactory, ColumnTypeEnum } from '@prisma/driver-adapter-utils';
import * as bindings from '@prisma/schema-engine-wasm/schema_engine_bg';
import pg from 'pg';
import { MIGRATIONS_FOLDER } from '../lib/cli/paths.ts';
import { startThrowawayServer } from '../lib/db/embedded/throwaway.ts';
import { migrate } from '../lib/db/migrate.ts';

/** The SQL that leads from the migrations to schema.prisma, or null when they agree. */
export async function missingSql() {
  const server = await startThrowawayServer();
  const pool = new pg.Pool({ connectionString: server.url });
  try {
    await migrate(server.url, MIGRATIONS_FOLDER);
    const content = readFileSync('prisma/schema.prisma', 'utf8');
    const files = [{ path: 'schema.prisma', content }];
    const engine = await loadEngine(content, pool);
    // The engine's own `migrations` source is no use here: it needs a shadow database.
    const { exitCode, stdout } = await engine.diff({
      from: { tag: 'schemaDatasource', files, configDir: '.' },
      to: { tag: 'schemaDatamodel', files },
      filters: { externalTables: [], externalEnums: [] },
      script: true,
      exitCode: true,
    });
    return exitCode === 0 ? null : stdout;
  } finally {
    pool.on('error', () => {});
    await pool.end();
    await server.stop();
  }
}

/** Prisma's schema engine as WebAssembly, since the native one is not on the npm registry. */
async function loadEngine(schema, pool) {
  const bindingsUrl = import.meta.resolve('@prisma/schema-engine-wasm/schema_engine_bg');
  const { instance } = await WebAssembly.instantiate(
    readFileSync(new URL('schema_engine_bg.wasm', bindingsUrl)),
    { './schema_engine_bg.js': bindings },
  );
  bindings.__wbg_set_wasm(instance.exports);
  instance.exports.__wbindgen_start();
  globalThis.PRISMA_WASM_PANIC_REGISTRY = { set_message: console.error };
  const adapter = bindMigrationAwareSqlAdapterFactory(catalogueAdapter(pool));
  return bindings.SchemaEngine.new({ datamodels: [['schema.prisma', schema]] }, () => {}, adapter);
}

/** The adapter rejects the one-byte "char" of PostgreSQL's catalogues, so it passes through as text. */
function catalogueAdapter(pool) {
  const { CHAR, TEXT } = pg.types.builtins;
  const charColumns = new WeakMap();

  const query = pool.query.bind(pool);
  pool.query = async (...args) => {
    const result = await query(...args);
    const columns = result.fields.flatMap((field, index) => (field.dataTypeID === CHAR ? [index] : []));
    for (const index of columns) result.fields[index].dataTypeID = TEXT;
    charColumns.set(result.rows, columns);
    return result;
  };

  return new (class extends PrismaPg {
    async connect() {
      const connection = await super.connect();
      const queryRaw = connection.queryRaw.bind(connection);
      connection.queryRaw = async (sql) => {
        const result = await queryRaw(sql);
        for (const index of charColumns.get(result.rows) ?? []) {
          result.columnTypes[index] = ColumnTypeEnum.Character;
        }
        return result;
      };
      return connection;
    }
  })(pool);
}
