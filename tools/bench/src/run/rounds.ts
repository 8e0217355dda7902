import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import type { Reading } from '../measure/measure.js';
import { packageDir, profileDir } from '../paths.js';
import { figure } from '../report/format.js';
import type { Results, Series } from '../results.js';
import { type Case, labelOf, rows } from '../rows.js';
import { type NodeBinary, nodeBinary } from './node.js';
import type { Options } from './options.js';
import { hottest } from './profile.js';

const LIBRARIES = [
  '@di/core',
  '@inferdi/inferdi',
  'awilix',
  '@fastify/awilix',
  'inversify',
  'tsyringe',
  'typed-inject',
  '@nestjs/core',
  '@nestjs/platform-fastify',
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
/** Far beyond what any case takes, so that one that hangs fails the run. */
const CASE_TIMEOUT_MS = 180_000;

function runCase({ row, subject, size }: Case, node: NodeBinary, { timeMs, profile }: Options): Reading {
  const name = `${[row, subject, ...(size ? [size] : []), `node${node.major}`].join('-')}.cpuprofile`;
  const flags = profile ? ['--cpu-prof', `--cpu-prof-dir=${profileDir}`, `--cpu-prof-name=${name}`] : [];
  const args = [...flags, join(packageDir, 'dist/case.js'), row, subject, String(size), String(timeMs)];
  const printed = execFileSync(node.path, args, {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
    env: { ...process.env, NODE_ENV: 'production' },
    timeout: CASE_TIMEOUT_MS + 20 * timeMs,
  });
  if (profile) console.error(`\n${join(profileDir, name)}\n${hottest(join(profileDir, name))}`);
  return JSON.parse(printed);
}

function versionOf(library: string): string {
  return JSON.parse(readFileSync(join(packageDir, 'node_modules', library, 'package.json'), 'utf8')).version;
}

/** Runs each case once in each round, one process at a time. Cases that are compared run next to each other. */
export function runRounds(options: Options): Results {
  const { cases, rounds, timeMs } = options;
  const nodes = options.nodes.map(nodeBinary);
  const planned = nodes.flatMap((node) =>
    cases.map((each) => ({ node, series: { ...each, node: node.major, values: [] } as Series })),
  );
  for (let round = 1; round <= rounds; round++) {
    // Every other round runs backwards, so that a machine that drifts favours no subject.
    for (const { node, series } of round % 2 ? planned : planned.toReversed()) {
      const { once, unit } = rows[series.row];
      if (once && round > 1) continue;
      const { value, busy } = runCase(series, node, options);
      series.values.push(Number(value.toPrecision(6)));
      if (busy !== undefined) series.busy = [...(series.busy ?? []), Number(busy.toFixed(2))];
      console.error(
        `${round}/${rounds}  Node ${node.major}  ${series.row}  ${labelOf(series)}: ${figure(value, unit)}`,
      );
    }
  }
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  return {
    date: new Date().toISOString().slice(0, 10),
    machine: `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${memory}, ${process.platform} ${process.arch}`,
    rounds,
    timeMs,
    nodes: Object.fromEntries(nodes.map(({ major, version }) => [major, version])),
    libraries: Object.fromEntries(LIBRARIES.map((library) => [library, versionOf(library)])),
    series: planned.map(({ series }) => series),
  };
}
