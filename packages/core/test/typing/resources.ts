// Clients, limits, refresh and detached scopes. Each @ts-expect-error is a case that must not compile.
import {
  collection,
  createContainer,
  decorate,
  deferred,
  type Family,
  type FamilyAsyncOptions,
  type FamilyOptions,
  isolateFactories,
  type Outcome,
  openScope,
  provide,
  provideAsync,
  provideFamily,
  provideFamilyAsync,
  type RefreshOptions,
  refresh,
  runInScope,
  type Scope,
  type ScopeOptions,
  token,
} from '@di/core';
import { expectTypeOf } from 'vitest';

declare class Pool {
  query(sql: string): number;
  end(): Promise<void>;
}
declare function connect(tenant: string): Promise<Pool>;

// The options leave the type of the handle, and of a disposer's arguments, as they are.
const pool = provide(() => new Pool(), {
  external: true,
  refresh: false,
  dispose(instance, outcome) {
    expectTypeOf(instance).toEqualTypeOf<Pool>();
    expectTypeOf(outcome).toEqualTypeOf<Outcome>();
  },
});
expectTypeOf(pool).toEqualTypeOf<Pool>();
expectTypeOf(provide(() => new Pool(), { dispose: false })).toEqualTypeOf<Pool>();
expectTypeOf(provideAsync(() => connect('a'), { external: true, dispose: true })).toEqualTypeOf<Pool>();
provide(() => new Pool(), { external: undefined, refresh: undefined, dispose: undefined });
// @ts-expect-error `external` is a boolean
provide(() => new Pool(), { external: 'yes' });
// @ts-expect-error `refresh` is no interval
provide(() => new Pool(), { refresh: 1000 });
// @ts-expect-error `dispose` is no method name
provide(() => new Pool(), { dispose: 'end' });
// @ts-expect-error a token has no client of its own
token<Pool>('pool', { external: true });

const poolOf = provideFamilyAsync(connect, {
  max: 50,
  idleMs: 60_000,
  external: true,
  dispose: (instance) => expectTypeOf(instance).toEqualTypeOf<Pool>(),
});
expectTypeOf(poolOf).toEqualTypeOf<Family<string, Pool>>();
expectTypeOf(deferred(poolOf('a')).query('select 1')).toEqualTypeOf<Promise<number>>();
const limits: FamilyAsyncOptions<Pool> = { max: undefined, idleMs: undefined };
const bothWays: FamilyOptions<string, Pool> = { ...limits, async: connect };
expectTypeOf(provideFamily((_tenant: string) => new Pool(), bothWays)).toEqualTypeOf<Family<string, Pool>>();
expectTypeOf(provideFamilyAsync(async (id: number) => [id], { kind: 'array' })(1)).toEqualTypeOf<number[]>();
// @ts-expect-error a key of the wrong type
poolOf(1);
// @ts-expect-error a sync factory
provideFamilyAsync((_tenant: string) => new Pool());
// @ts-expect-error a primitive
provideFamilyAsync(async (tenant: string) => tenant);
// @ts-expect-error an array without `kind`
provideFamilyAsync(async (id: number) => [id]);
// @ts-expect-error a second async factory
provideFamilyAsync(connect, { async: connect });
// @ts-expect-error `max` is a number
provideFamilyAsync(connect, { max: '50' });
// @ts-expect-error `idleMs` is a number
provideFamily((_tenant: string) => new Pool(), { idleMs: '1m' });
// @ts-expect-error only a family has limits
provide(() => new Pool(), { max: 50 });
// @ts-expect-error only a family has limits
provideAsync(() => connect('a'), { idleMs: 1000 });

const container = createContainer();
container.overrideWith(poolOf, (tenant) => {
  expectTypeOf(tenant).toEqualTypeOf<string>();
  return new Pool();
});
container.overrideWith(poolOf, connect);
container.overrideWith(poolOf('a'), () => new Pool());
// @ts-expect-error a member of the wrong shape
container.overrideWith(poolOf, () => ({}));
// @ts-expect-error a key of the wrong type
container.overrideWith(poolOf, (_tenant: number) => new Pool());
// @ts-expect-error only a family's factory gets a key
container.overrideWith(pool, connect);

expectTypeOf(refresh(pool)).toEqualTypeOf<Promise<void>>();
refresh(poolOf('a'), { graceMs: 1000 } satisfies RefreshOptions);
// @ts-expect-error a name is no handle
refresh('pool');
// @ts-expect-error an unknown option
refresh(pool, { timeoutMs: 1000 });
// @ts-expect-error `graceMs` is a number
refresh(pool, { graceMs: '1s' });

const detached: ScopeOptions = { detached: true };
expectTypeOf(openScope('job', detached)).toEqualTypeOf<Scope>();
expectTypeOf(runInScope('job', () => 1, { ...detached, signal: AbortSignal.abort() })).toEqualTypeOf<Promise<number>>();
// @ts-expect-error `detached` is a boolean
runInScope('job', () => 1, { detached: 'yes' });
// @ts-expect-error only runInScope follows a signal
openScope('job', { signal: AbortSignal.abort() });

expectTypeOf(isolateFactories).toEqualTypeOf<() => void>();

expectTypeOf(collection<Pool>('pools', { key: 'pools' })).toEqualTypeOf<readonly Pool[]>();
decorate(pool, (inner) => inner, { key: 'traced' });
// @ts-expect-error a key is a string
collection<Pool>('pools', { key: 1 });
// @ts-expect-error the key goes in an object
decorate(pool, (inner) => inner, 'traced');
