import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { databaseUrl, openDataFolder } from './data-folder';
import { startServer } from './server';

/** An empty PostgreSQL for tests and tools, which leaves nothing behind when stopped. */
export async function startThrowawayServer(): Promise<{ url: string; stop(): Promise<void> }> {
  const folder = openDataFolder(mkdtempSync(path.join(tmpdir(), 'vindtal-throwaway-')));
  const server = await startServer(folder, { durable: false });
  return {
    url: databaseUrl(folder, server.port),
    async stop() {
      await server.stop();
      rmSync(folder.path, { recursive: true, force: true });
    },
  };
}
