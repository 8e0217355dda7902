// `npm run bench`: measures, prints the figures and the targets, and saves the results of a full run.
import { writeFileSync } from 'node:fs';
import { figuresTable, targetsTable, toText } from './report/tables.js';
import { parseOptions, usage } from './run/options.js';
import { runRounds } from './run/rounds.js';

function bench(args: string[]): void {
  const options = parseOptions(args);
  const results = runRounds(options);
  const tables = [figuresTable(results), targetsTable(results)].filter((table) => table.length > 1);
  console.log(`\n${tables.map(toText).join('\n\n')}`);
  if (!options.out) return;
  writeFileSync(options.out, `${JSON.stringify(results, null, 2)}\n`);
  console.log(`\nWrote ${options.out}. \`npm run bench:docs\` redraws the docs from tools/bench/results.json.`);
}

try {
  const args = process.argv.slice(2);
  if (args.includes('--help')) console.log(usage);
  else bench(args);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
