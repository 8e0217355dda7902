import { pathToFileURL } from 'node:url';
import { prismaDriver } from '@di/transaction/prisma';
import { PrismaPg } from '@prisma/adapter-pg';
import { PRISMA_CLIENT } from '../../paths.js';
import { pair } from './pair.js';

/** What is used of the client, which does not exist when this file is compiled. */
interface Prisma {
  settings: { findMany(): Promise<{ step: number }[]> };
  $executeRawUnsafe(sql: string): Promise<number>;
  $transaction<Result>(body: (tx: Prisma) => PromiseLike<Result>): Promise<Result>;
  $disconnect(): Promise<void>;
}

const { PrismaClient }: { PrismaClient: new (options: object) => Prisma } = await import(
  pathToFileURL(PRISMA_CLIENT).href
);

export const [ours, own] = pair<Prisma, Prisma>({
  connect: (connectionString) => new PrismaClient({ adapter: new PrismaPg({ connectionString }) }),
  close: (client) => client.$disconnect(),
  read: (db) => db.settings.findMany(),
  transaction: (client, read) => client.$transaction(read),
  driver: prismaDriver,
});
