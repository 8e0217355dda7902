// Random graphs under concurrent requests that override in their scopes. A model that keeps no instances says what each
// use must get, down to the scope of all that it was built on, or else which errors it may get.
import { AsyncLocalStorage } from 'node:async_hooks';
import {
  createContainer,
  currentScope,
  decorate,
  fresh,
  provide,
  provideAsync,
  provideFamily,
  provideFamilyAsync,
  resolve,
  resolveAsync,
  runInScope,
} from '@di/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { graph, index } from './random-graph.js';
import { expectThrow } from './support.js';

const use = fc.record({ type: fc.constantFrom('async', 'async', 'sync'), target: index });
/** `up` is how many scopes above the current one it is made in. */
const override = fc.record({ type: fc.constant('override'), target: index, up: fc.nat(2), isHandle: fc.boolean() });

/** A scope with its steps, and with `late` ones for the work that outlives it. */
function scopeOf(depth) {
  const step = fc.oneof(use, use, override, ...(depth > 0 ? [scopeOf(depth - 1)] : []));
  return fc.record({
    type: fc.constant('scope'),
    name: fc.constantFrom('request', 'thread'),
    detached: fc.nat(4).map((n) => n === 4),
    steps: fc.array(step, { minLength: 2, maxLength: 7 }),
    late: fc.array(step, { maxLength: 2 }),
  });
}
const request = scopeOf(2).map((scope) => ({ ...scope, name: 'request' }));
const requests = fc.array(request, { minLength: 2, maxLength: 3 });

const LIFETIMES = ['thread', 'request', 'singleton'];

/** Keeps the edges with which every factory works when nothing is overridden: no cycle, and no read of the shorter-lived. */
function withSoundEdges(nodes) {
  return nodes.map((node, id) => {
    const targets = (via) => node.edges.filter((edge) => edge.via === via && edge.to !== id).map(({ to }) => to);
    const earlier = (via) => (id === 0 ? [] : targets(via).map((to) => to % id));
    const livesAsLong = (to) => LIFETIMES.indexOf(nodes[to].scope) >= LIFETIMES.indexOf(node.scope);
    const reads = earlier('read').filter(livesAsLong);
    const parts = earlier('fresh').filter((to) => livesAsLong(to) && nodes[to].type !== 'async');
    return { ...node, reads, parts, uses: [...earlier('uses'), ...reads, ...parts], fields: targets('field') };
  });
}

class ModelScope {
  isClosed = false;
  overrides = new Map();

  /** `from` is the scope whose overrides hold here. It is not the parent for work that has outlived its scope. */
  constructor(id, name, parent, from) {
    Object.assign(this, { id, name, parent, from });
  }

  overrideOf(id) {
    return this.overrides.get(id) ?? this.from?.overrideOf(id);
  }

  nearest(name) {
    return name === 'thread' || name === this.name ? this : this.parent?.nearest(name);
  }

  /** This scope and those around it, from the inside out. */
  get chain() {
    return [this, ...(this.parent?.chain ?? [])];
  }
}

/** One prediction. An instance is `{ id, text, sources }`, and the value of an override has no sources. */
class Prediction {
  errors = new Set();

  constructor(nodes) {
    this.nodes = nodes;
  }

  fail(code) {
    this.errors.add(code);
    return { text: code, sources: [] };
  }

  use(id, scope, owner = scope.nearest(this.nodes[id].scope)) {
    const override = scope.overrideOf(id);
    if (override) return override.scope.isClosed ? this.fail('DI_CLOSED') : override.value;
    if (!owner) return this.fail('DI_NO_SCOPE');
    if (owner.isClosed) return this.fail('DI_CLOSED');
    const { reads, parts } = this.nodes[id];
    const sources = [...reads.map((to) => this.use(to, owner)), ...parts.map((to) => this.use(to, owner, owner))];
    const all = new Set(sources);
    for (const source of all) {
      const value = scope.overrideOf(source.id)?.value ?? source;
      if (value !== source) this.fail('DI_USAGE');
      for (const next of source.sources) all.add(next);
    }
    return { id, text: textOf(id, owner, sources), sources };
  }

  /** Adds the errors of the async factories that `resolveAsync` may run on its way to `target`. */
  ready(target, scope) {
    const used = new Set(this.nodes[target].uses);
    for (const id of used) {
      for (const next of this.nodes[id].uses) used.add(next);
      if (this.nodes[id].type === 'sync') continue;
      const owners = scope.chain.map((each) => each.nearest(this.nodes[id].scope));
      for (const owner of owners) if (owner && !owner.isClosed) this.use(id, owner);
    }
  }
}

const textOf = (id, owner, sources) => `${id} of ${owner.id} (${sources.map(({ text }) => text)})`;

class World {
  container = createContainer();
  root = new ModelScope('root', 'singleton');
  models = new Map([[this.container, this.root]]);
  values = 0;

  constructor(nodes, scheduler, outcomes) {
    this.nodes = nodes;
    this.outcomes = outcomes;
    this.pause = () => scheduler.schedule(Promise.resolve());
    this.handles = nodes.map((node, id) => this.define(node, id));
  }

  define(node, id) {
    const handlesOf = (ids) => ids.map((to) => this.handles[to]);
    const sync = () => {
      const sources = [...handlesOf(node.reads).map(resolve), ...handlesOf(node.parts).map(fresh)];
      return { text: textOf(id, this.models.get(currentScope()), sources), held: handlesOf(node.fields) };
    };
    // All that it reads is in `uses`, so it finds that ready only if `resolveAsync` has followed the overrides.
    const async = () => this.pause().then(sync);
    const uses = () => (!node.usesTheScope || currentScope()) && handlesOf(node.uses);
    const options = { name: `${id}`, scope: node.scope, uses, dispose: node.disposerIsAsync ? this.pause : false };
    if (node.type === 'two-way') options.async = async;
    const [single, family, factory] =
      node.type === 'async' ? [provideAsync, provideFamilyAsync, async] : [provide, provideFamily, sync];
    const max = node.isBounded ? 1 : undefined;
    const handle = node.isMember ? family(factory, { ...options, max })('key') : single(factory, options);
    if (node.isDecorated) decorate(handle, (inner) => ({ ...inner }));
    return handle;
  }

  async use({ type, target }, scope) {
    const prediction = new Prediction(this.nodes);
    const expected = prediction.use(target, scope);
    const mustFail = prediction.errors.size > 0;
    if (type === 'sync') prediction.errors.add('DI_NOT_READY');
    else if (!scope.overrideOf(target)) prediction.ready(target, scope);

    let instance;
    try {
      instance = type === 'sync' ? resolve(this.handles[target]) : await resolveAsync(this.handles[target]);
    } catch (error) {
      expect([...prediction.errors], error.message).toContain(error.code);
      if (scope.from?.overrideOf(target) || error.code === 'DI_USAGE') this.count(error.code);
      return;
    }
    expect(mustFail, `${instance.text} instead of ${[...prediction.errors]}`).toBe(false);
    expect(instance.text).toBe(expected.text);
    if (expected.text.includes('value')) this.count(scope.overrideOf(target) ? 'value' : 'built on a value');
  }

  count(outcome) {
    this.outcomes[outcome] = (this.outcomes[outcome] ?? 0) + 1;
  }

  override({ target, up, isHandle }, current) {
    const handle = this.handles[target];
    if (current.isClosed) {
      expectThrow(() => current.real.override(handle, {}), 'DI_CLOSED');
      return;
    }
    const scopes = current.chain.slice(0, -1);
    const scope = scopes[up % scopes.length];
    const value = { id: target, text: `value ${this.values++}`, sources: [] };
    const loaded = provideAsync(() => this.pause().then(() => value));
    scope.real.override(handle, isHandle ? provide(() => resolve(loaded), { uses: [loaded] }) : value);
    scope.overrides.set(target, { scope, value });
  }

  async scope({ name, detached, steps, late }, current) {
    const parent = detached || current.isClosed ? this.root : current;
    const scope = new ModelScope(this.models.size, name, parent, detached ? undefined : current);
    const body = async (real) => {
      scope.real = real;
      this.models.set(real, scope);
      await this.run(steps, scope);
      return AsyncLocalStorage.snapshot();
    };
    const outlive = await runInScope(name, body, { detached });
    scope.isClosed = true;
    await outlive(() => this.run(late, scope));
  }

  async run(steps, scope) {
    for (const step of steps) {
      await this.pause();
      if (step.type === 'scope') await this.scope(step, scope);
      else if (step.type === 'override') this.override(step, scope);
      else await this.use(step, scope);
    }
  }

  async serve(requests) {
    await this.container.run(() => Promise.all(requests.map((each) => this.scope(each, this.root))));
    await this.container.close();
  }
}

test('under overrides in nested, detached and closed scopes, each use gets the instance or the error of the model', async () => {
  const outcomes = {};
  const property = fc.asyncProperty(graph, requests, fc.scheduler(), async (nodes, plans, scheduler) => {
    const world = new World(withSoundEdges(nodes), scheduler, outcomes);
    await scheduler.waitFor(world.serve(plans));
  });
  const { PROPERTY_RUNS = 500, PROPERTY_SEED = 1 } = process.env;
  await fc.assert(property, { seed: Number(PROPERTY_SEED), numRuns: Number(PROPERTY_RUNS), timeout: 5000 });
  for (const outcome of ['value', 'built on a value', 'DI_USAGE', 'DI_CLOSED']) {
    expect(outcomes[outcome], outcome).toBeGreaterThan(20);
  }
}, 600_000);
