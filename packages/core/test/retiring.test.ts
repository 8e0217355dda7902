// Eviction, overrides and the other features, in combination.
import {
  createContainer,
  currentScope,
  decorate,
  fresh,
  isBuilt,
  lazy,
  openScope,
  provide,
  provideAsync,
  provideFamily,
  resolve,
  resolveAsync,
  runInScope,
  runInScopeSync,
  supply,
  token,
  tryResolve,
} from '@di/core';
import { describe, expect, test, vi } from 'vitest';
import {
  buildAll,
  collectGarbage,
  expectRejection,
  expectThrow,
  gate,
  logged,
  rejection,
  silenceErrors,
  thrown,
  tick,
} from './support.js';

function pools(options) {
  let count = 0;
  const log = [];
  const dispose = ({ id }) => log.push(id);
  return { poolOf: provideFamily((key) => ({ id: `${key}${++count}` }), { dispose, ...options }), log, dispose };
}

describe('a disposer hands back to the instance that its service came from', () => {
  test.each([
    ['its factory read', (pool) => pool],
    ['a request service read for it', (pool) => provide(() => ({ id: pool.id }), { scope: 'request' })],
    ['a singleton read for it', (pool) => provide(() => ({ id: pool.id }))],
    ['an alias led to', (pool) => provide(() => pool)],
  ])('the evicted one that %s', async (_, via) => {
    const { poolOf, log } = pools();
    const source = via(poolOf('a'));
    const dispose = async () => log.push(`release ${poolOf('a').id} ${(await resolveAsync(poolOf('a'))).id}`);
    const connection = provide(() => ({ from: source.id }), { scope: 'request', dispose });
    const request = openScope('request');
    request.run(() => resolve(connection));
    const evicted = poolOf.evict('a');
    expect(request.run(() => poolOf('a').id)).toBe('a2');
    await Promise.all([request.close(), evicted]);
    expect(log).toEqual(['release a1 a1', 'a1']);
  });

  test('each of two services to its own, and one that read none to the current one', async () => {
    const { poolOf, log } = pools();
    const define = (read) =>
      provide(() => ({ from: read && poolOf('a').id }), {
        scope: 'request',
        dispose: ({ from }) => log.push(`${from} to ${poolOf('a').id}`),
      });
    await runInScope('request', async () => {
      for (const _ of 'ab') {
        resolve(define(true));
        await poolOf.evict('a');
      }
      resolve(define(false));
    });
    await tick();
    expect(log).toEqual(['false to a3', 'a2 to a2', 'a1 to a1', 'a1', 'a2']);
  });

  test('the real one that was overridden since', async () => {
    const seen = [];
    const pool = provide(() => ({ id: 'real' }));
    const connection = provide(() => ({ from: pool.id }), { dispose: ({ from }) => seen.push([from, pool.id]) });
    const container = createContainer();
    container.run(() => {
      resolve(connection);
      container.override(pool, { id: 'fake' });
      return resolve(connection);
    });
    await container.close();
    expect(seen).toEqual([
      ['fake', 'fake'],
      ['real', 'real'],
    ]);
  });
});

describe('an eviction waits for a factory in flight that has read the member', () => {
  test.each(['singleton', 'request'])('also when another eviction has taken that %s', async (scope) => {
    const { poolOf, log, dispose } = pools();
    const { promise, open } = gate();
    const both = provideAsync(async () => ({ id: `on ${poolOf('a').id} ${poolOf('b').id}`, _: await promise }), {
      scope,
      dispose,
    });
    const request = runInScope('request', () => resolveAsync(both));
    const evicted = ['a', 'b'].map(poolOf.evict);
    await tick();
    expect(log).toEqual([]);
    open();
    await Promise.all([request, ...evicted]);
    expect(log).toEqual(['on a1 b2', 'a1', 'b2']);
  });

  test('and for the clean-up of one that fails', async () => {
    const { poolOf, log } = pools();
    const { promise, open } = gate();
    const broken = provide(() => {
      currentScope().defer(() => promise.then(() => log.push(`undone on ${poolOf('a').id}`)));
      throw poolOf('a').id;
    });
    expect(() => resolve(broken)).toThrow('a1');
    const evicted = poolOf.evict('a');
    await tick().then(open);
    await evicted;
    expect(log).toEqual(['undone on a1', 'a1']);
  });

  test('and for a sync one that evicts what it has read, which is then built anew', async () => {
    const { poolOf, log, dispose } = pools();
    const evictOnce = vi.fn().mockImplementationOnce(() => poolOf.evict('a'));
    const make = () => {
      const instance = { id: `on ${poolOf('a').id}` };
      evictOnce();
      return instance;
    };
    const service = provide(make, { dispose });
    expect(service.id).toBe('on a1');
    await tick();
    expect([log, service.id]).toEqual([['on a1', 'a1'], 'on a2']);
  });

  test('and what `uses` it is readied with its successor', async () => {
    const { poolOf } = pools();
    const { promise, open } = gate();
    const cache = provideAsync(async () => ({ id: poolOf('a').id, _: await promise }));
    const ready = resolveAsync(provide(() => ({ id: cache.id }), { uses: [cache] }));
    await tick();
    poolOf.evict('a');
    open();
    expect(await ready).toEqual({ id: 'a2' });
  });
});

test('a service that caught a failure, or made a fresh part, goes with what those read', async () => {
  const { poolOf } = pools();
  const broken = provide(() => JSON.parse(poolOf('a').id));
  const part = provide(() => ({ id: poolOf('a').id }));
  const handles = [provideAsync(() => resolveAsync(broken).catch(() => ({}))), provide(() => ({ part: fresh(part) }))];
  await Promise.all(handles.map(resolveAsync));
  await poolOf.evict('a');
  expect(handles.map(isBuilt)).toEqual([false, false]);
});

test('a singleton keeps no request alive that has read it', async () => {
  const pool = provide(() => ({ id: 1 }));
  const part = provide(() => ({ id: pool.id }));
  const broken = provide(() => JSON.parse(`${pool.id},`), { scope: 'request' });
  const use = (scope) => {
    resolve(provide(() => ({ id: pool.id }), { scope: 'request' }));
    expect(() => resolve(broken)).toThrow(SyntaxError);
    return [scope, fresh(part), resolve(lazy(() => ({ id: pool.id })))].map((each) => new WeakRef(each));
  };
  const refs = [...runInScopeSync('request', use), new WeakRef(fresh(part))];
  await collectGarbage();
  expect(refs.map((ref) => ref.deref())).toEqual(Array(4).fill(undefined));
});

describe('evictions that wait for each other end', () => {
  test.each([['ab'], ['abc']])('among the async members %s', async (keys) => {
    const next = (key) => keys[(keys.indexOf(key) + 1) % keys.length];
    const async = (key) =>
      tick()
        .then(() => poolOf.evict(next(key)))
        .then(() => ({ id: key }));
    const { poolOf } = pools({ async });
    const built = await Promise.all([...keys].map((key) => resolveAsync(poolOf(key))));
    expect(built.map(({ id }) => id).join('')).toBe(keys);
  });

  test('between a factory and the disposer that it sets off', async () => {
    const logError = silenceErrors();
    const async = (key) =>
      tick()
        .then(() => poolOf.evict('a'))
        .then(() => ({ id: key }));
    const { poolOf } = pools({ async, dispose: () => poolOf.evict('b') });
    resolve(poolOf('a'));
    expect([await resolveAsync(poolOf('b')), logError.mock.calls]).toEqual([{ id: 'b' }, []]);
  });

  test('and a disposer that awaits the evicting factory is a cycle', async () => {
    const { poolOf } = pools({ dispose: () => resolveAsync(evictor) });
    const evictor = provideAsync(() => poolOf.evict('a').then(() => ({})));
    resolve(poolOf('a'));
    expect((await rejection(resolveAsync(evictor))).errors[0].code).toBe('DI_CYCLE');
  });
});

describe('a decorated token keeps its value, and is decorated anew', () => {
  function decorated(source, scope) {
    const user = token('user', { scope });
    decorate(user, ({ name }) => ({ name: `${name} of ${source.id}` }));
    return user;
  }

  test.each(['singleton', 'request'])('in a %s, when what its decorator read is overridden', async (scope) => {
    const tenant = provide(() => ({ id: 'real' }));
    const user = decorated(tenant, scope);
    await using container = createContainer();
    container.run(() =>
      runInScopeSync('request', () => {
        supply(user, { name: 'Ada' });
        container.override(tenant, { id: 'first' });
        expectThrow(() => supply(user, { name: 'Bo' }), 'DI_USAGE', 'already');
        expect(tryResolve(user)).toEqual({ name: 'Ada of first' });
        container.override(tenant, { id: 'second' });
        expect(user.name).toBe('Ada of second');
      }),
    );
  });

  test('when that is evicted', async () => {
    const { poolOf } = pools();
    const user = decorated(poolOf('a'), 'singleton');
    supply(user, { name: 'Ada' });
    await poolOf.evict('a');
    expect(await resolveAsync(user)).toEqual({ name: 'Ada of a2' });
  });
});

test('a lazy value is kept when what it read is overridden or evicted', async () => {
  const { poolOf } = pools();
  const db = provide(() => ({ n: 1 }));
  await using container = createContainer();
  await container.run(async () => {
    const factory = vi.fn(() => ({ text: db.n + poolOf('a').id }));
    const value = lazy(factory);
    const service = provide(() => ({ text: value.text }));
    resolve(service);
    container.override(db, { n: 2 });
    await poolOf.evict('a');
    expect([value.text, service.text, factory.mock.calls.length]).toEqual(['1a1', '1a1', 1]);
  });
});

describe('overrideWith a plain function', () => {
  test('that returns a promise works for a caller who awaits it', async () => {
    const db = provide(() => ({ by: 'real' }));
    await using container = createContainer();
    container.overrideWith(db, () => Promise.resolve({ by: 'fake' }));
    await container.run(async () => {
      expectThrow(() => db.by, 'DI_INVALID_INSTANCE', 'an async function');
      expect([await resolveAsync(db), db.by]).toEqual([{ by: 'fake' }, 'fake']);
    });
  });

  test('that returns a value runs once, and stays lazy under `uses`', async () => {
    const db = provide(() => ({ by: 'real' }));
    const factory = vi.fn(() => ({ by: 'fake' }));
    await using container = createContainer();
    container.overrideWith(db, factory);
    await container.run(async () => {
      await resolveAsync(provide(() => ({}), { uses: [db] }));
      expect(factory).not.toHaveBeenCalled();
      expect(await Promise.all([resolveAsync(db), db.by])).toEqual([{ by: 'fake' }, 'fake']);
      expect(factory.mock.calls).toEqual([[]]);
      container.overrideWith(db, () => 1);
      await expectRejection(resolveAsync(db), 'DI_INVALID_INSTANCE');
    });
  });
});

describe('while an instance is retired', () => {
  /** Runs `body` in a container that has retired an instance, and not yet disposed it. */
  async function besideRetired(body) {
    await using container = createContainer();
    const other = provide(() => ({}));
    container.overrideWith(other, () => ({}));
    container.run(() => resolve(other));
    container.override(other, {});
    await container.run(() => runInScope('request', body));
  }

  test('a scope that a disposer opens still has instances of its own', async () => {
    let count = 0;
    const seen = [];
    const connection = provide(() => ({ id: ++count }), { scope: 'request' });
    const dispose = () =>
      seen.push(
        connection.id,
        runInScopeSync('request', () => connection.id),
      );
    await besideRetired(() => resolve(provide(() => ({ on: connection.id }), { scope: 'request', dispose })));
    expect(seen).toEqual([1, 2]);
  });

  test("a disposer gets a handle's own instance, and not a fresh one that its service made", async () => {
    let count = 0;
    const seen = [];
    const connection = provide(() => ({ id: ++count }), { scope: 'request', dispose: () => {} });
    const service = provide(() => ({ on: [connection.id, fresh(connection).id] }), {
      scope: 'request',
      dispose: () => seen.push(connection.id),
    });
    await besideRetired(() => resolve(service));
    expect(seen).toEqual([1]);
  });

  test('a disposer whose service caught a failed build gets the instance that was built later', async () => {
    const seen = [];
    const connect = vi.fn(() => ({ id: 2 })).mockReturnValueOnce(null);
    const connection = provide(connect, { scope: 'request' });
    const service = provide(() => ({ failure: thrown(() => connection.id) }), {
      scope: 'request',
      dispose: () => seen.push(connection.id),
    });
    await besideRetired(() => buildAll(service, connection));
    expect(seen).toEqual([2]);
  });
});

test('a disposer hands back to the latest instance that its own factory read', async () => {
  let count = 0;
  const seen = [];
  const poolOf = provideFamily(() => ({ id: ++count }));
  const part = provide(() => ({ on: poolOf('a').id }));
  const replace = () => void poolOf.evict('a');
  const connect = async () => {
    resolve(poolOf('a'));
    await tick().then(replace);
    const { id } = poolOf('a');
    await tick().then(replace);
    return { id, part: fresh(part) };
  };
  const dispose = ({ id }) => seen.push(id, poolOf('a').id);
  await runInScope('request', () => resolveAsync(provideAsync(connect, { scope: 'request', dispose })));
  expect(seen).toEqual([2, 2]);
});

test('a member that a disposer evicts while its scope is disposing keeps its place in the order', async () => {
  const log = [];
  const poolOf = provideFamily(() => ({}), { scope: 'request', dispose: () => log.push('pool') });
  const holder = logged(log, 'holder', () => ({ pool: poolOf('a') }));
  const evictor = provide(() => ({}), { scope: 'request', dispose: () => poolOf.evict('a') });
  await runInScope('request', () => buildAll(poolOf('a'), holder, evictor));
  expect(log).toEqual(['holder', 'pool']);
});
