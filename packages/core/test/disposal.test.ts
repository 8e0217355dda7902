import {
  createContainer,
  currentScope,
  deferred,
  isBuilt,
  lazy,
  provide,
  provideAsync,
  resolve,
  resolveAsync,
  runInScope,
  runInScopeSync,
  supply,
  token,
} from '@di/core';
import { describe, expect, test, vi } from 'vitest';
import { buildAll, expectError, expectRejection, expectThrow, logged, rejection, tick } from './support.js';

/** The order in which a request disposes what `define` gives, built in that order. */
function orderOf(define) {
  const log = [];
  const handles = define((...args) => logged(log, ...args));
  runInScopeSync('request', () => buildAll(...handles));
  return log.join(' ');
}

describe('order', () => {
  test('a service flushes through a dependency that was built after it', async () => {
    const written = [];
    const file = provide(() => ({ write: (line) => written.push(line) }), { dispose: () => written.push('closed') });
    class Buffered {
      constructor(file) {
        this.file = file;
      }
      async [Symbol.asyncDispose]() {
        await tick();
        this.file.write('flushed');
      }
    }
    const container = createContainer();
    container.run(() => provide(() => new Buffered(file)).file.write('line'));
    await container.close();
    expect(written).toEqual(['line', 'flushed', 'closed']);
  });

  test('unrelated services go in reverse order of creation', () => {
    expect(orderOf((make) => [make('a'), make('b'), make('c')])).toBe('c b a');
  });

  const key = Symbol('key');
  test.each([
    ['uses', (db) => [undefined, { uses: [db] }]],
    ['uses as a function', (db) => [undefined, { uses: () => [db] }]],
    ['a field', (db) => [() => ({ db })]],
    ['a symbol field', (db) => [() => ({ [key]: db })]],
    ['an object of dependencies', (db) => [() => ({ deps: { db } })]],
    ['an object without a prototype', (db) => [() => ({ deps: { __proto__: null, db } })]],
    ['a list of dependencies', (db) => [() => ({ all: [db] })]],
    ['a deferred view', (db) => [() => ({ db: deferred(db) })]],
    ['an unbuilt service that uses it', (db) => [undefined, { uses: [provide(() => ({}), { uses: [db] })] }]],
  ])('a dependency through %s outlives its dependent', (_, link) => {
    const define = (make) => {
      const db = make('db');
      return [make('service', ...link(db)), db];
    };
    expect(orderOf(define)).toBe('service db');
  });

  test.each([
    ['a request service without a disposer', (db) => provide(() => ({ db }), { scope: 'request' })],
    ['a singleton', (db) => provide(() => ({ db }))],
    ['an alias', (db) => provide(() => db)],
  ])('order holds through %s', (_, between) => {
    const define = (make) => {
      const db = make('db');
      const middle = between(db);
      return [make('service', () => ({ middle })), middle, db];
    };
    expect(orderOf(define)).toBe('service db');
  });

  test('order holds through what a factory read', () => {
    const define = (make) => {
      const db = make('db');
      const holder = provide(() => ({ db }), { scope: 'request' });
      return [make('service', () => ({ size: Object.keys(holder).length })), db];
    };
    expect(orderOf(define)).toBe('service db');
  });

  test('a cycle goes in reverse order of creation, and before what any member needs', () => {
    const define = (make) => {
      const db = make('db');
      const a = make('a', () => ({ b, db }));
      const b = make('b', () => ({ c }));
      const c = make('c', () => ({ a }));
      return [b, a, c, db];
    };
    expect(orderOf(define)).toBe('c a b db');
  });

  test('`uses` decides between services that hold each other', () => {
    const define = (make) => {
      const a = make('a', () => ({ b }), { uses: () => [b] });
      const b = make('b', () => ({ a }));
      return [a, b];
    };
    expect(orderOf(define)).toBe('a b');
  });

  test('looking for handles runs no getter, and survives a hostile proxy', () => {
    const getter = vi.fn();
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const instance = Object.defineProperty({ proxy, bytes: new Uint8Array(9) }, 'db', { get: getter });
    expect(orderOf((make) => [make('a', () => instance), make('b')])).toBe('b a');
    expect(getter).not.toHaveBeenCalled();
  });

  test.each([
    ['two objects down', (db) => ({ deps: { storage: { db } } })],
    ["in another object's fields", (db) => ({ helper: Object.assign(new Map(), { db }) })],
    ['in a long array', (db) => ({ rows: Array(257).fill(db) })],
  ])('a handle %s is data, and is not looked for', (_, hold) => {
    const define = (make) => {
      const db = make('db');
      return [make('service', () => hold(db)), db];
    };
    expect(orderOf(define)).toBe('db service');
  });

  test('a chain of 20,000 is ordered without overflowing the stack', () => {
    const chain = (make) => {
      const handles = Array.from({ length: 20_000 }, (_, i) => make(`${i}`, () => ({ next: handles[i + 1] })));
      return handles;
    };
    expect(orderOf(chain)).toBe(Array.from({ length: 20_000 }, (_, i) => i).join(' '));
  });

  test('a disposer that reaches a disposed service is told about `uses`', () => {
    const log = [];
    const db = logged(log, 'db');
    const service = logged(log, 'service', undefined, { dispose: () => db.query() });
    const { errors } = expectThrow(() => runInScopeSync('request', () => buildAll(service, db)), 'DI_DISPOSE');
    expectError(errors[0], 'DI_CLOSED', '"db"', '`uses`');
    expect(log).toEqual(['db']);
  });

  test('what a disposer builds is disposed, after all who hold it and before what it holds', () => {
    const log = [];
    const db = logged(log, 'db');
    const late = logged(log, 'late', () => ({ db }));
    const holder = logged(log, 'holder', () => ({ late }));
    const builder = logged(log, 'builder', undefined, { dispose: () => resolve(late) });
    runInScopeSync('request', () => buildAll(holder, db, builder));
    expect(log).toEqual(['holder', 'late', 'db']);
  });

  test('a broken `uses` is reported, and all is still disposed', () => {
    const log = [];
    const body = () => buildAll(logged(log, 'a', undefined, { uses: () => [1] }), logged(log, 'b'));
    expectThrow(() => runInScopeSync('request', body), 'DI_DISPOSE', '`uses` of "a" must be a handle');
    expect(log).toEqual(['b', 'a']);
  });
});

describe('defer', () => {
  test('runs last in first out, while the services still work', () => {
    const log = [];
    const service = logged(log, 'service');
    runInScopeSync('request', (scope) => {
      scope.defer(() => {
        resolve(service);
        return log.push('first');
      });
      resolve(service);
      scope.defer(() => log.push('second'));
    });
    expect(log).toEqual(['second', 'first', 'service']);
  });

  test("in a factory, takes its service's place, or runs at once if the factory fails", () => {
    const log = [];
    const defer = (name) => currentScope().defer(() => log.push(name));
    const db = logged(log, 'db', () => {
      defer('socket');
      return {};
    });
    const broken = logged(log, 'broken', () => defer('half'));
    runInScopeSync('request', () => {
      expectThrow(() => resolve(broken), 'DI_INVALID_INSTANCE');
      buildAll(
        logged(log, 'service', () => ({ db })),
        db,
      );
    });
    expect(log).toEqual(['half', 'service', 'db', 'socket']);
  });

  test('in a sync factory that fails, runs last in first out, with the error', () => {
    const log = [];
    const connect = () => {
      for (const name of ['socket', 'session']) currentScope().defer((outcome) => log.push([name, outcome]));
      throw 'down';
    };
    expect(() => resolve(provide(connect))).toThrow('down');
    expect(log).toEqual(['session', 'socket'].map((name) => [name, { ok: false, error: 'down' }]));
  });

  test('in an async factory that fails, gets the error, and its scope waits for it', async () => {
    const log = [];
    const connect = async () => {
      currentScope().defer((outcome) => log.push(outcome));
      currentScope().defer(() => tick().then(() => Promise.reject('stuck')));
      throw 'down';
    };
    const failed = runInScope('job', () => resolveAsync(provideAsync(connect, { scope: 'job' })));
    expect([(await rejection(failed)).errors, log]).toEqual([['down', 'stuck'], [{ ok: false, error: 'down' }]]);
  });
});

describe('disposers', () => {
  test('get the instance and the outcome, in the scope that owns it', async () => {
    const seen = [];
    const dispose = async (instance, outcome) => {
      await tick();
      seen.push([instance, outcome, currentScope().name, service.id]);
    };
    const service = provide(() => ({ id: 1 }), { scope: 'job', dispose });
    await runInScope('job', () => runInScope('step', () => service.id));
    await rejection(runInScope('job', () => Promise.reject(service.id)));
    expect(seen).toEqual([
      [{ id: 1 }, { ok: true }, 'job', 1],
      [{ id: 1 }, { ok: false, error: 1 }, 'job', 1],
    ]);
  });

  test('default to the symbol that fits, and `dispose` wins over both', async () => {
    const log = [];
    const sync = { [Symbol.dispose]: () => log.push('sync') };
    const async = { [Symbol.asyncDispose]: () => log.push('async') };
    for (const [run, instance, dispose] of [
      [runInScope, { ...sync, ...async }],
      [runInScopeSync, { ...sync, ...async }],
      [runInScope, sync],
      [runInScopeSync, async],
      [runInScope, { ...sync, ...async }, () => log.push('option')],
    ]) {
      await run('job', () => resolve(provide(() => instance, { scope: 'job', dispose })));
    }
    expect(log).toEqual(['async', 'sync', 'sync', 'async', 'option']);
  });

  test("two that throw stop nothing, and come as one error with the body's first", async () => {
    const log = [];
    const [body, first, second] = ['body', 'first', 'second'].map((message) => new Error(message));
    const throwing = () => {
      throw first;
    };
    const handles = [
      logged(log, 'a'),
      logged(log, 'b', undefined, { dispose: () => Promise.reject(second) }),
      logged(log, 'c', undefined, { dispose: throwing }),
    ];
    const failed = runInScope('request', () => {
      buildAll(...handles);
      return Promise.reject(body);
    });
    const error = await expectRejection(failed, 'DI_DISPOSE', '"request" scope', '2 failure', ': first');
    expect([error.errors, log]).toEqual([[body, first, second], ['a']]);
  });

  test('nothing is built to be disposed', () => {
    const log = [];
    const unused = logged(log, 'unused');
    const singleton = provide(() => ({}));
    const service = logged(log, 'a', () => ({ unused, singleton }), { uses: [unused, singleton] });
    runInScopeSync('request', () => buildAll(service, logged(log, 'b')));
    expect([log, isBuilt(singleton)]).toEqual([['b', 'a'], false]);
  });

  test('a service that read others is disposed, and one that hands one of them on is not', () => {
    const log = [];
    const make = (name) => ({ [Symbol.dispose]: () => log.push(name) });
    const [a, b] = ['a', 'b'].map((name) => provide(() => make(name), { scope: 'job' }));
    const reader = provide(
      () => {
        buildAll(a, b);
        return make('reader');
      },
      { scope: 'job' },
    );
    runInScopeSync('job', () =>
      buildAll(
        reader,
        provide(
          () => {
            buildAll(a);
            return resolve(b);
          },
          { scope: 'job' },
        ),
      ),
    );
    expect(log).toEqual(['reader', 'b', 'a']);
  });

  test('supplied values and aliases are not disposed, and a handed-on instance only once', async () => {
    const dispose = vi.fn();
    const make = () => ({ [Symbol.dispose]: dispose });
    const scope = 'job';
    const value = token('value', { scope });
    const real = provide(make, { scope });
    const others = [
      provide(() => real, { scope, dispose }),
      provide(() => resolve(real), { scope }),
      provideAsync(async () => real, { scope, dispose }),
      provideAsync(() => resolveAsync(real), { scope }),
    ];
    await runInScope(scope, () => {
      supply(value, make());
      return Promise.all(others.map(resolveAsync));
    });
    expect(dispose).toHaveBeenCalledOnce();
  });
});

describe('order, at size', () => {
  test('twenty unrelated services go in reverse order of creation', () => {
    const names = Array.from({ length: 20 }, (_, index) => `s${index}`);
    expect(orderOf((make) => names.map((name) => make(name)))).toBe(names.toReversed().join(' '));
  });

  test('a list of 256 is still looked into, and a symbol field no deeper than any other', () => {
    const holding = (hold) =>
      orderOf((make) => {
        const db = make('db');
        return [make('service', () => hold(db)), db];
      });
    expect(holding((db) => ({ all: Array(256).fill(db) }))).toBe('service db');
    expect(holding((db) => ({ [Symbol()]: { storage: { db } } }))).toBe('db service');
  });

  test.each([0, 20])('each service goes once where others hold a cycle, after %i unrelated ones', (count) => {
    const define = (make) => {
      const a = make('a', () => ({ b }));
      const b = make('b', () => ({ a }));
      const others = Array.from({ length: count }, () => make('-'));
      return [...others, a, b, make('c', () => ({ b })), make('d', () => ({ a, b }))];
    };
    expect(orderOf(define)).toBe(`d c b a${' -'.repeat(count)}`);
  });
});

test('order holds through what a singleton read', () => {
  const define = (make) => {
    const db = make('db');
    const holder = provide(() => ({ db }));
    const reader = provide(() => ({ size: Object.keys(holder).length }));
    return [make('service', () => ({ reader })), reader, db];
  };
  expect(orderOf(define)).toBe('service db');
});

test('order holds through an unbuilt service whose `uses` depends on the request', () => {
  const define = (make) => {
    const db = make('db');
    const router = provide(() => ({}), {
      uses: () => {
        currentScope();
        return [db];
      },
    });
    return [make('service', () => ({ router })), db];
  };
  expect(orderOf(define)).toBe('service db');
});

test("order holds through a lazy value, and through an outer scope's service that a singleton holds", () => {
  const log = [];
  const db = logged(log, 'db', undefined, { scope: 'thread' });
  const outer = provide(() => ({ db }), { scope: 'request' });
  const others = Array.from({ length: 9 }, () => provide(() => ({}), { scope: 'request' }));
  const app = provide(() => ({ outer, others }));
  for (const middle of [() => app, () => lazy(() => ({ db }))]) {
    runInScopeSync('request', () => {
      const held = middle();
      buildAll(outer, held);
      runInScopeSync('thread', () =>
        buildAll(
          logged(log, 'service', () => ({ held }), { scope: 'thread' }),
          db,
        ),
      );
    });
  }
  expect(log.join(' ')).toBe('service db service db');
});

test('a cycle of `uses` goes by age, and disposes what it needs once', () => {
  const define = (make) => {
    const db = make('db');
    const a = make('a', undefined, { uses: () => [b, db] });
    const b = make('b', undefined, { uses: () => [a] });
    return [a, b, db];
  };
  expect(orderOf(define)).toBe('b a db');
});

describe('where a singleton leads to more request services than a request has', () => {
  const unused = () => Array.from({ length: 9 }, () => provide(() => ({}), { scope: 'request' }));

  test('order holds through those that it has', () => {
    const define = (make) => {
      const db = make('db');
      const app = provide(() => ({ db, others: unused() }));
      return [app, make('service', () => ({ app })), db, make('unrelated')];
    };
    expect(orderOf(define)).toBe('unrelated service db');
  });

  test("an outer request's instance, which the inner one hides, adds nothing to the order", () => {
    const log = [];
    const db = logged(log, 'db', undefined, { scope: 'thread' });
    const session = provide(() => ({ db }), { scope: 'request' });
    const app = provide(() => ({ session, others: unused() }));
    const service = logged(log, 'service', () => ({ app }));
    runInScopeSync('request', () => {
      buildAll(app, session);
      runInScopeSync('request', () => buildAll(service, db));
    });
    expect(log).toEqual(['db', 'service']);
  });
});

test('order holds through a singleton that was built since the last request, and leads further than its `uses`', () => {
  const log = [];
  const db = logged(log, 'db');
  const app = provide(() => ({ db }));
  const service = logged(log, 'service', () => ({ app }));
  for (const first of [[], [app]]) runInScopeSync('request', () => buildAll(...first, service, db));
  expect(log.join(' ')).toBe('db service service db');
});
