// `npm run bench:docs`: redraws the tables of docs/reference/benchmarks.md and its chart from the checked-in results.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { chartFile, pageFile, resultsFile } from './paths.js';
import { drawChart } from './report/chart.js';
import { redrawPage } from './report/page.js';
import type { Results } from './results.js';

if (existsSync(resultsFile)) {
  const results: Results = JSON.parse(readFileSync(resultsFile, 'utf8'));
  writeFileSync(pageFile, redrawPage(readFileSync(pageFile, 'utf8'), results));
  writeFileSync(chartFile, drawChart(results));
  console.log(`Redrew ${pageFile} and ${chartFile}.`);
} else {
  console.error(`There is no ${resultsFile}. Run \`npm run bench\` with no options first.`);
  process.exitCode = 1;
}
