import { define } from './measure/define.js';
import { http } from './measure/http.js';
import type { Measure } from './measure/measure.js';
import { closedScopeMemory, openScopeMemory } from './measure/memory.js';
import { repeat } from './measure/repeat.js';
import { size } from './measure/size.js';
import { CHAIN_ADDS } from './services.js';
import { type SubjectId, subjects } from './subjects/index.js';

/** What a row's figures count. Only for requests a second is more better. */
export type Unit = 'ns' | 'bytes' | 'requests/s';

/** One piece of work, and who does it. */
export interface Row {
  title: string;
  unit: Unit;
  measure: Measure;
  subjects: SubjectId[];
  /** Each subject does the work once for each of these. */
  sizes?: number[];
  /** The figure does not depend on timing, so one round is enough. */
  once?: boolean;
  /** Labels that differ from a subject's usual one. */
  labels?: Partial<Record<SubjectId, string>>;
}

const containers: SubjectId[] = ['inferdi', 'awilix', 'inversify', 'tsyringe', 'typed-inject'];
const chain = { adds: CHAIN_ADDS, scoped: 3 };
const growth = { unit: 'ns', subjects: ['di'], sizes: [1000, 100_000] } satisfies Partial<Row>;

const table = {
  'singleton-call': {
    title: 'Method call through a singleton handle',
    unit: 'ns',
    measure: repeat('singletonCall', { adds: 1 }),
    subjects: ['di', 'di-in-request', 'hand', 'proxy'],
  },
  'request-call': {
    title: 'Method call through a request handle',
    unit: 'ns',
    measure: repeat('requestCall', { adds: 1 }),
    subjects: ['di', 'als', 'proxy', 'nestjs-cls'],
    labels: { proxy: 'bare Proxy over the storage' },
  },
  resolve: {
    title: 'Resolve a singleton and call it',
    unit: 'ns',
    measure: repeat('resolve', { adds: 1 }),
    subjects: ['di', 'di-in-request', 'hand', ...containers],
  },
  'scope-sync': {
    title: 'Open a scope, build three, call, close: sync',
    unit: 'ns',
    measure: repeat('scopeSync', chain),
    subjects: ['di', 'di-resolved', 'hand', 'als', 'proxy', 'inferdi-strict', ...containers],
    labels: { proxy: 'bare Proxies over the storage' },
  },
  'scope-async': {
    title: 'Open a scope, build three, call, close: async',
    unit: 'ns',
    measure: repeat('scopeAsync', chain),
    subjects: ['di', 'di-resolved', 'hand', 'als', ...containers, 'nestjs-cls'],
  },
  'scope-dispose': {
    title: 'The async scope, with one disposer',
    unit: 'ns',
    measure: repeat('scopeDispose', { ...chain, disposed: 1 }),
    subjects: ['di', 'hand', ...containers],
  },
  fastify: {
    title: 'A Fastify route with a scope of three',
    unit: 'requests/s',
    measure: http,
    subjects: ['di', 'hand', 'als', 'awilix'],
    labels: { awilix: '@fastify/awilix' },
  },
  define: {
    title: 'Define 1,000 providers and use 10, cold',
    unit: 'ns',
    measure: define,
    subjects: ['di', ...containers],
  },
  sandbox: {
    title: 'A sandbox with one override, by providers built outside',
    unit: 'ns',
    measure: repeat('sandbox', { adds: 1 }),
    subjects: ['di'],
    sizes: [10, 100_000],
  },
  'memory-open': {
    title: 'Heap of an open scope, its three services aside',
    unit: 'bytes',
    measure: openScopeMemory,
    subjects: ['di', ...containers],
    sizes: [10_000],
    once: true,
  },
  'memory-closed': {
    title: 'Heap growth over 1,000,000 closed scopes',
    unit: 'bytes',
    measure: closedScopeMemory,
    subjects: ['di'],
    sizes: [1_000_000],
    once: true,
  },
  'growth-providers': {
    ...growth,
    title: 'Cost for each provider: define, build, call',
    measure: repeat('manyProviders', { perItem: true, adds: 1, singletons: 1 }),
  },
  'growth-scopes': {
    ...growth,
    title: 'Cost for each of many scopes open at once',
    measure: repeat('manyScopes', { perItem: true, ...chain }),
    subjects: ['di', 'inferdi'],
  },
  'growth-disposables': {
    ...growth,
    title: 'Cost for each disposable in one scope',
    measure: repeat('manyDisposables', { perItem: true, adds: 2, scoped: 1, disposed: 1 }),
  },
  size: {
    title: 'Bundle, minified and gzipped',
    unit: 'bytes',
    measure: size,
    subjects: ['di', ...containers],
    labels: { inferdi: 'InferDI' },
    once: true,
  },
} satisfies Record<string, Row>;

/** A row's name on the command line. */
export type RowId = keyof typeof table;

/** Every row, in the order of the report. */
export const rows: Record<RowId, Row> = table;

/** What one process measures. */
export interface Case {
  row: RowId;
  subject: SubjectId;
  /** 0 in a row with no sizes. */
  size: number;
}

/** Every case, in the order of the report. */
export const cases: Case[] = (Object.keys(rows) as RowId[]).flatMap((row) =>
  rows[row].subjects.flatMap((subject) => (rows[row].sizes ?? [0]).map((size) => ({ row, subject, size }))),
);

/** Tells a case from the others of its row. */
export function labelOf({ row, subject, size }: Case): string {
  const { labels, sizes = [] } = rows[row];
  const label = labels?.[subject] ?? subjects[subject].label;
  return sizes.length > 1 ? `${label} with ${size.toLocaleString('en-US')}` : label;
}
