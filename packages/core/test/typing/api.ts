// Compiled against the built declarations. Each @ts-expect-error is a case that must not compile.
import {
  collection,
  contribute,
  createContainer,
  decorate,
  deferred,
  fresh,
  lazy,
  type Outcome,
  openScope,
  provide,
  provideAsync,
  provideFamily,
  resolve,
  resolveAsync,
  runInScope,
  runInScopeSync,
  supply,
  token,
  tryResolve,
} from '@di/core';
import { expectTypeOf } from 'vitest';

class Db {
  #rows: string[] = [];
  size = 0;
  query(sql: string): string[] {
    return [...this.#rows, sql];
  }
  async close(): Promise<void> {}
}

// A handle has the plain type of its instance, and options are typed by it.
const db = provide(() => new Db(), {
  dispose(instance, outcome) {
    expectTypeOf(instance).toEqualTypeOf<Db>();
    expectTypeOf(outcome).toEqualTypeOf<Outcome>();
    return instance.close();
  },
  check: (instance) => instance.query('select 1'),
  async: async () => new Db(),
});
expectTypeOf(db).toEqualTypeOf<Db>();
expectTypeOf(provideAsync(async () => new Db(), { dispose: (it) => it.close() })).toEqualTypeOf<Db>();
expectTypeOf([resolve(db), fresh(db), lazy(() => new Db())]).toEqualTypeOf<Db[]>();
expectTypeOf(resolveAsync(db)).toEqualTypeOf<Promise<Db>>();
expectTypeOf(tryResolve(db)).toEqualTypeOf<Db | undefined>();
expectTypeOf(runInScope('job', async () => 1)).toEqualTypeOf<Promise<number>>();
expectTypeOf(runInScopeSync('job', (scope) => scope.name)).toEqualTypeOf<string>();
expectTypeOf(openScope('job').bind((n: number) => `${n}`)(1)).toEqualTypeOf<string>();
provide(() => JSON.parse('{}'));

// @ts-expect-error a primitive
provide(() => 1);
// @ts-expect-error possibly null
provide((): Db | null => null);
// @ts-expect-error an async factory
provide(async () => new Db());
// @ts-expect-error an async factory, with options
provide(async () => new Db(), { name: 'db' });
// @ts-expect-error a factory that is sometimes async
provide((): Db | Promise<Db> => new Db());
// @ts-expect-error a sync factory
provideAsync(() => new Db());
// @ts-expect-error a primitive
provideAsync(async () => 'text');
// @ts-expect-error an unknown option
provide(() => new Db(), { lifetime: 'request' });
// @ts-expect-error a second factory of another type
provide(() => new Db(), { async: async () => ({}) });

// Functions, classes and arrays must say what they are.
const double = provide(() => (n: number) => 2 * n, { kind: 'function' });
expectTypeOf(double(1)).toEqualTypeOf<number>();
expectTypeOf(provide(() => [1], { kind: 'array' })).toEqualTypeOf<number[]>();
// @ts-expect-error a function without `kind`
provide(() => () => 1);
// @ts-expect-error a class without `kind`
provide(() => Db, { name: 'Db' });
// @ts-expect-error an array without `kind`
provideAsync(async () => [1]);
// @ts-expect-error the wrong `kind`
token<() => void>('callback', { kind: 'array' });

const user = token<{ name: string }>('user', { scope: 'request' });
supply(user, { name: 'Ada' });
// @ts-expect-error a value of the wrong shape
supply(user, {});
// @ts-expect-error a primitive token
token<string>('name');
// @ts-expect-error an override of the wrong shape
createContainer().override(user, { id: 1 });

// Services that hold each other need one annotation between them.
class Orders {
  constructor(readonly users: Users) {}
}
class Users {
  constructor(readonly orders: Orders) {}
}
const orders: Orders = provide(() => new Orders(users), { uses: () => [users] });
const users = provide(() => new Users(orders), { uses: [orders] });
expectTypeOf(users.orders.users).toEqualTypeOf<Users>();

const even: { is(n: number): boolean } = provide(() => ({ is: (n: number) => n === 0 || odd.is(n - 1) }));
const odd = provide(() => ({ is: (n: number) => n !== 0 && even.is(n - 1) }));
expectTypeOf(odd.is(1)).toEqualTypeOf<boolean>();

expectTypeOf(deferred(db).query('select 1')).toEqualTypeOf<Promise<string[]>>();
expectTypeOf(deferred(db).close()).toEqualTypeOf<Promise<void>>();
// @ts-expect-error a deferred view has methods alone
deferred(db).size;

const dbOf = provideFamily((_tenant: string) => new Db(), { dispose: (it) => it.close() });
expectTypeOf(dbOf('a')).toEqualTypeOf<Db>();
// @ts-expect-error a key of the wrong type
dbOf.evict(1);
// @ts-expect-error an async factory
provideFamily(async (_tenant: string) => new Db());

const databases = collection<Db>('databases');
contribute(databases, db);
expectTypeOf(databases).toEqualTypeOf<readonly Db[]>();
// @ts-expect-error a member of the wrong type
contribute(databases, user);

decorate(user, (inner) => ({ name: inner.name.trim() }));
// @ts-expect-error a decorator of the wrong shape
decorate(user, () => ({}));

// Beside `kind`, the other options are still typed by the instance, and checked.
provide(() => [1], { kind: 'array', dispose: (list) => expectTypeOf(list).toEqualTypeOf<number[]>() });
// @ts-expect-error an unknown option
provide(() => [1], { kind: 'array', lifetime: 'request' });
