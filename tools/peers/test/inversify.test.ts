import {
  collection,
  contribute,
  decorate,
  fresh,
  provide,
  provideAsync,
  provideFamily,
  refresh,
  resolve,
  resolveAsync,
  runInScope,
  tryResolve,
} from '@di/core';
import { inject, type Ref, service, serviceOf } from '@di/decorators';
import { override, sandbox } from '@di/testing';
import * as inversify from 'inversify';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { asUser, numbered, type User, user } from './support/common.js';

const { Container } = inversify;

let container: inversify.Container;
beforeEach(() => {
  container = new Container();
  container.bind(Repo).toSelf().inSingletonScope();
});

@inversify.injectable()
class Repo {
  constructor(@inversify.inject('db') readonly db: { id: number }) {}
}

describe('comparison', () => {
  test('inversify injects the instance of a class or token, built with its consumer', () => {
    const makeDb = vi.fn(numbered());
    container.bind('db').toDynamicValue(makeDb);
    expect(makeDb).not.toHaveBeenCalled();
    const repo = container.get(Repo);
    expect(makeDb).toHaveBeenCalledOnce();
    expect(repo.db).toBe(makeDb.mock.results[0]?.value);
  });

  test('a missing dependency throws on resolving', () => {
    expect(() => container.get(Repo)).toThrow(/No bindings found/);
  });

  test('a singleton keeps the service of the first child container', () => {
    const request = (id: number) => {
      const child = new Container({ parent: container });
      child.bind('db').toConstantValue({ id });
      return [child.get<{ id: number }>('db').id, child.get(Repo).db.id];
    };
    expect(request(1)).toEqual([1, 1]);
    expect(request(2)).toEqual([2, 1]);
  });

  test('getAsync awaits an async factory, as resolveAsync does with provideAsync', async () => {
    const connect = async () => ({ id: 1 });
    container.bind('db').toDynamicValue(connect);
    expect((await container.getAsync(Repo)).db).toEqual({ id: 1 });
    expect(await resolveAsync(provideAsync(connect))).toEqual({ id: 1 });
  });

  test("unbinding cleans up a child container's singletons", async () => {
    const close = vi.fn();
    const child = new Container({ parent: container });
    child.bind('db').toDynamicValue(numbered()).inSingletonScope().onDeactivation(close);
    child.get('db');
    expect(close).not.toHaveBeenCalled();
    await child.unbindAllAsync();
    expect(close).toHaveBeenCalledOnce();
  });

  test('whenParentIs chooses by consumer, where we pass each consumer its handle', () => {
    @inversify.injectable()
    class Reports {
      constructor(@inversify.inject('db') readonly db: { id: number }) {}
    }
    container.bind(Reports).toSelf();
    container.bind('db').toConstantValue({ id: 1 }).whenParentIs(Repo);
    container.bind('db').toConstantValue({ id: 2 }).whenParentIs(Reports);
    expect([container.get(Repo).db.id, container.get(Reports).db.id]).toEqual([1, 2]);

    const primary = provide(() => ({ id: 1 }));
    const replica = provide(() => ({ id: 2 }));
    expect([provide(() => new Repo(primary)).db.id, provide(() => new Reports(replica)).db.id]).toEqual([1, 2]);
  });

  test('after rebind a built singleton keeps the old instance, where refresh rebuilds it', async () => {
    container.bind('db').toConstantValue({ id: 1 });
    container.get(Repo);
    container.rebind('db').toConstantValue({ id: 2 });
    expect([container.get<{ id: number }>('db').id, container.get(Repo).db.id]).toEqual([2, 1]);

    const db = provide(numbered());
    const repo = provide(() => new Repo(resolve(db)));
    resolve(repo);
    await refresh(db);
    expect([db.id, repo.db.id]).toEqual([2, 2]);
  });
});

describe('migration', () => {
  test('inSingletonScope() and get() are @service() and its handle', () => {
    @service()
    @inversify.injectable()
    class Counter {
      count = 0;
    }
    container.bind(Counter).toSelf().inSingletonScope();
    expect([++container.get(Counter).count, ++container.get(Counter).count]).toEqual([1, 2]);
    expect([++serviceOf(Counter).count, ++serviceOf(Counter).count]).toEqual([1, 2]);
  });

  test('the default is inTransientScope(), which is fresh', () => {
    container.bind('default').toDynamicValue(numbered());
    container.bind('transient').toDynamicValue(numbered()).inTransientScope();
    const db = provide(numbered());
    const ours = [fresh(db), fresh(db)];
    for (const id of ['default', 'transient']) expect([container.get(id), container.get(id)]).toEqual(ours);
  });

  test('to() and toService() are the option as', () => {
    abstract class Logger {
      abstract level: string;
    }
    @service({ as: Logger })
    @inversify.injectable()
    class ConsoleLogger extends Logger {
      level = 'info';
    }
    container.bind(Logger).to(ConsoleLogger).inSingletonScope();
    container.bind('alias').toService(Logger);
    expect(container.get(Logger)).toBeInstanceOf(ConsoleLogger);
    expect(container.get('alias')).toBe(container.get(Logger));
    expect(resolve(serviceOf(Logger))).toBe(resolve(serviceOf(ConsoleLogger)));
  });

  test('toConstantValue is a provider of the value', () => {
    const value = { id: 1 };
    container.bind('db').toConstantValue(value);
    expect(resolve(provide(() => value, { dispose: false }))).toBe(container.get('db'));
  });

  test('toDynamicValue and toResolvedValue are provide', () => {
    container.bind('db').toDynamicValue(numbered()).inSingletonScope();
    container.bind('label').toResolvedValue((db: { id: number }) => ({ text: `db ${db.id}` }), ['db']);
    const db = provide(numbered());
    expect(resolve(provide(() => ({ text: `db ${db.id}` })))).toEqual(container.get('label'));
  });

  test("toFactory is a provider with kind: 'function'", () => {
    const make = (name: string) => ({ name });
    container.bind<inversify.Factory<User, [string]>>('make').toFactory(() => make);
    expect(provide(() => make, { kind: 'function' })('Ada')).toEqual(container.get<typeof make>('make')('Ada'));
  });

  test('inRequestScope() lasts for one get, and our request scope until it closes', async () => {
    container.bind('db').toDynamicValue(numbered()).inRequestScope();
    container.bind('ids').toResolvedValue((a: { id: number }, b: { id: number }) => [a.id, b.id], ['db', 'db']);
    expect([container.get('ids'), container.get('ids')].flat()).toEqual([1, 1, 2, 2]);

    const db = provide(numbered(), { scope: 'request' });
    const ids = provide(() => [db.id, db.id], { kind: 'array' });
    expect(await runInScope('request', () => [fresh(ids), fresh(ids)].flat())).toEqual([1, 1, 1, 1]);
  });

  test('@inject(id) and LazyServiceIdentifier are @inject(handle) and @inject(() => Class)', () => {
    const db = provide(numbered());
    @service()
    @inversify.injectable()
    class Report {
      constructor(
        @inject(db) @inversify.inject('db') readonly source: { id: number },
        @inject(() => Clock)
        @inversify.inject(new inversify.LazyServiceIdentifier(() => Clock))
        readonly clock: Ref<Clock>,
      ) {}
    }
    @service()
    @inversify.injectable()
    class Clock {
      now = 7;
    }
    container.bind('db').toDynamicValue(numbered());
    container.bind(Report).toSelf();
    container.bind(Clock).toSelf();
    for (const report of [container.get(Report), serviceOf(Report)]) {
      expect([report.source.id, report.clock.now]).toEqual([1, 7]);
    }
  });

  test('@multiInject and getAll are a collection', () => {
    const plugins = collection<{ name: string }>('plugins');
    for (const name of ['csv', 'json']) {
      container.bind('Plugin').toConstantValue({ name });
      contribute(
        plugins,
        provide(() => ({ name })),
      );
    }
    @service()
    @inversify.injectable()
    class Host {
      constructor(@inject(plugins) @inversify.multiInject('Plugin') readonly all: readonly { name: string }[]) {}
    }
    container.bind(Host).toSelf();
    for (const all of [container.get(Host).all, container.getAll<User>('Plugin'), serviceOf(Host).all, plugins]) {
      expect(all.map(({ name }) => name)).toEqual(['csv', 'json']);
    }
  });

  test('@named and @tagged are the members of a family', () => {
    container.bind('db').toConstantValue({ name: 'eu' }).whenNamed('eu');
    container.bind('db').toConstantValue({ name: 'us' }).whenTagged('region', 'us');
    const dbOf = provideFamily((name: string) => ({ name }));
    @service({ deps: () => [dbOf('eu'), dbOf('us')] })
    @inversify.injectable()
    class Sync {
      constructor(
        @inversify.inject('db') @inversify.named('eu') readonly from: { name: string },
        @inversify.inject('db') @inversify.tagged('region', 'us') readonly to: { name: string },
      ) {}
    }
    container.bind(Sync).toSelf();
    for (const { from, to } of [container.get(Sync), serviceOf(Sync)])
      expect([from.name, to.name]).toEqual(['eu', 'us']);
  });

  test('@optional() is tryResolve', () => {
    @inversify.injectable()
    class Greeter {
      constructor(@inversify.inject('user') @inversify.optional() readonly user?: User) {}
    }
    container.bind(Greeter).toSelf();
    expect(container.get(Greeter).user).toBeUndefined();
    expect(tryResolve(user)).toBeUndefined();
  });

  test('onActivation is decorate', () => {
    const wrap = (inner: { id: number }) => ({ id: inner.id * 10 });
    container
      .bind<{ id: number }>('db')
      .toDynamicValue(numbered())
      .onActivation((_context, inner) => wrap(inner));
    const db = provide(numbered());
    decorate(db, wrap);
    expect([container.get('db'), resolve(db)]).toEqual([{ id: 10 }, { id: 10 }]);
  });

  test('@postConstruct() and @preDestroy() are code in the factory and the option dispose', async () => {
    const events: string[] = [];
    @inversify.injectable()
    class Db {
      @inversify.postConstruct()
      open() {
        events.push('open');
      }
      @inversify.preDestroy()
      close() {
        events.push('close');
      }
    }
    container.bind(Db).toSelf().inSingletonScope();
    container.get(Db);
    await container.unbindAllAsync();
    expect(events.splice(0)).toEqual(['open', 'close']);

    const open = () => {
      const db = new Db();
      db.open();
      return db;
    };
    await sandbox(() => resolve(provide(open, { dispose: (db) => db.close() })));
    expect(events).toEqual(['open', 'close']);
  });

  test('onDeactivation is for singletons, and the option dispose for any scope', async () => {
    const dispose = vi.fn();
    expect(() => container.bind('db').toDynamicValue(numbered()).inTransientScope().onDeactivation(dispose)).toThrow(
      /singleton/i,
    );
    await runInScope('request', () => fresh(provide(numbered(), { dispose })));
    expect(dispose).toHaveBeenCalledOnce();
  });

  test('snapshot, rebind and restore are an override in a sandbox', async () => {
    container.bind('db').toConstantValue({ id: 1 });
    container.snapshot();
    container.rebind('db').toConstantValue({ id: 0 });
    const theirs = container.get('db');
    container.restore();

    const db = provide(numbered());
    const ours = await sandbox(() => {
      override(db, { id: 0 });
      return resolve(db);
    });
    expect([ours, resolve(db)]).toEqual([theirs, container.get('db')]);
  });

  test('a ContainerModule is a module that exports handles', async () => {
    container.load(new inversify.ContainerModule(({ bind }) => void bind('user').toConstantValue({ name: 'Ada' })));
    const imported = await import('./support/common.js');
    expect(await asUser('Ada', () => resolve(imported.user))).toEqual(container.get('user'));
  });

  test('a handle that is bound as a value follows the scope', async () => {
    container.bind('user').toConstantValue(user);
    const held = container.get<User>('user');
    expect([await asUser('Ada', () => held.name), await asUser('Bob', () => held.name)]).toEqual(['Ada', 'Bob']);
  });
});
