import { REQUEST_WORK } from './application/request.js';
import { application } from './measure/application.js';
import { growthMemory, growthTime } from './measure/growth.js';
import { lint } from './measure/lint.js';
import { closedScopeMemory, openScopeMemory } from './measure/memory.js';
import { sandbox } from './measure/sandbox.js';
import { server } from './measure/server.js';
import { size } from './measure/size.js';
import { transaction } from './measure/transaction.js';
import type { Case, Row, Target } from './row.js';
import { CHAIN_ADDS } from './services.js';
import type { SubjectId } from './subjects/index.js';

function plain(subject: SubjectId, label: string, size = 0): Case {
  return { id: subject, label, subject, size };
}

/** One of several sizes of a subject. */
function sized(subject: SubjectId, size: number, items: string): Case {
  return { id: `${subject}-${size}`, label: `${size.toLocaleString('en-US')} ${items}`, subject, size };
}

function atMost(of: string, limit: number, against: string): Target {
  return { of, against, bound: 'at most', limit };
}

function atLeast(of: string, limit: number, against: string): Target {
  return { of, against, bound: 'at least', limit };
}

function transactionRow(orm: 'pg' | 'kysely' | 'drizzle' | 'prisma' | 'knex' | 'typeorm', name: string): Row {
  return {
    id: `transaction-${orm}`,
    title: 'A transaction of one statement',
    measure: transaction,
    cases: [{ ...plain(`di-${orm}`, '@di'), id: 'di' }, plain(orm, `${name} alone`)],
    targets: [atMost('di', 1.2, orm)],
    rounds: 2,
    database: true,
  };
}

function growth(limit: number): Pick<Row, 'cases' | 'targets'> {
  return {
    cases: [
      sized('di-singletons', 3000, 'singletons'),
      sized('di-singletons', 300, 'singletons'),
      sized('di-chain', 3000, 'in a chain'),
      sized('di-chain', 300, 'in a chain'),
    ],
    targets: [atMost('di-singletons-3000', limit, 'di-singletons-300'), atMost('di-chain-3000', limit, 'di-chain-300')],
  };
}

/** Every row, in the order of the report. */
export const rows: Row[] = [
  {
    id: 'application',
    title: "The application's request",
    measure: application,
    cases: [
      plain('di', '@di', 300),
      plain('awilix', 'awilix', 300),
      plain('inferdi', 'InferDI', 300),
      sized('di', 3000, 'singletons'),
      sized('di', 20, 'singletons'),
    ],
    targets: [atMost('di', 1.25, 'awilix'), atMost('di', 2.5, 'inferdi'), atMost('di-3000', 1.25, 'di-20')],
    rounds: 3,
  },
  {
    id: 'fastify-application',
    title: 'The application behind Fastify',
    // Nest has no hook for the end of a request provider, and nestjs-cls adds none.
    measure: server('applicationRoute', { ...REQUEST_WORK, neverDispose: ['nestjs', 'nestjs-cls'], warmUp: 15_000 }),
    cases: [
      plain('di', '@di', 300),
      plain('awilix', '@fastify/awilix', 300),
      plain('nestjs', 'NestJS, request scope', 300),
      plain('nestjs-cls', 'NestJS with nestjs-cls', 300),
    ],
    targets: [atLeast('di', 1.2, 'awilix'), atLeast('di', 1.3, 'nestjs'), atLeast('di', 1.3, 'nestjs-cls')],
    rounds: 3,
  },
  {
    id: 'fastify-route',
    title: 'A Fastify route',
    measure: server('route', { adds: CHAIN_ADDS, scoped: 3, warmUp: 40_000 }),
    cases: [plain('di', '@di'), plain('als', 'bare AsyncLocalStorage')],
    targets: [atLeast('di', 0.8, 'als')],
    rounds: 3,
  },
  transactionRow('pg', 'pg'),
  transactionRow('kysely', 'Kysely'),
  transactionRow('drizzle', 'Drizzle'),
  transactionRow('prisma', 'Prisma'),
  transactionRow('knex', 'Knex'),
  transactionRow('typeorm', 'TypeORM'),
  {
    id: 'sandbox',
    title: 'A sandbox with one override',
    measure: sandbox,
    cases: [sized('di', 10_000, 'providers'), sized('di', 10, 'providers')],
    targets: [atMost('di-10000', 1.25, 'di-10')],
    rounds: 2,
  },
  { id: 'growth-time', title: 'Time for a graph', measure: growthTime, ...growth(15), rounds: 2 },
  { id: 'growth-memory', title: 'Heap of a graph', measure: growthMemory, ...growth(12), rounds: 1 },
  {
    id: 'memory-open',
    title: 'Heap of an open scope',
    measure: openScopeMemory,
    cases: [plain('di', '@di', 10_000)],
    targets: [{ of: 'di', bound: 'under', limit: 1000 }],
    rounds: 1,
  },
  {
    id: 'memory-closed',
    title: 'Heap left by 500,000 scopes',
    measure: closedScopeMemory,
    cases: [plain('di', '@di', 500_000)],
    // Flat means less than a byte for each scope: the smallest leak, one slot of an array, would be eight.
    targets: [{ of: 'di', bound: 'under', limit: 500_000 }],
    rounds: 1,
  },
  {
    id: 'lint',
    title: 'Linting 2,000 files',
    measure: lint,
    cases: [plain('di', '@di', 2000)],
    targets: [{ of: 'di', bound: 'under', limit: 3e9 }],
    rounds: 2,
  },
  {
    id: 'size',
    title: 'Bundle, minified and gzipped',
    measure: size,
    cases: [plain('di', '@di'), plain('awilix', 'awilix'), plain('inferdi', 'InferDI')],
    targets: [{ of: 'di', bound: 'under', limit: 10_000 }],
    rounds: 1,
  },
];
