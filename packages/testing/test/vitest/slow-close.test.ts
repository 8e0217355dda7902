import { provide, resolve } from '@di/core';
import { afterAll, expect, test, vi } from 'vitest';

// The entry is loaded again, because Vitest reads `hookTimeout` when a hook is registered.
vi.setConfig({ hookTimeout: 20 });
await import('../../src/vitest.js');
vi.resetConfig();

let isDisposed = false;
const pool = provide(() => ({}), {
  async dispose() {
    await new Promise((done) => setTimeout(done, 100));
    isDisposed = true;
  },
});

test("a sandbox may take longer to close than Vitest's hookTimeout", () => {
  resolve(pool);
});

afterAll(() => expect(isDisposed).toBe(true));
