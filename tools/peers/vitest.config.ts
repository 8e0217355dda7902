import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { setupFiles: ['reflect-metadata', 'warning-guard/vitest'], testTimeout: 30_000 },
});
