import { REQUEST_WORK } from './application/request.js';
import { application } from './measure/application.js';
import { define } from './measure/define.js';
import { http } from './measure/http.js';
import { lint } from './measure/lint.js';
import type { Measure } from './measure/measure.js';
import { closedScopeMemory, openScopeMemory } from './measure/memory.js';
import { repeat } from './measure/repeat.js';
import { size } from './measure/size.js';
import { transaction } from './measure/transaction.js';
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
  /** The one of `sizes` that the peers do and the chart shows. Default: all of them. */
  mainSize?: number;
  /** The figure does not depend on timing, so one round is enough. */
  once?: boolean;
  /** Labels that differ from a subject's usual one. */
  labels?: Partial<Record<SubjectId, string>>;
}

/** The ways to wire the application with `@di/*`. */
export const wirings: SubjectId[] = ['di', 'di-fields', 'di-service'];
/** The request call in the circumstances that could slow it. */
export const callVariants: SubjectId[] = ['di-nested', 'di-crowded', 'di-in-flight', 'di-three-methods'];
/** For each shape of argument, the external call and the ordinary one that it is compared with. */
export const externalPairs: [SubjectId, SubjectId][] = [
  ['di-external-handle', 'di-ordinary-handle'],
  ['di-external-array', 'di-ordinary-array'],
  ['di-external-object', 'di-ordinary-object'],
];
/** For each database library, `@di/transaction` on it and its own transaction. */
export const transactionPairs: [SubjectId, SubjectId][] = [
  ['di-pg', 'pg'],
  ['di-kysely', 'kysely'],
  ['di-drizzle', 'drizzle'],
  ['di-prisma', 'prisma'],
  ['di-knex', 'knex'],
  ['di-typeorm', 'typeorm'],
];

const containers: SubjectId[] = ['inferdi', 'awilix', 'inversify', 'tsyringe', 'typed-inject'];
const chain = { adds: CHAIN_ADDS, scoped: 3 };
const growth = { unit: 'ns', subjects: ['di'], sizes: [1000, 100_000] } satisfies Partial<Row>;
const family = { unit: 'ns', subjects: ['di'], sizes: [10, 10_000] } satisfies Partial<Row>;

const table = {
  application: {
    title: 'A request to an application, by its singletons',
    unit: 'ns',
    measure: application,
    subjects: [...wirings, 'proxy', 'inferdi', 'awilix'],
    sizes: [20, 300, 3000],
    mainSize: 300,
    labels: { di: '@di by uses', proxy: 'bare Proxies' },
  },
  'fastify-application': {
    title: 'The application of 300 behind a Fastify route',
    unit: 'requests/s',
    // Nest has no hook for the end of a request provider, and nestjs-cls adds none.
    measure: http('applicationRoute', { ...REQUEST_WORK, neverDispose: ['nestjs', 'nestjs-cls'], warmUpSeconds: 3 }),
    subjects: ['di', 'awilix', 'nestjs', 'nestjs-cls'],
    sizes: [300],
    labels: { awilix: '@fastify/awilix', 'nestjs-cls': 'NestJS with nestjs-cls' },
  },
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
    subjects: ['di', ...callVariants, 'als', 'proxy', 'nestjs-cls'],
    labels: { proxy: 'bare Proxy over the storage' },
  },
  'external-call': {
    title: 'Call with a string and a small argument',
    unit: 'ns',
    measure: repeat('externalCall', { adds: 1 }),
    subjects: externalPairs.flat(),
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
    measure: http('route', chain),
    subjects: ['di', 'hand', 'als', 'awilix'],
    labels: { awilix: '@fastify/awilix' },
  },
  transaction: {
    title: 'A transaction of one statement',
    unit: 'ns',
    measure: transaction,
    subjects: transactionPairs.flat(),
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
  'family-use': {
    ...family,
    title: "Use a family's member, by live members",
    measure: repeat('familyUse', { adds: 1 }),
  },
  'family-turnover': {
    ...family,
    title: 'Build a member and retire one, by live members',
    measure: repeat('familyTurnover', { adds: 1 }),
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
  'growth-argument': {
    ...growth,
    title: "Cost for each row of an external call's argument",
    measure: repeat('manyRows', { perItem: true, adds: 1 }),
  },
  lint: {
    title: 'Time that @di/lint adds to oxlint, by files',
    unit: 'ns',
    measure: lint,
    subjects: ['di'],
    sizes: [2000, 20_000],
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

function sizesOf({ sizes = [0], mainSize }: Row, subject: SubjectId): number[] {
  return mainSize !== undefined && subjects[subject].role !== 'ours' ? [mainSize] : sizes;
}

/** Every case, in the order of the report. */
export const cases: Case[] = (Object.keys(rows) as RowId[]).flatMap((row) =>
  rows[row].subjects.flatMap((subject) => sizesOf(rows[row], subject).map((size) => ({ row, subject, size }))),
);

/** What a row calls the subject of a case. */
export function subjectLabel({ row, subject }: Case): string {
  return rows[row].labels?.[subject] ?? subjects[subject].label;
}

/** Tells a case from the others of its row. */
export function labelOf(each: Case): string {
  const { sizes = [] } = rows[each.row];
  return sizes.length > 1 ? `${subjectLabel(each)} with ${each.size.toLocaleString('en-US')}` : subjectLabel(each);
}
