import {
  collection,
  contribute,
  createContainer,
  currentScope,
  decorate,
  fresh,
  isBuilt,
  provide,
  provideAsync,
  providerInfo,
  resolve,
  resolveAsync,
  runInScopeSync,
  supply,
  token,
  tryResolve,
} from '@di/core';
import { describe, expect, test, vi } from 'vitest';
import { buildAll, collectGarbage, expectThrow, gate, logged, thrown } from './support.js';

describe('fresh', () => {
  test('gives a new instance each time, which the current scope disposes', () => {
    let count = 0;
    const disposed = [];
    const parser = provide(() => ({ id: ++count, in: currentScope().name }), {
      dispose: ({ id }) => disposed.push(id),
    });
    const made = runInScopeSync('job', () => [fresh(parser), fresh(provide(() => parser))]);
    expect(made).toEqual([1, 2].map((id) => ({ id, in: 'job' })));
    expect([disposed, isBuilt(parser), parser.id]).toEqual([[2, 1], false, 3]);
  });

  test('is not what the handle gives in the same scope', () => {
    const parser = provide(() => ({}), { scope: 'job' });
    runInScopeSync('job', () => expect(fresh(parser)).not.toBe(resolve(parser)));
  });

  test('in a factory, is disposed after the service that made it', () => {
    const log = [];
    const db = logged(log, 'db');
    const part = logged(log, 'part', () => ({ db }));
    runInScopeSync('request', () =>
      buildAll(
        logged(log, 'whole', () => ({ part: fresh(part) })),
        db,
      ),
    );
    expect(log).toEqual(['whole', 'part', 'db']);
  });

  test('follows overrides, and what made one is rebuilt', async () => {
    const part = provide(() => ({ by: 'real' }));
    const whole = provide(() => ({ by: fresh(part).by }));
    await using container = createContainer();
    container.run(() => {
      expect(whole.by).toBe('real');
      container.overrideWith(part, () => ({ by: 'fake' }));
      expect([whole.by, new Set([part, part].map(fresh)).size]).toEqual(['fake', 2]);
    });
  });

  test('needs a sync factory, an open scope and no cycle', () => {
    expectThrow(() => fresh({}), 'DI_USAGE', 'fresh()');
    for (const handle of [token('t'), provideAsync(vi.fn())])
      expectThrow(() => fresh(handle), 'DI_USAGE', 'sync factory');
    const closed = runInScopeSync('job', (scope) => scope);
    closed.run(() => expectThrow(() => fresh(provide(vi.fn(), { scope: 'job' })), 'DI_CLOSED'));
    const closing = provide(() => ({ closed: currentScope().close() }), { dispose() {} });
    runInScopeSync('job', () => expectThrow(() => fresh(closing), 'DI_CLOSED'));
    const alias = provide(() => alias);
    expectThrow(() => fresh(alias), 'DI_CYCLE');
  });
});

describe('collections', () => {
  test('keep their members in order, once each, and lazy', () => {
    const plugins = collection('plugins');
    const [a, b, c] = ['a', 'b', 'c'].map((name) => provide(() => ({ name })));
    expect([Array.isArray(plugins), plugins.length]).toEqual([true, 0]);
    for (const each of [b, a, b]) contribute(plugins, each);
    expect([plugins.length, plugins[0].name, isBuilt(a)]).toEqual([2, 'b', false]);
    contribute(plugins, c);
    expect(plugins.map((each) => each.name)).toEqual(['b', 'a', 'c']);
    expect(() => plugins.push(a)).toThrow(TypeError);
  });

  test('work with scopes, disposal order, async members and overrides', async () => {
    const log = [];
    const checks = collection('checks');
    const scoped = logged(log, 'member', () => ({ name: 'scoped' }));
    const async = provideAsync(async () => ({ name: 'async' }));
    for (const each of [scoped, async]) contribute(checks, each);
    const runner = logged(log, 'runner', () => ({ checks }));
    const names = () => runInScopeSync('request', () => runner.checks.map((each) => each.name));
    await resolveAsync(checks);
    expect([names(), log]).toEqual([
      ['scoped', 'async'],
      ['runner', 'member'],
    ]);
    await using container = createContainer();
    container.override(async, { name: 'fake' });
    expect(container.run(names)).toEqual(['scoped', 'fake']);
    container.override(checks, [{ name: 'only' }]);
    expect(container.run(names)).toEqual(['only']);
  });

  test('refuse bad arguments', () => {
    expectThrow(() => collection(), 'DI_USAGE', 'collection()');
    expectThrow(() => contribute([], token('t')), 'DI_USAGE', 'first argument');
    expectThrow(() => contribute(collection('c'), {}), 'DI_USAGE', 'second argument');
    expectThrow(() => contribute(token('list'), token('t')), 'DI_USAGE', '"list" is not a collection');
  });
});

describe('decorate', () => {
  const tag = (name) => (inner) => ({ text: `${name}(${inner.text})` });

  test('wraps for all users, later decorators outermost, and disposes the inner instance', () => {
    const dispose = vi.fn();
    const service = provide(() => ({ text: 'x' }), { scope: 'job', dispose });
    const holder = provide(() => ({ service }));
    decorate(service, tag('a'));
    decorate(service, tag('b'));
    expect(runInScopeSync('job', () => [holder.service.text, fresh(service).text])).toEqual(['b(a(x))', 'b(a(x))']);
    expect(dispose.mock.calls.map(([instance]) => instance.text)).toEqual(['x', 'x']);
  });

  test('wraps async providers, tokens and aliases, but not overrides', async () => {
    const handles = [
      provideAsync(async () => ({ text: 'x' })),
      token('t'),
      provide(() => provide(() => ({ text: 'x' }))),
    ];
    for (const each of handles) decorate(each, tag('a'));
    supply(handles[1], { text: 'x' });
    expect(await Promise.all(handles.map(resolveAsync))).toEqual(Array(3).fill({ text: 'a(x)' }));
    await using container = createContainer();
    container.override(handles[0], { text: 'fake' });
    expect(container.run(() => handles[0].text)).toBe('fake');
  });

  test('what the inner instance holds still outlives it', () => {
    const log = [];
    const db = logged(log, 'db');
    const service = logged(log, 'service', () => ({ db }));
    decorate(service, () => ({}));
    runInScopeSync('request', () => buildAll(service, db));
    expect(log).toEqual(['service', 'db']);
  });

  test('a decorator that fails leaks nothing', () => {
    const log = [];
    const service = logged(log, 'service');
    decorate(service, () => undefined);
    runInScopeSync('request', () => expectThrow(() => resolve(service), 'DI_INVALID_INSTANCE'));
    expect(log).toEqual(['service']);
  });

  test('is too late once the provider is built, and not after a failure', () => {
    const service = provide(vi.fn(() => ({ text: 'x' })).mockReturnValueOnce(null), { name: 'service' });
    thrown(() => service.text);
    decorate(service, tag('a'));
    resolve(service);
    expectThrow(() => decorate(service, tag('b')), 'DI_USAGE', '"service" is already built');
    expectThrow(() => decorate({}, tag('b')), 'DI_USAGE', 'a handle');
    expectThrow(() => decorate(token('t'), 1), 'DI_USAGE', 'a function');
    expect(service.text).toBe('a(x)');
  });

  test('still wraps a factory that is in flight', async () => {
    const { promise, open } = gate();
    const service = provideAsync(() => promise);
    const ready = resolveAsync(service);
    decorate(service, tag('a'));
    open({ text: 'x' });
    expect(await ready).toEqual({ text: 'a(x)' });
  });
});

describe('providerInfo', () => {
  test('describes a provider without building it, and learns more once it is built', async () => {
    const [used, read, held] = ['used', 'read', 'held'].map((name) => provide(() => ({ n: 1 }), { name }));
    const check = () => true;
    const service = provide(() => ({ n: read.n, held, used }), { name: 'service', uses: [used], check });
    const edges = () =>
      providerInfo(service).dependencies.map(({ handle, via }) => `${via} ${providerInfo(handle).name}`);
    const info = { name: 'service', scope: 'singleton', type: 'sync', state: 'unbuilt', overridden: false, check };
    expect(providerInfo(service)).toMatchObject(info);
    expect(edges()).toEqual(['uses used']);
    resolve(service);
    expect(edges()).toEqual(['uses used', 'read read', 'field held']);
    await using container = createContainer();
    container.override(service, {});
    expect(container.run(() => providerInfo(service))).toMatchObject({
      overridden: true,
      check: undefined,
      dependencies: [],
    });
  });

  test('tells the types of provider apart', () => {
    const handles = [provideAsync(vi.fn()), provide(vi.fn(), { async: vi.fn() }), token('t')];
    expect(handles.map((each) => providerInfo(each).type)).toEqual(['async', 'two-way', 'token']);
    expectThrow(() => providerInfo({}), 'DI_USAGE', 'providerInfo()');
  });
});

test('providerInfo lists a fresh part as read, and not what that part read', () => {
  const settings = provide(() => ({ n: 1 }));
  const part = provide(() => ({ n: settings.n }));
  const service = provide(() => ({ n: fresh(part).n }));
  resolve(service);
  expect(providerInfo(service).dependencies.map(({ handle }) => handle === part)).toEqual([true]);
});

test('a decorator may return a handle, which stays lazy', () => {
  const service = provide(() => ({}));
  const user = token('user', { scope: 'request' });
  decorate(service, () => user);
  expect(tryResolve(service)).toBeUndefined();
  expect(
    runInScopeSync('request', () => {
      supply(user, { name: 'a' });
      return service.name;
    }),
  ).toBe('a');
});

test('a keyed collection that is defined again keeps its members until the first contribution', () => {
  const member = provide(() => ({}));
  contribute(collection('kept', { key: 'kept' }), member);
  expect(collection('kept', { key: 'kept' })).toHaveLength(1);
});

test('aliases that go round under fresh are named', () => {
  const a = provide(() => b, { name: 'a' });
  const b = provide(() => a, { name: 'b' });
  expect(expectThrow(() => fresh(a), 'DI_CYCLE').path).toEqual(['a', 'b', 'a']);
});

test('a container does not keep a fresh instance that it need not dispose', async () => {
  const settings = provide(() => ({ n: 1 }));
  const made = [() => ({}), () => ({ n: settings.n })].map((make) => new WeakRef(fresh(provide(make))));
  await collectGarbage();
  expect(made.map((each) => each.deref())).toEqual([undefined, undefined]);
});

test('the handle that a decorator returns is not looked into', () => {
  const connect = vi.fn(() => JSON.parse(''));
  const service = provide(() => ({}));
  decorate(service, () => provide(connect));
  expect(() => resolve(service)).toThrow(SyntaxError);
  expect(connect).toHaveBeenCalledOnce();
});
