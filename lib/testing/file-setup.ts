// Test files share a process, so that the packages load once. This gives each a clean start all the same.
import { afterAll, vi } from 'vitest';

const environment = { ...process.env };
vi.resetModules();

afterAll(async () => {
  // The client and its pool outlive their modules.
  if ('vindtalPool' in globalThis) await (await import('@/lib/db/client')).disconnect();
  vi.useRealTimers().restoreAllMocks().unstubAllGlobals().unstubAllEnvs();
  for (const name of Object.keys(process.env)) if (!(name in environment)) delete process.env[name];
  Object.assign(process.env, environment);
});
