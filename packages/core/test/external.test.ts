import { AsyncLocalStorage } from 'node:async_hooks';
import { EventEmitter } from 'node:events';
import { runInNewContext } from 'node:vm';
import {
  createContainer,
  currentScope,
  decorate,
  deferred,
  isBuilt,
  isHandle,
  openScope,
  provide,
  provideAsync,
  provideFamily,
  refresh,
  resolve,
  resolveAsync,
  runInScope,
  runInScopeSync,
  supply,
  token,
  tryResolve,
} from '@di/core';
import { describe, expect, test, vi } from 'vitest';
import { expectRejection, expectThrow, tick } from './support.js';

const external = true;
const user = token('user', { scope: 'request' });
const as = (name, body) => runInScopeSync('request', (scope) => supply(user, { name }) ?? body(scope));
const echo = provide(() => ({ args: (...args) => args, run: (fn) => fn() }), { external, name: 'echo' });
const passed = (value) => as('a', () => echo.args(value)[0]);

describe('arguments', () => {
  test('a handle becomes the instance of the caller, in every way of calling', async () => {
    const give = (value) => value;
    class Box {
      constructor(value) {
        this.value = value;
      }
    }
    const client = () => ({ give, rich: Object.assign((value) => value, { extra: 1 }) });
    const [method, callable] = [provide(client, { external }), provide(() => give, { external, kind: 'function' })];
    const Class = provide(() => Box, { external, kind: 'function' });
    const view = deferred(provideAsync(async () => client(), { external }));
    const calls = [
      () => method.give(user),
      () => method.rich(user),
      () => callable(user),
      () => new Class(user).value,
      () => provide(() => method).give(user),
      () => provideFamily(client, { external })('key').give(user),
      async () => [await view.give([user])],
    ];
    const seen = await runInScope('request', async () => {
      supply(user, { name: 'a' });
      const results = calls.map((call) => call());
      return [...results.slice(0, -1), (await results.at(-1))[0][0]].map((each) => each === resolve(user));
    });
    expect(seen).toEqual(calls.map(() => true));
    expect([method.give.length, method.rich.extra, new Set([method.give, method.give]).size]).toEqual([1, 1, 1]);
  });

  test('only what holds a handle is copied, and the original stays as it was', () => {
    const key = Symbol('key');
    const plain = { list: [1, { n: 2 }] };
    const given = Object.freeze({ plain, deep: [0, { [key]: user }], bare: { __proto__: null, user } });
    const copy = passed(given);
    expect(copy).toEqual({ plain, deep: [0, { [key]: { name: 'a' } }], bare: { user: { name: 'a' } } });
    expect([copy.plain === plain, Object.getPrototypeOf(copy.bare), isHandle(given.deep[1][key])]).toEqual([
      true,
      null,
      true,
    ]);
    for (const same of [plain, [], { n: 1 }, [new Date()], Array(40).fill(plain)]) expect(passed(same)).toBe(same);
    expect(passed([1, user, null, plain.list[1]])).toEqual([1, { name: 'a' }, null, { n: 2 }]);
  });

  test('an object from another realm is searched, and a key named __proto__ stays a key', () => {
    const foreign = Object.assign(runInNewContext('({})'), { user });
    const parsed = Object.assign(JSON.parse('{ "__proto__": { "admin": true } }'), { user });
    expect([isHandle(passed(foreign).user), passed(parsed).admin, Object.keys(passed(parsed))]).toEqual([
      false,
      undefined,
      ['__proto__', 'user'],
    ]);
  });

  test('cyclic and shared data keep their shape', () => {
    const shared = { user };
    const ring = { shared, again: shared, list: [] };
    ring.list.push(ring);
    const copy = passed(ring);
    expect([copy.list[0] === copy, copy.again === copy.shared, copy.shared.user.name]).toEqual([true, true, 'a']);
  });

  test('100,000 rows and 100,000 levels are searched to the end', () => {
    const rows = Array.from({ length: 100_000 }, (_, id) => ({ id, tags: [id % 2 ? user : id] }));
    const copy = passed(rows);
    expect([copy[99_999].tags[0].name, copy[99_998] === rows[99_998]]).toEqual(['a', true]);
    let found = passed(rows.reduce((inner) => ({ inner }), user));
    while (found.inner) found = found.inner;
    expect(found).toEqual({ name: 'a' });
  });

  test('no getter runs, and other objects are left as they are', () => {
    const getter = vi.fn();
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const others = [proxy, new Map([[1, user]]), Object.assign(new Error(), { user })];
    const copy = passed(Object.defineProperty({ user, others }, 'lazy', { get: getter }));
    expect([copy.others === others, getter.mock.calls, Object.getOwnPropertyDescriptor(copy, 'lazy').get]).toEqual([
      true,
      [],
      getter,
    ]);
  });

  test('a handle with no instance fails the call before it starts', () => {
    const send = vi.fn();
    expectThrow(() => provide(() => ({ send }), { external }).send({ user }), 'DI_NO_SCOPE', '"user"');
    expect(send).not.toHaveBeenCalled();
  });
});

describe('callbacks', () => {
  const bus = () => provide(() => new EventEmitter(), { external });

  test('run in the scope that passed them, with their `this` and arguments, until that closes', async () => {
    const events = bus();
    const seen = [];
    function listener(n) {
      seen.push(user.name, n, this === resolve(events));
    }
    const scope = openScope('request');
    scope.run(() => supply(user, { name: 'a' }) ?? events.on('event', listener));
    as('b', () => events.emit('event', 1));
    expect(seen).toEqual(['a', 1, true]);
    await scope.close();
    as('b', () => expectThrow(() => events.emit('event'), 'DI_CLOSED'));
  });

  test('have one wrapper for each scope, which looks like the function', () => {
    const fn = Object.assign((first, _second) => first, { tag: 1 });
    const [one, two] = as('a', () => [echo.args(fn)[0], echo.args(fn)[0]]);
    expect([one === two, one === passed(fn), one.length, one.tag, `${one}`]).toEqual([true, false, 2, 1, `${fn}`]);
    expect(`${passed(Object.assign(() => {}, { toString: () => 'own' }))}`).toBe('own');
    class Model {}
    expect(passed(Model)).toBe(Model);
  });

  test('a handle to a function runs in the scope as well', () => {
    const greet = provide(() => () => user.name, { kind: 'function', scope: 'request' });
    expect(as('a', () => echo.run(greet))).toBe('a');
  });

  test.each(['off', 'removeListener', 'removeEventListener', 'unsubscribe', 'pUnsubscribe', 'listenerCount'])(
    "%s gets the caller's wrapper, or else the latest",
    (key) => {
      const client = provide(() => ({ on: (fn) => fn, [key]: (fn) => fn }), { external });
      const fn = () => {};
      expect(client[key](fn)).toBe(fn);
      as('a', () => {
        const mine = client.on(fn);
        const latest = as('b', () => client.on(fn));
        passed(fn);
        expect([client[key](fn) === mine, as('c', () => client[key](fn)) === latest]).toEqual([true, true]);
      });
    },
  );

  test('what one reads for a factory counts as read by that factory', async () => {
    let version = 0;
    const secret = provide(() => ({ version: ++version }));
    const service = provideAsync(() => echo.run(() => tick().then(() => ({ version: secret.version }))));
    await resolveAsync(service);
    await refresh(secret);
    expect(service.version).toBe(2);
  });

  test('one that was passed in a process-wide container stays there', async () => {
    await using container = createContainer({ processWide: true, share: [echo] });
    expect(echo.run(currentScope)).toBe(container);
  });
});

describe('the method runs in the scope that owns the client', () => {
  const connection = provide(() => ({}), { scope: 'thread', name: 'connection' });
  const client = (fn, options) => provide(() => ({ call: fn }), { external, name: 'client', ...options });

  test('where what was missed fails', async () => {
    resolve(connection);
    for (const handle of [user, connection]) {
      as('a', () => expectThrow(client(() => handle.name).call, 'DI_NO_SCOPE', 'external client "client"'));
      expect(as('a', client(() => [tryResolve(handle), isBuilt(handle)]).call)).toEqual([undefined, false]);
      await expectRejection(client(() => tick().then(() => resolveAsync(handle))).call(), 'DI_NO_SCOPE');
    }
  });

  test('where singletons, its own request and other async contexts work', () => {
    const trace = new AsyncLocalStorage();
    const settings = provide(() => ({ on: resolve(connection) && 'yes' }));
    expect(trace.run('span', client(() => [trace.getStore(), settings.on]).call)).toEqual(['span', 'yes']);
    const scoped = client(() => [user.name, currentScope().name], { scope: 'request' });
    expect(as('a', () => runInScopeSync('thread', () => scoped.call()))).toEqual(['a', 'request']);
  });
});

test('a decorator is not external, and the client that it wraps still is', () => {
  const dispose = vi.fn();
  const raw = { send: (value) => [value, currentScope().name] };
  const client = provide(() => raw, { external, dispose, scope: 'job' });
  decorate(client, (inner) => ({ send: (value) => [isHandle(value), user.name, ...inner.send(value)] }));
  expect(runInScopeSync('job', () => as('a', () => client.send(user)))).toEqual([true, 'a', { name: 'a' }, 'job']);
  expect(dispose.mock.calls[0][0]).toBe(raw);
});

test('an override is not external, nor is a provider without the option', async () => {
  await using container = createContainer();
  container.override(echo, { args: (...args) => args });
  const plain = provide(() => ({ args: (...args) => args }), { external: false });
  expect([container.run(() => isHandle(echo.args(user)[0])), isHandle(plain.args(user)[0])]).toEqual([true, true]);
});

test('the option is refused where it would do nothing', () => {
  expectThrow(() => provide(vi.fn(), { external: 1 }), 'DI_USAGE', '"external"');
  expectThrow(() => resolve(provide(() => echo, { external })), 'DI_USAGE', 'returns a handle');
});

describe('an argument', () => {
  const client = provide(() => ({ echo: (value) => value }), { external: true });
  const settings = provide(() => ({ n: 1 }));

  test('whose parts share an object that holds a handle has all of those parts copied', () => {
    const shared = { settings };
    const { first, second } = client.echo({ first: { shared }, second: { shared } });
    expect([first.shared === second.shared, first.shared.settings === resolve(settings)]).toEqual([true, true]);
  });

  test("that is an array keeps its holes, and its copy is the client's to change", () => {
    const copy = client.echo(Object.freeze(Object.assign([], { 1: settings })));
    expect([0 in copy, copy.shift(), copy.shift() === resolve(settings)]).toEqual([false, undefined, true]);
  });

  test('that refuses to be looked into half-way goes as it is', () => {
    const get = (target, key) => (key === '1' ? JSON.parse('') : target[key]);
    const guarded = new Proxy([settings, 'secret'], { get });
    expect(client.echo(guarded) === guarded).toBe(true);
  });
});

test("a method under a symbol runs its callback in the caller's scope", () => {
  const key = Symbol('run');
  const client = provide(() => ({ [key]: (fn) => fn() }), { external: true });
  expect(runInScopeSync('job', () => client[key](() => currentScope().name))).toBe('job');
});

test("a shared client's method stays in its container while a process-wide one stands in", async () => {
  const settings = provide(() => ({ by: 'real' }));
  const client = provide(() => ({ read: () => settings.by }), { external: true });
  await using container = createContainer({ processWide: true, share: [client] });
  container.override(settings, { by: 'fake' });
  expect(client.read()).toBe('real');
});
