import { EventEmitter, getEventListeners, once } from 'node:events';
import {
  createContainer,
  currentContainer,
  currentScope,
  fresh,
  inFactory,
  lazy,
  openScope,
  provide,
  provideAsync,
  resolve,
  resolveAsync,
  runInScope,
  runInScopeSync,
  supply,
  token,
  tryResolve,
} from '@di/core';
import { describe, expect, test, vi } from 'vitest';
import { collectGarbage, expectRejection, expectThrow, gate, rejection, thrown, tick } from './support.js';

const user = token('user', { scope: 'request' });
const as = (name, body) =>
  runInScope('request', (scope) => {
    supply(user, { name });
    return body(scope);
  });

describe('named scopes', () => {
  test('concurrent requests through one singleton each see their own', async () => {
    const greeter = provide(() => ({ greet: async (wait) => wait.then(() => user.name) }));
    const gates = [gate(), gate(), gate()];
    const results = ['A', 'B', 'A'].map((name, i) => as(name, () => greeter.greet(gates[i].promise)));
    for (const each of gates.reverse()) each.open();
    expect(await Promise.all(results)).toEqual(['A', 'B', 'A']);
  });

  test('a provider lives in the nearest scope of its name', () => {
    const job = provide(() => ({ owner: currentScope() }), { scope: 'job' });
    runInScopeSync('job', (outer) => {
      runInScopeSync('step', () => expect(job.owner).toBe(outer));
      runInScopeSync('job', (inner) => expect(job.owner).toBe(inner));
      expect([job.owner.name, job.owner === outer]).toEqual(['job', true]);
    });
    runInScopeSync('Job', () =>
      expectThrow(() => job.owner, 'DI_NO_SCOPE', 'in the "Job" scope', "runInScope('job', …)."),
    );
  });

  test('a scope holds any number of instances', () => {
    const handles = Array.from({ length: 30 }, () => provide(() => ({}), { scope: 'job' }));
    runInScopeSync('job', () => {
      const instances = handles.map((each) => resolve(each));
      expect(new Set([...instances, ...handles.map((each) => resolve(each))]).size).toBe(30);
    });
  });

  test('a query builder that the body returns starts inside the scope', async () => {
    // biome-ignore lint/suspicious/noThenProperty: this is what a query builder is
    expect(await as('a', () => ({ then: (done) => done(user.name) }))).toBe('a');
  });

  test.each([
    () => openScope(''),
    () => openScope(1),
    () => openScope('singleton'),
    () => runInScopeSync('job'),
    () => currentScope().run(1),
    () => currentScope().bind(1),
    () => currentScope().bindIterable(1),
    () => currentScope().defer(1),
    () => currentScope().waitUntil(() => {}),
  ])('bad arguments are refused: %s', (call) => {
    expectThrow(call, 'DI_USAGE', 'must be');
  });

  test('bad arguments to the async forms are refused', async () => {
    await expectRejection(runInScope('job'), 'DI_USAGE', 'runInScope()');
    for (const signal of [{}, null]) {
      await expectRejection(runInScope('job', vi.fn(), { signal }), 'DI_USAGE', 'AbortSignal');
    }
    await expectRejection(runInScope('job', vi.fn(), { timeout: 1 }), 'DI_USAGE', 'runInScope() has no option');
    await runInScope('job', async (scope) => {
      for (const outcome of [new Error(), null]) await expectRejection(scope.close(outcome), 'DI_USAGE', 'outcome');
    });
  });
});

describe('the thread scope', () => {
  test('is the innermost scope of any name, or the container, and is not inherited', async () => {
    const connection = provide(() => ({ owner: currentScope().name }), { scope: 'thread' });
    expect(connection.owner).toBe('singleton');
    await as('a', async () => {
      const mine = resolve(connection);
      const branch = () => runInScope('thread', () => tick().then(() => [resolve(connection), user.name]));
      const branches = await Promise.all([branch(), branch()]);
      expect(new Set([mine, branches[0][0], branches[1][0], resolve(connection)]).size).toBe(3);
      expect([mine, ...branches[0]]).toEqual([{ owner: 'request' }, { owner: 'thread' }, 'a']);
    });
  });
});

describe('a factory runs in the scope that owns its instance', () => {
  test('a singleton first built in a request starts its timer outside it', async () => {
    const fired = gate();
    const poller = provide(() => ({ timer: setTimeout(() => fired.open([currentScope().name, tryResolve(user)])) }));
    expect(
      await as('a', () => {
        resolve(poller);
        return fired.promise;
      }),
    ).toEqual(['singleton', undefined]);
  });

  test('a singleton that reads a request service is an error that names both', async () => {
    const sync = provide(() => ({ name: user.name }), { name: 'mailer' });
    const async = provideAsync(() => tick().then(() => ({ name: user.name })), { name: 'mailer' });
    for (const mailer of [sync, async]) {
      const failed = as('a', () => resolveAsync(mailer));
      const error = await expectRejection(failed, 'DI_NO_SCOPE', 'of "mailer" runs in its own container', '"user"');
      expect(error.path).toEqual(['mailer', 'user']);
      expect(error.message).toContain("because its `scope` is 'singleton'");
    }
  });

  test('that error does not blame the option `scope` for fresh or lazy, which do not go by it', () => {
    const [read, options] = [() => ({ name: user.name }), { name: 'mailer' }];
    const inJob = () => runInScopeSync('job', () => fresh(provide(read, options)));
    expectThrow(inJob, 'DI_NO_SCOPE', 'of "mailer" runs in the "job" scope. Use');
    expectThrow(() => lazy(read, options).name, 'DI_NO_SCOPE', 'of "mailer" runs in the container. Use');
  });

  test("a request service built from a branch gets the request's thread services", () => {
    const connection = provide(() => ({ owner: currentScope().name }), { scope: 'thread' });
    const repository = provide(() => ({ owner: connection.owner }), { scope: 'request' });
    expect(runInScopeSync('request', () => runInScopeSync('thread', () => repository.owner))).toBe('request');
  });
});

describe('entering a scope', () => {
  test('bind keeps the scope, `this` and the arguments', async () => {
    const emitter = new EventEmitter();
    const seen = [];
    await as('a', (scope) => {
      const listener = function (n) {
        seen.push(user.name, this === emitter, n);
      };
      emitter.on('event', scope.bind(listener));
      return as('b', () => emitter.emit('event', 1));
    });
    expect(seen).toEqual(['a', true, 1]);
  });

  test('bindIterable enters it at each pull, and for finally', async () => {
    const seen = [];
    function* names() {
      try {
        while (true) yield user.name;
      } finally {
        seen.push(`finally ${user.name}`);
      }
    }
    async function* later() {
      await tick();
      yield* names();
    }
    const scope = openScope('request');
    scope.run(() => supply(user, { name: 'a' }));
    for await (const name of scope.bindIterable(later())) if (seen.push(name) === 2) break;
    const [first] = scope.bindIterable(names());
    const failing = scope.bindIterable(names());
    failing.next();
    expect(thrown(() => failing.throw('stop'))).toBe('stop');
    expect([first, ...seen]).toEqual(['a', 'a', 'a', 'finally a', 'finally a', 'finally a']);
    const [item] = scope.bindIterable([1, 2]);
    expect(item).toBe(1);
    await scope.close();
  });
});

describe('after a scope has closed', () => {
  test('un-awaited work gets DI_CLOSED, never an outer instance', async () => {
    const cart = provide(() => ({}), { name: 'cart', scope: 'request' });
    const connection = provide(() => ({}), { scope: 'thread' });
    const config = provide(() => ({ port: 1 }));
    const later = gate();
    await as('outer', async () => {
      let work;
      await as('inner', () => {
        resolve(cart);
        work = later.promise.then(() => {
          expectThrow(() => cart.x, 'DI_CLOSED', '"cart"', '"request" scope', 'waitUntil');
          expectThrow(() => user.name, 'DI_CLOSED');
          expectThrow(() => connection.x, 'DI_CLOSED');
          runInScopeSync('job', () => expectThrow(() => user.name, 'DI_NO_SCOPE'));
          return config.port;
        });
      });
      later.open();
      expect(await work).toBe(1);
    });
  });

  test('it takes no more work', async () => {
    const scope = await runInScope('job', (scope) => scope);
    expectThrow(() => scope.waitUntil(tick()), 'DI_CLOSED', 'wait for work');
    expectThrow(() => scope.defer(() => {}), 'DI_CLOSED', 'defer');
  });

  test('a timer that keeps it alive does not keep its instances', async () => {
    const timers = [];
    const refs = [];
    const make = () => {
      timers.push(setInterval(vi.fn(), 1e6));
      const instance = { run() {}, stop() {} };
      refs.push(new WeakRef(instance));
      if (refs.length % 2) currentScope().signal.addEventListener('abort', () => instance.stop());
      return instance;
    };
    const sync = Array.from({ length: 10 }, () => provide(make, { scope: 'request' }));
    const async = provideAsync(async () => make(), { scope: 'request' });
    const disposable = provide(make, { scope: 'request', dispose() {} });
    const work = async (handles) => {
      await resolveAsync(async);
      for (const each of [...handles, async, disposable]) each.run(each.stop());
      throw resolve(async);
    };
    for (const handles of [sync, sync.slice(0, 1)]) await runInScope('request', () => work(handles)).catch(() => {});
    await collectGarbage();
    expect(refs.map((ref) => ref.deref())).toEqual(Array(15).fill(undefined));
    timers.forEach(clearInterval);
  });

  test('it is itself collected, even after building a singleton with a timer', async () => {
    const singleton = provide(() => ({ timer: setInterval(vi.fn(), 1e6) }));
    const service = provide(() => ({ timer: singleton.timer }), { scope: 'request' });
    const ref = await runInScope('request', (scope) => {
      resolve(service);
      return new WeakRef(scope);
    });
    await collectGarbage();
    expect(ref.deref()).toBeUndefined();
    clearInterval(singleton.timer);
  });
});

describe('signals', () => {
  test('abort reaches children, present and future, and not parents', async () => {
    await runInScope('job', async (top) => {
      const middle = openScope('step');
      const early = middle.run(() => openScope('part'));
      const names = [];
      early.signal.addEventListener('abort', () => names.push(currentScope().name));
      middle.abort('why');
      middle.abort('again');
      const late = middle.run(() => openScope('part'));
      expect([top, middle, early, late].map((each) => each.signal.reason)).toEqual([undefined, 'why', 'why', 'why']);
      expect(names).toEqual(['part']);
      await Promise.all([early, late, middle].map((each) => each.close()));
    });
  });

  test('the signal aborts just before disposal, not while work is waited for', async () => {
    const seen = [];
    await runInScope('job', (scope) => {
      const { signal } = scope;
      expect(scope.signal).toBe(signal);
      scope.waitUntil(tick().then(() => seen.push(scope.signal.aborted)));
      scope.defer(() => seen.push(scope.signal.reason.name));
      scope.defer(() => runInScope('thread', (inner) => seen.push(inner.signal.aborted)));
    });
    expect(seen).toEqual([false, false, 'AbortError']);
  });

  test('many scopes follow one signal through one listener', async () => {
    const controller = new AbortController();
    const { signal } = controller;
    const jobs = Array.from({ length: 20 }, () =>
      runInScope('job', (scope) => once(scope.signal, 'abort'), { signal }),
    );
    await runInScope('job', () => {}, { signal });
    expect(getEventListeners(signal, 'abort')).toHaveLength(1);
    controller.abort();
    await Promise.all(jobs);
  });

  test('options.signal aborts the scope, and leaves no listener', async () => {
    const controller = new AbortController();
    const { signal } = controller;
    await runInScope('job', () => {}, { signal });
    expect(getEventListeners(signal, 'abort')).toEqual([]);
    const body = (scope) => {
      controller.abort('stop');
      scope.signal.throwIfAborted();
    };
    expect(await rejection(runInScope('job', body, { signal }))).toBe('stop');
    expect(await runInScope('job', (scope) => scope.signal.reason, { signal })).toBe('stop');
  });
});

describe('a detached scope', () => {
  const detached = true;

  test("sees nothing of the caller's scopes, is not aborted with them, and does not keep them open", async () => {
    const { promise, open } = gate();
    const look = (scope) => [tryResolve(user), scope.signal.aborted];
    const [job, opened] = await as('a', (request) => {
      const started = [
        runInScope('job', (scope) => promise.then(() => look(scope)), { detached }),
        openScope('job', { detached }),
      ];
      request.abort();
      return started;
    });
    open();
    expect([await job, opened.run(() => look(opened))]).toEqual(Array(2).fill([undefined, false]));
    await opened.close();
  });

  test('belongs to its container, which aborts it and waits for it', async () => {
    const container = createContainer();
    const job = container.run(() =>
      runInScope('job', (scope) => once(scope.signal, 'abort').then(tick).then(currentContainer), { detached }),
    );
    await container.shutdown();
    expect(await job).toBe(container);
  });

  test("is no work of a request's factory, but is of a singleton's", async () => {
    const { promise, open } = gate();
    let job;
    const starter = provideAsync(
      async () => {
        job = runInScope('job', () => tick().then(() => expectThrow(() => user.name, 'DI_NO_SCOPE').path), {
          detached,
        });
        return promise;
      },
      { scope: 'request' },
    );
    await as('a', () => Promise.all([resolveAsync(starter), job.finally(() => open({}))]));
    expect(await job).toEqual(['user']);
    const singleton = provideAsync(() =>
      runInScope('job', () => tick().then(() => resolveAsync(singleton)), { detached }),
    );
    await expectRejection(resolveAsync(singleton), 'DI_CYCLE');
  });

  test('takes true or false', async () => {
    expectThrow(() => openScope('job', { detached: 1 }), 'DI_USAGE', '"detached" of openScope()');
    expect(await as('a', () => runInScope('job', () => user.name, { detached: false }))).toBe('a');
  });
});

test('wasAborted tells an abort from the end of a scope', async () => {
  const seen = [];
  for (const abort of [true, false]) {
    await runInScope('job', (outer) =>
      runInScope('step', (scope) => {
        scope.defer(() => seen.push(scope.signal.aborted, scope.wasAborted));
        if (abort) outer.abort();
      }),
    );
  }
  expect(seen).toEqual([true, true, true, false]);
});

test('outlives tells work that came from a closed scope, through the scopes that it opens but for detached ones', () => {
  const ended = runInScopeSync('job', (scope) =>
    scope.outlives('job') ? undefined : runInScopeSync('step', (step) => step),
  );
  const opened = ended.run(() => runInScopeSync('later', (scope) => scope));
  const again = opened.run(() => runInScopeSync('again', () => runInScopeSync('inner', (scope) => scope)));
  const others = [ended.run(() => openScope('apart', { detached: true })), ended.run(() => openScope('job'))];
  expect([ended, opened, again, ...others].map((scope) => scope.outlives('job'))).toEqual([
    true,
    true,
    true,
    false,
    false,
  ]);
  expect(again.outlives('request')).toBe(false);
  expectThrow(() => again.outlives(1), 'DI_USAGE', 'outlives()');
});

test('inFactory is true for the work of a running factory', async () => {
  const async = provideAsync(async () => ({ during: await tick().then(inFactory), after: tick().then(inFactory) }));
  const { during, after } = await resolveAsync(async);
  expect([inFactory(), provide(() => ({ is: inFactory() })).is, during, await after]).toEqual([
    false,
    true,
    true,
    false,
  ]);
});

test('a token that is supplied twice gets the advice that fits its scope', () => {
  const twice = (scope) => () => {
    const user = token('user', { scope });
    runInScopeSync('request', () => {
      supply(user, {});
      return supply(user, {});
    });
  };
  expectThrow(twice('request'), 'DI_USAGE', 'Open a new scope');
  expectThrow(twice('singleton'), 'DI_USAGE', "{ scope: 'request' }");
});

test('a scope that is still running was not aborted', () => {
  expect(runInScopeSync('job', (scope) => scope.wasAborted)).toBe(false);
});
