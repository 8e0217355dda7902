import { join } from 'node:path';

/** The folder of this package. */
export const packageDir: string = join(import.meta.dirname, '..');
/** The checked-in results of the last full run. */
export const resultsFile: string = join(packageDir, 'results.json');
/** The page whose tables are drawn from the results. */
export const pageFile: string = join(packageDir, '../../docs/reference/benchmarks.md');
/** The chart on that page. */
export const chartFile: string = join(packageDir, '../../docs/reference/benchmarks.svg');
/** Where CPU profiles go. */
export const profileDir: string = join(packageDir, '../../artifacts/profiles');
/** The generated Prisma client, from the working folder of a case's process. That is this package, for a baseline too. */
export const PRISMA_CLIENT = 'node_modules/.cache/prisma.mjs';
