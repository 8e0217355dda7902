// How the work grows with the application. These tests count the blocks of code that run, and time nothing.
import { once } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

const entryPoints = [join(import.meta.dirname, '../src/index.ts')];
const { outputFiles } = await build({ entryPoints, bundle: true, write: false, format: 'cjs', platform: 'node' });
const core = outputFiles[0].text;

async function workOf(scenario, size, code = core) {
  const worker = new Worker(join(import.meta.dirname, 'work/count.js'), {
    workerData: { code, scenario, size },
    execArgv: [],
  });
  const [blocks] = await once(worker, 'message');
  await worker.terminate();
  expect(blocks).toBeGreaterThan(0);
  return blocks;
}

const growthOf = async (scenario, size, code) =>
  (await workOf(scenario, 10 * size, code)) / (await workOf(scenario, size, code));

// The margin is for the scope's hash table, whose collisions depend on how many providers were defined before.
const FLAT = 1.1;

test.each([
  'a request through singletons wired by `uses`',
  'a request through singletons wired by fields',
  'a request beside open ones',
  'an overriding request through singletons wired by `uses`',
  'an overriding request through singletons wired by fields',
  'an overriding request through singletons wired by reads',
  'an overriding request whose value is a handle',
])('%s costs the same at ten times the size', async (scenario) => {
  expect(await growthOf(scenario, 100)).toBeLessThan(FLAT);
});

test('the count notices a walk over all singletons at each close', async () => {
  const withWalk = core.replace(
    /function finishClosing\(scope\) \{/,
    '$& forEachSlot(scope.container.root, () => {});',
  );
  expect(withWalk).not.toBe(core);
  expect(await growthOf('a request through singletons wired by fields', 100, withWalk)).toBeGreaterThan(2 * FLAT);
});

test.each([
  'a `uses` chain of request providers, of which the ends are built',
  'a `uses` chain of request providers that are all built',
  'a `uses` chain of request providers, of which every other is built',
  'a chain of singletons that each use their own async request provider',
  'a chain of request services whose factories read each other and whose disposers log',
  'a request whose services all read one that has read many singletons',
  'a request that readies each link of a chain in turn',
  'a refresh of a chain of singletons',
  "many factories that wait for one member's disposer",
  'a chain of aliases',
  'as many refreshes as open scopes',
  'a start-up through `uses`',
  'a start-up through fields',
  'a start-up through aliases',
  'a start-up of a module of aliases',
  'a start-up of a module of factories that read each other',
  'a start-up of a module of async providers',
  'a start-up of eager async providers',
  'a start-up in which the first of a module of factories that read each other fails',
  'a start-up in which the first of a chain of async providers fails',
])('%s costs about ten times as much at ten times the size', async (scenario) => {
  // Sorting and the plans' sets add a logarithm. Quadratic work would give 100.
  expect(await growthOf(scenario, 500)).toBeLessThan(15);
});
