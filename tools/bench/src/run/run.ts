import type { Results, RowResult } from '../results.js';
import { SLICE_MS } from '../turns/turns.js';
import { copyForBaseline } from './baseline.js';
import { conditions } from './conditions.js';
import { generatePrismaClient, startDatabase } from './database.js';
import { nodeBinary } from './node.js';
import type { Options } from './options.js';
import { runRounds } from './rounds.js';
import { summarize } from './summary.js';

/** Measures the chosen rows on each Node, one row at a time. `signal` ends the run and every process that it started. */
export async function runBenchmark(options: Options, signal: AbortSignal): Promise<Results> {
  const { rows, turns } = options;
  using baseline = options.baseline === undefined ? undefined : copyForBaseline(options.baseline);
  const nodes = options.nodes.map(nodeBinary);
  if (rows.some(({ id }) => id === 'transaction-prisma')) await generatePrismaClient();
  await using database = rows.some((row) => row.database) ? await startDatabase() : undefined;

  const results: RowResult[] = [];
  for (const node of nodes) {
    const run = { ...options, node, baselineFolder: baseline?.folder, databaseUrl: database?.url, signal };
    for (const row of rows) {
      const start = performance.now();
      results.push(summarize(row, node.major, await runRounds(row, run)));
      console.error(`Node ${node.major}  ${row.id}  ${Math.round((performance.now() - start) / 1000)} s`);
    }
  }
  return { ...conditions(nodes), turns, sliceMs: SLICE_MS, rows: results };
}
