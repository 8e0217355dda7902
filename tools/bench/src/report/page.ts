import type { Results } from '../results.js';
import { figuresTable, targetsTable, toMarkdown } from './tables.js';

function conditions({ date, machine, nodes, rounds, timeMs, libraries }: Results): string {
  const versions = Object.entries(libraries).map(([name, version]) => `\`${name}\` ${version}`);
  return [
    `- Machine: ${machine}`,
    `- Node: ${Object.values(nodes).join(', ')}`,
    `- Run: ${date}, ${rounds} rounds, ${timeMs} ms of samples for each case in each`,
    `- Libraries: ${versions.join(', ')}`,
  ].join('\n');
}

/** Replaces what stands between each pair of markers, such as `<!-- bench:targets -->` and `<!-- /bench:targets -->`. */
export function redrawPage(page: string, results: Results): string {
  const sections = {
    chart: '![Time for each operation and requests a second, beside the floors and the peers](benchmarks.svg)',
    targets: toMarkdown(targetsTable(results)),
    figures: toMarkdown(figuresTable(results)),
    conditions: conditions(results),
  };
  let redrawn = page;
  for (const [name, content] of Object.entries(sections)) {
    const [open, close] = [`<!-- bench:${name} -->`, `<!-- /bench:${name} -->`];
    const [start, end] = [redrawn.indexOf(open), redrawn.indexOf(close)];
    if (start < 0 || end < start) throw new Error(`The page needs the markers ${open} and ${close}, in that order.`);
    redrawn = `${redrawn.slice(0, start)}${open}\n\n${content}\n\n${redrawn.slice(end)}`;
  }
  return redrawn;
}
