import { defineConfig } from 'vitest/config';

export default defineConfig({ test: { setupFiles: ['@di/testing/vitest'] } });
