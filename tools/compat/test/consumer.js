// The project that src/setup.js has installed, and ways to run things in it.
import { cpSync, mkdtempSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { expect, inject } from 'vitest';
import { publicEntriesOf, publicPackages } from '../../build/packages.js';
import { command } from '../src/command.js';

export const consumer = join(inject('folder'), 'consumer');
export const artifacts = join(inject('folder'), 'artifacts');
export const installed = (path) => join(consumer, 'node_modules', path);
export const tool = createRequire(join(consumer, 'package.json'));

/** A new folder from which no node_modules can be reached. */
export const emptyFolder = () => mkdtempSync(join(inject('folder'), 'empty-'));

export const packages = publicPackages().map(({ folder, manifest }) => ({
  name: manifest.name,
  entries: publicEntriesOf(manifest),
  tarball: join(artifacts, `di-${basename(folder)}-${manifest.version}.tgz`),
  checks: `packages/${basename(folder)}.js`,
}));

/** Copies one of this package's projects to `folder`, and installs its dependencies and the named tarballs there. */
export async function installProject(project, names, folder = emptyFolder()) {
  cpSync(join(import.meta.dirname, '..', project), folder, { recursive: true });
  const tarballs = packages.filter(({ name }) => names.includes(name)).map(({ tarball }) => tarball);
  await command(
    ['npm', 'install', '--ignore-scripts', '--prefer-offline', '--no-audit', '--no-fund', ...tarballs],
    folder,
  );
  return folder;
}

/** The entries that a program can load. A set-up file loads only in its test runner, and Next's only beside Next. */
export const specifiers = packages
  .flatMap(({ entries }) => entries.map(({ specifier }) => specifier))
  .filter((specifier) => !['@di/testing/jest', '@di/testing/vitest', '@di/http/next'].includes(specifier));

export const nodes = {
  'Node 20': [installed('node-20/bin/node')],
  'Node 22': [installed('node-22/bin/node')],
  'Node 24': [installed('node-24/bin/node')],
};
export const runtimes = {
  ...nodes,
  Bun: [installed('@oven/bun-linux-x64/bin/bun'), '--no-install'],
  Deno: [installed('@deno/linux-x64-glibc/deno'), 'run', '--allow-all', '--cached-only'],
};

export const run = (args, env) => command(args, consumer, env);
export const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/** Bundles with the consumer's esbuild, minified, and gives the code. */
export async function bundle(options) {
  const all = { absWorkingDir: consumer, bundle: true, minify: true, write: false, logLevel: 'silent', ...options };
  return (await tool('esbuild').build(all)).outputFiles[0].text;
}

/** Takes the JSON from consumer/report.js. */
export function expectAllPassed(json) {
  const { passed, failed } = JSON.parse(json);
  expect(failed).toEqual({});
  expect(passed).not.toEqual([]);
}
