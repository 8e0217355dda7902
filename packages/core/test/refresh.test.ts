import { AsyncResource } from 'node:async_hooks';
import {
  createContainer,
  currentScope,
  decorate,
  isBuilt,
  lazy,
  openScope,
  provide,
  provideAsync,
  provideFamily,
  provideFamilyAsync,
  refresh,
  resolve,
  resolveAsync,
  runInScope,
  supply,
  token,
  tryResolve,
} from '@di/core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { expectRejection, expectThrow, gate, rejection, silenceErrors, thrown, tick } from './support.js';

/** A secret and a client that is built on it. `hooks` lets a test pause or fail the client's factory. */
async function rotating(options) {
  let version = 0;
  const log = [];
  const dispose = ({ id }) => void log.push(id);
  const hooks = { connect: vi.fn() };
  const secret = provideAsync(async () => ({ id: `secret${++version}`, version }), { name: 'secret', dispose });
  const connect = async () => {
    const { version } = secret;
    await hooks.connect();
    return { id: `client${version}`, version };
  };
  const client = provideAsync(connect, { name: 'client', uses: [secret], dispose, ...options });
  await resolveAsync(client);
  const pause = () => {
    const paused = gate();
    hooks.connect.mockReturnValueOnce(paused.promise);
    return paused;
  };
  return { secret, client, log, dispose, hooks, pause, ids: () => `${secret.id} ${client.id}` };
}

test('the old instances serve until all swap at once, for open scopes too', async () => {
  const { secret, log, pause, ids } = await rotating();
  const holder = provide(() => ({ secret }));
  const unbuilt = provide(() => ({ id: secret.id }));
  const kept = resolve(holder);
  const request = openScope('request');
  const paused = pause();
  const done = refresh(secret);
  await tick();
  expect([ids(), request.run(ids)]).toEqual(['secret1 client1', 'secret1 client1']);
  paused.open();
  await done;
  const later = openScope('request');
  await tick();
  expect([request.run(ids), log, resolve(holder) === kept, isBuilt(unbuilt)]).toEqual([
    'secret2 client2',
    [],
    true,
    false,
  ]);
  await request.close().then(tick);
  expect(log).toEqual(['client1', 'secret1']);
  await later.close();
});

test('a failure swaps nothing, and what was new is disposed before it rejects', async () => {
  const { secret, log, hooks, ids } = await rotating();
  hooks.connect.mockRejectedValueOnce('bad secret');
  expect([await rejection(refresh(secret)), ids(), [...log]]).toEqual(['bad secret', 'secret1 client1', ['secret2']]);
  await refresh(secret);
  expect(ids()).toBe('secret3 client3');
});

test.each([
  [undefined, 60_000],
  [{ graceMs: 50 }, 50],
])('with %j the old ones wait for an open scope for %i ms', async (options, ms) => {
  const { secret, client, log } = await rotating();
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const request = openScope('request');
  request.run(() => resolve(provide(() => ({ from: client.id }), { scope: 'request', dispose: () => client.id })));
  await refresh(secret, options);
  await vi.advanceTimersByTimeAsync(ms - 1);
  expect(log).toEqual([]);
  await vi.advanceTimersByTimeAsync(1);
  expect(log).toEqual(['client1', 'secret1']);
  expect((await rejection(request.close())).errors[0].code).toBe('DI_CLOSED');
});

test('a request may call it, and its services go back to the old instance', async () => {
  const { secret, client, log } = await rotating();
  const dispose = ({ from }) => log.push(`${from} to ${client.id}`);
  const connection = provideAsync(async () => ({ from: client.id, _: await refresh(secret, { graceMs: Infinity }) }), {
    scope: 'request',
    dispose,
  });
  await runInScope('request', () => resolveAsync(connection).then(() => sleep(5)));
  await tick();
  expect(log).toEqual(['client1 to client1', 'client1', 'secret1']);
});
const sleep = (ms) => new Promise((done) => setTimeout(done, ms));

test('calls take turns', async () => {
  const { secret, hooks, pause, ids } = await rotating();
  const paused = pause();
  const calls = [rejection(refresh(secret)), refresh(secret)];
  await tick();
  expect(hooks.connect).toHaveBeenCalledTimes(2);
  paused.fail('down');
  await Promise.all(calls);
  expect(ids()).toBe('secret3 client3');
});

describe('readers that were built meanwhile', () => {
  test('are rebuilt, and ready', async () => {
    const { secret, client, pause } = await rotating();
    const cache = provideAsync(async () => ({ on: client.id }));
    const paused = pause();
    const done = refresh(secret);
    await tick();
    expect(await resolveAsync(cache)).toEqual({ on: 'client1' });
    paused.open();
    await done;
    expect(cache.on).toBe('client2');
  });

  test('so is one that is still in flight', async () => {
    const { secret, log, dispose } = await rotating();
    const { promise, open } = gate();
    const reader = provideAsync(async () => ({ id: `on ${secret.id}`, _: await promise }), { dispose });
    const ready = resolveAsync(reader);
    const done = refresh(secret);
    await tick().then(open);
    const { id } = await done.then(() => resolveAsync(reader));
    expect([(await ready).id, id, await tick().then(() => log)]).toEqual([
      'on secret1',
      'on secret2',
      ['on secret1', 'client1', 'secret1'],
    ]);
  });

  test('a new instance that read one of them is built again', async () => {
    const { secret, hooks, pause } = await rotating();
    const helper = provide(() => ({ version: secret.version }));
    const seen = [];
    const paused = pause();
    await resolveAsync(
      provideAsync(async () => ({
        _: secret.version > 1 && (await paused.promise.then(() => seen.push(helper.version))),
      })),
    );
    const done = refresh(secret);
    await tick();
    resolve(helper);
    paused.open();
    await done;
    expect([seen.at(-1), helper.version, hooks.connect.mock.calls.length]).toEqual([2, 2, 2]);
  });

  test('one with refresh: false stops it', async () => {
    const { secret, log, pause, ids } = await rotating();
    const paused = pause();
    const done = refresh(secret);
    await tick();
    resolve(provide(() => ({ on: secret.id }), { name: 'server', refresh: false }));
    paused.open();
    await expectRejection(done, 'DI_USAGE', '"server"');
    expect([ids(), log]).toEqual(['secret1 client1', ['client2', 'secret2']]);
  });
});

test('a singleton that a new factory sets off gets the new instances, and serves only after the swap', async () => {
  const { secret, hooks, log, dispose } = await rotating();
  const make = () => ({ id: `helper${secret.version}` });
  const [helper, late] = [provide(make, { dispose }), provideAsync(async () => make())];
  hooks.connect.mockImplementationOnce(() => Promise.reject(helper.id));
  expect([await rejection(refresh(secret)), isBuilt(helper), [...log]]).toEqual([
    'helper2',
    false,
    ['helper2', 'secret2'],
  ]);
  const { promise, open } = gate();
  hooks.connect.mockImplementationOnce(() =>
    resolveAsync(provide(() => ({ id: helper.id + late.id }), { uses: [late] })).then(() => promise),
  );
  const done = refresh(secret);
  await tick();
  expect([isBuilt(late), helper.id]).toEqual([false, 'helper1']);
  open();
  await done;
  expect([helper.id, late.id]).toEqual(['helper3', 'helper3']);
});

test('a new instance may stand for, or use, another async provider than the old one', async () => {
  let name = 'a';
  const settings = provide(() => ({ name }));
  const [dbOf, cacheOf] = [1, 2].map(() => provideFamilyAsync(async (key) => ({ key })));
  const user = token('user', { scope: 'request' });
  const handles = [
    provide(() => dbOf(settings.name)),
    provide(() => ({ key: cacheOf(settings.name).key }), { uses: () => [cacheOf(settings.name)] }),
  ];
  const perUser = provide(() => ({ key: settings.name }), { uses: () => user.needs });
  await Promise.all([...handles.map(resolveAsync), resolve(perUser)]);
  name = 'b';
  await refresh(settings);
  expect([...handles, perUser].map(({ key }) => key)).toEqual(['b', 'b', 'b']);
});

test('an alias is followed to its singleton', async () => {
  const { secret, ids } = await rotating();
  const [alias, scoped] = [secret, token('user', { scope: 'request' })].map((each) =>
    provide(() => provide(() => each)),
  );
  [alias, scoped].forEach(tryResolve);
  for (const each of [alias, scoped]) await refresh(each);
  expect(ids()).toBe('secret2 client2');
});

test.each([
  ['dispose', { dispose: (instance) => instance[Symbol.dispose]() }],
  ['the default', {}],
])('an object that the factory returns again is closed once, at the end, by %s', async (_, options) => {
  const same = { [Symbol.dispose]: vi.fn() };
  const client = provide(() => same, options);
  const reader = provide(() => {
    resolve(client);
    return {};
  });
  const check = vi.fn();
  const container = createContainer();
  await container.run(async () => {
    [reader, provide(() => check(resolve(client)) ?? {})].forEach(resolve);
    await refresh(client);
    check.mockReturnValueOnce(1);
    await expectRejection(refresh(client), 'DI_INVALID_INSTANCE');
  });
  await tick();
  expect(same[Symbol.dispose]).not.toHaveBeenCalled();
  await container.close();
  expect(same[Symbol.dispose]).toHaveBeenCalledOnce();
});

test("a new factory may reach an open request's service that has the old instance", async () => {
  const { secret, hooks, ids } = await rotating();
  const session = provide(() => ({ on: secret.id }), { scope: 'request' });
  await using request = openScope('request');
  request.run(() => resolve(session));
  hooks.connect.mockImplementation(request.bind(() => session.on));
  await refresh(secret);
  expect([ids(), hooks.connect.mock.calls.length]).toEqual(['secret2 client2', 2]);
});

test("a sharing container's singleton that read it is refused", async () => {
  const { secret } = await rotating();
  await using container = createContainer({ share: [secret] });
  container.run(() => resolve(provide(() => ({ on: secret.id }), { name: 'inner' })));
  await expectRejection(refresh(secret), 'DI_USAGE', '"inner" lives in another container');
});

test('it gives up on readers that never end', async () => {
  const secret = provide(() => ({ n: 1 }));
  const outside = AsyncResource.bind((handle) => resolveAsync(handle));
  const breed = () =>
    provideAsync(async () => ({ n: secret.n, _: resolve(secret) !== first && (await outside(breed())) }));
  const first = resolve(secret);
  await resolveAsync(breed());
  await expectRejection(refresh(secret), 'DI_TIMEOUT', '100 rounds');
  expect(resolve(secret)).toBe(first);
});

test('refresh: false is refused before anything is built', async () => {
  const { secret, client, ids } = await rotating({ refresh: false });
  await expectRejection(refresh(secret), 'DI_USAGE', '"client" has refresh: false', '"secret"');
  await expectRejection(refresh(client), 'DI_USAGE', 'so it cannot');
  await refresh(await resolveAsync(secret).then(() => provide(vi.fn(), { refresh: true })));
  expect(ids()).toBe('secret1 client1');
});

test('it reaches members, decorated tokens and thread services, and the members are built side by side', async () => {
  const { secret } = await rotating();
  const both = gate();
  let started = 0;
  const connect = async (key) => {
    if (secret.version > 1) await (++started === 2 ? both.open() : both.promise);
    return { id: key + secret.version };
  };
  const poolOf = provideFamilyAsync(connect, { max: 2 });
  const repositoryOf = provideFamily((key) => ({ id: `on ${poolOf(key).id}` }));
  const thread = provide(() => ({ id: secret.id }), { scope: 'thread' });
  const supplied = token('supplied');
  decorate(supplied, ({ id }) => ({ id: id + secret.version }));
  supply(supplied, { id: 'token' });
  await Promise.all([poolOf('a'), poolOf('b')].map(resolveAsync));
  const handles = [repositoryOf('a'), poolOf('b'), thread, supplied];
  handles.forEach(resolve);
  await refresh(secret);
  expect(handles.map((each) => isBuilt(each) && each.id)).toEqual(['on a2', 'b2', 'secret2', 'token2']);
});

test('a member that is evicted meanwhile stays evicted', async () => {
  for (const isTarget of [true, false]) {
    const { secret, pause, hooks, log, dispose } = await rotating();
    let count = 0;
    const poolOf = provideFamilyAsync(async () => ({ id: `pool${++count}`, _: [secret.id, await hooks.connect()] }), {
      dispose,
    });
    await resolveAsync(poolOf('a'));
    if (!isTarget) hooks.connect.mockReturnValueOnce();
    const paused = pause();
    const done = refresh(isTarget ? poolOf('a') : secret);
    await tick().then(() => poolOf.evict('a'));
    paused.open();
    await done;
    expect([isBuilt(poolOf('a')), log.slice(0, 2)]).toEqual([false, ['pool1', 'pool2']]);
  }
});

test('it builds nothing that is unbuilt, and waits for a first build that is in flight', async () => {
  const factory = vi.fn(() => tick().then(() => ({ run: factory.mock.calls.length })));
  const secret = provideAsync(factory);
  await refresh(secret);
  expect(factory).not.toHaveBeenCalled();
  await Promise.all([resolveAsync(secret), refresh(secret)]);
  expect(secret.run).toBe(2);
});

test('it acts on the container of the caller, which waits for it before it closes', async () => {
  const logError = silenceErrors();
  const outer = await rotating({ dispose: ({ id }) => Promise.reject(id) });
  const container = createContainer();
  await container.run(() => resolveAsync(outer.client));
  const paused = outer.pause();
  const done = container.run(() => refresh(outer.secret));
  const closed = rejection(container.close());
  await tick().then(paused.open);
  await done;
  expect([(await closed).errors, logError.mock.calls[0][0].errors, outer.ids()]).toEqual([
    ['client3'],
    ['client2'],
    'secret1 client1',
  ]);
  await expectRejection(
    container.run(() => refresh(outer.secret)),
    'DI_CLOSED',
  );
});

test('it fails if shutdown gives up on it', async () => {
  const { secret, client, pause, log } = await rotating();
  const container = createContainer();
  await container.run(() => resolveAsync(client));
  const paused = pause();
  const done = container.run(() => refresh(secret));
  await rejection(container.shutdown({ timeoutMs: 0 }));
  paused.open();
  await expectRejection(done, 'DI_CLOSED');
  expect(log.sort()).toEqual(['client2', 'client3', 'secret2', 'secret3']);
});

test('bad arguments are refused', async () => {
  const service = provide(() => ({}));
  for (const other of [token('t'), provide(vi.fn(), { scope: 'request' }), lazy(vi.fn())]) {
    await expectRejection(refresh(other), 'DI_USAGE', 'Only a singleton with a factory can');
  }
  await expectRejection(refresh({}), 'DI_USAGE', 'refresh() must be a handle');
  await expectRejection(refresh(service, { graceMs: -1 }), 'DI_USAGE', '"graceMs"');
  await expectRejection(resolveAsync(provideAsync(() => refresh(service))), 'DI_USAGE', "singleton's factory");
});

test('under load, with tenants that come and go: it ends, no request fails, and a bad secret changes nothing', async () => {
  let next = 1;
  const counts = { built: 0, disposed: 0, requests: 0 };
  const secret = provideAsync(() => tick().then(() => ({ version: next })));
  const connect = async () => {
    const { version } = secret;
    await tick();
    if (version < 0) throw 'bad secret';
    counts.built++;
    return { version, open: true };
  };
  const dispose = (client) => {
    counts.disposed++;
    client.open = false;
  };
  const clientOf = provideFamilyAsync(connect, { uses: [secret], max: 10, dispose });
  const repositoryOf = provideFamily((key) => ({ client: resolve(clientOf(key)) }), { max: 10 });
  const container = createContainer();
  let current = 1;
  let running = true;
  const serve = async () => {
    const key = counts.requests++ % 500;
    const [handle, least] = [clientOf(key), current];
    await resolveAsync(handle);
    const { client } = repositoryOf(key);
    await tick();
    expect([client.open, handle.open, client.version >= least]).toEqual([true, true, true]);
  };
  await container.run(async () => {
    const load = Array.from({ length: 30 }, async () => {
      while (running) await runInScope('request', serve);
    });
    for (next of [1, 2, -1, 3, 4, -1, 5]) {
      await sleep(3);
      if (next < 0) expect([await rejection(refresh(secret)), secret.version]).toEqual(['bad secret', current]);
      else current = await refresh(secret).then(() => secret.version);
    }
    running = false;
    await Promise.all(load);
  });
  await container.close();
  expect([current, counts.disposed, counts.requests > 200]).toEqual([5, counts.built, true]);
});

test('a new factory that fails cleans up with the new instance that it read', async () => {
  const versions = [1, 2];
  const secret = provide(() => ({ version: versions.shift() }));
  const seen = [];
  const connect = () => {
    currentScope().defer(() => seen.push(secret.version));
    return secret.version === 1 ? {} : null;
  };
  resolve(provide(connect));
  await expectRejection(refresh(secret), 'DI_INVALID_INSTANCE');
  expect(seen).toEqual([2]);
});

/** Runs `fn` as a caller that has nothing to do with the factory that it is in. */
const apart = AsyncResource.bind((fn) => fn());

test('a scope that a new factory opens gets the new instances, and disposes its own services', async () => {
  const { secret, log, dispose } = await rotating();
  const session = provide(() => ({ id: `session${secret.version}` }), { scope: 'job', dispose });
  const cache = provideAsync(() => runInScope('job', () => ({ from: session.id })));
  await resolveAsync(cache);
  await refresh(secret);
  expect([cache.from, log.slice(0, 2)]).toEqual(['session2', ['session1', 'session2']]);
});

test('a new factory reads tokens and lazy values as they are', async () => {
  const { secret } = await rotating();
  const region = token('region');
  supply(region, { name: 'eu' });
  const started = lazy(() => ({ on: secret.version }));
  const reader = provide(() => ({ id: [secret.version, region.name, started.on].join() }));
  resolve(reader);
  await refresh(secret);
  expect(reader.id).toBe('2,eu,1');
});

test('readers are rebuilt one by one, in the order in which they were built', async () => {
  const { secret } = await rotating();
  const steps = [];
  const make = async (name) => {
    steps.push(`${name}${secret.version}`);
    await tick();
    steps.push('done');
    return {};
  };
  const poolOf = provideFamilyAsync(make);
  const named = (name) => provideAsync(() => make(name));
  for (const each of [named('a'), named('b'), poolOf('c'), named('d')]) await resolveAsync(each);
  steps.length = 0;
  await refresh(secret);
  expect(steps.join(' ')).toBe('a2 done b2 done c2 done d2 done');
});

describe('when readers keep coming', () => {
  /** A family that gets another member from outside whenever one is rebuilt, and calls `onRound` then. */
  async function busy(define, onRound = () => {}) {
    const { secret } = await rotating();
    const arrivals = [];
    const memberOf = define((key) => {
      const { version } = secret;
      const arrive = () => {
        if (secret.version === version || key !== arrivals.length) return;
        arrivals.push(resolveAsync(memberOf(key + 1)));
        onRound(key + 1, memberOf, secret);
      };
      apart(() => Promise.resolve().then(arrive));
      return { version };
    });
    await resolveAsync(memberOf(0));
    await refresh(secret);
    return { memberOf, served: (await Promise.all(arrivals)).map(({ version }) => version) };
  }
  const asyncFamily = (make) => provideFamilyAsync(async (key) => make(key));

  test('async members wait for the swap from the third round on', async () => {
    expect((await busy(asyncFamily)).served).toEqual([1, 1, 2]);
  });

  test('sync members of the third round are left to their next use', async () => {
    const { memberOf, served } = await busy(provideFamily);
    expect([served, [2, 3].map((key) => isBuilt(memberOf(key))), memberOf(3).version]).toEqual([
      [1, 1, 1],
      [true, false],
      2,
    ]);
  });

  test("a member that a singleton's factory asks for does not wait, nor does another provider", async () => {
    const asked = [];
    const ask = (round, memberOf, secret) => {
      if (round !== 3) return;
      const through = (scope, handle) => provideAsync(async () => ({ ...(await resolveAsync(handle)) }), { scope });
      const handles = [
        through('request', memberOf('for a request')),
        through('request', through('singleton', memberOf('for a singleton'))),
        provideAsync(async () => ({ version: secret.version })),
      ];
      asked.push(...handles.map((each) => runInScope('request', () => resolveAsync(each))));
      resolve(provide(() => ({ version: secret.version })));
    };
    const { memberOf } = await busy(asyncFamily, ask);
    expect((await Promise.all(asked)).map(({ version }) => version)).toEqual([2, 1, 1]);
    expect(memberOf('for a singleton').version).toBe(2);
  });
});

describe('an eviction that takes a new instance from under the next', () => {
  async function evicting(then) {
    const { secret, pause, hooks } = await rotating();
    const baseOf = provideFamily(() => ({}));
    const pool = provideAsync(async () => ({ version: secret.version, base: resolve(baseOf('a')) }));
    const read = async () => ({
      first: secret.version,
      _: await hooks.connect(),
      version: secret.version > 1 ? then(pool) : 1,
    });
    const reader = provideAsync(read);
    for (const each of [pool, reader]) await resolveAsync(each);
    hooks.connect.mockReturnValueOnce();
    const paused = pause();
    const done = refresh(secret);
    await tick().then(() => baseOf.evict('a'));
    paused.open();
    return { secret, reader, done };
  }

  test('does not fail the refresh', async () => {
    const next = vi.fn(() => 2).mockImplementationOnce((pool) => pool.version);
    const { secret, reader, done } = await evicting(next);
    await done;
    expect([next.mock.results[0].value.code, secret.version, reader.version]).toEqual(['DI_NOT_READY', 2, 2]);
  });

  test('hides no other failure', async () => {
    const { secret, done } = await evicting(() => token('missing').value);
    await expectRejection(done, 'DI_NOT_SUPPLIED');
    expect(secret.version).toBe(1);
  });
});

test('a new factory that uses an async service which is not ready fails it', async () => {
  const { secret, hooks } = await rotating();
  hooks.connect.mockImplementation(() => provideAsync(vi.fn(), { name: 'db' }).query);
  await expectRejection(refresh(secret), 'DI_NOT_READY', '"db"');
  expect(hooks.connect).toHaveBeenCalledTimes(2);
});

test('a singleton that a new factory sets off may still be in flight at the swap', async () => {
  const { secret, hooks } = await rotating();
  const { promise, open } = gate();
  const factory = vi.fn(async () => ({ version: secret.version, _: await promise }));
  const warmed = provideAsync(factory);
  hooks.connect.mockImplementation(() => void resolveAsync(warmed));
  await refresh(secret);
  const ready = resolveAsync(warmed);
  open();
  expect([(await ready).version, factory.mock.calls.length]).toEqual([2, 1]);
});

test('members that were rebuilt still count towards max', async () => {
  const { secret } = await rotating();
  const poolOf = provideFamily(() => ({ version: secret.version }), { max: 1 });
  resolve(poolOf('a'));
  await refresh(secret);
  expect([isBuilt(poolOf('a')), poolOf('b').version, isBuilt(poolOf('a'))]).toEqual([true, 2, false]);
});

test('a new alias builds no request service, nor the singleton that it stood for all along', async () => {
  const { secret } = await rotating();
  const users = [1, 2].map((n) => token(`user${n}`, { scope: 'request' }));
  const unbuilt = provideAsync(async () => ({}));
  const aliases = [provide(() => users[secret.version - 1]), provide(() => secret.version && unbuilt)];
  for (const alias of aliases) thrown(() => resolve(alias));
  await refresh(secret);
  expect(isBuilt(unbuilt)).toBe(false);
  expectThrow(() => resolve(aliases[0]), 'DI_NO_SCOPE', '"user2"');
});

test("a failed refresh waits for the new instances' disposers, and logs their failures", async () => {
  const logError = silenceErrors();
  const { secret } = await rotating({ dispose: ({ id }) => tick().then(() => Promise.reject(id)) });
  resolve(provide(() => (secret.version === 1 ? {} : null)));
  await expectRejection(refresh(secret), 'DI_INVALID_INSTANCE');
  expect(logError.mock.calls.map(([error]) => error.errors)).toEqual([['client2']]);
});

test('a failed refresh does not wait for an open scope that has something built on a new instance', async () => {
  const { secret, hooks, log } = await rotating();
  let scope;
  hooks.connect.mockImplementation(() => {
    scope = openScope('job');
    scope.run(() => resolve(provide(() => ({ on: secret.id }), { scope: 'job' })));
    throw 'down';
  });
  expect([await rejection(refresh(secret)), [...log]]).toEqual(['down', []]);
  await scope.close().then(tick);
  expect(log).toEqual(['secret2']);
});

test('shutdown names a refresh that it gives up on, and no refresh swaps after that', async () => {
  const container = createContainer();
  const { promise, open } = gate();
  let version = 0;
  const settings = provide(() => ({ version: ++version }), { name: 'settings' });
  const needs = () => (settings.version > 1 ? [provideAsync(() => promise)] : []);
  await container.run(() => resolveAsync(provide(() => ({ on: settings.version }), { uses: needs })));
  const done = container.run(() => refresh(settings));
  await tick();
  await expectRejection(container.shutdown({ timeoutMs: 0 }), 'DI_TIMEOUT', 'the factory of "settings"');
  open({});
  await expectRejection(done, 'DI_CLOSED');
  await expectRejection(
    container.run(() => refresh(settings)),
    'DI_CLOSED',
    'Cannot refresh a singleton',
  );
});
