import { AsyncResource } from 'node:async_hooks';
import { setImmediate } from 'node:timers/promises';
import { provide, provideAsync, resolve, resolveAsync, runInScope, supply, token, tryResolve } from '@di/core';
import { request, requestScope } from '@di/http/express';
import { jobContext } from '@di/jobs';
import { provideTransactions } from '@di/transaction';
import { Controller, Get, Inject, type ModuleMetadata } from '@nestjs/common';
import { ClsPluginTransactional, Propagation, Transactional, TransactionHost } from '@nestjs-cls/transactional';
import { CLS_REQ, ClsModule, ClsServiceManager, InjectableProxy, UseCls } from 'nestjs-cls';
import { describe, expect, test, vi } from 'vitest';
import { asUser, diError, numbered, type User, user } from './support/common.js';
import { type Adapter, adapterFor, driver, MemoryDb, type Writer } from './support/memory-db.js';
import { boot, type NamedRequest, serve } from './support/nest.js';

const cls = ClsServiceManager.getClsService();

/** Runs `work` in a context of the user with this name. */
function asClsUser<T>(name: string, work: () => T) {
  return cls.run(() => {
    cls.set('user', { name });
    return work();
  });
}

/** Serves `handle` with the middleware of nestjs-cls mounted. */
function serveWithCls(handle: () => unknown, imports: ModuleMetadata['imports'] = [], middleware = {}) {
  @Controller()
  class Home {
    @Get()
    get() {
      return handle();
    }
  }
  return serve({
    controllers: [Home],
    imports: [ClsModule.forRoot({ middleware: { mount: true, ...middleware } }), ...imports],
  });
}

describe('context', () => {
  test('its middleware, setup, CLS_REQ and getId() have counterparts, and both run in one application', async () => {
    const requestId = provide(() => ({ value: crypto.randomUUID() }), { scope: 'request' });
    let controllers = 0;
    @Controller()
    class Home {
      constructor(@Inject(CLS_REQ) readonly req: NamedRequest) {
        controllers++;
      }
      @Get()
      async get() {
        await setImmediate();
        return {
          names: [cls.get('user').name, user.name, this.req.headers['x-name'], request.headers['x-name']],
          ids: [cls.getId(), cls.getId(), requestId.value, requestId.value],
        };
      }
    }
    const context = ClsModule.forRoot({
      middleware: {
        mount: true,
        generateId: true,
        setup: (store, req: NamedRequest) => store.set('user', { name: req.headers['x-name'] }),
      },
    });
    const { get } = await serve({ controllers: [Home], imports: [context] }, (app) =>
      app.use(requestScope({ setup: (req) => supply(user, { name: String(req.headers['x-name']) }) })),
    );
    const [ada, bob] = (await Promise.all([get('Ada'), get('Bob')])) as { names: string[]; ids: string[] }[];
    expect([ada?.names, bob?.names]).toEqual([Array(4).fill('Ada'), Array(4).fill('Bob')]);
    expect(new Set([ada?.ids, bob?.ids].flat()).size).toBe(4);
    expect(controllers).toBe(1);
  });

  test('cls.run, set and get are runInScope, supply and the token', async () => {
    expect(asClsUser('Ada', () => cls.get('user').name)).toBe('Ada');
    expect(await asUser('Ada', () => user.name)).toBe('Ada');
  });

  test('with no context cls.get returns undefined like tryResolve, where a token throws', () => {
    expect([cls.get('user'), tryResolve(user)]).toEqual([undefined, undefined]);
    expect(() => user.name).toThrow(diError('DI_NO_SCOPE'));
  });

  test('cls.set takes primitives and can overwrite, where a token takes one object', async () => {
    cls.run(() => {
      cls.set('step', 1);
      cls.set('step', 2);
      expect(cls.get('step')).toBe(2);
    });
    await asUser('Ada', () => {
      expect(() => supply(user, { name: 'Bob' })).toThrow();
      // @ts-expect-error A token's value is an object.
      expect(() => supply(token('step', { scope: 'request' }), 1)).toThrow();
    });
  });

  test('@UseCls() is runInScope around the method', async () => {
    class Task {
      @UseCls<[string]>({ setup: (store, name) => store.set('user', { name }) })
      async run(_name: string) {
        return cls.get('user').name;
      }
    }
    await boot({ imports: [ClsModule.forRoot()] });
    expect(await new Task().run('Ada')).toBe(await asUser('Ada', () => user.name));
  });

  test("ifNested: 'override' is a detached scope", async () => {
    const theirs = (ifNested: 'inherit' | 'override') =>
      asClsUser('Ada', () => cls.run({ ifNested }, () => cls.get('user')?.name));
    const ours = (detached: boolean) =>
      asUser('Ada', () => runInScope('job', () => tryResolve(user)?.name, { detached }));
    expect([theirs('inherit'), theirs('override')]).toEqual(['Ada', undefined]);
    expect([await ours(false), await ours(true)]).toEqual(['Ada', undefined]);
  });

  test("ifNested: 'inherit' is the option inherit", async () => {
    const theirs = asClsUser('Ada', () => cls.run({ ifNested: 'inherit' }, () => cls.get('user').name));
    const ours = await asUser('Ada', () => runInScope('request', () => user.name, { inherit: true }));
    expect([theirs, ours]).toEqual(['Ada', 'Ada']);
  });

  test('cls.runWith restores the values that you sent with a job, as jobs.run does', async () => {
    const message = asClsUser('Ada', () => JSON.stringify({ user: cls.get('user') }));
    expect(cls.runWith(JSON.parse(message), () => cls.get('user').name)).toBe('Ada');

    const jobs = jobContext({ user });
    const packed = await asUser('Ada', () => JSON.stringify(jobs.pack({})));
    expect(await jobs.run(JSON.parse(packed), () => user.name)).toBe('Ada');
  });

  test('a shared queue mixes up requests, unless the callback is bound or the queue is external', async () => {
    class Queue {
      readonly #tasks: (() => string)[] = [];
      add(task: () => string) {
        this.#tasks.push(task);
      }
      drain() {
        return this.#tasks.splice(0).map((task) => task());
      }
    }
    const queue = new Queue();
    asClsUser('Ada', () => {
      queue.add(() => cls.get('user').name);
      queue.add(AsyncResource.bind(() => cls.get('user').name));
    });
    expect(asClsUser('Bob', () => queue.drain())).toEqual(['Bob', 'Ada']);

    const ours = (external: boolean) => {
      const shared = provide(() => new Queue(), { external });
      return asUser('Ada', () => {
        shared.add(() => user.name);
        return asUser('Bob', () => shared.drain());
      });
    };
    expect([...(await ours(false)), ...(await ours(true))]).toEqual(['Bob', 'Ada']);
  });
});

describe('proxy providers', () => {
  test("a singleton that holds one sees the current request's instance, as with a request service", async () => {
    @InjectableProxy()
    class Visitor {
      name: string;
      constructor(@Inject(CLS_REQ) req: NamedRequest) {
        this.name = req.headers['x-name'];
      }
    }
    const { app, get } = await serveWithCls(() => [held.name], [ClsModule.forFeature(Visitor)]);
    const held: Visitor = app.get(Visitor);
    expect([await get('Ada'), await get('Bob')].flat()).toEqual(['Ada', 'Bob']);

    const visitor = provide(() => ({ name: user.name }), { scope: 'request' });
    expect([await asUser('Ada', () => visitor.name), await asUser('Bob', () => visitor.name)]).toEqual(['Ada', 'Bob']);
  });

  test('each is built for every request by default, and ours only if it is used', async () => {
    const useFactory = vi.fn(numbered());
    const { get } = await serveWithCls(() => [], [ClsModule.forFeatureAsync({ provide: 'db', useFactory })]);
    await get('Ada');
    await get('Bob');
    expect(useFactory).toHaveBeenCalledTimes(2);

    provide(useFactory, { scope: 'request' });
    await runInScope('request', () => {});
    expect(useFactory).toHaveBeenCalledTimes(2);
  });

  test('resolveProxyProviders: false leaves the building to cls.proxy.resolve()', async () => {
    const useFactory = vi.fn(numbered());
    const handle = async () => {
      const before = useFactory.mock.calls.length;
      await cls.proxy.resolve(['db']);
      return [before, useFactory.mock.calls.length];
    };
    const imports = [ClsModule.forFeatureAsync({ provide: 'db', useFactory })];
    const { get } = await serveWithCls(handle, imports, { resolveProxyProviders: false });
    expect(await get('Ada')).toEqual([0, 1]);
  });

  test('an async one is ready before the handler, where ours needs resolveAsync', async () => {
    const useFactory = async () => ({ id: 1 });
    const { app, get } = await serveWithCls(() => held.id, [ClsModule.forFeatureAsync({ provide: 'db', useFactory })]);
    const held: { id: number } = app.get('db');
    expect(await get('Ada')).toBe(1);

    const db = provideAsync(useFactory, { scope: 'request' });
    await runInScope('request', async () => {
      expect(() => db.id).toThrow(diError('DI_NOT_READY'));
      await resolveAsync(db);
      expect(db.id).toBe(1);
    });
  });

  test('it is not cleaned up after the request, and ours is', async () => {
    const close = vi.fn();
    const useFactory = vi.fn(() => ({ onModuleDestroy: close, onApplicationShutdown: close, [Symbol.dispose]: close }));
    const { app, get } = await serveWithCls(() => [], [ClsModule.forFeatureAsync({ provide: 'db', useFactory })]);
    await get('Ada');
    await app.close();
    expect(useFactory).toHaveBeenCalledOnce();
    expect(close).not.toHaveBeenCalled();

    await runInScope('request', () => resolve(provide(useFactory, { scope: 'request' })));
    expect(close).toHaveBeenCalledOnce();
  });

  test('outside a request it looks empty unless it is strict, where ours always throws', async () => {
    const useFactory = (): User => ({ name: 'Ada' });
    const app = await boot({
      imports: [
        ClsModule.forRoot(),
        ClsModule.forFeatureAsync({ provide: 'lenient', useFactory }),
        ClsModule.forFeatureAsync({ provide: 'strict', useFactory, strict: true }),
      ],
    });
    expect(app.get<User>('lenient').name).toBeUndefined();
    expect(() => app.get<User>('strict').name).toThrow(/resolved/);
    expect(() => provide(useFactory, { scope: 'request' }).name).toThrow(diError('DI_NO_SCOPE'));
  });
});

describe('transactions', () => {
  const MODES = {
    join: Propagation.Required,
    savepoint: Propagation.Nested,
    new: Propagation.RequiresNew,
    none: Propagation.NotSupported,
  };

  /** What the two libraries have in common, each on a database of its own. */
  interface Side extends Writer {
    rows: string[];
    transaction(body: () => Promise<unknown>, propagation?: keyof typeof MODES): Promise<unknown>;
    isActive(): boolean;
    decorator: MethodDecorator;
  }

  async function bothSides() {
    const [theirDb, ourDb] = [new MemoryDb(), new MemoryDb()];
    const plugins = [new ClsPluginTransactional({ adapter: adapterFor(theirDb) })];
    const host = (await boot({ imports: [ClsModule.forRoot({ plugins })] })).get<TransactionHost<Adapter>>(
      TransactionHost,
    );
    const theirs: Side = {
      rows: theirDb.rows,
      insert: (row) => host.tx.insert(row),
      transaction: (body, propagation = 'join') => host.withTransaction(MODES[propagation], body),
      isActive: () => host.isTransactionActive(),
      decorator: Transactional(),
    };
    const { db, transaction, transactional, inTransaction } = provideTransactions(
      provide(() => ourDb),
      driver,
    );
    const ours: Side = {
      rows: ourDb.rows,
      insert: (row) => db.insert(row),
      transaction: (body, propagation = 'join') => transaction(body, { propagation }),
      isActive: inTransaction,
      decorator: transactional() as MethodDecorator,
    };
    return { theirs, ours, host };
  }

  const failure = new Error('Out of stock');

  describe.for(['theirs', 'ours'] as const)('%s', (name) => {
    test('the client is the transaction inside one, and the plain client outside', async () => {
      const side = (await bothSides())[name];
      await side.insert('outside');
      await side.transaction(async () => {
        await side.insert('inside');
        expect([side.isActive(), side.rows]).toEqual([true, ['outside']]);
      });
      expect([side.isActive(), side.rows]).toEqual([false, ['outside', 'inside']]);
    });

    test('the decorator commits a method that returns, and rolls back one that throws', async () => {
      const side = (await bothSides())[name];
      class Orders {
        @side.decorator
        async place(item: string) {
          await side.insert(item);
          if (item === 'cake') throw failure;
        }
      }
      await new Orders().place('tea');
      await expect(new Orders().place('cake')).rejects.toBe(failure);
      expect(side.rows).toEqual(['tea']);
    });

    test.for([
      ['join', true, []],
      ['savepoint', true, []],
      ['new', true, ['inner']],
      ['none', false, ['inner']],
    ] as const)('%s: in a transaction is %s, and an outer rollback leaves %j', async ([mode, isActive, rows]) => {
      const side = (await bothSides())[name];
      const outer = side.transaction(async () => {
        await side.insert('outer');
        await side.transaction(async () => {
          expect(side.isActive()).toBe(isActive);
          await side.insert('inner');
        }, mode);
        throw failure;
      });
      await expect(outer).rejects.toBe(failure);
      expect(side.rows).toEqual(rows);
    });

    test('a savepoint rolls back alone', async () => {
      const side = (await bothSides())[name];
      await catchInnerFailure(side, 'savepoint');
      expect(side.rows).toEqual(['outer']);
    });
  });

  function catchInnerFailure(side: Side, propagation: keyof typeof MODES) {
    const inner = async () => {
      await side.insert('inner');
      throw failure;
    };
    return side.transaction(async () => {
      await side.insert('outer');
      await side.transaction(inner, propagation).catch(() => {});
    });
  }

  test('after a caught error of a joined call it commits, where we roll back', async () => {
    const { theirs, ours } = await bothSides();
    await catchInnerFailure(theirs, 'join');
    expect(theirs.rows).toEqual(['outer', 'inner']);

    await expect(catchInnerFailure(ours, 'join')).rejects.toEqual(diError('DI_ROLLED_BACK'));
    expect(ours.rows).toEqual([]);
  });

  test('a query that starts after the transaction has ended runs on the plain client, where ours throws', async () => {
    async function writeLate(side: Side) {
      let write = async (): Promise<unknown> => undefined;
      const rolledBack = side.transaction(async () => {
        write = AsyncResource.bind(async () => side.insert('late'));
        throw failure;
      });
      await expect(rolledBack).rejects.toBe(failure);
      await write();
    }
    const { theirs, ours } = await bothSides();
    await writeLate(theirs);
    expect(theirs.rows).toEqual(['late']);

    await expect(writeLate(ours)).rejects.toEqual(diError('DI_CLOSED'));
    expect(ours.rows).toEqual([]);
  });

  test('of its seven modes, Mandatory and Never check inTransaction(), and Supports is a plain call', async () => {
    const { host, ours } = await bothSides();
    expect(Object.keys(Propagation)).toHaveLength(7);
    expect([ours.isActive(), await ours.transaction(async () => ours.isActive())]).toEqual([false, true]);

    const isActiveUnder = async (mode: Propagation) =>
      host.withTransaction(mode, async () => host.isTransactionActive());
    await expect(isActiveUnder(Propagation.Mandatory)).rejects.toThrow(/no existing transaction/);
    expect([await isActiveUnder(Propagation.Never), await isActiveUnder(Propagation.Supports)]).toEqual([false, false]);
    await host.withTransaction(async () => {
      await expect(isActiveUnder(Propagation.Never)).rejects.toThrow(/already active/);
      expect([await isActiveUnder(Propagation.Mandatory), await isActiveUnder(Propagation.Supports)]).toEqual([
        true,
        true,
      ]);
    });
  });
});
