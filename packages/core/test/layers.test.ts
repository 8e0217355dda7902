import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { expect, test } from 'vitest';

const SOURCE = join(import.meta.dirname, '../src');
/** From the bottom up. A folder imports only from itself and those before it. */
const LAYERS = [
  'base',
  'platform',
  'state',
  'lookup',
  'graph',
  'close',
  'build',
  'handle',
  'features',
  'api',
  'index.ts',
  'internals.ts',
  'internal.ts',
];

const layerOf = (file) => LAYERS.indexOf(file.split(sep)[0]);
const files = readdirSync(SOURCE, { recursive: true }).filter((file) => file.endsWith('.ts'));
const imports = files.flatMap((file) =>
  [...readFileSync(join(SOURCE, file), 'utf8').matchAll(/from ['"](\.[^'"]+)['"]/g)].map(([, path]) => ({
    file,
    target: relative(SOURCE, join(SOURCE, dirname(file), path)),
  })),
);

test('every file is in a layer', () => {
  expect(files.filter((file) => layerOf(file) < 0)).toEqual([]);
});

test('imports point downwards', () => {
  expect(imports.length).toBeGreaterThan(files.length);
  expect(imports.filter(({ file, target }) => layerOf(target) > layerOf(file))).toEqual([]);
});
