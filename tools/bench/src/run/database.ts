import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';
import { type EmbeddedPostgres, startEmbeddedPostgres } from 'local-postgres';
import pg from 'pg';
import { PRISMA_CLIENT, packageDir } from '../paths.js';

/** Starts a PostgreSQL on loopback, with the one row that the transactions read. */
export async function startDatabase(): Promise<EmbeddedPostgres> {
  const postgres = await startEmbeddedPostgres();
  try {
    const client = new pg.Client(postgres.url);
    await client.connect();
    await client.query('create table settings (step integer primary key); insert into settings values (1)');
    await client.end();
    return postgres;
  } catch (error) {
    await postgres[Symbol.asyncDispose]();
    throw error;
  }
}

/** Generates Prisma's client with no network: the engine is named so that it is not downloaded, and is never run. */
export async function generatePrismaClient(): Promise<void> {
  const cli = createRequire(import.meta.url).resolve('prisma/build/index.js');
  const env = { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' };
  execFileSync(process.execPath, [cli, 'generate', '--no-hints'], { cwd: packageDir, env, stdio: 'pipe' });
  await build({
    entryPoints: [join(packageDir, 'node_modules/.cache/prisma/client.ts')],
    outfile: join(packageDir, PRISMA_CLIENT),
    bundle: true,
    packages: 'external',
    format: 'esm',
  });
}
