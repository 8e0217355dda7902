import { fromEnv, provideConfig } from '@di/config';
import {
  fresh,
  provide,
  provideAsync,
  provideFamily,
  resolve,
  resolveAsync,
  runInScope,
  shutdown,
  start,
} from '@di/core';
import { inject, type Ref, service, serviceOf } from '@di/decorators';
import { request, requestScope } from '@di/http/express';
import { checkHealth, verify } from '@di/inspect';
import { override, sandbox } from '@di/testing';
import { Controller, forwardRef, Get, Inject, Injectable, Scope } from '@nestjs/common';
import { ConfigModule, ConfigService } from '@nestjs/config';
import { type ContextId, ContextIdFactory, ModuleRef, REQUEST } from '@nestjs/core';
import { HealthCheckService, HealthIndicatorService, TerminusModule } from '@nestjs/terminus';
import { Test } from '@nestjs/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { diError, numbered, user } from './support/common.js';
import { boot, moduleOf, type NamedRequest, serve } from './support/nest.js';

@Injectable()
class Repo {
  constructor(@Inject('db') readonly db: { id: number }) {}
}

describe('comparison', () => {
  test('Nest builds singletons at start-up and injects the instance, where we build at first use', async () => {
    const makeDb = vi.fn(numbered());
    const app = await boot({ providers: [Repo, { provide: 'db', useFactory: makeDb }] });
    expect(makeDb).toHaveBeenCalledOnce();
    expect(app.get(Repo).db).toBe(makeDb.mock.results[0]?.value);

    const db = provide(makeDb);
    const repo = resolve(provide(() => new Repo(db)));
    expect(makeDb).toHaveBeenCalledOnce();
    expect(repo.db.id).toBe(2);
  });

  test('a missing dependency stops the start-up, where we need verify', async () => {
    await expect(boot({ providers: [Repo] })).rejects.toThrow(/can't resolve dependencies/);

    const banner = provide(() => ({ text: user.name }), { scope: 'request' });
    await expect(verify({ banner })).rejects.toEqual(diError('DI_VERIFY'));
  });

  test('Scope.REQUEST spreads to its consumers and is not cleaned up, and ours is the reverse', async () => {
    const events: string[] = [];
    @service({ scope: 'request' })
    @Injectable({ scope: Scope.REQUEST })
    class Session {
      calls = 0;
      onModuleDestroy() {
        events.push('closed');
      }
      onApplicationShutdown() {
        events.push('closed');
      }
      [Symbol.dispose]() {
        events.push('closed');
      }
    }
    @service()
    @Injectable()
    class Orders {
      constructor(readonly session: Session) {
        events.push('built');
      }
    }
    @Controller()
    class Home {
      constructor(readonly orders: Orders) {}
      @Get()
      get() {
        return ++this.orders.session.calls;
      }
    }
    const { app, get } = await serve({ controllers: [Home], providers: [Session, Orders] });
    expect([await get('Ada'), await get('Bob')]).toEqual([1, 1]);
    await app.close();
    expect(events.splice(0)).toEqual(['built', 'built']);

    const ours = () => runInScope('request', () => ++serviceOf(Orders).session.calls);
    expect([await ours(), await ours()]).toEqual([1, 1]);
    expect(events).toEqual(['built', 'closed', 'closed']);
  });

  test('a module hides the providers that it does not export', async () => {
    const providers = [{ provide: 'db', useValue: { id: 1 } }];
    await expect(boot({ imports: [moduleOf({ providers })], providers: [Repo] })).rejects.toThrow(/can't resolve/);
    const app = await boot({ imports: [moduleOf({ providers, exports: ['db'] })], providers: [Repo] });
    expect(app.get(Repo).db.id).toBe(1);
  });
});

describe('migration', () => {
  test('@Injectable() and moduleRef.get() are @service() and serviceOf', async () => {
    @service()
    @Injectable()
    class Counter {
      count = 0;
    }
    const moduleRef = (await boot({ providers: [Counter] })).get(ModuleRef);
    const theirs = () => ++moduleRef.get(Counter, { strict: false }).count;
    expect([theirs(), theirs()]).toEqual([1, 2]);
    expect([++serviceOf(Counter).count, ++serviceOf(Counter).count]).toEqual([1, 2]);
  });

  const value = { id: 1 };
  test.for([
    ['useValue is a provider of the value', { useValue: value }, provide(() => value, { dispose: false })],
    ['useFactory is provide', { useFactory: () => value }, provide(() => value)],
    ['an async useFactory is provideAsync', { useFactory: async () => value }, provideAsync(async () => value)],
  ] as const)('%s, and @Inject(TOKEN) is @inject(handle)', async ([, provider, db]) => {
    @service()
    @Injectable()
    class Report {
      constructor(@inject(db) @Inject('db') readonly source: { id: number }) {}
    }
    const app = await boot({ providers: [Report, { provide: 'db', ...provider }] });
    expect(app.get(Report).source).toBe(value);
    expect(resolve((await resolveAsync(serviceOf(Report))).source)).toBe(value);
  });

  test('useClass and useExisting are the option as', async () => {
    abstract class Logger {
      abstract level: string;
    }
    @service({ as: Logger })
    @Injectable()
    class ConsoleLogger extends Logger {
      level = 'info';
    }
    const app = await boot({
      providers: [
        { provide: Logger, useClass: ConsoleLogger },
        { provide: 'alias', useExisting: Logger },
      ],
    });
    expect(app.get(Logger)).toBeInstanceOf(ConsoleLogger);
    expect(app.get('alias')).toBe(app.get(Logger));
    expect(resolve(serviceOf(Logger))).toBe(resolve(serviceOf(ConsoleLogger)));
  });

  test("Scope.TRANSIENT is fresh in the consumer's constructor", async () => {
    @Injectable()
    class Reports {
      constructor(@Inject('db') readonly db: { id: number }) {}
    }
    const app = await boot({
      providers: [Repo, Reports, { provide: 'db', useFactory: numbered(), scope: Scope.TRANSIENT }],
    });
    expect([app.get(Repo).db.id, app.get(Reports).db.id].sort()).toEqual([1, 2]);

    const db = provide(numbered());
    class Consumer {
      readonly db = fresh(db);
    }
    expect([provide(() => new Consumer()).db.id, provide(() => new Consumer()).db.id]).toEqual([1, 2]);
  });

  test('@Inject(REQUEST) is the request of our adapter, which runs inside Nest', async () => {
    @Controller()
    class Home {
      constructor(@Inject(REQUEST) readonly theirs: object) {}
      @Get()
      get() {
        return this.theirs === resolve(request);
      }
    }
    const { get } = await serve({ controllers: [Home] }, (app) => app.use(requestScope()));
    expect(await get('Ada')).toBe(true);
  });

  test('a durable provider is a family, with an instance for each tenant', async () => {
    const trees = new Map<string, ContextId>();
    ContextIdFactory.apply({
      attach(own, { headers }: NamedRequest) {
        const tree = trees.get(headers['x-name']) ?? ContextIdFactory.create();
        trees.set(headers['x-name'], tree);
        return (host) => (host.isTreeDurable ? tree : own);
      },
    });
    onTestFinished(() => ContextIdFactory.apply({ attach: () => undefined }));
    @Controller()
    class Home {
      constructor(@Inject('db') readonly db: { id: number }) {}
      @Get()
      get() {
        return this.db.id;
      }
    }
    const { get } = await serve({
      controllers: [Home],
      providers: [{ provide: 'db', useFactory: numbered(), scope: Scope.REQUEST, durable: true }],
    });
    expect([await get('acme'), await get('globex'), await get('acme')]).toEqual([1, 2, 1]);

    const dbOf = provideFamily<string, { id: number }>(numbered());
    expect([dbOf('acme').id, dbOf('globex').id, dbOf('acme').id]).toEqual([1, 2, 1]);
  });

  test('forwardRef is @inject(() => Class)', async () => {
    @service()
    @Injectable()
    class Users {
      constructor(@inject(() => Orders) @Inject(forwardRef(() => Orders)) readonly orders: Ref<Orders>) {}
    }
    @service()
    @Injectable()
    class Orders {
      readonly open = 2;
      constructor(@inject(() => Users) @Inject(forwardRef(() => Users)) readonly users: Ref<Users>) {}
    }
    expect((await boot({ providers: [Users, Orders] })).get(Orders).users.orders.open).toBe(2);
    expect(serviceOf(Orders).users.orders.open).toBe(2);
  });

  test('ConfigModule is provideConfig', async () => {
    vi.stubEnv('SHOP_REGION', 'eu');
    onTestFinished(() => void vi.unstubAllEnvs());
    const app = await boot({ imports: [ConfigModule.forRoot({ ignoreEnvFile: true })] });
    const config = provideConfig(z.object({ region: z.string() }), { sources: [fromEnv({ prefix: 'SHOP' })] });
    expect([app.get(ConfigService).get('SHOP_REGION'), config.region]).toEqual(['eu', 'eu']);
  });

  test.for([true, false])('terminus is check and checkHealth, with a service whose health is %s', async (isUp) => {
    const app = await boot({ imports: [TerminusModule.forRoot({ logger: false })] });
    const indicator = (await app.resolve(HealthIndicatorService)).check('db');
    const report = app.get(HealthCheckService).check([() => (isUp ? indicator.up() : indicator.down())]);
    expect(await report.then(({ status }) => status === 'ok').catch(() => false)).toBe(isUp);

    expect((await checkHealth({ db: provide(numbered(), { check: () => isUp }) })).ok).toBe(isUp);
  });

  test('overrideProvider is an override in a sandbox', async () => {
    const fake = { id: 0 };
    const testing = await Test.createTestingModule({ providers: [Repo, { provide: 'db', useFactory: numbered() }] })
      .overrideProvider('db')
      .useValue(fake)
      .compile();
    expect(testing.get(Repo).db.id).toBe(0);

    const db = provide(numbered());
    await sandbox(() => {
      override(db, fake);
      expect(provide(() => new Repo(db)).db.id).toBe(0);
    });
  });

  test('a request handle cannot be a useValue, because Nest reads it at start-up', async () => {
    await expect(boot({ providers: [{ provide: 'user', useValue: user }] })).rejects.toEqual(diError('DI_NO_SCOPE'));
  });

  // Last, because it closes the default container.
  test('onModuleInit, onModuleDestroy and app.close() are an eager provideAsync, dispose and shutdown', async () => {
    const events: string[] = [];
    @Injectable()
    class Db {
      async onModuleInit() {
        events.push('open');
      }
      async onModuleDestroy() {
        events.push('close');
      }
    }
    await (await boot({ providers: [Db] })).close();
    expect(events.splice(0)).toEqual(['open', 'close']);

    const open = async () => {
      const db = new Db();
      await db.onModuleInit();
      return db;
    };
    provideAsync(open, { eager: true, dispose: (db) => db.onModuleDestroy() });
    await start();
    await shutdown();
    expect(events).toEqual(['open', 'close']);
  });
});
