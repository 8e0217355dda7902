import type { Results } from '../results.js';
import { rows } from '../rows.js';
import { figuresTable, targetsTable, toMarkdown } from './tables.js';

function conditions({ date, machine, nodes, turns, sliceMs, libraries }: Results): string {
  const versions = Object.entries(libraries).map(([name, version]) => `\`${name}\` ${version}`);
  return [
    `- Machine: ${machine}`,
    `- Node: ${Object.values(nodes).join(', ')}`,
    `- Run: ${date}, with ${turns} turns of ${sliceMs} ms in a round`,
    `- Libraries: ${versions.join(', ')}`,
  ].join('\n');
}

/** Replaces what stands between each pair of markers, such as `<!-- bench:targets -->` and `<!-- /bench:targets -->`. */
export function redrawPage(page: string, results: Results): string {
  const sections = {
    chart: '![The time for a request and requests a second, beside other containers](benchmarks.svg)',
    targets: toMarkdown(targetsTable(results, rows)),
    figures: toMarkdown(figuresTable(results, rows)),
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
