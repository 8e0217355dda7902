// Checks the links and examples of the pages given as arguments, or in every page of the repository.
import { readFileSync } from 'node:fs';
import { checkExamples } from './check.js';
import { examplesOf } from './examples.js';
import { checkLinks } from './links.js';
import { findPages } from './pages.js';

try {
  const pages = process.argv.length > 2 ? process.argv.slice(2) : findPages('.');
  const examples = pages.flatMap((page) => examplesOf(page, readFileSync(page, 'utf8')));
  const { ran, failures } = await checkExamples(examples);
  failures.push(...checkLinks('.', pages));
  for (const { place, output } of failures) console.error(`FAIL ${place}\n${output}\n`);
  console.log(
    `Checked the links of ${pages.length} pages and ${examples.length} examples, ran ${ran}: ${failures.length} failed`,
  );
  if (failures.length > 0) process.exitCode = 1;
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
