import { once } from 'node:events';
import { runInScope } from '@di/core';
import { sandbox } from '@di/testing';
import { beforeEach, expect, test, vi } from 'vitest';
import { readInBatches } from '../src/db/cursor.js';
import { pool } from '../src/db/pool.js';
import { db, rollbackAll, transaction } from '../src/db/transaction.js';
import { connectionsInUse, useDatabase } from './support/database.js';

let database: Awaited<ReturnType<typeof useDatabase>>;
beforeEach(async () => {
  database = await useDatabase();
});

const add = (name) => db.query('insert into users (name) values ($1)', [name]);
const committed = async () => (await database.query('select name from users order by 1')).map((row) => row.name);
const backend = async () => (await db.query('select pg_backend_pid() as pid')).rows[0].pid;

async function expectRolledBack() {
  expect(await committed()).toEqual([]);
  expect(connectionsInUse()).toBe(0);
  expect(await database.states()).not.toContainEqual(expect.stringContaining('in transaction'));
}

test('work is hidden until the transaction resolves, and is then committed', async () => {
  const seenMeanwhile = await transaction(async () => {
    await Promise.all([add('a'), add('b'), add('c')]);
    return committed();
  });
  expect(seenMeanwhile).toEqual([]);
  expect(await committed()).toEqual(['a', 'b', 'c']);
  expect(connectionsInUse()).toBe(0);
});

test('outside a transaction a query commits by itself and keeps no connection', async () => {
  await runInScope('request', async () => {
    await add('a');
    expect(connectionsInUse()).toBe(0);
    expect(await committed()).toEqual(['a']);
  });
});

test('an error rolls back and reaches the caller as it is, and the connection is used again', async () => {
  const error = new Error('no');
  const before = await backend();
  await expect(transaction(() => add('a').then(() => Promise.reject(error)))).rejects.toBe(error);
  await expectRolledBack();
  expect(await backend()).toBe(before);
});

test('an abort rolls back, even after the last query', async () => {
  const request = runInScope('request', (scope) => transaction(() => add('a').then(() => scope.abort('gone'))));
  await expect(request).rejects.toBe('gone');
  await expectRolledBack();
});

test('a failed statement that the body swallows does not pass for a commit', async () => {
  const result = transaction(async () => {
    await add('a');
    await add('a').catch(() => {});
  });
  await expect(result).rejects.toThrow('rolled back');
  await expectRolledBack();
});

test('a nested transaction joins the outer one, and shares its fate', async () => {
  const result = transaction(async () => {
    expect(await transaction(() => add('inner').then(backend))).toBe(await backend());
    throw new Error('no');
  });
  await expect(result).rejects.toThrow('no');
  await expectRolledBack();
});

test("a 'new' one has its own connection and fate, and the outer one is current again afterwards", async () => {
  const own = (fn) => transaction(fn, { propagation: 'new' });
  await transaction(async () => {
    const outer = await backend();
    await add('outer');
    expect(await own(() => add('kept').then(backend))).not.toBe(outer);
    await expect(own(() => add('lost').then(() => Promise.reject('no')))).rejects.toBe('no');
    expect(await committed()).toEqual(['kept']);
    expect(await backend()).toBe(outer);
  });
  expect(await committed()).toEqual(['kept', 'outer']);
});

test('parallel transactions each keep their own connection, also when they queue for the pool', async () => {
  const names = Array.from({ length: 30 }, (_, index) => String(index).padStart(2, '0'));
  const isKept = (name) => Number(name) % 3 !== 0;
  const results = await Promise.allSettled(
    names.map((name) =>
      transaction(async () => {
        await db.query("select set_config('chat.owner', $1, true)", [name]);
        await add(name);
        if (!isKept(name)) throw new Error('no');
        return (await db.query("select current_setting('chat.owner') as owner")).rows[0].owner;
      }),
    ),
  );
  expect(results.flatMap((result) => result.value ?? [])).toEqual(names.filter(isKept));
  expect(await committed()).toEqual(names.filter(isKept));
});

test.each([
  ['in a query', () => db.query('select pg_terminate_backend(pg_backend_pid())')],
  ['between queries', () => database.terminate('chat')],
])('a connection that breaks %s fails the transaction and never returns to the pool', async (_when, breakIt) => {
  await expect(transaction(() => add('a').then(breakIt))).rejects.toThrow(/terminat|connection/i);
  expect(pool.totalCount).toBe(0);
  await transaction(() => add('b'));
  expect(await committed()).toEqual(['b']);
});

test('a connection that is still open but cannot roll back is destroyed', async () => {
  const acquired = once(pool, 'acquire');
  const result = transaction(async () => {
    await add('a');
    const [client] = await acquired;
    vi.spyOn(client, 'query').mockRejectedValueOnce(new Error('Query read timeout'));
    throw new Error('no');
  });
  await expect(result).rejects.toThrow('no');
  expect(pool.totalCount).toBe(0);
});

test('a query that comes after its transaction is refused', async () => {
  const { query } = await transaction(async () => ({ query: db.query }));
  await expect(query("insert into users (name) values ('late')")).rejects.toThrow('outlived its transaction');
  await expectRolledBack();
});

test('a branch that goes on after its sibling failed writes nothing', async () => {
  let branch = Promise.resolve();
  const result = transaction(() => {
    branch = (async () => {
      for (const name of 'abc') await add(name);
    })();
    return Promise.all([branch, Promise.reject('no')]);
  });
  await expect(result).rejects.toBe('no');
  await expect(branch).rejects.toThrow();
  await expectRolledBack();
});

test('a test can force a rollback', async () => {
  const work = async () => {
    await rollbackAll();
    expect((await transaction(() => add('a'))).rowCount).toBe(1);
  };
  await sandbox(work, { share: [pool] });
  await expectRolledBack();
});

test('a reader that stops early closes its cursor and frees its connection', async () => {
  for await (const batch of readInBatches('select generate_series(1, 5000)')) {
    expect(batch).toHaveLength(1000);
    expect(connectionsInUse()).toBe(1);
    break;
  }
  await expectRolledBack();
  expect(pool.totalCount).toBe(1);
  expect((await db.query("select from pg_cursors where name = 'batches'")).rowCount).toBe(0);
});
