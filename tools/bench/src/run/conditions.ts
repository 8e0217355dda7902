import { readFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import { packageDir } from '../paths.js';
import type { Results } from '../results.js';
import type { NodeBinary } from './node.js';

const LIBRARIES = [
  '@di/core',
  '@inferdi/inferdi',
  'awilix',
  '@fastify/awilix',
  '@nestjs/core',
  'nestjs-cls',
  'fastify',
  'oxlint',
  'pg',
  'kysely',
  'drizzle-orm',
  '@prisma/client',
  'knex',
  'typeorm',
];

function versionOf(library: string): string {
  return JSON.parse(readFileSync(join(packageDir, 'node_modules', library, 'package.json'), 'utf8')).version;
}

/** When, where and with what a run measures. It names no folder. */
export function conditions(nodes: NodeBinary[]): Pick<Results, 'date' | 'machine' | 'nodes' | 'libraries'> {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  return {
    date: new Date().toISOString().slice(0, 10),
    machine: `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${memory}, ${process.platform} ${process.arch}`,
    nodes: Object.fromEntries(nodes.map(({ major, version }) => [major, version])),
    libraries: Object.fromEntries(LIBRARIES.map((library) => [library, versionOf(library)])),
  };
}
