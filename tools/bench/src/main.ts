// `npm run bench`: measures, prints the figures and the targets, and saves the results of a full run.
import { writeFileSync } from 'node:fs';
import { figuresTable, targetsTable, toText } from './report/tables.js';
import { parseOptions, usage } from './run/options.js';
import { runBenchmark } from './run/run.js';

async function bench(args: string[]): Promise<void> {
  const options = parseOptions(args);
  // Dying at once would leave the paused processes and the database behind.
  const interrupted = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => interrupted.abort());
  const results = await runBenchmark(options, interrupted.signal);
  const tables = [figuresTable(results, options.rows), targetsTable(results, options.rows)];
  console.log(
    `\n${tables
      .filter((table) => table.length > 1)
      .map(toText)
      .join('\n\n')}`,
  );
  if (!options.out) return;
  writeFileSync(options.out, `${JSON.stringify(results, null, 2)}\n`);
  console.log(`\nWrote ${options.out}. \`npm run bench:docs\` redraws the docs from tools/bench/results.json.`);
}

try {
  const args = process.argv.slice(2);
  if (args.includes('--help')) console.log(usage);
  else await bench(args);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
