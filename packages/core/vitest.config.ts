import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

const entries = [
  { find: /^@di\/core$/, replacement: path('src/index.ts') },
  { find: /^@di\/core\/internal$/, replacement: path('src/internal.ts') },
];
const noShortCuts = { find: /^.*\/base\/short-cuts\.js$/, replacement: path('test/no-short-cuts.ts') };
const shared = { include: ['test/**/*.test.ts'], execArgv: ['--expose-gc'], testTimeout: 30_000, restoreMocks: true };

export default defineConfig({
  test: {
    projects: [
      { resolve: { alias: entries }, test: { ...shared, name: 'core' } },
      {
        resolve: { alias: [...entries, noShortCuts] },
        test: {
          ...shared,
          name: 'no short cuts',
          env: { SHORT_CUTS: 'off' },
          // These count the work that the short cuts save, or do not run core.
          exclude: ['test/{growth,work,memory,layers,type-errors,persistent-set}.test.ts'],
        },
      },
    ],
    coverage: { include: ['src'], reporter: ['text-summary', 'html'], thresholds: { branches: 95 } },
  },
});
