import { find, median, nodesOf, type Results, type Series } from '../results.js';
import { cases, labelOf, rows, subjectLabel } from '../rows.js';
import { subjects } from '../subjects/index.js';
import { judge, TARGET_NODE, type Target, targets, type Verdict } from '../targets.js';
import { figure, rounded, spread } from './format.js';

/** A header, then the lines. */
export type Table = string[][];

/** A server that was less busy than this was waiting for its client, and could have answered more. */
const SATURATED = 0.9;

function figureCell({ row, values, busy }: Series): string {
  const text = figure(median(values), rows[row].unit, values);
  return busy && median(busy) < SATURATED ? `${text}, server ${Math.round(100 * median(busy))}% busy` : text;
}

/** Every case of a run: the median and the range of its rounds, for each Node. */
export function figuresTable(results: Results): Table {
  const nodes = nodesOf(results);
  const table = [['work', 'subject', ...nodes.map((node) => `Node ${node}`)]];
  let previous: string | undefined;
  for (const each of cases) {
    const found = nodes.map((node) => find(results, node, each));
    if (!found.some(Boolean)) continue;
    const title = each.row === previous ? '' : rows[each.row].title;
    table.push([title, labelOf(each), ...found.map((series) => (series ? figureCell(series) : ''))]);
    previous = each.row;
  }
  return table;
}

function targetCell({ ours, against, bound, limit, aim }: Target): string {
  const { unit, sizes = [] } = rows[ours.row];
  const text = against ? `${bound} ${limit} × ${labelOf(against)}` : `${bound} ${figure(limit, unit)}`;
  if (aim) return `aim: ${text}`;
  if (subjectLabel(ours) !== subjects.di.label) return `${labelOf(ours)}: ${text}`;
  return sizes.length > 1 ? `with ${ours.size.toLocaleString('en-US')}: ${text}` : text;
}

function verdictCell({ ours, against }: Target, { value, rounds, met }: Verdict): string {
  const text = against ? `${rounded(value)} ×${spread(rounds)}` : figure(value, rows[ours.row].unit, rounds);
  return `${met ? 'met' : 'missed'}: ${text}`;
}

/** Every target that a run can judge, met or missed, for each Node. */
export function targetsTable(results: Results): Table {
  const nodes = nodesOf(results);
  const header = nodes.map((node) => (node === TARGET_NODE ? `Node ${node}` : `Node ${node}, for comparison`));
  const lines = targets.flatMap((target) => {
    const verdicts = nodes.map((node) => judge(results, node, target));
    const cells = verdicts.map((verdict) => (verdict ? verdictCell(target, verdict) : ''));
    return verdicts.some(Boolean) ? [[rows[target.ours.row].title, targetCell(target), ...cells]] : [];
  });
  return [['work', 'target', ...header], ...lines];
}

function padded(table: Table): Table {
  const width = (column: number): number => Math.max(...table.map((line) => line[column]?.length ?? 0));
  return table.map((line) => line.map((cell, column) => cell.padEnd(width(column))));
}

/** A table in columns, for a terminal. */
export function toText(table: Table): string {
  const lines = padded(table).map((line) => line.join('  ').trimEnd());
  return lines.join('\n');
}

/** A table in Markdown, padded as the formatter wants it. */
export function toMarkdown(table: Table): string {
  const [header = [], ...lines] = padded(table);
  const rule = header.map((cell) => '-'.repeat(cell.length));
  return [header, rule, ...lines].map((line) => `| ${line.join(' | ')} |`).join('\n');
}
