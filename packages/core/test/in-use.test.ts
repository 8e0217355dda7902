// `evict`, `max`, `idleMs` and `refresh` dispose nothing that is in use.

import {
  currentScope,
  deferred,
  fresh,
  isBuilt,
  openScope,
  provide,
  provideAsync,
  provideFamily,
  provideFamilyAsync,
  refresh,
  resolve,
  resolveAsync,
  runInScope,
  runInScopeSync,
} from '@di/core';
import { internalsFor } from '@di/core/internal';
import { INTERNALS_VERSION } from '@di/helpers';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { expectRejection, expectThrow, gate, tick } from './support.js';

const core = internalsFor('a test', INTERNALS_VERSION);

function pools(options) {
  let count = 0;
  const closed = [];
  const secret = provide(() => ({ n: 1 }));
  const connect = (key) => ({ id: `${key}${++count}`, n: secret.n, run: (work) => work() });
  const poolOf = provideFamily(connect, { dispose: ({ id }) => closed.push(id), ...options });
  return { poolOf, secret, closed };
}

function useFakeTimers() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => vi.useRealTimers());
}

/** Each starts a use of `pool`, which lasts until `ended` settles. */
const uses = {
  'an open scope that has used it': (pool, ended) =>
    runInScope('request', async () => {
      resolve(pool);
      await ended;
    }),
  'a scope that has used it through an alias': (pool, ended) =>
    runInScope('request', async () => {
      resolve(provide(() => pool, { scope: 'request' }));
      await ended;
    }),
  'a scope for which an external client has used it': (pool, ended) =>
    runInScope('request', async () => {
      provide(() => ({ query: () => pool.id }), { external: true }).query();
      await ended;
    }),
  'a scope for which a client of a client has used it': (pool, ended) =>
    runInScope('request', async () => {
      const inner = provide(() => ({ query: () => tick().then(() => pool.id) }), { external: true });
      provide(() => ({ query: () => inner.query() }), { external: true }).query();
      await ended;
    }),
  'a scope for which a statement has used it': (pool, ended) =>
    runInScope('request', async () => {
      await core.runAsClient('db', async () => pool.id);
      await ended;
    }),
  'a scope whose transaction has used it': (pool, ended) =>
    runInScope('request', async () => {
      await runInScope('thread', () => {
        core.countUsesForCaller();
        return runInScope('inner', () => pool.id);
      });
      await ended;
    }),
  'a scope that has made a fresh instance from it': (pool, ended) =>
    runInScope('request', async () => {
      fresh(provide(() => ({ id: pool.id })));
      await ended;
    }),
  'a deferred call': (pool, ended) => deferred(pool).run(() => ended),
  'a statement outside any scope': (pool, ended) => core.runAsClient('db', () => pool.run(() => ended)),
  'work outside any scope': (pool, ended) => core.runAsWork(() => pool.run(() => ended)),
  'a transaction': (pool, ended) => ended.then(core.instanceOf(pool).retain()),
};

const retirements = {
  evict: ({ poolOf }) => void poolOf.evict('a'),
  max: ({ poolOf }) => resolve(poolOf('b')),
  idleMs: () => vi.advanceTimersByTimeAsync(1000),
  refresh: ({ secret }) => refresh(secret),
};

describe.each(Object.keys(retirements))('%s', (how) => {
  test.each(Object.keys(uses))('waits for %s', async (use) => {
    useFakeTimers();
    const made = pools({ max: how === 'max' ? 1 : undefined, idleMs: how === 'idleMs' ? 100 : undefined });
    const { promise, open } = gate();
    const running = uses[use](made.poolOf('a'), promise);
    await tick().then(tick);
    await retirements[how](made);
    await tick();
    expect(made.closed).not.toContain('a1');

    open();
    await running;
    if (how === 'max' || how === 'idleMs') await retirements[how](made);
    await tick();
    expect(made.closed).toContain('a1');
  });
});

describe('evict', () => {
  test('waits for a scope that has used a singleton which was built on the member', async () => {
    const { poolOf, closed } = pools();
    const repository = provide(() => ({ id: poolOf('a').id }), { dispose: () => closed.push('repository') });
    const report = provide(() => ({ id: repository.id }));
    resolve(report);
    const request = openScope('request');
    request.run(() => report.id);
    const evicted = poolOf.evict('a');
    await tick();
    expect(closed).toEqual([]);
    await request.close();
    await evicted;
    expect(closed).toEqual(['repository', 'a1']);
  });

  test('waits 60 s at most for a scope that only used the member', async () => {
    useFakeTimers();
    const { poolOf, closed } = pools();
    await using stream = openScope('request');
    stream.run(() => poolOf('a').id);
    const evicted = poolOf.evict('a');
    await vi.advanceTimersByTimeAsync(59_999);
    expect(closed).toEqual([]);
    await vi.advanceTimersByTimeAsync(1);
    await evicted;
    expect(closed).toEqual(['a1']);
  });

  test.each([
    ['a running call', (pool, ended) => deferred(pool).run(() => ended)],
    [
      'a service that was built on the member',
      (pool, ended) =>
        runInScope('request', () => {
          const service = provide(() => ({ id: pool.id }), { scope: 'request' });
          // Reading a property builds the service.
          void service.id;
          return ended;
        }),
    ],
  ])('waits longer than that for %s', async (_, use) => {
    useFakeTimers();
    const { poolOf, closed } = pools();
    const { promise, open } = gate();
    use(poolOf('a'), promise);
    const evicted = poolOf.evict('a');
    await vi.advanceTimersByTimeAsync(600_000);
    expect(closed).toEqual([]);
    open();
    await evicted;
    expect([closed, vi.getTimerCount()]).toEqual([['a1'], 0]);
  });

  test('ends the use by the scope that calls it, and by those around that', async () => {
    const { poolOf, closed } = pools();
    await runInScope('request', async () => {
      resolve(poolOf('a'));
      await runInScope('job', async () => {
        resolve(poolOf('a'));
        await poolOf.evict('a');
        expect(closed).toEqual(['a1']);
      });
    });
  });

  test('from a request, does not wait for another request that has used the member', async () => {
    const { poolOf, closed } = pools();
    const other = openScope('request');
    other.run(() => poolOf('a').id);
    await runInScope('request', () => poolOf.evict('a'));
    expect([closed, isBuilt(poolOf('a'))]).toEqual([[], false]);
    await other.close().then(tick);
    expect(closed).toEqual(['a1']);
  });

  test.each([
    ['a deferred call', (pool, work) => deferred(pool).run(work)],
    ['a statement', (pool, work) => core.runAsClient('db', () => pool.run(work))],
  ])('from inside %s on the member, does not wait for itself', async (_, call) => {
    const { poolOf, closed } = pools();
    await call(poolOf('a'), async () => {
      await poolOf.evict('a');
      expect(closed).toEqual([]);
    });
    await tick();
    expect(closed).toEqual(['a1']);
  });
});

describe('refresh', () => {
  test('waits for a call on an ordinary singleton, but no longer than graceMs', async () => {
    useFakeTimers();
    const dispose = vi.fn();
    const pool = provideAsync(async () => ({ run: (work) => work() }), { dispose });
    await resolveAsync(pool);
    deferred(pool).run(() => gate().promise);
    await refresh(pool, { graceMs: 100 });
    await vi.advanceTimersByTimeAsync(99);
    expect(dispose).not.toHaveBeenCalled();
    await vi.advanceTimersByTimeAsync(1);
    expect(dispose).toHaveBeenCalledOnce();
  });

  test('waits for the scopes that were open at its own swap, and not for later ones', async () => {
    const { poolOf, secret, closed } = pools();
    resolve(poolOf('a'));
    const first = openScope('request');
    await refresh(secret);
    const second = openScope('request');
    await refresh(secret);
    await using _third = openScope('request');
    await first.close().then(tick);
    expect(closed).toEqual(['a1']);
    await second.close().then(tick);
    expect(closed).toEqual(['a1', 'a2']);
  });

  test('does not restart the idle time of a member', async () => {
    useFakeTimers();
    const { poolOf, secret, closed } = pools({ idleMs: 1000 });
    resolve(poolOf('a'));
    for (let elapsed = 0; elapsed < 900; elapsed += 100) {
      await vi.advanceTimersByTimeAsync(100);
      await refresh(secret);
    }
    expect(isBuilt(poolOf('a'))).toBe(true);
    await vi.advanceTimersByTimeAsync(100);
    expect([isBuilt(poolOf('a')), closed.length]).toEqual([false, 10]);
  });

  test('keeps the order in which members were used, and the requests that use them', async () => {
    const { poolOf, secret } = pools({ max: 3 });
    await using request = openScope('request');
    request.run(() => poolOf('held').id);
    for (const key of ['a', 'b', 'a']) resolve(poolOf(key));
    await refresh(secret);
    resolve(poolOf('c'));
    expect(['held', 'a', 'b', 'c'].filter((key) => isBuilt(poolOf(key)))).toEqual(['held', 'a', 'c']);
  });
});

describe('an async member is not built again while its disposer runs', () => {
  function documents(options, onSave = () => {}) {
    const saved = { a: [], b: [] };
    const load = async (key) => ({ key, edits: [...saved[key]] });
    const dispose = async ({ key, edits }) => {
      await tick();
      await onSave(key);
      saved[key] = edits;
    };
    return provideFamilyAsync(load, { dispose, ...options });
  }
  const edit = (document, text) => runInScope('request', async () => (await resolveAsync(document)).edits.push(text));

  test('after a limit has retired it', async () => {
    const documentOf = documents({ max: 1 });
    await edit(documentOf('a'), 'first');
    await edit(documentOf('b'), 'other');
    await edit(documentOf('a'), 'second');
    expect(documentOf('a').edits).toEqual(['first', 'second']);
  });

  test('after an eviction that nobody awaits, also for `uses` and a factory', async () => {
    const documentOf = documents();
    await edit(documentOf('a'), 'first');
    documentOf.evict('a');
    const byUses = provide(() => ({ edits: documentOf('a').edits }), { uses: [documentOf('a')] });
    const byFactory = provideAsync(async () => ({ edits: (await resolveAsync(documentOf('a'))).edits }));
    const found = await Promise.all([byUses, byFactory, documentOf('a')].map(resolveAsync));
    expect(found.map(({ edits }) => edits)).toEqual([['first'], ['first'], ['first']]);
  });

  test.each([
    ['that it starts', false],
    ['that was waiting already', true],
  ])('unless the disposer waits for it, through a factory %s', async (_, isStartedFirst) => {
    const audit = provideAsync(async () => ({ edits: (await resolveAsync(documentOf('a'))).edits }));
    const onSave = vi.fn().mockImplementationOnce(() => resolveAsync(audit));
    const documentOf = documents({}, onSave);
    await edit(documentOf('a'), 'first');
    const evicted = documentOf.evict('a');
    if (isStartedFirst) resolveAsync(audit);
    await evicted;
    expect(audit.edits).toEqual([]);
  });

  test.each([
    ['its own', 'factory'],
    ['its own', 'uses'],
    ['an earlier', 'factory'],
  ])('unless the disposer waits for %s refresh, which needs it in a new %s', async (whose, where) => {
    let isNeeded = false;
    const load = async () => ({ key: isNeeded && (await resolveAsync(documentOf('a'))).key });
    const uses = where === 'uses' ? () => (isNeeded ? [documentOf('a')] : []) : undefined;
    const routes = provideAsync(load, { uses });
    const unrelated = provide(() => ({}));
    const onSave = vi.fn().mockImplementationOnce(() => refresh(whose === 'its own' ? routes : unrelated));
    const documentOf = documents({}, onSave);
    await Promise.all([documentOf('a'), routes, unrelated].map(resolveAsync));
    isNeeded = true;
    await Promise.all([documentOf.evict('a'), whose === 'an earlier' && refresh(routes)]);
    expect(routes.key).toBe('a');
  });

  test('for a refresh that begins after the one which the disposer awaited has ended', async () => {
    let isNeeded = false;
    const routes = provideAsync(async () => ({ edits: isNeeded && (await resolveAsync(documentOf('a'))).edits }));
    const [refreshed, saving] = [gate(), gate()];
    const onSave = vi.fn().mockImplementationOnce(async () => {
      refreshed.open(await refresh(routes));
      await saving.promise;
    });
    const documentOf = documents({}, onSave);
    await resolveAsync(routes);
    await edit(documentOf('a'), 'first');
    documentOf.evict('a');
    await refreshed.promise;
    isNeeded = true;
    await Promise.all([refresh(routes), tick().then(saving.open)]);
    expect(routes.edits).toEqual(['first']);
  });

  test("unless two disposers wait for each other's members", async () => {
    const waited = new Set();
    const onSave = (key) => {
      if (waited.has(key)) return false;
      waited.add(key);
      return resolveAsync(documentOf(key === 'a' ? 'b' : 'a'));
    };
    const documentOf = documents({}, onSave);
    await Promise.all([...'ab'].map((key) => resolveAsync(documentOf(key))));
    await Promise.all([...'ab'].map(documentOf.evict));
    expect([...'ab'].map((key) => isBuilt(documentOf(key)))).toEqual([true, true]);
  });
});

test('the internals refuse a package of another release', () => {
  expectThrow(
    () => internalsFor('@di/transaction', INTERNALS_VERSION + 1),
    'DI_USAGE',
    '@di/transaction',
    'same version',
  );
});

describe('max, outside any scope', () => {
  const connect = () => ({
    isOpen: true,
    query() {
      return tick().then(() => this.isOpen);
    },
  });
  const dispose = (pool) => (pool.isOpen = false);

  test.each([
    ['a deferred call', (pool) => deferred(pool).query()],
    [
      'a transaction',
      async (pool) => {
        const { value, release } = await core.retainWhenReady(pool);
        return value.query().finally(release);
      },
    ],
    [
      'a statement that a builder sends later',
      async (pool) => {
        const { value, retain } = core.instanceOf(pool);
        for (const _ of 'abc') await undefined;
        return value.query().finally(retain());
      },
    ],
  ])('keeps a new member open for %s while all others are busy', async (_, query) => {
    const factory = vi.fn(connect);
    const poolOf = provideFamily(factory, { max: 1, dispose });
    expect(await Promise.all([...'abcb'].map((key) => query(poolOf(key))))).toEqual([true, true, true, true]);
    expect(factory).toHaveBeenCalledTimes(3);
  });

  test('a long deferred call keeps only its own member in use', async () => {
    const { poolOf, closed } = pools({ max: 1 });
    const consumerOf = provideFamily(() => ({ run: (work) => work() }));
    await deferred(consumerOf('queue')).run(async () => {
      for (const key of 'abc') await tick(resolve(poolOf(key)));
      expect(closed).toEqual(['a1', 'b2']);
    });
  });
});

test('a use by work that has outlived an inner scope counts for its request', async () => {
  const { poolOf, closed } = pools({ max: 1 });
  await runInScope('request', async () => {
    const step = await runInScope('step', (scope) => scope);
    step.run(() => poolOf('a').id);
    await runInScope('job', () => poolOf('b').id, { detached: true });
    expect(closed).toEqual(['b2']);
  });
});

test('a member that a new service has read during a refresh is not retired at the swap', async () => {
  let keys = [];
  const { poolOf, secret, closed } = pools({ max: 1 });
  const { promise, open } = gate();
  const router = provideAsync(async () => {
    resolve(secret);
    if (keys.length > 0) await promise;
    return { ids: keys.map((key) => poolOf(key).id) };
  });
  await resolveAsync(router);
  keys = ['c', 'b'];
  const refreshed = refresh(secret).then(tick);
  await tick();
  await runInScope('request', () => poolOf('b').id);
  open();
  await refreshed;
  expect(router.ids.filter((id) => closed.includes(id))).toEqual([]);
});

describe('nothing hangs', () => {
  const member = (options) => provideFamilyAsync(async () => ({ run: (work) => work?.() }), options);

  test("where a dependent's disposer waits for a job that needs the member", async () => {
    const dbOf = member({ dispose() {} });
    const { promise, open } = gate();
    const job = promise.then(() => deferred(dbOf('a')).run(() => 'done'));
    await resolveAsync(dbOf('a'));
    resolve(provide(() => ({ db: resolve(dbOf('a')) }), { dispose: () => Promise.all([open(), job]) }));
    await dbOf.evict('a');
    expect(await job).toBe('done');
  });

  test.each([
    [
      'evicts',
      (needy) => {
        const otherOf = provideFamily(() => ({}), needy);
        resolve(otherOf('a'));
        return otherOf.evict('a');
      },
    ],
    [
      'closes a scope with',
      (needy) => runInScope('job', () => resolve(provide(() => ({}), { scope: 'job', ...needy }))),
    ],
  ])("where a member's disposer %s something whose disposer needs the member", async (_, setOff) => {
    const dbOf = member({ dispose: () => setOff({ dispose: () => resolveAsync(dbOf('a')) }) });
    await resolveAsync(dbOf('a'));
    await dbOf.evict('a');
    expect(isBuilt(dbOf('a'))).toBe(true);
  });

  test('where a disposer never ends: the member is built again after 60 s, with a warning', async () => {
    useFakeTimers();
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    const dbOf = member({ dispose: () => gate().promise });
    await resolveAsync(dbOf('a'));
    dbOf.evict('a');
    const rebuilt = resolveAsync(dbOf('a'));
    await vi.advanceTimersByTimeAsync(59_999);
    expect(isBuilt(dbOf('a'))).toBe(false);
    await vi.advanceTimersByTimeAsync(1);
    await rebuilt;
    expect(warn).toHaveBeenCalledWith(expect.stringContaining('disposer'), { code: 'DI_STUCK' });
  });

  test('where a deferred call evicts its member from a callback that is bound to the container', async () => {
    const dispose = vi.fn();
    const dbOf = member({ dispose });
    await deferred(dbOf('a')).run(currentScope().bind(() => dbOf.evict('a')));
    await tick();
    expect(dispose).toHaveBeenCalledOnce();
  });

  test('where a factory that uses a member evicts it through an external client', async () => {
    const dispose = vi.fn();
    const dbOf = member({ dispose });
    const admin = provide(() => ({ drop: () => dbOf.evict('a') }), { external: true });
    await resolveAsync(provideAsync(() => admin.drop().then(() => ({})), { uses: [dbOf('a')] }));
    await tick();
    expect(dispose).toHaveBeenCalledOnce();
  });

  test("where a singleton's factory opens a scope and evicts a member of that", async () => {
    const dispose = vi.fn();
    const fileOf = provideFamily(() => ({}), { scope: 'job', dispose });
    const work = async () => {
      resolve(fileOf('a'));
      await fileOf.evict('a');
      return {};
    };
    await resolveAsync(provideAsync(() => runInScope('job', work)));
    expect(dispose).toHaveBeenCalledOnce();
  });

  test('where a factory always evicts what it has read', async () => {
    const { poolOf } = pools();
    const migrate = async () => {
      resolve(poolOf('a'));
      await poolOf.evict('a');
      return {};
    };
    await expectRejection(
      resolveAsync(provideAsync(migrate, { name: 'migrator' })),
      'DI_USAGE',
      '"migrator" was retired',
    );
  });
});

test.each([
  ['that has closed', (read) => runInScopeSync('job', read)],
  [
    'that closes later',
    (read) => {
      const scope = openScope('job');
      queueMicrotask(() => scope.close());
      return scope.run(read);
    },
  ],
])(
  'a singleton that read a member through the services of a scope %s is in use like the member',
  async (_, inScope) => {
    const { poolOf, closed } = pools();
    // Several chains, since the order in which a scope lets go of its services depends on their hashes.
    const services = Array.from({ length: 8 }, () => {
      const inner = provide(() => ({ id: poolOf('a').id }), { scope: 'job' });
      const outer = provide(() => ({ id: inner.id }), { scope: 'job' });
      return provide(() => ({ id: inScope(() => outer.id) }));
    });
    services.forEach(resolve);
    await tick();
    const request = openScope('request');
    request.run(() => services[0].id);
    const evicted = poolOf.evict('a');
    await tick();
    expect([closed, services.filter(isBuilt)]).toEqual([[], []]);
    await request.close();
    await evicted;
    expect(closed).toEqual(['a1']);
  },
);
