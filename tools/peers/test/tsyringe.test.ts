import { collection, contribute, decorate, fresh, provide, resolve, runInScope, tryResolve } from '@di/core';
import { inject, type Ref, service, serviceOf } from '@di/decorators';
import { override, sandbox } from '@di/testing';
import * as tsyringe from 'tsyringe';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { asUser, numbered, type User, user } from './support/common.js';

const { container, Lifecycle } = tsyringe;

afterEach(() => container.reset());

describe('comparison', () => {
  test('tsyringe injects the instance of a class or token, built with its consumer', () => {
    const makeDb = vi.fn(numbered());
    container.register('db', { useFactory: makeDb });
    @tsyringe.singleton()
    class Clock {}
    @tsyringe.injectable()
    class Repo {
      constructor(
        readonly clock: Clock,
        @tsyringe.inject('db') readonly db: object,
      ) {}
    }
    expect(makeDb).not.toHaveBeenCalled();
    const repo = container.resolve(Repo);
    expect(makeDb).toHaveBeenCalledOnce();
    expect(repo.db).toBe(makeDb.mock.results[0]?.value);
    expect(repo.clock).toBe(container.resolve(Clock));
  });

  test('a missing dependency throws on resolving', () => {
    @tsyringe.injectable()
    class Repo {
      constructor(@tsyringe.inject('db') readonly db: object) {}
    }
    expect(() => container.resolve(Repo)).toThrow(/unregistered dependency token: "db"/);
  });

  test('a singleton keeps the first request service that it took, where ours sees the current one', async () => {
    @service({ deps: () => [user] })
    @tsyringe.singleton()
    class Greeter {
      constructor(@tsyringe.inject('user') readonly user: User) {}
    }
    const theirs = (name: string) =>
      container.createChildContainer().register('user', { useValue: { name } }).resolve(Greeter).user.name;
    expect([theirs('Ada'), theirs('Bob')]).toEqual(['Ada', 'Ada']);

    const ours = (name: string) => asUser(name, () => serviceOf(Greeter).user.name);
    expect([await ours('Ada'), await ours('Bob')]).toEqual(['Ada', 'Bob']);
  });

  test('an async factory injects its promise', () => {
    container.register('db', { useFactory: async () => ({}) });
    @tsyringe.injectable()
    class Repo {
      constructor(@tsyringe.inject('db') readonly db: object) {}
    }
    expect(container.resolve(Repo).db).toBeInstanceOf(Promise);
  });

  test('child.dispose() calls a dispose method, which we call only if told to', async () => {
    const closed = vi.fn();
    @tsyringe.scoped(Lifecycle.ContainerScoped)
    class Session {
      dispose() {
        closed();
      }
    }
    const child = container.createChildContainer();
    child.resolve(Session);
    await child.dispose();
    expect(closed).toHaveBeenCalledOnce();

    await runInScope('request', () => resolve(provide(() => new Session(), { scope: 'request' })));
    expect(closed).toHaveBeenCalledOnce();
    const session = provide(() => new Session(), { scope: 'request', dispose: (it) => it.dispose() });
    await runInScope('request', () => resolve(session));
    expect(closed).toHaveBeenCalledTimes(2);
  });
});

describe('migration', () => {
  test('@singleton() and container.resolve() are @service() and serviceOf', () => {
    @service()
    @tsyringe.singleton()
    class Counter {
      count = 0;
    }
    expect([++container.resolve(Counter).count, ++container.resolve(Counter).count]).toEqual([1, 2]);
    expect([++serviceOf(Counter).count, ++serviceOf(Counter).count]).toEqual([1, 2]);
  });

  test('@injectable() is transient by default, which is fresh', () => {
    @service()
    @tsyringe.injectable()
    class Counter {
      count = 0;
    }
    expect([++container.resolve(Counter).count, ++container.resolve(Counter).count]).toEqual([1, 1]);
    expect([++fresh(serviceOf(Counter)).count, ++fresh(serviceOf(Counter)).count]).toEqual([1, 1]);
  });

  test('ContainerScoped and createChildContainer() are a request service and runInScope', async () => {
    @service({ scope: 'request' })
    @tsyringe.scoped(Lifecycle.ContainerScoped)
    class Counter {
      count = 0;
    }
    const theirs = () => {
      const child = container.createChildContainer();
      return [++child.resolve(Counter).count, ++child.resolve(Counter).count];
    };
    const ours = () => runInScope('request', () => [++serviceOf(Counter).count, ++serviceOf(Counter).count]);
    expect([...theirs(), ...theirs()]).toEqual([1, 2, 1, 2]);
    expect([...(await ours()), ...(await ours())]).toEqual([1, 2, 1, 2]);
  });

  test('ResolutionScoped is a scope of your own around the work', async () => {
    @service({ scope: 'work' })
    @tsyringe.scoped(Lifecycle.ResolutionScoped)
    class Counter {
      count = 0;
    }
    @service()
    @tsyringe.injectable()
    class Pair {
      constructor(
        readonly left: Counter,
        readonly right: Counter,
      ) {}
    }
    const count = (pair: Pair) => [++pair.left.count, ++pair.right.count];
    const theirs = () => count(container.resolve(Pair));
    const ours = () => runInScope('work', () => count(serviceOf(Pair)));
    expect([...theirs(), ...theirs()]).toEqual([1, 2, 1, 2]);
    expect([...(await ours()), ...(await ours())]).toEqual([1, 2, 1, 2]);
  });

  test('@inject(token) and useValue are @inject(handle) and a provider of the value', () => {
    const value = { level: 'info' };
    container.register('Logger', { useValue: value });
    const logger = provide(() => value, { dispose: false });
    @service()
    @tsyringe.injectable()
    class Report {
      constructor(@inject(logger) @tsyringe.inject('Logger') readonly log: { level: string }) {}
    }
    expect(container.resolve(Report).log).toBe(value);
    expect(resolve(serviceOf(Report).log)).toBe(value);
  });

  test('useClass and useToken are the option as, or an alias for an interface', () => {
    abstract class Logger {
      abstract level: string;
    }
    @service({ as: Logger })
    @tsyringe.singleton()
    class ConsoleLogger extends Logger {
      level = 'info';
    }
    container.register('byClass', { useClass: ConsoleLogger }).register('byToken', { useToken: ConsoleLogger });
    expect(container.resolve('byClass')).toBeInstanceOf(ConsoleLogger);
    expect(container.resolve('byToken')).toBe(container.resolve(ConsoleLogger));

    const instance = resolve(serviceOf(ConsoleLogger));
    expect(resolve(serviceOf(Logger))).toBe(instance);
    expect(resolve(provide((): Logger => serviceOf(ConsoleLogger)))).toBe(instance);
  });

  test('instanceCachingFactory is provide', () => {
    container.register('db', { useFactory: tsyringe.instanceCachingFactory(numbered()) });
    const db = provide(numbered());
    expect([resolve(db), resolve(db)]).toEqual([container.resolve('db'), container.resolve('db')]);
  });

  test('@injectAll is a collection', () => {
    const plugins = collection<{ name: string }>('plugins');
    for (const name of ['csv', 'json']) {
      container.register('Plugin', { useValue: { name } });
      contribute(
        plugins,
        provide(() => ({ name })),
      );
    }
    @service()
    @tsyringe.injectable()
    class Host {
      constructor(@inject(plugins) @tsyringe.injectAll('Plugin') readonly all: readonly { name: string }[]) {}
    }
    for (const host of [container.resolve(Host), serviceOf(Host)]) {
      expect(host.all.map(({ name }) => name)).toEqual(['csv', 'json']);
    }
  });

  test('delay() is @inject(() => Class), for classes that inject each other', () => {
    @service()
    @tsyringe.singleton()
    class Users {
      constructor(@inject(() => Orders) @tsyringe.inject(tsyringe.delay(() => Orders)) readonly orders: Ref<Orders>) {}
    }
    @service()
    @tsyringe.singleton()
    class Orders {
      readonly open = 2;
      constructor(@inject(() => Users) @tsyringe.inject(tsyringe.delay(() => Users)) readonly users: Ref<Users>) {}
    }
    expect(container.resolve(Orders).users.orders.open).toBe(2);
    expect(serviceOf(Orders).users.orders.open).toBe(2);
  });

  test('isOptional is tryResolve in a method', () => {
    @service()
    @tsyringe.injectable()
    class Greeter {
      constructor(@inject(user) @tsyringe.inject('User', { isOptional: true }) readonly visitor: User) {}
      name() {
        return tryResolve(this.visitor)?.name;
      }
    }
    expect(container.resolve(Greeter).visitor).toBeUndefined();
    expect(serviceOf(Greeter).name()).toBeUndefined();
  });

  test('afterResolution runs at each resolve, and decorate once for each instance', () => {
    const after = vi.fn();
    container.register('db', { useFactory: tsyringe.instanceCachingFactory(numbered()) });
    container.afterResolution('db', after);
    container.resolve('db');
    container.resolve('db');
    expect(after).toHaveBeenCalledTimes(2);

    const wrap = vi.fn((inner: { id: number }) => inner);
    const db = provide(numbered());
    decorate(db, wrap);
    resolve(db);
    resolve(db);
    expect(wrap).toHaveBeenCalledOnce();
  });

  test('clearInstances() is a sandbox for each test', async () => {
    @service()
    @tsyringe.singleton()
    class Counter {
      count = 0;
    }
    const theirs = () => {
      container.clearInstances();
      return ++container.resolve(Counter).count;
    };
    const ours = () => sandbox(() => ++serviceOf(Counter).count);
    expect([theirs(), theirs(), await ours(), await ours()]).toEqual([1, 1, 1, 1]);
  });

  test('a child container with a fake is an override in a sandbox', async () => {
    container.register('db', { useValue: { id: 1 } });
    const child = container.createChildContainer().register('db', { useValue: { id: 0 } });
    const db = provide(numbered());
    const faked = await sandbox(() => {
      override(db, { id: 0 });
      return resolve(db);
    });
    expect([faked, resolve(db)]).toEqual([child.resolve('db'), container.resolve('db')]);
  });

  test('a handle that is registered as a value follows the scope', async () => {
    const held = container.register('user', { useValue: user }).resolve<User>('user');
    expect([await asUser('Ada', () => held.name), await asUser('Bob', () => held.name)]).toEqual(['Ada', 'Bob']);
  });
});
