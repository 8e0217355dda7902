import {
  createContainer,
  currentScope,
  DiError,
  provide,
  provideAsync,
  resolve,
  resolveAsync,
  runInScope,
} from '@di/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const SIZE = 7;
const MOST_RUNS = 2000;
const index = fc.nat(SIZE - 1);
const rarely = fc.nat(5).map((n) => n === 5);
const node = fc.record({
  scope: fc.constantFrom('singleton', 'request', 'request', 'thread'),
  type: fc.constantFrom('sync', 'async', 'two-way'),
  edges: fc.array(fc.record({ to: index, via: fc.constantFrom('read', 'uses', 'field') }), { maxLength: 3 }),
  failsOnce: rarely,
  disposerFails: rarely,
  disposerIsAsync: fc.boolean(),
});
const step = fc.record({ target: index, how: fc.constantFrom('sync', 'async', 'unawaited', 'branch', 'abort') });
const flows = fc.array(fc.array(step, { minLength: 1, maxLength: 5 }), { minLength: 2, maxLength: 4 });

class Injected extends Error {}
const EXPECTED_CODES = ['DI_CYCLE', 'DI_NO_SCOPE', 'DI_NOT_READY', 'DI_DISPOSE'];

/** Defines the graph, with factories and disposers that pause wherever the scheduler likes. */
function defineGraph(nodes, pause, world) {
  const handles = nodes.map((node, id) => {
    const targets = (via) => node.edges.filter((edge) => edge.via === via).map((edge) => handles[edge.to]);
    let fails = node.failsOnce;
    const finish = (read) => {
      if (fails) {
        fails = false;
        throw new Injected();
      }
      // `read` is behind a function, so that only the container's own record of reads can order it.
      const instance = { id, owner: currentScope(), held: targets('field'), read: () => read, disposals: 0 };
      world.built.push(instance);
      return instance;
    };
    const sync = () => finish(targets('read').map(resolve));
    const async = async () => {
      // A runaway would starve the event loop, where no time limit helps. From here on its factories just hang.
      if (++world.runs > MOST_RUNS) await new Promise(() => {});
      await pause();
      const read = await Promise.all(targets('read').map(resolveAsync));
      await pause();
      return finish(read);
    };
    const end = (instance) => {
      instance.disposals++;
      instance.endedAt = ++world.clock;
      if (node.disposerFails) throw new Injected();
    };
    const dispose = (instance) => {
      instance.startedAt = ++world.clock;
      if (currentScope() !== instance.owner) world.faults.push(`${id} was disposed in another scope`);
      return node.disposerIsAsync ? pause().then(() => end(instance)) : end(instance);
    };
    const options = { name: `${id}`, scope: node.scope, uses: () => targets('uses'), dispose };
    if (node.type === 'async') return provideAsync(async, options);
    return provide(sync, node.type === 'sync' ? options : { ...options, async });
  });
  return handles;
}

function reaches(nodes, from, to) {
  const seen = new Set([from]);
  for (const id of seen) for (const edge of nodes[id].edges) seen.add(edge.to);
  return seen.has(to);
}

async function simulate(nodes, plans, scheduler) {
  const world = { built: [], seen: new Set(), faults: [], clock: 0, runs: 0 };
  const pause = () => scheduler.schedule(Promise.resolve());
  const handles = defineGraph(nodes, pause, world);
  const container = createContainer();
  const tolerate = (error) => {
    if (error instanceof DiError) error.errors.forEach(tolerate);
    if (!(error instanceof Injected || EXPECTED_CODES.includes(error.code))) world.faults.push(error);
  };

  const use = async (request, { target, how }) => {
    const owner = { singleton: container, request, thread: currentScope() }[nodes[target].scope];
    const instance = how === 'sync' ? resolve(handles[target]) : await resolveAsync(handles[target]);
    world.seen.add(instance);
    if (instance.id !== target || instance.owner !== owner) world.faults.push(`${target} is another flow's`);
    if (how !== 'unawaited' && instance.startedAt) world.faults.push(`${target} was disposed while in use`);
  };
  const flow = async (plan, request) => {
    for (const step of plan) {
      await pause();
      if (step.how === 'abort') request.abort();
      const work = step.how === 'branch' ? runInScope('thread', () => use(request, step)) : use(request, step);
      const settled = work.catch(tolerate);
      if (step.how !== 'unawaited') await settled;
    }
  };
  const serve = (plan) => runInScope('request', (request) => flow(plan, request)).catch(tolerate);
  const all = container.run(() => Promise.all(plans.map(serve)));
  await scheduler.waitFor(all.then(() => container.close().catch(tolerate)));
  await scheduler.waitIdle();
  return world;
}

test('over random graphs, interleavings and failures: isolation, no hang, and ordered disposal exactly once', async () => {
  let orderedPairs = 0;
  const graph = fc.array(node, { minLength: SIZE, maxLength: SIZE });
  const property = fc.asyncProperty(graph, flows, fc.scheduler(), async (nodes, plans, scheduler) => {
    const { built, seen, faults } = await simulate(nodes, plans, scheduler);
    expect(faults).toEqual([]);
    expect(built.map((instance) => instance.disposals)).toEqual(built.map(() => 1));

    // The loser of a two-way race is disposed at once, and nobody ever sees it.
    const kept = built.filter((instance) => nodes[instance.id].type !== 'two-way' || seen.has(instance));
    for (const dependent of kept) {
      const declared = nodes[dependent.id].edges.filter((edge) => edge.via !== 'read').map((edge) => edge.to);
      const needed = kept.filter((other) => other.owner === dependent.owner && declared.includes(other.id));
      for (const dependency of [...needed, ...dependent.read()]) {
        if (reaches(nodes, dependency.id, dependent.id)) continue;
        orderedPairs++;
        expect(dependent.endedAt, `${dependent.id} before ${dependency.id}`).toBeLessThan(dependency.startedAt);
      }
    }
  });
  await fc.assert(property, { seed: 1, numRuns: Number(process.env.PROPERTY_RUNS ?? 1500), timeout: 5000 });
  expect(orderedPairs).toBeGreaterThan(100);
});
