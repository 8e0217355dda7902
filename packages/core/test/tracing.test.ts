// The tracing channels `di.build` and `di.dispose`.
import { AsyncLocalStorage } from 'node:async_hooks';
import { tracingChannel } from 'node:diagnostics_channel';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { expectRejection, expectThrow, gate, newProcess, rejection, thrown, tick } from './support.js';

const EVENTS = ['start', 'end', 'asyncStart', 'asyncEnd', 'error'];
const [builds, disposals] = [tracingChannel('di.build'), tracingChannel('di.dispose')];
const failure = new Error('It failed.');

let di;
let undo;
beforeEach(async () => {
  di = await newProcess();
  undo = [];
});
afterEach(() => {
  for (const each of undo) each();
});

function subscribe(channel, subscribers) {
  channel.subscribe(subscribers);
  undo.push(() => channel.unsubscribe(subscribers));
}

/** Calls `listener` with the name and the message of each event. */
function onEachEvent(channel, listener) {
  subscribe(channel, Object.fromEntries(EVENTS.map((event) => [event, (message) => listener(event, message)])));
}

function record(channel) {
  const events = [];
  onEachEvent(channel, (event, { name }) => events.push(`${event} ${name}`));
  return events;
}

function namesStartedOn(channel) {
  const names = [];
  subscribe(channel, { start: ({ name }) => names.push(name) });
  return names;
}

/** A store that holds the name of the provider that is being traced. */
function bindStore(channel) {
  const store = new AsyncLocalStorage();
  channel.start.bindStore(store, ({ name }) => name);
  undo.push(() => channel.start.unbindStore(store));
  return store;
}

function fail() {
  throw failure;
}

const named = (name, options) => di.provide(() => ({}), { name, ...options });
const inRequest = (handle) => di.runInScope('request', () => di.resolveAsync(handle));

describe('the order of events', () => {
  test('a sync factory has all four, around those of the factories that it sets off', () => {
    const events = record(builds);
    const inner = named('inner');
    di.resolve(di.provide(() => ({ inner: di.resolve(inner) }), { name: 'outer' }));
    expect(events).toEqual([
      'start outer',
      'start inner',
      'end inner',
      'asyncStart inner',
      'asyncEnd inner',
      'end outer',
      'asyncStart outer',
      'asyncEnd outer',
    ]);
  });

  test('an async factory ends when it settles, before its caller goes on', async () => {
    const [events, connected] = [record(builds), gate()];
    const ready = di.resolveAsync(di.provideAsync(() => connected.promise, { name: 'db' }));
    await tick();
    expect(events).toEqual(['start db', 'end db']);
    connected.open({});
    await ready;
    expect(events).toEqual(['start db', 'end db', 'asyncStart db', 'asyncEnd db']);
  });

  test('an async disposer ends when it settles, before its scope has closed', async () => {
    const [events, flushed] = [record(disposals), gate()];
    const closed = inRequest(named('log', { scope: 'request', dispose: () => flushed.promise }));
    await tick();
    expect(events).toEqual(['start log', 'end log']);
    flushed.open();
    await closed;
    expect(events).toEqual(['start log', 'end log', 'asyncStart log', 'asyncEnd log']);
  });

  test('a sync disposer has all four, and its scope still closes synchronously', () => {
    const events = record(disposals);
    const log = di.provide(() => ({ [Symbol.dispose]() {} }), { name: 'log', scope: 'request' });
    di.runInScopeSync('request', () => di.resolve(log));
    expect(events).toEqual(['start log', 'end log', 'asyncStart log', 'asyncEnd log']);
  });

  const THROWS = ['start', 'error', 'end', 'asyncStart', 'asyncEnd'];
  const REJECTS = ['start', 'end', 'error', 'asyncStart', 'asyncEnd'];

  test.each([
    ['a factory that throws', builds, THROWS, () => di.provide(fail)],
    ['a factory that rejects', builds, REJECTS, () => di.provideAsync(async () => fail())],
    ['an async factory that throws at once', builds, REJECTS, () => di.provideAsync(fail)],
    ['a disposer that throws', disposals, THROWS, () => named('log', { scope: 'request', dispose: fail })],
    [
      'a disposer that rejects',
      disposals,
      REJECTS,
      () => named('log', { scope: 'request', dispose: async () => fail() }),
    ],
  ])('%s has one `error`, and the caller still gets that', async (_, channel, order, define) => {
    const [events, errors] = [[], []];
    onEachEvent(channel, (event) => events.push(event));
    subscribe(channel, { error: ({ error }) => errors.push(error) });
    const error = await rejection(inRequest(define()));
    expect(error.errors?.[0] ?? error).toBe(failure);
    expect(events).toEqual(order);
    expect(errors).toEqual([failure]);
  });

  test.each(EVENTS)('a subscriber to `%s` alone is called', (event) => {
    const subscriber = vi.fn();
    subscribe(builds, { [event]: subscriber });
    thrown(() => di.resolve(di.provide(fail)));
    expect(subscriber).toHaveBeenCalledOnce();
  });
});

describe('the message', () => {
  test.each([
    ['a sync provider', (options) => di.provide(() => ({ password: 1 }), options)],
    ['an async provider', (options) => di.provideAsync(async () => ({ password: 1 }), options)],
    ['a member of a family', (options) => di.provideFamily(() => ({ password: 1 }), options)('acme')],
  ])('of %s is one object for each trace, with its name and scope and no result', async (_, define) => {
    const messages = new Set();
    for (const channel of [builds, disposals]) onEachEvent(channel, (_event, message) => messages.add(message));
    const handle = define({ scope: 'request', dispose: async () => 'a result' });
    await inRequest(handle);
    const { name, scope } = di.providerInfo(handle);
    expect([...messages]).toStrictEqual([
      { name, scope },
      { name, scope },
    ]);
  });
});

describe('what is traced', () => {
  test('no use, supply, override or deferred callback', async () => {
    const [built, faked, replaced] = [named('built'), named('faked'), named('replaced')];
    const user = di.token('user', { scope: 'request' });
    await using container = di.createContainer({ share: [built] });
    di.resolve(built);
    const events = [record(builds), record(disposals)];
    container.overrideWith(replaced, async () => ({}));
    await container.run(() =>
      di.runInScope('request', (scope) => {
        di.supply(user, {});
        scope.override(faked, {});
        scope.defer(() => {});
        return Promise.all([built, faked, replaced, user].map(di.resolveAsync));
      }),
    );
    expect(events).toEqual([[], []]);
  });

  test('the factories of aliases, `lazy`, `fresh`, `deferred` and `start`, and a decorated one once', async () => {
    const names = namesStartedOn(builds);
    const decorated = named('decorated');
    di.decorate(decorated, () => ({}));
    di.resolve(di.provide(() => decorated, { name: 'alias' }));
    di.resolve(di.lazy(() => ({}), { name: 'lazy' }));
    di.fresh(named('fresh'));
    await di.deferred(di.provideAsync(async () => ({ ping() {} }), { name: 'deferred' })).ping();
    await di.start(named('started'));
    expect(names).toEqual(['alias', 'decorated', 'lazy', 'fresh', 'deferred', 'started']);
  });

  test('the factories and disposers that a refresh, an eviction and a shutdown run', async () => {
    const secret = named('secret', { dispose() {} });
    const poolOf = di.provideFamily(() => ({}), { dispose() {} });
    await di.start(secret, poolOf('acme'));
    const [built, disposed] = [namesStartedOn(builds), namesStartedOn(disposals)];
    await di.refresh(secret);
    await tick();
    await poolOf.evict('acme');
    await di.shutdown();
    expect(built).toEqual(['secret']);
    expect(disposed).toEqual(['secret', di.providerInfo(poolOf('acme')).name, 'secret']);
  });

  test('no disposal of an instance that has no disposer', async () => {
    const events = record(disposals);
    await inRequest(named('plain', { scope: 'request' }));
    expect(events).toEqual([]);
  });

  test('endless recursion is still DI_TOO_DEEP', () => {
    record(builds);
    const levelOf = di.provideFamily((depth) => ({ next: di.resolve(levelOf(depth + 1)) }));
    expectThrow(() => di.resolve(levelOf(0)), 'DI_TOO_DEEP');
  });
});

describe('a bound store', () => {
  test.each([
    ['as they are', () => {}],
    ['after isolateFactories', () => di.isolateFactories()],
  ])('applies in sync and async factories %s, which keep their own scope', async (_, setUp) => {
    setUp();
    const store = bindStore(builds);
    const look = () => ({ store: store.getStore(), scope: di.currentScope().name });
    const handles = [
      di.provide(look, { name: 'sync' }),
      di.provideAsync(() => tick().then(look), { name: 'async' }),
      di.provide(look, { name: 'scoped', scope: 'request' }),
    ];
    expect(await Promise.all(handles.map(inRequest))).toEqual([
      { store: 'sync', scope: 'singleton' },
      { store: 'async', scope: 'singleton' },
      { store: 'scoped', scope: 'request' },
    ]);
    expect(store.getStore()).toBeUndefined();
  });

  test('applies in a disposer, and not in the next one', async () => {
    const [store, seen] = [bindStore(disposals), []];
    const dispose = () => tick().then(() => seen.push(store.getStore()));
    await di.runInScope('request', (scope) => {
      di.resolve(named('first', { scope: 'request', dispose }));
      di.resolve(named('second', { scope: 'request', dispose }));
      scope.defer(dispose);
    });
    expect(seen).toEqual([undefined, 'second', 'first']);
  });

  test("gives a nested factory its parent's store to start from", () => {
    const path = new AsyncLocalStorage();
    builds.start.bindStore(path, ({ name }) => `${path.getStore() ?? ''}/${name}`);
    undo.push(() => builds.start.unbindStore(path));
    const inner = di.provide(() => ({ path: path.getStore() }), { name: 'inner' });
    expect(di.provide(() => ({ path: inner.path }), { name: 'outer' }).path).toBe('/outer/inner');
  });
});

describe('a subscriber that uses a handle', () => {
  function logEachEvent() {
    const factory = vi.fn(() => ({ lines: [] }));
    const log = di.provide(factory, { name: 'log' });
    onEachEvent(builds, (event, { name }) => log.lines.push(`${event} ${name}`));
    return { log, factory };
  }

  test('builds it without being called for that', () => {
    const { log } = logEachEvent();
    di.resolve(named('app'));
    expect(log.lines).toEqual(['start app', 'end app', 'asyncStart app', 'asyncEnd app']);
  });

  test('builds it once, though that is the factory being traced', () => {
    const { log, factory } = logEachEvent();
    di.resolve(log);
    expect(factory).toHaveBeenCalledOnce();
  });

  test('makes no factory a reader of it, so a refresh rebuilds none and an override refuses none', async () => {
    const { log } = logEachEvent();
    const [sync, async] = [named('sync'), di.provideAsync(async () => ({}))];
    const outer = di.provideAsync(async () => ({ parts: [di.resolve(sync), await di.resolveAsync(async)] }));
    const before = await di.resolveAsync(outer);
    await di.refresh(log);
    await di.runInScope('request', (scope) => {
      scope.override(log, { lines: [] });
      expect(di.resolve(outer)).toBe(before);
    });
  });

  test("leaves the factory's own reads as they are", async () => {
    logEachEvent();
    const secret = named('secret');
    const db = di.provide(() => ({ secret: di.resolve(secret) }));
    const before = di.resolve(db);
    await di.refresh(secret);
    expect(di.resolve(db)).not.toBe(before);
  });

  test('does not hide a cycle among the factories', async () => {
    logEachEvent();
    const a = di.provideAsync(() => di.resolveAsync(b), { name: 'a' });
    const b = di.provideAsync(() => di.resolveAsync(a), { name: 'b' });
    const error = await expectRejection(di.resolveAsync(a), 'DI_CYCLE');
    expect(error.path).toEqual(['a', 'b', 'a']);
  });

  test('has what it defers or makes with `fresh` cleaned up when the scope closes', async () => {
    const cleanUp = vi.fn();
    const span = named('span', { dispose: cleanUp });
    subscribe(builds, {
      start() {
        di.fresh(span);
        di.currentScope().defer(cleanUp);
      },
    });
    await inRequest(named('cart', { scope: 'request' }));
    expect(cleanUp).toHaveBeenCalledTimes(2);
  });
});

test.each([
  ['lacks the module', () => undefined],
  ['has only a stub of the module', () => ({ channel: fail })],
])('a runtime that %s builds and disposes without traces', async (_, load) => {
  const real = process.getBuiltinModule;
  vi.spyOn(process, 'getBuiltinModule').mockImplementation((id) =>
    id === 'node:diagnostics_channel' ? load() : real(id),
  );
  const [events, dispose] = [record(builds), vi.fn()];
  await inRequest(named('cart', { scope: 'request', dispose }));
  expect(dispose).toHaveBeenCalledOnce();
  expect(events).toEqual([]);
});
