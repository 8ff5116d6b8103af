import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { alias: { '@': import.meta.dirname } },
  test: {
    include: ['{app,components,lib}/**/*.test.ts'],
    globalSetup: 'lib/testing/global-setup.ts',
    setupFiles: 'lib/testing/file-setup.ts',
    isolate: false,
    // The default leaves a core unused, which is half of a small machine.
    maxWorkers: Math.min(availableParallelism(), 6),
    // These only end a hang: a busy machine must not fail a test.
    testTimeout: 120_000,
    hookTimeout: 240_000,
    teardownTimeout: 60_000,
  },
});
