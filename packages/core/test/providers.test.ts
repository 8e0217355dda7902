import {
  DiError,
  deferred,
  isBuilt,
  isHandle,
  provide,
  provideAsync,
  providerInfo,
  resolve,
  resolveAsync,
  runInScope,
  runInScopeSync,
  supply,
  token,
  tryResolve,
} from '@di/core';
import { describe, expect, test, vi } from 'vitest';
import { expectRejection, expectThrow, thrown } from './support.js';

describe('provide', () => {
  test('builds nothing until first use, and then once', () => {
    const factory = vi.fn(() => ({ n: 1 }));
    const service = provide(factory);
    expect([isHandle(service), isBuilt(service), factory.mock.calls]).toEqual([true, false, []]);
    expect(service.n + service.n).toBe(2);
    expect([isBuilt(service), factory.mock.calls]).toEqual([true, [[]]]);
  });

  test('is named after the file and line of its definition', () => {
    const line = Number(/providers\.test\.ts:(\d+)/.exec(new Error().stack)[1]) + 1;
    const handles = [provide(() => ({})), provideAsync(async () => ({}))];
    expect(handles.map((each) => providerInfo(each).name)).toEqual(Array(2).fill(`providers.test.ts:${line}`));
    expect(new Error().stack.split('\n').length).toBeGreaterThan(2);
  });

  test.each([
    ['    at file:///app/my%20app/db.js?t=12:3:9', 'db.js:3'],
    ['    at Object.<anonymous> (C:\\app\\db.js:30:19)', 'db.js:30'],
    ['    at db.js:4:1', 'db.js:4'],
    ['make@https://example.test/app.js:7:2\n', 'app.js:7'],
    ['', 'anonymous'],
  ])('reads the call site %j', (frame, name) => {
    vi.spyOn(Error, 'captureStackTrace').mockImplementationOnce((site) => {
      site.stack = `Error\n${frame}`;
    });
    expect(providerInfo(provide(() => ({}))).name).toBe(name);
  });

  test('a name is never an identity', () => {
    const [a, b] = [1, 2].map((n) => provide(() => ({ n }), { name: 'same' }));
    expect([a.n, b.n]).toEqual([1, 2]);
  });

  test("a factory's error reaches the caller unwrapped, and is not cached", () => {
    const denied = Object.assign(new Error('no'), { status: 401 });
    const factory = vi.fn(() => ({ ok: true }));
    factory.mockImplementationOnce(() => {
      throw denied;
    });
    const inner = provide(factory);
    const outer = provide(() => ({ ok: inner.ok }));
    expect(thrown(() => outer.ok)).toBe(denied);
    expect([isBuilt(inner), isBuilt(outer), outer.ok]).toEqual([false, false, true]);
  });

  test.each([
    [null, 'null'],
    [undefined, 'undefined'],
    [0, 'a number'],
    ['hunter2', 'a string'],
    ['', 'an empty string'],
    [false, 'a boolean'],
  ])('%j is no instance', async (value, words) => {
    const service = provide(() => value, { name: 'user' });
    const error = expectThrow(() => service.x, 'DI_INVALID_INSTANCE', '"user"', words, '{ value }', 'tryResolve');
    expect(error.message).not.toContain('hunter2');
    await expectRejection(resolveAsync(provideAsync(async () => value)), 'DI_INVALID_INSTANCE');
  });

  test('a promise is no instance, is not disposed, and its rejection does not go unhandled', () => {
    const dispose = vi.fn();
    const service = provide(() => Promise.reject(new Error('late')), { scope: 'job', dispose });
    runInScopeSync('job', () => expectThrow(() => service.x, 'DI_INVALID_INSTANCE', 'provideAsync'));
    expect(dispose).not.toHaveBeenCalled();
  });

  test('a service that merely has `then` is an instance', () => {
    // biome-ignore lint/suspicious/noThenProperty: a Fastify app has one
    const app = provide(() => ({ then() {}, port: 1 }));
    expect([app.port, app.then]).toEqual([1, undefined]);
  });

  test('a proxy that throws for unknown keys, or answers them all, is an instance and is not disposed', () => {
    const call = vi.fn();
    const strict = new Proxy({ port: 1 }, { get: (target, key) => target[key] ?? JSON.parse('') });
    const [settings, client] = [strict, new Proxy({}, { get: () => call })].map((it) =>
      provide(() => it, { scope: 'job' }),
    );
    runInScopeSync('job', () => client.ping(settings.port));
    expect(call.mock.calls).toEqual([[1]]);
  });

  test('an instance must be of the declared kind', () => {
    expectThrow(() => resolve(provide(() => () => 1)), 'DI_INVALID_INSTANCE', 'a function', "kind: 'function'");
    expectThrow(() => resolve(provide(() => [])), 'DI_INVALID_INSTANCE', 'an array', "kind: 'array'");
    expectThrow(() => resolve(provide(() => ({}), { kind: 'array' })), 'DI_INVALID_INSTANCE', 'Remove');
  });

  test.each([
    [() => provide({}), 'factory of provide() must be a function, not an object'],
    [() => provideAsync(null), 'factory of provideAsync() must be a function, not null'],
    [() => provide(() => ({}), 'request'), 'options of provide() must be an object, not a string'],
    [() => provide(() => ({}), null), 'not null'],
    [() => provide(() => ({}), { lifetime: 'request' }), 'no option "lifetime". It takes: name, scope'],
    [() => provide(() => ({}), { toString: 1 }), 'no option "toString"'],
    [() => provide(() => ({}), { scope: '' }), '"scope" of provide() must be a name'],
    [() => provide(() => ({}), { kind: 'class' }), "'function' or 'array'"],
    [() => provide(() => ({}), { dispose: 'close' }), '"dispose"'],
    [
      () => provide(() => ({}), { uses: [token('a'), undefined] }),
      'Item 1 of `uses` must be a handle, not undefined. If it is defined later',
    ],
    [
      () => provide(() => ({}), { uses: [deferred(token('a'))] }),
      'not an object. Pass serviceOf(Class), or the handle',
    ],
    [() => provide(() => ({}), { uses: token('a', { kind: 'function' }) }), 'a list of handles'],
    [() => provide(() => ({}), { uses: 1 }), 'a list of handles'],
    [() => provideAsync(async () => ({}), { async: async () => ({}) }), 'provideAsync() has no option "async"'],
    [() => token(), 'token() must be a name'],
    [() => token('a', { dispose() {} }), 'token() has no option "dispose"'],
  ])('bad arguments fail at the definition: %s', (define, words) => {
    expectThrow(define, 'DI_USAGE', words);
  });

  test('an option that is undefined counts as left out', () => {
    expect(provide(() => ({ n: 1 }), { scope: undefined, dispose: undefined }).n).toBe(1);
  });
});

describe('tokens', () => {
  const user = token('user', { scope: 'request' });

  test('take one value in each scope', () => {
    runInScopeSync('request', () => {
      expectThrow(() => user.name, 'DI_NOT_SUPPLIED', '"user"', 'supply()');
      supply(user, { name: 'a' });
      expectThrow(() => supply(user, { name: 'b' }), 'DI_USAGE', 'already', '"request" scope');
      expect(user.name).toBe('a');
    });
  });

  test('are supplied into the scope that owns them', () => {
    const version = token('version', { scope: 'singleton' });
    runInScopeSync('request', () => {
      runInScopeSync('thread', () => {
        supply(user, { name: 'a' });
        supply(version, { n: 2 });
      });
      expect(user.name).toBe('a');
    });
    expect(version.n).toBe(2);
    expectThrow(() => supply(version, {}), 'DI_USAGE', "{ scope: 'request' }");
  });

  test('may be supplied with a handle, which stays lazy', () => {
    const real = provide(() => ({ name: 'real' }));
    runInScopeSync('request', () => {
      supply(user, real);
      expect([isBuilt(real), isBuilt(user), user.name, isBuilt(user)]).toEqual([false, false, 'real', true]);
      expect(resolve(user)).toBe(resolve(real));
    });
  });

  test('refuse what cannot be right', async () => {
    expectThrow(() => supply(user, {}), 'DI_NO_SCOPE', 'is in the container', '@di/http adapter');
    expectThrow(() => supply({}, {}), 'DI_USAGE', 'a handle');
    for (const handle of [provide(() => ({})), provideAsync(async () => ({}))]) {
      expectThrow(() => supply(handle, {}), 'DI_USAGE', 'token()');
    }
    const ended = await runInScope('request', (scope) => {
      expectThrow(() => supply(user, null), 'DI_INVALID_INSTANCE');
      supply(user, {});
      return scope;
    });
    ended.run(() => expectThrow(() => supply(user, {}), 'DI_CLOSED'));
    ended.run(() => expectThrow(() => user.name, 'DI_CLOSED'));
  });
});

describe('resolving', () => {
  test.each([[{}], [null], [undefined], [1], [() => {}]])('%s is no handle, and comes back as it is', async (value) => {
    expect([isHandle(value), isBuilt(value)]).toEqual([false, false]);
    for (const result of [resolve(value), tryResolve(value), await resolveAsync(value)]) expect(result).toBe(value);
  });

  test('tryResolve gives undefined only for a missing scope or value', async () => {
    const user = token('user', { scope: 'request' });
    const alias = provide(() => user);
    const cart = provide(() => ({ owner: user.name }), { scope: 'request' });
    expect([tryResolve(user), tryResolve(alias), tryResolve(cart)]).toEqual([undefined, undefined, undefined]);
    const ended = await runInScope('request', (scope) => {
      expect([tryResolve(user), tryResolve(alias)]).toEqual([undefined, undefined]);
      expectThrow(() => tryResolve(cart), 'DI_NOT_SUPPLIED');
      expectThrow(() => tryResolve(provideAsync(async () => ({}))), 'DI_NOT_READY');
      supply(user, { name: 'a' });
      expect([tryResolve(alias), tryResolve(cart)]).toEqual([{ name: 'a' }, { owner: 'a' }]);
      expect(isHandle(tryResolve(alias))).toBe(false);
      return scope;
    });
    expect(ended.run(() => tryResolve(cart))).toBeUndefined();
  });

  test('a singleton alias of a request service follows each request', () => {
    let count = 0;
    const cart = provide(() => ({ id: ++count }), { scope: 'request' });
    const alias = provide(() => provide(() => cart));
    expect([1, 2].map(() => runInScopeSync('request', () => alias.id))).toEqual([1, 2]);
  });
});

describe('DiError', () => {
  test('has a code, a path and errors', () => {
    const missing = token('missing');
    const inner = provide(() => ({ x: missing.x }), { name: 'inner' });
    const outer = provide(() => ({ x: inner.x }), { name: 'outer' });
    const error = expectThrow(() => outer.x, 'DI_NOT_SUPPLIED', 'Path: outer → inner → missing');
    expect(error).toMatchObject({ name: 'DiError', path: ['outer', 'inner', 'missing'], errors: [] });
    expect(error).toBeInstanceOf(Error);
    expect(thrown(() => missing.x).message).not.toContain('Path');
    expect(new DiError('DI_CONFIG', 'bad').path).toEqual([]);
  });

  test('instanceof is false for anything else, and subclasses keep theirs', () => {
    class Special extends DiError {}
    expect([new Error(), null, 1, { code: 'DI_USAGE' }].some((value) => value instanceof DiError)).toBe(false);
    expect([new DiError('DI_USAGE', ''), new Special('DI_USAGE', '')].map((e) => e instanceof Special)).toEqual([
      false,
      true,
    ]);
  });
});

test('a query builder is refused like a promise, and is not run', () => {
  // biome-ignore lint/suspicious/noThenProperty: a query builder has one
  const query = { then: vi.fn(), catch: vi.fn() };
  expectThrow(() => resolve(provide(() => query)), 'DI_INVALID_INSTANCE', 'is a promise');
  expect([query.then.mock.calls, query.catch.mock.calls]).toEqual([[], []]);
});

test('an instance may be a proxy that throws for whatever it lacks', () => {
  const refuse = () => {
    throw new Error('no such setting');
  };
  const strict = new Proxy({ port: 1 }, { get: (target, key) => target[key] ?? refuse(), has: refuse });
  const lenient = new Proxy({ port: 2 }, { has: refuse });
  expect([strict, lenient].map((each) => provide(() => each).port)).toEqual([1, 2]);
});

describe('a default name', () => {
  const nameAt = (frame) => {
    vi.spyOn(Error, 'captureStackTrace').mockImplementationOnce((site) =>
      Object.assign(site, { stack: `Error\n${frame}` }),
    );
    return providerInfo(provide(() => ({}))).name;
  };

  test.each([
    ['    at make (/app/src/db.ts:12:34)', 'db.ts:12'],
    ['    at file:///app/db.js?t=1700:120:34', 'db.js:120'],
    ['    at C:\\app\\db.js:1:2\n    at main (C:\\app\\main.js:3:4)', 'db.js:1'],
    ['    at db.js:7:10', 'db.js:7'],
    ['    at /app/look at me.js:7:10', 'look at me.js:7'],
    ['    at /backup:1:2/db.js:7:10', 'db.js:7'],
    ['    at <anonymous>', 'anonymous'],
  ])('from the frame %j is %s', (frame, name) => {
    expect(nameAt(frame)).toBe(name);
  });

  test('captures one frame, and leaves the limit as it was', () => {
    const limits = [Error.stackTraceLimit];
    vi.spyOn(Error, 'captureStackTrace').mockImplementationOnce(() => limits.push(Error.stackTraceLimit));
    provide(() => ({}));
    expect([limits[1], Error.stackTraceLimit]).toEqual([1, limits[0]]);
  });
});

test('a path of up to 12 is shown whole, and a longer one by its ends', () => {
  const messageAt = (length) => {
    let inner = token('1');
    for (let n = 2; n <= length; n++) {
      const below = inner;
      inner = provide(() => ({ value: below.value }), { name: `${n}` });
    }
    return thrown(() => inner.value).message;
  };
  expect(messageAt(1)).toMatch(/tryResolve\(\)\.$/);
  expect(messageAt(12)).toContain('Path: 12 → 11 → 10 → 9 → 8 → 7 → 6 → 5 → 4 → 3 → 2 → 1');
  expect(messageAt(13)).toContain('Path: 13 → 12 → 11 → 10 → 9 → … → 5 → 4 → 3 → 2 → 1');
});

test('the HTTP adapter is suggested for a request service only', () => {
  expectThrow(() => token('user', { scope: 'request' }).name, 'DI_NO_SCOPE', '@di/http', 'in the container');
  expect(thrown(() => token('step', { scope: 'job' }).name).message).toMatch(/runInScope\('job', …\)\.$/);
});

test('a service that is used after its scope has closed says to await the work', () => {
  const cart = provide(() => ({}), { scope: 'request' });
  const late = runInScopeSync('request', (scope) => scope.bind(() => cart.items));
  expectThrow(late, 'DI_CLOSED', 'Await the work');
});

test('a failed disposal has a line for each failure, and shows nothing of what is no error', () => {
  const failWith = (name, error) =>
    provide(() => ({}), {
      scope: 'job',
      name,
      dispose: () => {
        throw error;
      },
    });
  const body = () => [failWith('a', 'a secret'), failWith('b', new Error('busy'))].forEach(resolve);
  expect(
    thrown(() => runInScopeSync('job', body))
      .message.split('\n')
      .slice(1),
  ).toEqual(['- "b": busy', '- "a"']);
});
