import type { Case } from './rows.js';

/** The figures of one case on one major version of Node. */
export interface Series extends Case {
  node: number;
  /** One for each round. */
  values: number[];
  /** For a server, how busy it was in each round. */
  busy?: number[];
}

/** One run, as results.json holds it. */
export interface Results {
  date: string;
  machine: string;
  rounds: number;
  timeMs: number;
  /** The exact version for each major one. */
  nodes: Record<string, string>;
  libraries: Record<string, string>;
  series: Series[];
}

/** The major versions of Node in a run, lowest first. */
export function nodesOf(results: Results): number[] {
  return Object.keys(results.nodes).map(Number);
}

/** The figures of a case, if the run has them. */
export function find(results: Results, node: number, { row, subject, size }: Case): Series | undefined {
  return results.series.find((s) => s.node === node && s.row === row && s.subject === subject && s.size === size);
}

/** The middle value, or the mean of the middle two. */
export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? Number.NaN) + (sorted[Math.ceil(middle)] ?? Number.NaN)) / 2;
}
