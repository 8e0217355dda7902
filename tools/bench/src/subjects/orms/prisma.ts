import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { prismaDriver } from '@di/transaction/prisma';
import { PrismaPg } from '@prisma/adapter-pg';
import { build } from 'esbuild';
import { packageDir } from '../../paths.js';
import { pair } from './pair.js';

/** What is used of the client, which does not exist when this file is compiled. */
interface Prisma {
  settings: { findMany(): Promise<{ step: number }[]> };
  $executeRawUnsafe(sql: string): Promise<number>;
  $transaction<Result>(body: (tx: Prisma) => PromiseLike<Result>): Promise<Result>;
  $disconnect(): Promise<void>;
}

/** Generates the client with no network: the engine is named so that it is not downloaded, and is never run. */
async function generate(): Promise<new (options: object) => Prisma> {
  const cli = createRequire(import.meta.url).resolve('prisma/build/index.js');
  const env = { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' };
  execFileSync(process.execPath, [cli, 'generate', '--no-hints'], { cwd: packageDir, env, stdio: 'pipe' });
  const folder = join(packageDir, 'node_modules/.cache/prisma');
  const outfile = join(folder, '../prisma.mjs');
  await build({ entryPoints: [join(folder, 'client.ts')], outfile, bundle: true, packages: 'external', format: 'esm' });
  return (await import(pathToFileURL(outfile).href)).PrismaClient;
}

export const [ours, own] = pair<Prisma, Prisma>({
  connect: async (connectionString) => new (await generate())({ adapter: new PrismaPg({ connectionString }) }),
  close: (client) => client.$disconnect(),
  read: (db) => db.settings.findMany(),
  transaction: (client, read) => client.$transaction(read),
  driver: prismaDriver,
});
