import {
  createContainer,
  currentScope,
  openScope,
  provide,
  provideAsync,
  resolve,
  resolveAsync,
  runInScope,
  runInScopeSync,
} from '@di/core';
import { describe, expect, test, vi } from 'vitest';
import {
  buildAll,
  expectError,
  expectRejection,
  expectThrow,
  gate,
  logged,
  rejection,
  silenceErrors,
  thrown,
  tick,
} from './support.js';

describe('closing waits', () => {
  test('for children, waitUntil work and factories, in whatever order they end', async () => {
    for (const order of ['012', '120', '201']) {
      const log = [];
      const gates = [gate(), gate(), gate()];
      const slow = provideAsync(() => gates[2].promise, { scope: 'request', dispose: () => log.push('slow') });
      const done = runInScope('request', (scope) => {
        resolve(logged(log, 'service'));
        runInScope('thread', () => gates[0].promise);
        scope.waitUntil(gates[1].promise);
        resolveAsync(slow);
      });
      for (const index of order) {
        await tick();
        expect(log).toEqual([]);
        gates[index].open({});
      }
      await done;
      expect(log).toEqual(['slow', 'service']);
    }
  });

  test('for every child, whichever closes first', async () => {
    for (const order of ['012', '102', '210', '120']) {
      const parent = openScope('job');
      const cleanup = vi.fn();
      parent.defer(cleanup);
      const children = parent.run(() => [0, 1, 2].map(() => openScope('step')));
      const closed = parent.close();
      for (const index of order) {
        expect(cleanup).not.toHaveBeenCalled();
        await children[index].close();
      }
      await closed;
      expect(cleanup).toHaveBeenCalledOnce();
    }
  });

  test('for work that work, an abort listener or a disposer adds', async () => {
    const log = [];
    const later = (scope, name) => scope.waitUntil(tick().then(() => log.push(name)));
    await runInScope('request', (scope) => {
      resolve(logged(log, 'service'));
      scope.waitUntil(tick().then(() => later(scope, 'work')));
      scope.signal.addEventListener('abort', () => later(scope, 'listener'));
      scope.defer(() => later(scope, 'disposer'));
    });
    expect(log).toEqual(['work', 'listener', 'disposer', 'service']);
  });

  test('and reports failed waitUntil work', async () => {
    const failed = runInScope('job', (scope) => scope.waitUntil(Promise.reject('lost')));
    expect((await expectRejection(failed, 'DI_DISPOSE')).errors).toEqual(['lost']);
  });

  test('when aborted while a factory is in flight, and disposes what it made', async () => {
    const { promise, open } = gate();
    const dispose = vi.fn();
    const db = provideAsync(() => promise, { scope: 'job', dispose });
    const scope = openScope('job');
    const ready = scope.run(() => resolveAsync(db));
    scope.abort('gone');
    const closed = scope.close();
    open({ id: 1 });
    await Promise.all([ready, closed]);
    expect(dispose.mock.calls).toEqual([[{ id: 1 }, { ok: false, error: 'gone' }]]);
  });

  test('when aborted while a disposer is in flight, and runs the rest after it', async () => {
    const log = [];
    const { promise, open } = gate();
    const scope = openScope('request');
    const slow = logged(log, 'slow', undefined, { dispose: () => promise.then(() => log.push('slow')) });
    scope.run(() => buildAll(logged(log, 'first'), slow));
    const closed = scope.close();
    scope.abort();
    await tick();
    expect(log).toEqual([]);
    open();
    await closed;
    expect(log).toEqual(['slow', 'first']);
  });
});

test('closing twice disposes once, and both callers wait and learn the result', async () => {
  const cleanup = vi.fn(() => tick().then(() => Promise.reject('broken')));
  const scope = openScope('job');
  scope.defer(cleanup);
  const errors = await Promise.all([scope.close(), scope.close({ ok: false, error: 1 })].map(rejection));
  errors.push(await rejection(scope.close()));
  expect(errors.map((error) => error.errors)).toEqual([['broken'], [1, 'broken'], ['broken']]);
  expect(cleanup.mock.calls).toEqual([[{ ok: true }]]);
});

test('a caller outside the scope, a factory included, waits for its waitUntil work', async () => {
  const log = [];
  const scope = openScope('job');
  scope.waitUntil(tick().then(() => log.push('work')));
  await resolveAsync(provideAsync(() => scope.close().then(() => ({ n: log.push('closed') }))));
  expect(log).toEqual(['work', 'closed']);
});

test('closing asynchronously prefers the async disposer', async () => {
  const log = [];
  const both = () => ({ [Symbol.dispose]: () => log.push('sync'), [Symbol.asyncDispose]: () => log.push('async') });
  const service = provide(both, { scope: 'thread' });
  const [scope, container] = [openScope('job'), createContainer()];
  for (const each of [scope, container]) each.run(() => resolve(service));
  await Promise.all([scope.close(), container.shutdown()]);
  expect(log).toEqual(['async', 'async']);
});

test('a failure that a caller is given is not logged as well', async () => {
  const logError = silenceErrors();
  const closeFromChild = (scope) => {
    scope.defer(() => Promise.reject('broken'));
    return runInScope('step', () => scope.close());
  };
  await expectRejection(
    runInScope('job', (scope) => void closeFromChild(scope)),
    'DI_DISPOSE',
  );
  const scope = openScope('job');
  await Promise.all([scope.run(() => closeFromChild(scope)), expectRejection(scope.close(), 'DI_DISPOSE')]);
  await tick();
  expect(logError).not.toHaveBeenCalled();
});

test('`await using` and `using` close a scope', async () => {
  const log = [];
  {
    await using first = openScope('job');
    using second = openScope('job');
    first.defer(() => tick().then(() => log.push('async')));
    second.defer(() => log.push('sync'));
  }
  expect(log).toEqual(['sync', 'async']);
});

describe('a scope that is closed from inside does not deadlock', () => {
  const closeLater = (scope) => tick().then(() => scope.close());
  const inFactory = (name, scope) =>
    resolveAsync(
      provideAsync(
        async () => {
          await closeLater(scope);
          return {};
        },
        { scope: name },
      ),
    );
  test.each([
    ['its body', (scope) => scope.close()],
    ['a child', (scope) => runInScope('thread', () => scope.close())],
    ['a grandchild', (scope) => runInScope('a', () => runInScope('b', () => closeLater(scope)))],
    ['waitUntil work', (scope) => scope.waitUntil(closeLater(scope))],
    [
      'waitUntil work, at once',
      (scope) => {
        scope.waitUntil(tick());
        return scope.waitUntil(scope.close());
      },
    ],
    [
      'waitUntil work that starts the disposal',
      (scope) => {
        scope.defer(tick);
        return scope.waitUntil(scope.close());
      },
    ],
    ['its async factory', (scope) => inFactory('request', scope)],
    ['a disposer', (scope) => scope.defer(() => closeLater(scope))],
    ['a disposer, through bind', (scope) => scope.defer(() => tick().then(scope.bind(() => scope.close())))],
    [
      "a child's disposer, through bind",
      (scope) => runInScope('step', (child) => child.defer(() => tick().then(scope.bind(() => scope.close())))),
    ],
    ['a disposer, at once', (scope) => scope.defer(() => scope.close())],
    ...['request', 'thread'].map((name) => [
      `a singleton that a factory of its ${name} awaits`,
      (scope) =>
        runInScope('thread', () => resolveAsync(provideAsync(() => inFactory('singleton', scope), { scope: name }))),
    ]),
  ])('from %s', async (_, body) => {
    const log = [];
    await runInScope('request', (scope) => {
      resolve(logged(log, 'service'));
      return body(scope);
    });
    expect(log).toEqual(['service']);
  });

  test('its body waits for the disposers and gets their failure', async () => {
    const failed = runInScope('job', async (scope) => {
      scope.defer(() => tick().then(() => Promise.reject('broken')));
      await expectRejection(scope.close(), 'DI_DISPOSE');
      throw 'from the body';
    });
    expect((await rejection(failed)).errors).toEqual(['from the body', 'broken']);
    const passedOn = runInScope('job', (scope) => {
      scope.defer(() => Promise.reject('broken'));
      return scope.close();
    });
    expect((await rejection(passedOn)).errors).toEqual(['broken']);
  });

  test('a disposer that awaits the factory which opened its scope is a cycle', async () => {
    const body = (scope) => scope.defer(() => tick().then(() => resolveAsync(db)));
    const db = provideAsync(() => runInScope('thread', body));
    expect((await rejection(resolveAsync(db))).errors[0].code).toBe('DI_CYCLE');
  });

  test('a timer of a child that has closed waits like any other caller', async () => {
    const log = [];
    const parent = openScope('job');
    parent.defer(() => tick().then(() => log.push('parent')));
    const child = await parent.run(() => runInScope('step', (scope) => scope));
    await child.run(() => parent.close());
    expect(log).toEqual(['parent']);
  });

  test('a sync factory that closes its scope has its instance disposed', () => {
    const log = [];
    const service = logged(log, 'service', () => ({ closing: currentScope().close() }));
    runInScopeSync('request', () => expectThrow(() => service.x, 'DI_CLOSED'));
    expect(log).toEqual(['service']);
  });

  test('a failure that nobody waits for is logged', async () => {
    const logError = silenceErrors();
    const scope = openScope('job');
    scope.defer(() => Promise.reject('broken'));
    await scope.run(() => runInScope('step', () => Promise.all([scope.close(), scope.close()])));
    await tick();
    expect(logError.mock.calls.map(([error]) => error.errors)).toEqual([['broken']]);
  });
});

describe('runInScopeSync', () => {
  test("gives the body's result or error, after disposing", () => {
    const cleanup = vi.fn();
    expect(
      runInScopeSync('job', (scope) => {
        scope.defer(cleanup);
        return 1;
      }),
    ).toBe(1);
    const body = (scope) => {
      scope.defer(cleanup);
      throw 'no';
    };
    expect(thrown(() => runInScopeSync('job', body))).toBe('no');
    expect(cleanup.mock.calls).toEqual([[{ ok: true }], [{ ok: false, error: 'no' }]]);
  });

  test('an async disposer is an error, and everything is still disposed in order', async () => {
    const logError = silenceErrors();
    const log = [];
    const slow = logged(log, 'slow', undefined, { dispose: () => tick().then(() => log.push('slow')) });
    const broken = logged(log, 'broken', undefined, { dispose: () => JSON.parse('') });
    const body = () => buildAll(logged(log, 'first'), slow, broken);
    const error = expectThrow(() => runInScopeSync('request', body), 'DI_DISPOSE', '"slow" is async', 'runInScope()');
    expect(error.errors.map((each) => each.name)).toEqual(['DiError', 'SyntaxError']);
    await tick();
    expect(log).toEqual(['slow', 'first']);
    expect(logError).not.toHaveBeenCalled();
  });

  test('an open child is an error', async () => {
    let child;
    const body = () => {
      child = openScope('step');
    };
    expectThrow(() => runInScopeSync('job', body), 'DI_DISPOSE', 'async work');
    await child.close();
  });

  test('an async body is an error, and keeps its services until it ends', async () => {
    const log = [];
    const service = logged(log, 'disposed', undefined, { dispose: (_, outcome) => log.push(outcome.ok) });
    const body = () =>
      tick().then(() => {
        resolve(service);
        return log.push('used');
      });
    expectThrow(() => runInScopeSync('request', body), 'DI_USAGE', 'runInScope()');
    await tick();
    expect(log).toEqual(['used', false]);
  });
});

test('after an async body in runInScopeSync, the async disposer runs and a rejection is logged', async () => {
  const logError = silenceErrors();
  const file = { [Symbol.dispose]: vi.fn(), [Symbol.asyncDispose]: vi.fn() };
  const body = async () => {
    resolve(provide(() => file, { scope: 'job' }));
    return Promise.reject(new Error('late'));
  };
  expectThrow(() => runInScopeSync('job', body), 'DI_USAGE');
  await tick();
  expect([file[Symbol.dispose].mock.calls.length, file[Symbol.asyncDispose].mock.calls.length]).toEqual([0, 1]);
  expectError(logError.mock.calls[0][0], 'DI_DISPOSE', 'waitUntil work: late');
});

test('a sync close that an open child holds up blames the scope', () => {
  expectThrow(() => runInScopeSync('job', () => openScope('thread')), 'DI_DISPOSE', '- the scope: ', 'async work');
});

test('a child may await the closing of a parent that has nothing to dispose', async () => {
  const parent = openScope('request');
  await parent.run(() => runInScope('thread', () => parent.close()));
  expect(parent.signal.aborted).toBe(true);
});

test.each([
  [
    'a sync factory',
    (close) =>
      resolve(
        provide(
          () => {
            close();
            return {};
          },
          { scope: 'job', dispose: () => Promise.reject('broken') },
        ),
      ),
  ],
  [
    'a listener to its end',
    (close, scope) => {
      scope.signal.addEventListener('abort', close);
      scope.defer(() => Promise.reject('broken'));
      close();
    },
  ],
])('when %s closes the scope it does not wait, and a later failure is logged', async (_, body) => {
  const logError = silenceErrors();
  const scope = openScope('job');
  const closings = [];
  const close = () => void closings.push(scope.close());
  scope.run(() => body(close, scope));
  const [first] = await Promise.allSettled(closings);
  await tick();
  expect([first.status, logError.mock.calls.length]).toEqual(['fulfilled', closings.length === 1 ? 1 : 0]);
});

test('two callers who close with one error get one failure, which lists that error once', async () => {
  const scope = openScope('job');
  scope.defer(() => Promise.reject('broken'));
  const [first, second] = await Promise.all([1, 2].map(() => rejection(scope.close({ ok: false, error: 'body' }))));
  expect([first === second, first.errors]).toEqual([true, ['body', 'broken']]);
});

test('a disposer that opens and closes a scope ends before the next one starts', () => {
  const log = [];
  runInScopeSync('job', (scope) => {
    scope.defer(() => log.push('next'));
    scope.defer(() => {
      runInScopeSync('thread', () => log.push('inner'));
      return log.push('outer');
    });
  });
  expect(log).toEqual(['inner', 'outer', 'next']);
});
