// Generates the Prisma client of the tests, with no network.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const cli = createRequire(import.meta.url).resolve('prisma/build/index.js');
const schema = join(import.meta.dirname, 'prisma/schema.prisma');
const env = {
  ...process.env,
  // Generating does not run this engine, but would download it if none was named.
  PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
  // No telemetry and no check for updates.
  CHECKPOINT_DISABLE: '1',
  PRISMA_HIDE_UPDATE_MESSAGE: '1',
};
execFileSync(process.execPath, [cli, 'generate', '--no-hints', '--schema', schema], { env, stdio: 'inherit' });
