import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/*.test.js'],
    globalSetup: 'local-postgres/vitest',
    setupFiles: ['warning-guard/vitest'],
    // Each file runs a compiler that takes every core.
    fileParallelism: false,
    testTimeout: 180_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 60_000, interval: 25 } },
  },
});
