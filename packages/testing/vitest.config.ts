import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    projects: [
      { test: { name: 'plain', include: ['test/*.test.ts'] } },
      { test: { name: 'set-up entry', include: ['test/vitest/*.test.ts'], setupFiles: ['@di/testing/vitest'] } },
    ],
  },
});
