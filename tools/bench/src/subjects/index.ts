import type { Subject } from '../subject.js';

const table = {
  di: async () => (await import('./di.js')).di,
  'di-singletons': async () => (await import('./di-graphs.js')).singletons,
  'di-chain': async () => (await import('./di-graphs.js')).usesChain,
  als: async () => (await import('./als.js')).als,
  awilix: async () => (await import('./awilix.js')).awilix,
  inferdi: async () => (await import('./inferdi.js')).inferdi,
  nestjs: async () => (await import('./nestjs.js')).nestjs,
  'nestjs-cls': async () => (await import('./nestjs-cls.js')).nestjsCls,
  'di-pg': async () => (await import('./orms/pg.js')).ours,
  pg: async () => (await import('./orms/pg.js')).own,
  'di-kysely': async () => (await import('./orms/kysely.js')).ours,
  kysely: async () => (await import('./orms/kysely.js')).own,
  'di-drizzle': async () => (await import('./orms/drizzle.js')).ours,
  drizzle: async () => (await import('./orms/drizzle.js')).own,
  'di-prisma': async () => (await import('./orms/prisma.js')).ours,
  prisma: async () => (await import('./orms/prisma.js')).own,
  'di-knex': async () => (await import('./orms/knex.js')).ours,
  knex: async () => (await import('./orms/knex.js')).own,
  'di-typeorm': async () => (await import('./orms/typeorm.js')).ours,
  typeorm: async () => (await import('./orms/typeorm.js')).own,
};

/** A subject's name. Those that run our packages are `di` or start with `di-`. */
export type SubjectId = keyof typeof table;

/** Loads each subject apart, so that a process has only the library that it measures. */
export const subjects: Record<SubjectId, () => Promise<Subject>> = table;

/** Whether a subject runs our packages. */
export function isOurs(subject: SubjectId): boolean {
  return subject === 'di' || subject.startsWith('di-');
}
