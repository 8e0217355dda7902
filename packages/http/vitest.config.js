import { defineConfig } from 'vitest/config';

export default defineConfig({
  // The servers under test log the failures that the tests provoke.
  test: { testTimeout: 20_000, hookTimeout: 20_000, silent: 'passed-only' },
});
