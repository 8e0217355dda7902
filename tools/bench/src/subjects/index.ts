import type { Subject } from '../subject.js';

interface Entry {
  label: string;
  role: 'ours' | 'floor' | 'peer';
  /** A process loads the one library that it measures. */
  load(): Promise<Subject>;
}

function entry<Name extends string>(
  label: string,
  role: Entry['role'],
  file: () => Promise<Record<NoInfer<Name>, Subject>>,
  name: Name,
): Entry {
  return { label, role, load: async () => (await file())[name] };
}

/** All that is measured, by its name on the command line. */
export const subjects = {
  di: entry('@di', 'ours', () => import('./di.js'), 'di'),
  'di-fields': entry('@di by fields', 'ours', () => import('./di-application.js'), 'diFields'),
  'di-service': entry('@di by @service', 'ours', () => import('./di-service.js'), 'diService'),
  'di-nested': entry('@di, from a nested scope', 'ours', () => import('./di-calls.js'), 'diNested'),
  'di-crowded': entry('@di, among 30 services', 'ours', () => import('./di-calls.js'), 'diCrowded'),
  'di-in-flight': entry('@di, a factory in flight', 'ours', () => import('./di-calls.js'), 'diInFlight'),
  'di-three-methods': entry('@di, three methods in turn', 'ours', () => import('./di-calls.js'), 'diThreeMethods'),
  'di-in-request': entry('@di, inside a request', 'ours', () => import('./di.js'), 'diInRequest'),
  'di-resolved': entry('@di, with resolve()', 'ours', () => import('./di.js'), 'diResolved'),
  'di-external-handle': entry('external, [user, 1]', 'ours', () => import('./di-external.js'), 'externalHandle'),
  'di-ordinary-handle': entry('ordinary, [user, 1]', 'ours', () => import('./di-external.js'), 'ordinaryHandle'),
  'di-external-array': entry('external, a flat array', 'ours', () => import('./di-external.js'), 'externalArray'),
  'di-ordinary-array': entry('ordinary, a flat array', 'ours', () => import('./di-external.js'), 'ordinaryArray'),
  'di-external-object': entry('external, a plain object', 'ours', () => import('./di-external.js'), 'externalObject'),
  'di-ordinary-object': entry('ordinary, a plain object', 'ours', () => import('./di-external.js'), 'ordinaryObject'),
  'di-pg': entry('@di on pg', 'ours', () => import('./orms/pg.js'), 'ours'),
  'di-kysely': entry('@di on Kysely', 'ours', () => import('./orms/kysely.js'), 'ours'),
  'di-drizzle': entry('@di on Drizzle', 'ours', () => import('./orms/drizzle.js'), 'ours'),
  'di-prisma': entry('@di on Prisma', 'ours', () => import('./orms/prisma.js'), 'ours'),
  'di-knex': entry('@di on Knex', 'ours', () => import('./orms/knex.js'), 'ours'),
  'di-typeorm': entry('@di on TypeORM', 'ours', () => import('./orms/typeorm.js'), 'ours'),
  hand: entry('hand wiring', 'floor', () => import('./floors.js'), 'hand'),
  proxy: entry('bare Proxy', 'floor', () => import('./floors.js'), 'proxy'),
  als: entry('bare AsyncLocalStorage', 'floor', () => import('./floors.js'), 'als'),
  pg: entry('pg alone', 'floor', () => import('./orms/pg.js'), 'own'),
  kysely: entry('Kysely alone', 'floor', () => import('./orms/kysely.js'), 'own'),
  drizzle: entry('Drizzle alone', 'floor', () => import('./orms/drizzle.js'), 'own'),
  prisma: entry('Prisma alone', 'floor', () => import('./orms/prisma.js'), 'own'),
  knex: entry('Knex alone', 'floor', () => import('./orms/knex.js'), 'own'),
  typeorm: entry('TypeORM alone', 'floor', () => import('./orms/typeorm.js'), 'own'),
  inferdi: entry('InferDI, fast mode', 'peer', () => import('./inferdi.js'), 'inferdi'),
  'inferdi-strict': entry('InferDI, default mode', 'peer', () => import('./inferdi.js'), 'inferdiStrict'),
  awilix: entry('awilix', 'peer', () => import('./awilix.js'), 'awilix'),
  inversify: entry('inversify', 'peer', () => import('./inversify.js'), 'inversify'),
  tsyringe: entry('tsyringe', 'peer', () => import('./tsyringe.js'), 'tsyringe'),
  'typed-inject': entry('typed-inject', 'peer', () => import('./typed-inject.js'), 'typedInject'),
  nestjs: entry('NestJS, request scope', 'peer', () => import('./nestjs.js'), 'nestjs'),
  'nestjs-cls': entry('nestjs-cls', 'peer', () => import('./nestjs-cls.js'), 'nestjsCls'),
} satisfies Record<string, Entry>;

/** A subject's name on the command line. */
export type SubjectId = keyof typeof subjects;
