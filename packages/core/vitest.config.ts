import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { alias: { '@di/core': fileURLToPath(new URL('src/index.ts', import.meta.url)) } },
  test: {
    include: ['test/**/*.test.ts'],
    execArgv: ['--expose-gc'],
    testTimeout: 30_000,
    restoreMocks: true,
    coverage: { include: ['src'], reporter: ['text-summary', 'html'], thresholds: { branches: 95 } },
  },
});
