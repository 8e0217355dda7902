import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

// The tests import the public entries, mapped to their source.
const source = (file) => join(import.meta.dirname, `src/${file}.ts`);
const shared = {
  alias: { '@di/jobs/bullmq': source('bullmq'), '@di/jobs': source('index') },
  setupFiles: ['warning-guard/vitest', '@di/testing/vitest'],
  testTimeout: 60_000,
  hookTimeout: 60_000,
  expect: { poll: { timeout: 20_000, interval: 20 } },
};

export default defineConfig({
  test: {
    projects: [
      { test: { ...shared, name: 'unit', include: ['test/*.test.ts'] } },
      { test: { ...shared, name: 'queues', include: ['test/queues/*.test.ts'], globalSetup: 'local-postgres/vitest' } },
    ],
  },
});
