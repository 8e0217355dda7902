// Random graphs that change under concurrent requests. What the cached plans decide is checked against a naive walk.
import {
  createContainer,
  currentScope,
  DiError,
  decorate,
  fresh,
  isBuilt,
  provide,
  provideAsync,
  provideFamily,
  provideFamilyAsync,
  refresh,
  resolve,
  resolveAsync,
  runInScope,
} from '@di/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { graph, index } from './random-graph.js';
import { silenceErrors } from './support.js';

const MOST_RUNS = 2000;
const USES = ['sync', 'async', 'async', 'async', 'branch', 'fresh', 'scoped', 'scoped', 'other key', 'other key'];
const how = fc.constantFrom(...USES, 'evict', 'override', 'refresh', 'refresh');
const flow = fc.array(fc.record({ target: index, how }), { minLength: 2, maxLength: 6 });
/** Each round's requests run at once, and meet the plans that the round before has left. */
const rounds = fc.array(fc.array(flow, { minLength: 1, maxLength: 3 }), { minLength: 2, maxLength: 3 });

class Injected extends Error {}
const EXPECTED_CODES = ['DI_CYCLE', 'DI_NO_SCOPE', 'DI_NOT_READY'];

class World {
  built = [];
  faults = [];
  overridden = new Set();
  /** Pairs of instances, of which the first must be disposed before the second. */
  pairs = [];
  clock = 0;
  runs = 0;
  changes = 0;
  readied = 0;
  /** Evictions and refreshes that are under way. */
  changing = 0;
  /** Only an eviction or an override may take an instance from a scope that has used it. */
  isForced = false;
  received = new Map();
  container = createContainer();

  constructor(nodes, scheduler) {
    this.nodes = nodes;
    this.pause = () => scheduler.schedule(Promise.resolve());
    this.families = [];
    this.handles = nodes.map((node, id) => this.define(node, id));
  }

  targets(id, via) {
    return this.nodes[id].edges.filter((edge) => edge.via === via).map((edge) => edge.to);
  }

  canBeFresh(id) {
    return this.nodes[id].type !== 'async';
  }

  define(node, id) {
    const handlesOf = (via) => this.targets(id, via).map((to) => this.handles[to]);
    let fails = node.failsOnce;
    const finish = (read, unsure = false) => {
      const parts = this.targets(id, 'fresh').flatMap((to) => (this.canBeFresh(to) ? fresh(this.handles[to]) : []));
      for (const part of parts) part.state().isPart = true;
      if (fails) {
        fails = false;
        throw new Injected();
      }
      // Behind a function, so that only the container's own record of reads can order them.
      const hidden = { read, parts, unsure, owner: currentScope(), disposals: 0 };
      const instance = { id, held: handlesOf('field'), state: () => hidden };
      this.built.push(instance);
      return instance;
    };
    const sync = () => finish(handlesOf('read').map(resolve));
    const async = async () => {
      // A runaway would starve the event loop, where no time limit helps. From here on its factories just hang.
      if (++this.runs > MOST_RUNS) await new Promise(() => {});
      const { changes } = this;
      await this.pause();
      const read = await Promise.all(handlesOf('read').map(resolveAsync));
      await this.pause();
      // An instance that it waited for counts as read, though it was retired meanwhile and never handed over.
      return finish(read, changes !== this.changes);
    };
    const uses = () => (!node.usesTheScope || currentScope()) && handlesOf('uses');
    const options = { name: `${id}`, scope: node.scope, uses, dispose: (instance) => this.dispose(instance) };
    if (node.type === 'two-way') options.async = async;
    const [single, family, factory] =
      node.type === 'async' ? [provideAsync, provideFamilyAsync, async] : [provide, provideFamily, sync];
    if (node.isMember) this.families[id] = family(factory, { ...options, max: node.isBounded ? 1 : undefined });
    const handle = this.families[id]?.('key') ?? single(factory, options);
    if (node.isDecorated) decorate(handle, (inner) => ({ id, state: inner.state }));
    return handle;
  }

  dispose({ id, state }) {
    const own = state();
    own.startedAt = ++this.clock;
    if (currentScope() !== own.owner) this.faults.push(`${id} was disposed in another scope`);
    const end = () => {
      // To a disposer, its own handle means its own instance.
      for (const read of own.read.filter((each) => each.id !== id)) {
        const seen = resolve(this.handles[read.id]);
        // Two reads of one handle may have come before and after a change.
        const known = own.read.some((each) => each.state() === seen.state());
        if (!known) this.faults.push(`the disposer of ${id} got another ${read.id} than its factory`);
      }
      own.disposals++;
      own.endedAt = ++this.clock;
    };
    return this.nodes[id].disposerIsAsync ? this.pause().then(end) : end();
  }

  /** The naive walk. A node is the state of an instance, or the id of a provider that has none. */
  reachedFrom(start) {
    const current = (id) => (isBuilt(this.handles[id]) ? resolve(this.handles[id]) : id);
    const seen = new Map([[start.state(), start]]);
    for (const each of seen.values()) {
      const isId = typeof each === 'number';
      if (isId ? this.overridden.has(each) : each.isFake) continue;
      const next = this.targets(isId ? each : each.id, 'uses').map(current);
      if (!isId) next.push(...this.targets(each.id, 'field').map(current), ...each.state().read, ...each.state().parts);
      for (const one of next) seen.set(one.state?.() ?? one, one);
    }
    return seen;
  }

  /** Notes the order in which the closing scope must dispose. */
  predict(scope) {
    for (const { id, state } of (!this.isForced && this.received.get(scope)) || []) {
      if (state().startedAt || !isBuilt(this.handles[id]))
        this.faults.push(`${id} was taken from a scope that used it`);
    }
    const own = this.built.filter(({ state }) => state().owner === scope && !state().startedAt);
    const reached = new Map(own.map((each) => [each, this.reachedFrom(each)]));
    for (const first of own) {
      for (const second of own) {
        const needs = (a, b) => reached.get(a).has(b.state());
        const mayBeCycle = needs(second, first) || [...reached.get(second).keys()].some((each) => each.unsure);
        // A fresh part goes with the service that made it.
        if (needs(first, second) && !mayBeCycle && !second.state().isPart) this.pairs.push([first, second]);
      }
    }
  }

  /** After `resolveAsync`, every async provider that the naive walk finds must be ready. */
  checkReady(target) {
    const seen = new Set([target]);
    for (const id of seen) {
      if (this.overridden.has(id)) continue;
      for (const next of this.targets(id, 'uses')) seen.add(next);
      if (this.nodes[id].type === 'sync' || id === target) continue;
      this.readied++;
      if (!isBuilt(this.handles[id])) this.faults.push(`${id} was not readied for ${target}`);
    }
  }

  tolerate = (error) => {
    if (!(error instanceof Injected || (error instanceof DiError && EXPECTED_CODES.includes(error.code)))) {
      this.faults.push(error);
    }
  };

  inScope(name, body) {
    return runInScope(name, (scope) => scope.defer(() => this.predict(scope)) ?? body(scope));
  }

  async step(request, { target, how }) {
    const handle = this.handles[target];
    if (how === 'branch') return this.inScope('thread', () => this.step(request, { target, how: 'async' }));
    if (how === 'fresh') return this.canBeFresh(target) && fresh(handle);
    if (how === 'other key')
      return this.inScope('thread', () => resolveAsync(this.families[target]?.(this.clock++ % 3)));
    if (how === 'scoped') {
      // Gives the scope much to put in order, and leaves singletons unbuilt between them.
      const scoped = this.handles.filter((_, id) => this.nodes[id].scope !== 'singleton');
      return Promise.all(scoped.map((each) => resolveAsync(each).catch(this.tolerate)));
    }
    if (how === 'refresh') return this.nodes[target].scope === 'singleton' && this.change(() => refresh(handle));
    this.isForced ||= how === 'override' || (how === 'evict' && !!this.families[target]);
    if (how === 'evict') return this.change(() => this.families[target]?.evict('key'));
    if (how === 'override') {
      this.changes++;
      this.overridden.add(target);
      return this.container.overrideWith(handle, () => {
        const hidden = { owner: currentScope() };
        return { id: target, isFake: true, state: () => hidden };
      });
    }
    const { changes } = this;
    const owner = { singleton: this.container, request, thread: currentScope() }[this.nodes[target].scope];
    const instance = how === 'sync' ? resolve(handle) : await resolveAsync(handle);
    if (instance.id !== target || instance.state().owner !== owner) this.faults.push(`${target} is another flow's`);
    this.received.set(currentScope(), [...(this.received.get(currentScope()) ?? []), instance]);
    if (changes !== this.changes || this.changing > 0) return;
    if (instance.state().startedAt) this.faults.push(`${target} was disposed while in use`);
    if (how === 'async') this.checkReady(target);
  }

  async change(work) {
    this.changes++;
    this.changing++;
    try {
      await work();
    } finally {
      this.changes++;
      this.changing--;
    }
  }

  async serve(plan, request) {
    for (const step of plan) {
      await this.pause();
      await this.step(request, step).catch(this.tolerate);
    }
  }

  async run(rounds) {
    for (const round of rounds) {
      const serve = (plan) => this.inScope('request', (request) => this.serve(plan, request)).catch(this.tolerate);
      await this.container.run(() => Promise.all(round.map(serve)));
    }
    await this.container.close().catch(this.tolerate);
  }
}

test('under evictions, overrides, limits and refreshes: isolation, no hang, disposal once and in order, plans as a naive walk', async () => {
  const logError = silenceErrors();
  const checked = { pairs: 0, readied: 0 };
  const property = fc.asyncProperty(graph, rounds, fc.scheduler(), async (nodes, plans, scheduler) => {
    const world = new World(nodes, scheduler);
    await scheduler.waitFor(world.run(plans));
    await scheduler.waitIdle();
    const { built, faults, pairs } = world;
    expect([...faults, ...logError.mock.calls.splice(0)]).toEqual([]);
    expect(built.map(({ state }) => state().disposals)).toEqual(built.map(() => 1));

    const sources = built.flatMap((each) => [...each.state().read, ...each.state().parts].map((from) => [each, from]));
    for (const [first, second] of [...pairs, ...sources.filter(([, from]) => !from.isFake)]) {
      expect(first.state().endedAt, `${first.id} before ${second.id}`).toBeLessThan(second.state().startedAt);
    }
    checked.pairs += pairs.length;
    checked.readied += world.readied;
  });
  const { PROPERTY_RUNS = 1500, PROPERTY_SEED = 1 } = process.env;
  await fc.assert(property, { seed: Number(PROPERTY_SEED), numRuns: Number(PROPERTY_RUNS), timeout: 5000 });
  expect(Math.min(checked.pairs, checked.readied)).toBeGreaterThan(100);
}, 600_000);
