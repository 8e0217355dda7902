import { find, nodesOf, type Results, type RowResult, ratioKey } from '../results.js';
import { type Row, type Target, unitOf } from '../row.js';
import { median } from '../statistics.js';
import { figure, rounded, spread } from './format.js';

/** A header, then the lines. */
export type Table = string[][];

/** A server that was less busy than this was waiting for the load generator, and could have answered more. */
const SATURATED = 0.9;

/** A line about a row: its second column, and how to write its cell for one Node. */
interface Line {
  row: Row;
  label: string;
  cell(result: RowResult): string;
}

/** Leaves out the lines that the run has nothing for, and a title that repeats the one above. */
function tabulate(results: Results, heading: string, lines: Line[]): Table {
  const nodes = nodesOf(results);
  const table = [['work', heading, ...nodes.map((node) => `Node ${node}`)]];
  let previous: string | undefined;
  for (const { row, label, cell } of lines) {
    const cells = nodes.map((node) => find(results, node, row.id)).map((result) => (result ? cell(result) : ''));
    if (!cells.some(Boolean)) continue;
    table.push([row.title === previous ? '' : row.title, label, ...cells]);
    previous = row.title;
  }
  return table;
}

function idleNote({ busy }: RowResult, ids: string[]): string {
  const least = Math.min(...ids.map((id) => median(busy?.[id] ?? [1])));
  return least < SATURATED ? `, server ${Math.floor(100 * least)}% busy` : '';
}

function figureCell(row: Row, id: string, result: RowResult): string {
  const rounds = result.figures[id];
  return rounds ? figure(median(rounds), unitOf(row), rounds) + idleNote(result, [id]) : '';
}

/** Every case of a run: the median and the range of its rounds, for each Node. */
export function figuresTable(results: Results, rows: Row[]): Table {
  const lines = rows.flatMap((row) =>
    row.cases.map(({ id, label }): Line => ({ row, label, cell: (result) => figureCell(row, id, result) })),
  );
  return tabulate(results, 'subject', lines);
}

function targetLabel(row: Row, { of, against, bound, limit }: Target): string {
  const labelOf = (id: string): string | undefined => row.cases.find((each) => each.id === id)?.label;
  const text = against ? `${bound} ${limit} × ${labelOf(against)}` : `${bound} ${figure(limit, unitOf(row))}`;
  return of === 'di' ? text : `${labelOf(of)}: ${text}`;
}

function verdictCell(row: Row, { of, against, bound, limit }: Target, result: RowResult): string {
  const rounds = against ? result.ratios[ratioKey(of, against)] : result.figures[of];
  if (!rounds) return '';
  const value = median(rounds);
  const met = { 'at most': value <= limit, 'at least': value >= limit, under: value < limit }[bound];
  const text = against
    ? `${rounded(value)} ×${spread(rounds)}${idleNote(result, [of, against])}`
    : figure(value, unitOf(row), rounds);
  return `${met ? 'met' : 'missed'}: ${text}`;
}

/** Every target that a run can judge, met or missed, for each Node. */
export function targetsTable(results: Results, rows: Row[]): Table {
  const lines = rows.flatMap((row) =>
    row.targets.map(
      (target): Line => ({ row, label: targetLabel(row, target), cell: (result) => verdictCell(row, target, result) }),
    ),
  );
  return tabulate(results, 'target', lines);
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
