import { defineConfig } from 'vitest/config';

export default defineConfig({ test: { setupFiles: ['warning-guard/vitest'] } });
