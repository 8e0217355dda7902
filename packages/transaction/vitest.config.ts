import { defineConfig } from 'vitest/config';

const shared = { setupFiles: ['warning-guard/vitest'], testTimeout: 60_000, hookTimeout: 60_000 };

export default defineConfig({
  test: {
    projects: [
      { test: { ...shared, name: 'unit', include: ['test/unit/*.test.ts'] } },
      {
        test: {
          ...shared,
          name: 'conformance',
          include: ['test/conformance/*.test.ts'],
          globalSetup: 'local-postgres/vitest',
          // The tests of the time limits all wait at once, and need most of the server's 100 connections for that.
          fileParallelism: false,
          maxConcurrency: 50,
          expect: { poll: { timeout: 20_000, interval: 10 } },
        },
      },
    ],
  },
});
