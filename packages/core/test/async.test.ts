import { inspect } from 'node:util';
import {
  currentScope,
  deferred,
  isBuilt,
  provide,
  provideAsync,
  provideFamily,
  providerInfo,
  resolve,
  resolveAsync,
  runInScope,
  runInScopeSync,
  supply,
  token,
} from '@di/core';
import { describe, expect, test, vi } from 'vitest';
import { expectRejection, expectThrow, gate, rejection, silenceErrors, tick } from './support.js';

const later = (value) => tick().then(() => value);

describe('async providers', () => {
  test('many callers share one run of the factory', async () => {
    const factory = vi.fn(() => later({ id: 1 }));
    const db = provideAsync(factory, { name: 'db' });
    expectThrow(() => db.id, 'DI_NOT_READY', '"db"', 'resolveAsync');
    expect(factory).not.toHaveBeenCalled();
    const all = Promise.all(Array.from({ length: 50 }, () => runInScope('request', () => resolveAsync(db))));
    expectThrow(() => db.id, 'DI_NOT_READY');
    expect(isBuilt(db)).toBe(false);
    expect(new Set([...(await all), resolve(db), await resolveAsync(db)]).size).toBe(1);
    expect([db.id, factory.mock.calls]).toEqual([1, [[]]]);
  });

  test.each([
    ['rejects', (error) => later().then(() => Promise.reject(error))],
    [
      'throws',
      (error) => {
        throw error;
      },
    ],
  ])('one that %s fails all who wait, and then recovers', async (_, failWith) => {
    const down = new Error('down');
    const factory = vi.fn(() => later({ up: true })).mockImplementationOnce(() => failWith(down));
    const db = provideAsync(factory);
    const errors = await Promise.all([1, 2, 3].map(() => rejection(resolveAsync(db))));
    expect(errors.map((error) => error === down)).toEqual([true, true, true]);
    expect([(await resolveAsync(db)).up, factory.mock.calls.length]).toEqual([true, 2]);
  });

  test('a failure is heard only after its clean-up, whose own failure is logged', async () => {
    const logError = silenceErrors();
    let locked = false;
    const connect = async () => {
      const wasLocked = locked;
      locked = true;
      currentScope().defer(() => later().then(() => (locked = false)));
      currentScope().defer(() => resolveAsync(db));
      throw wasLocked ? 'locked' : 'down';
    };
    const db = provideAsync(connect);
    expect([await rejection(resolveAsync(db)), await rejection(resolveAsync(db))]).toEqual(['down', 'down']);
    expect(logError.mock.calls.map(([error]) => error.code)).toEqual(['DI_CYCLE', 'DI_CYCLE']);
  });

  test('each request has its own', async () => {
    const id = token('id', { scope: 'request' });
    const user = provideAsync(() => later().then(() => ({ id: id.value })), { scope: 'request' });
    const serve = (value) =>
      runInScope('request', () => {
        supply(id, { value });
        return resolveAsync(user);
      });
    expect(await Promise.all([1, 2].map(serve))).toEqual([{ id: 1 }, { id: 2 }]);
    await expectRejection(resolveAsync(user), 'DI_NO_SCOPE');
    const ended = await runInScope('request', (scope) => scope);
    await expectRejection(
      ended.run(() => resolveAsync(user)),
      'DI_CLOSED',
    );
  });

  test('a request does not wait for a singleton that it set off', async () => {
    const { promise, open } = gate();
    const db = provideAsync(() => promise);
    const [ready] = await runInScope('request', () => [resolveAsync(db)]);
    open({ id: 1 });
    expect(await ready).toEqual({ id: 1 });
  });

  test('an alias of one is readied through', async () => {
    const db = provideAsync(() => later({ id: 1 }));
    expect(await resolveAsync(provideAsync(async () => provide(() => db)))).toBe(resolve(db));
  });
});

describe('uses', () => {
  test('async ones are readied at any depth, side by side, and sync ones stay lazy', async () => {
    const both = gate();
    let started = 0;
    const meet = () => {
      started++;
      if (started === 2) both.open();
      return both.promise.then(() => ({ n: 1 }));
    };
    const [secrets, cache] = [provideAsync(meet), provideAsync(meet)];
    const db = provideAsync(async () => ({ n: secrets.n + 1 }), { uses: [secrets] });
    const repository = provide(() => ({}), { uses: () => [db] });
    const app = provide(() => ({ n: db.n + cache.n }), { uses: [repository, cache] });
    expect([(await resolveAsync(app)).n, isBuilt(repository)]).toEqual([3, false]);
  });

  test("a singleton's request services are readied for each request, and skipped outside one", async () => {
    let count = 0;
    const user = provideAsync(() => later({ id: ++count }), { scope: 'request' });
    const mailer = provide(() => ({ to: () => user.id }), { uses: [user] });
    await resolveAsync(mailer);
    const serve = () => runInScope('request', async () => (await resolveAsync(mailer)).to());
    expect([await serve(), await serve()]).toEqual([1, 2]);
    const ended = await runInScope('request', (scope) => scope);
    await ended.run(() => resolveAsync(mailer));
    expect(count).toBe(2);
  });

  test('a token that was supplied with an async handle is readied', async () => {
    const store = token('store');
    supply(
      store,
      provideAsync(() => later({ n: 1 })),
    );
    expect(await resolveAsync(provide(() => ({ n: store.n }), { uses: [store] }))).toEqual({ n: 1 });
  });

  test('a scope waits for its service that a singleton is about to ready', async () => {
    const log = [];
    const slow = provideAsync(() => later({}));
    const cart = provideAsync(async () => ({}), { scope: 'job', uses: [slow], dispose: () => log.push('cart') });
    await runInScope('job', () => void resolveAsync(provide(() => ({}), { uses: [cart] })));
    expect(log).toEqual(['cart']);
  });

  test('a failure below keeps the factory from running', async () => {
    const factory = vi.fn();
    const broken = provideAsync(() => Promise.reject('down'));
    expect(await rejection(resolveAsync(provideAsync(factory, { uses: [broken] })))).toBe('down');
    expect(factory).not.toHaveBeenCalled();
  });

  test('a function must give a list of handles', async () => {
    const service = provide(() => ({}), { name: 'service', uses: () => undefined });
    await expectRejection(resolveAsync(service), 'DI_USAGE', '`uses` of "service" must be a list');
  });

  test('a chain of 5,000 is readied', async () => {
    let top = provideAsync(async () => ({ n: 0 }));
    for (let i = 0; i < 5000; i++) {
      const below = top;
      top = provideAsync(async () => ({ n: below.n + 1 }), { uses: [below] });
    }
    expect((await resolveAsync(top)).n).toBe(5000);
  });
});

describe('two-way providers', () => {
  const define = (async, dispose) => provide(() => ({ by: 'sync' }), { scope: 'job', async, dispose });

  test('both factories share one cache', async () => {
    const service = define(() => later({ by: 'async' }));
    expect(await runInScope('job', async () => (await resolveAsync(service)).by + service.by)).toBe('asyncasync');
    expect(await runInScope('job', async () => service.by + (await resolveAsync(service)).by)).toBe('syncsync');
  });

  test('in a race the first to finish stays, and the other is disposed', async () => {
    const { promise, open } = gate();
    const disposed = [];
    const service = define(
      () => promise,
      ({ by }) => disposed.push(by),
    );
    await runInScope('job', async () => {
      const waiting = resolveAsync(service);
      const winner = resolve(service);
      expect(await waiting).toBe(winner);
      open({ by: 'async' });
      await tick();
      expect([disposed, service.by]).toEqual([['async'], 'sync']);
    });
    expect(disposed).toEqual(['async', 'sync']);
  });

  test('one object from both factories is disposed once, at the end', async () => {
    const [client, dispose] = [{}, vi.fn()];
    const service = provide(() => client, { scope: 'job', async: () => later(client), dispose });
    await runInScope('job', async () => {
      await Promise.all([resolveAsync(service), resolve(service), later().then(later)]);
      expect(dispose).not.toHaveBeenCalled();
    });
    expect(dispose).toHaveBeenCalledOnce();
  });

  test("closing waits for the loser, and reports its disposer's failure", async () => {
    const service = define(
      () => later({ by: 'async' }),
      ({ by }) => later().then(() => Promise.reject(by)),
    );
    const failed = runInScope('job', () => Promise.all([resolveAsync(service), resolve(service)]));
    expect((await expectRejection(failed, 'DI_DISPOSE')).errors).toEqual(['async', 'sync']);
  });
});

describe('deferred', () => {
  class Db {
    #rows = [1];
    size = 1;
    query(more) {
      return [...this.#rows, more];
    }
  }

  test('each method awaits the instance, then calls it', async () => {
    const db = deferred(provideAsync(() => later(new Db()), { name: 'db' }));
    expect(db.query).toBe(db.query);
    expect(await Promise.all([db.query(2), db.query(3)])).toEqual([
      [1, 2],
      [1, 3],
    ]);
    await expectRejection(db.size(), 'DI_USAGE', '"size" of "db" must be a method');
  });

  test('awaiting, printing and serialising build nothing', async () => {
    const handle = provide(() => new Db(), { name: 'db' });
    const db = await deferred(handle);
    expect([JSON.stringify(db), `${db}`, db.$$typeof]).toEqual(['{}', '[object Object]', undefined]);
    expect(inspect(db)).toBe('[handle db: unbuilt]');
    expectThrow(() => deferred({}), 'DI_USAGE', 'deferred()');
  });

  test('the method is called before a closing scope disposes the instance', async () => {
    const log = [];
    const options = { scope: 'job', dispose: () => log.push('disposed') };
    const audit = deferred(provideAsync(() => later({ write: () => log.push('written') }), options));
    await runInScope('job', () => void audit.write());
    expect(log).toEqual(['written', 'disposed']);
  });
});

test('a service in a cycle of `uses` is built after the others, if it is the one that is asked for', async () => {
  const log = [];
  const make = (name) => () =>
    tick().then(() => {
      log.push(name);
      return {};
    });
  const a = provideAsync(make('a'), { uses: () => [b, c] });
  const b = provideAsync(make('b'), { uses: () => [a] });
  const c = provideAsync(() => tick().then(make('c')));
  await resolveAsync(a);
  expect(log).toEqual(['b', 'c', 'a']);
});

test('a `uses` function that depends on the caller is called once for each readying', async () => {
  const db = provideAsync(async () => ({}));
  const uses = vi.fn(() => {
    currentScope();
    return [db];
  });
  await resolveAsync(provide(() => ({}), { uses }));
  expect([uses.mock.calls.length, isBuilt(db)]).toEqual([1, true]);
});

test('a service is readied with all that its singletons need, in each request', async () => {
  const needs = [1, 2].map(() => provideAsync(async () => ({}), { scope: 'request' }));
  const app = provide(() => ({}), { uses: [provide(() => ({}), { uses: needs })] });
  for (const _ of 'ab')
    expect(await runInScope('request', () => resolveAsync(app).then(() => needs.map(isBuilt)))).toEqual([true, true]);
});

test('a `uses` function that looks at the scope and then at another service is still called each time', async () => {
  const uses = vi.fn(() => {
    currentScope();
    providerInfo(provide(() => ({}), { uses: () => [] }));
    return [];
  });
  const service = provide(() => ({}), { uses });
  for (const _ of 'ab') await resolveAsync(service);
  expect(uses).toHaveBeenCalledTimes(2);
});

test('a sync factory that sets off an async one still depends on what it reads afterwards', () => {
  const db = provideAsync(async () => ({}), { name: 'db' });
  const service = provide(() => ({ ready: resolveAsync(db), value: token('missing').value }), { name: 'service' });
  expect(expectThrow(() => resolve(service), 'DI_NOT_SUPPLIED').path).toEqual(['service', 'missing']);
});

test('after a race that the sync factory won, an evicted member is built by the async one again', async () => {
  const poolOf = provideFamily(() => ({ by: 'sync' }), { async: () => tick().then(() => ({ by: 'async' })) });
  await Promise.all([resolveAsync(poolOf('a')), resolve(poolOf('a')), tick().then(tick)]);
  await poolOf.evict('a');
  expect(await resolveAsync(poolOf('a'))).toEqual({ by: 'async' });
});

test('a service whose scope has closed readies nothing', async () => {
  const db = provideAsync(async () => ({}));
  const service = provide(() => ({}), { scope: 'request', uses: [db] });
  const late = runInScopeSync('request', (scope) => scope.bind(() => resolveAsync(service)));
  await expectRejection(late(), 'DI_CLOSED');
  expect(isBuilt(db)).toBe(false);
});
