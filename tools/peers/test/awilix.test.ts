import { fileURLToPath } from 'node:url';
import {
  fresh,
  isHandle,
  provide,
  provideAsync,
  resolve,
  resolveAsync,
  runInScope,
  shutdown,
  tryResolve,
} from '@di/core';
import { aliasTo, asClass, asFunction, asValue, createContainer } from 'awilix';
import { describe, expect, test, vi } from 'vitest';
import { asUser, diError, numbered, type User, user } from './support/common.js';

class Repo {
  readonly db: { id: number };
  constructor({ db }: { db: { id: number } }) {
    this.db = db;
  }
}

describe('comparison', () => {
  test('awilix injects the instance by its registered name, where we inject a proxy', () => {
    const instance = { id: 1 };
    const container = createContainer().register({ db: asValue(instance), repo: asClass(Repo) });
    expect(container.cradle.repo.db).toBe(instance);

    const db = provide(() => instance);
    expect(isHandle(provide(() => new Repo({ db })).db)).toBe(true);
  });

  test('awilix builds a dependency when its consumer reads the cradle', () => {
    const makeDb = vi.fn(numbered());
    const container = createContainer().register({
      db: asFunction(makeDb),
      later: asFunction((cradle: { db: object }) => () => cradle.db),
    });
    const read = container.cradle.later;
    expect(makeDb).not.toHaveBeenCalled();
    read();
    expect(makeDb).toHaveBeenCalledOnce();
  });

  test('a missing dependency throws on resolving', () => {
    const container = createContainer().register({ repo: asClass(Repo) });
    expect(() => container.cradle.repo).toThrow(/Could not resolve 'db'/);
  });

  test('the cradle is typed from the registrations, so reading an unknown name does not compile', () => {
    const { cradle } = createContainer().register({ db: asFunction(numbered()) });
    // @ts-expect-error Nothing is registered under this name.
    expect(() => cradle.mailer).toThrow(/Could not resolve 'mailer'/);
  });

  test('a singleton keeps the first request service that it took, where ours sees the current one', async () => {
    const container = createContainer().register({
      greeter: asFunction(({ user }: { user: User }) => ({ user })).singleton(),
    });
    const theirs = (name: string) =>
      container.createScope().register({ user: asValue({ name }) }).cradle.greeter.user.name;
    expect([theirs('Ada'), theirs('Bob')]).toEqual(['Ada', 'Ada']);

    const greeter = provide(() => ({ user }));
    const ours = (name: string) => asUser(name, () => greeter.user.name);
    expect([await ours('Ada'), await ours('Bob')]).toEqual(['Ada', 'Bob']);
  });

  test('an async factory injects its promise, where ours is awaited', async () => {
    const connect = async () => ({ id: 1 });
    const container = createContainer().register({ db: asFunction(connect), repo: asClass(Repo) });
    expect(container.cradle.repo.db).toBeInstanceOf(Promise);

    const db = provideAsync(connect);
    expect((await resolveAsync(provide(() => new Repo({ db }), { uses: [db] }))).db.id).toBe(1);
  });

  test('scope.dispose() cleans up request services, which our scope does as it ends', async () => {
    const dispose = vi.fn();
    const scope = createContainer()
      .register({ db: asFunction(numbered()).scoped().disposer(dispose) })
      .createScope();
    scope.resolve('db');
    expect(dispose).not.toHaveBeenCalled();
    await scope.dispose();
    expect(dispose).toHaveBeenCalledOnce();

    await runInScope('request', () => provide(numbered(), { scope: 'request', dispose }).id);
    expect(dispose).toHaveBeenCalledTimes(2);
  });

  test('a scope that is passed explicitly survives a callback that runs in another request', async () => {
    const scope = createContainer()
      .createScope()
      .register({ user: asValue({ name: 'Ada' }) });
    const callback = await asUser('Ada', () => () => ({ theirs: scope.cradle.user.name, ours: user.name }));
    expect(await asUser('Bob', callback)).toEqual({ theirs: 'Ada', ours: 'Bob' });
  });
});

describe('migration', () => {
  test('the default is transient, and ours is a singleton', () => {
    const { cradle } = createContainer().register({ db: asFunction(numbered()) });
    expect([cradle.db.id, cradle.db.id]).toEqual([1, 2]);

    const db = provide(numbered());
    expect([db.id, db.id]).toEqual([1, 1]);
  });

  test('asFunction().singleton() is provide, and resolve() and the cradle are the handle', () => {
    const makeDb = ({ config }: { config: { id: number } }) => ({ id: config.id++ });
    const container = createContainer().register({ config: asValue({ id: 1 }), db: asFunction(makeDb).singleton() });
    const config = provide(() => ({ id: 1 }));
    const db = provide(() => makeDb({ config }));
    expect([db.id, db.id]).toEqual([container.resolve('db').id, container.cradle.db.id]);
  });

  test('asClass().singleton() is a factory that passes an object of handles', () => {
    const { cradle } = createContainer().register({ db: asFunction(numbered()), repo: asClass(Repo).singleton() });
    const db = provide(numbered());
    const repo = provide(() => new Repo({ db }));
    expect([repo.db.id, repo.db.id]).toEqual([cradle.repo.db.id, cradle.repo.db.id]);
  });

  test('asValue is never disposed, and ours needs dispose: false for that', async () => {
    const close = vi.fn();
    const value = { [Symbol.dispose]: close };
    const container = createContainer().register({ value: asValue(value) });
    expect(container.cradle.value).toBe(value);
    await container.dispose();
    await runInScope('request', () => resolve(provide(() => value, { scope: 'request', dispose: false })));
    expect(close).not.toHaveBeenCalled();

    await runInScope('request', () => resolve(provide(() => value, { scope: 'request' })));
    expect(close).toHaveBeenCalledOnce();
  });

  test('aliasTo is a factory that returns the handle', () => {
    const { cradle } = createContainer().register({ db: asFunction(numbered()).singleton(), alias: aliasTo('db') });
    expect(cradle.alias).toBe(cradle.db);

    const db = provide(numbered());
    expect(resolve(provide(() => db))).toBe(resolve(db));
  });

  test('scoped() and createScope() are a request service and runInScope', async () => {
    const container = createContainer().register({ db: asFunction(numbered()).scoped() });
    const theirs = () => {
      const { cradle } = container.createScope();
      return [cradle.db.id, cradle.db.id];
    };
    const db = provide(numbered(), { scope: 'request' });
    const ours = () => runInScope('request', () => [db.id, db.id]);
    expect([...theirs(), ...theirs()]).toEqual([1, 1, 2, 2]);
    expect([...(await ours()), ...(await ours())]).toEqual([1, 1, 2, 2]);
  });

  test('transient() is fresh', () => {
    const { cradle } = createContainer().register({ db: asFunction(numbered()).transient() });
    const db = provide(numbered());
    expect([fresh(db), fresh(db)]).toEqual([cradle.db, cradle.db]);
  });

  test('inject() is an argument in the factory', () => {
    const make = ({ timeout }: { timeout: number }) => ({ timeout });
    const { cradle } = createContainer().register({ client: asFunction(make).inject(() => ({ timeout: 2000 })) });
    expect(provide(() => make({ timeout: 2000 })).timeout).toBe(cradle.client.timeout);
  });

  test('a value registered in a scope is supply', async () => {
    const scope = createContainer()
      .createScope()
      .register({ user: asValue({ name: 'Ada' }) });
    expect(await asUser('Ada', () => resolve(user))).toEqual(scope.cradle.user);
  });

  test('a service that a scope registers again is an override', async () => {
    const container = createContainer().register({ mailer: asValue<{ kind: string }>({ kind: 'real' }) });
    const scope = container.createScope().register({ mailer: asValue<{ kind: string }>({ kind: 'preview' }) });
    expect([scope.cradle.mailer.kind, container.cradle.mailer.kind]).toEqual(['preview', 'real']);

    const mailer = provide(() => ({ kind: 'real' }));
    const inScope = await runInScope('request', (scope) => {
      scope.override(mailer, { kind: 'preview' });
      return mailer.kind;
    });
    expect([inScope, mailer.kind]).toEqual(['preview', 'real']);
  });

  test('allowUnregistered is tryResolve', async () => {
    expect(createContainer().resolve('user', { allowUnregistered: true })).toBeUndefined();
    expect(await runInScope('request', () => tryResolve(user))).toBeUndefined();
  });

  test('a class that tests or stores its user needs the instance', async () => {
    const policy = provide(() => ({ user: tryResolve(user) }), { scope: 'request' });
    expect(await runInScope('request', () => policy.user)).toBeUndefined();
    const stored = await asUser('Ada', () => policy.user);
    expect(await asUser('Bob', () => stored?.name)).toBe('Ada');
  });

  test('a scoped service that is resolved from the root is shared', () => {
    const container = createContainer().register({ cart: asFunction(numbered()).scoped() });
    expect(container.resolve('cart')).toBe(container.resolve('cart'));
  });

  test('strict mode refuses a singleton that reads a request service, which we always do', async () => {
    const container = createContainer({ strict: true }).register({
      user: asFunction(() => ({ name: 'Ada' })).scoped(),
      banner: asFunction(({ user }: { user: User }) => ({ text: user.name })).singleton(),
    });
    expect(() => container.createScope().cradle.banner).toThrow(/shorter lifetime/);

    const banner = provide(() => ({ text: user.name }));
    await expect(asUser('Ada', () => banner.text)).rejects.toEqual(diError('DI_NO_SCOPE'));
  });

  test('loadModules registers the files that match a glob', async () => {
    const cwd = fileURLToPath(new URL('./support', import.meta.url));
    const container = await createContainer().loadModules(['modules/*.js'], { cwd, esModules: true });
    expect(container.resolve<{ now(): number }>('clock').now()).toBe(7);
  });

  test('a service can move in either direction, and a handle stays lazy and follows the scope', async () => {
    const makeMailer = vi.fn(() => ({ from: user.name }));
    const container = createContainer().register({
      db: asFunction(numbered()).singleton(),
      mailer: asValue(provide(makeMailer, { scope: 'request' })),
    });
    expect(resolve(provide(() => container.resolve('db'), { dispose: false }))).toBe(container.cradle.db);

    const mailer = container.resolve('mailer');
    expect(makeMailer).not.toHaveBeenCalled();
    expect([await asUser('Ada', () => mailer.from), await asUser('Bob', () => mailer.from)]).toEqual(['Ada', 'Bob']);
  });

  // Last, because it closes the default container.
  test('disposer() and container.dispose() are the option dispose and shutdown', async () => {
    const dispose = vi.fn();
    const container = createContainer().register({ db: asFunction(numbered()).singleton().disposer(dispose) });
    container.resolve('db');
    await container.dispose();

    resolve(provide(numbered(), { dispose }));
    await shutdown();
    expect(dispose.mock.calls.map(([instance]) => instance)).toEqual([{ id: 1 }, { id: 1 }]);
  });
});
