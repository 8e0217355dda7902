// Fakes of real clients. Each @ts-expect-error is a case that must not compile.
import { token } from '@di/core';
import { fake, override } from '@di/testing';
import type { AxiosInstance } from 'axios';
import type pg from 'pg';
import { expectTypeOf, vi } from 'vitest';

expectTypeOf(fake<pg.Pool>({ query: async () => ({ rows: [] }) })).toEqualTypeOf<pg.Pool>();
fake<pg.Pool>({ query: async (sql: string) => ({ rows: [{ sql }], rowCount: 1 }), totalCount: 1 });
fake<pg.Pool>({ query: async (sql: string, values: unknown[]) => ({ rows: [{ sql, values }] }) });
fake<pg.Pool>({ query: vi.fn(async () => ({ rows: [] })), end: vi.fn() });
fake<pg.Pool>({ connect: async () => ({ query: async () => ({ rows: [] }), release() {} }), end: async () => {} });
fake<pg.Pool>({ connect: async () => fake<pg.PoolClient>({ release() {} }) });
override(token<pg.Pool>('pool'), fake({ query: async () => ({ rows: [] }) }));
// @ts-expect-error no such member
fake<pg.Pool>({ qeury: async () => ({ rows: [] }) });
// @ts-expect-error no method
fake<pg.Pool>({ query: 5 });
// @ts-expect-error no result of any overload
fake<pg.Pool>({ query: () => 5 });
// @ts-expect-error a part of the wrong type
fake<pg.Pool>({ query: async () => ({ rows: 5 }) });
// @ts-expect-error no such part
fake<pg.Pool>({ query: async () => ({ rowz: [] }) });
// @ts-expect-error an argument of the wrong type
fake<pg.Pool>({ query: async (_sql: number) => ({ rows: [] }) });

fake<AxiosInstance>({ get: async () => ({ data: { id: 1 } }), defaults: { baseURL: '/' } });
fake<AxiosInstance>({ post: async (url, body) => ({ data: { url: url.trim(), body }, status: 201 }) });
// @ts-expect-error no promise
fake<AxiosInstance>({ get: () => 5 });
// @ts-expect-error a member of the wrong type, one level down
fake<AxiosInstance>({ defaults: { baseURL: 5 } });

// The shape of a generated Prisma client: a delegate for each model, generic methods and promises of its own.
type User = { id: number; name: string };
interface Query<T> extends Promise<T> {
  [Symbol.toStringTag]: 'PrismaPromise';
}
interface Prisma {
  readonly user: {
    findMany<Args extends { take?: number }>(args?: Args): Query<User[]>;
    findFirst(): Query<User | null> & { posts(): Query<object[]> };
  };
}
fake<Prisma>({ user: { findMany: async () => [{ id: 1 }] } });
fake<Prisma>({ user: fake<Prisma['user']>({ findFirst: async () => null }) });
// @ts-expect-error no such method
fake<Prisma>({ user: { findAll: async () => [] } });
// @ts-expect-error a column of the wrong type
fake<Prisma>({ user: { findMany: async () => [{ id: '1' }] } });

// A generic method still gives its types to the fake's.
fake<{ first<T>(items: T[]): T | undefined }>({ first: (items) => items[0] });
// @ts-expect-error each argument of a method with no overloads is checked
fake<{ send(to: string, retries: number): void }>({ send(_to: string, _retries: string) {} });
