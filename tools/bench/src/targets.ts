import { find, median, type Results } from './results.js';
import { type Case, callVariants, externalPairs, type RowId, rows, transactionPairs, wirings } from './rows.js';
import type { SubjectId } from './subjects/index.js';

/** A limit on one of our figures: in the row's unit or, with `against`, as a multiple of another figure. */
export interface Target {
  ours: Case;
  against?: Case;
  bound: 'at most' | 'at least' | 'under';
  limit: number;
  /** Reported, but not required. */
  aim?: boolean;
}

/** How a run stands against a target. */
export interface Verdict {
  value: number;
  /** The same figure for each round alone. */
  rounds: number[];
  met: boolean;
}

/** The version of Node for which the targets are set. The others are reported beside it. */
export const TARGET_NODE = 20;

function of(row: RowId, subject: SubjectId = 'di', size = rows[row].sizes?.at(-1) ?? 0): Case {
  return { row, subject, size };
}

function ratio(row: RowId, bound: Target['bound'], limit: number, other: SubjectId): Target {
  return { ours: of(row), against: of(row, other), bound, limit };
}

function growth(row: RowId): Target {
  return { ours: of(row), against: of(row, 'di', 1000), bound: 'at most', limit: 3 };
}

function application(wiring: SubjectId): Target[] {
  const at = (size: number, subject = wiring): Case => of('application', subject, size);
  return [
    { ours: at(3000), against: at(20), bound: 'at most', limit: 1.25 },
    { ours: at(300), against: at(300, 'awilix'), bound: 'at most', limit: 1 },
    { ours: at(300), against: at(300, 'inferdi'), bound: 'at most', limit: 2 },
  ];
}

function callVariant(variant: SubjectId): Target {
  return { ours: of('request-call', variant), against: of('request-call'), bound: 'at most', limit: 1.2 };
}

function externalCall([external, ordinary]: [SubjectId, SubjectId]): Target {
  return { ours: of('external-call', external), against: of('external-call', ordinary), bound: 'at most', limit: 5 };
}

function transaction([ours, own]: [SubjectId, SubjectId]): Target {
  return { ours: of('transaction', ours), against: of('transaction', own), bound: 'at most', limit: 1.2 };
}

function family(row: RowId): Target {
  return { ours: of(row), against: of(row, 'di', 10), bound: 'at most', limit: 1.25 };
}

/** Every target, in the order of the report. */
export const targets: Target[] = [
  ...wirings.flatMap(application),
  ratio('fastify-application', 'at least', 1.3, 'awilix'),
  ratio('fastify-application', 'at least', 1.3, 'nestjs'),
  ratio('fastify-application', 'at least', 1.3, 'nestjs-cls'),
  ratio('singleton-call', 'at most', 1.75, 'proxy'),
  ratio('request-call', 'at most', 0.8, 'nestjs-cls'),
  ...callVariants.map(callVariant),
  ...externalPairs.map(externalCall),
  ratio('resolve', 'at most', 1, 'inversify'),
  { ...ratio('resolve', 'at most', 1, 'inferdi'), aim: true },
  ratio('scope-sync', 'at most', 1.5, 'inferdi'),
  ratio('fastify', 'at least', 0.8, 'als'),
  ratio('fastify', 'at least', 1.5, 'awilix'),
  ...transactionPairs.map(transaction),
  { ours: of('define'), bound: 'under', limit: 5e6 },
  { ours: of('sandbox', 'di', 10), bound: 'under', limit: 20_000 },
  { ours: of('sandbox'), bound: 'under', limit: 20_000 },
  family('family-use'),
  family('family-turnover'),
  { ours: of('memory-open'), bound: 'under', limit: 1000 },
  // Flat means less than a byte for each scope: the smallest leak, one slot of an array, would be eight.
  { ours: of('memory-closed'), bound: 'under', limit: 1_000_000 },
  growth('growth-providers'),
  growth('growth-scopes'),
  growth('growth-disposables'),
  growth('growth-argument'),
  { ours: of('lint', 'di', 2000), bound: 'under', limit: 3e9 },
  { ours: of('lint'), against: of('lint', 'di', 2000), bound: 'at most', limit: 12 },
  { ours: of('size'), bound: 'under', limit: 10_000 },
];

/** Compares medians. Gives nothing if the run left out a case that the target needs. */
export function judge(results: Results, node: number, { ours, against, bound, limit }: Target): Verdict | undefined {
  const values = find(results, node, ours)?.values;
  const bases = against ? find(results, node, against)?.values : values?.map(() => 1);
  if (!values || !bases) return undefined;
  const value = median(values) / median(bases);
  const met = { 'at most': value <= limit, 'at least': value >= limit, under: value < limit }[bound];
  return { value, met, rounds: values.map((each, round) => each / (bases[round] ?? Number.NaN)) };
}
