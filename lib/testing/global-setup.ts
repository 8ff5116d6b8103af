import type { TestProject } from 'vitest/node';
import { MIGRATIONS_FOLDER } from '@/lib/cli/paths';
import { siblingDatabaseUrl, withConnection } from '@/lib/db/connection';
import { startThrowawayServer } from '@/lib/db/embedded/throwaway';
import { migrate } from '@/lib/db/migrate';

declare module 'vitest' {
  interface ProvidedContext {
    postgresUrl: string;
  }
}

/** One PostgreSQL for the whole run, with a migrated template that each test file copies. */
export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  // No test may reach a real database that the shell happens to name.
  delete process.env.DATABASE_URL;
  const server = await startThrowawayServer();
  try {
    await withConnection(server.url, (client) => client.query('CREATE DATABASE migrated'));
    await migrate(siblingDatabaseUrl(server.url, 'migrated'), MIGRATIONS_FOLDER);
  } catch (cause) {
    await server.stop();
    throw cause;
  }
  project.provide('postgresUrl', server.url);
  return server.stop;
}
