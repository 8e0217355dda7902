/** What one row gave on one major version of Node. Each list has one number for each round. */
export interface RowResult {
  row: string;
  node: number;
  /** By case, in the row's unit. */
  figures: Record<string, number[]>;
  /** By `ratioKey`, for each target that compares two cases. */
  ratios: Record<string, number[]>;
  /** By case, the share of its slices' time in which a server had work. */
  busy?: Record<string, number[]>;
}

/** One run, as results.json holds it. */
export interface Results {
  date: string;
  machine: string;
  turns: number;
  sliceMs: number;
  /** The exact version for each major one. */
  nodes: Record<string, string>;
  libraries: Record<string, string>;
  rows: RowResult[];
}

/** The key of the ratio of one case to another. */
export function ratioKey(of: string, against: string): string {
  return `${of}/${against}`;
}

/** The major versions of Node in a run, lowest first. */
export function nodesOf(results: Results): number[] {
  return Object.keys(results.nodes).map(Number);
}

/** The result of a row, if the run has it. */
export function find(results: Results, node: number, row: string): RowResult | undefined {
  return results.rows.find((result) => result.node === node && result.row === row);
}
