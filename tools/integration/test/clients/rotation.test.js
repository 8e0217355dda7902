import '@di/testing/vitest';
import { provide, provideAsync, refresh, resolve, resolveAsync } from '@di/core';
import pg from 'pg';
import { expect, inject, test } from 'vitest';
import { asUser, user } from './support/requests.js';

const CONNECTIONS = 3;

/** Sends requests until it is stopped. Each queries twice, so that some are open across a swap. */
function startLoad(pool) {
  const load = { served: 0, faults: [], stop };
  let isRunning = true;
  const request = async (name) => {
    for (let count = 0; count < 2; count++) {
      const { rows } = await pool.query('select $1::jsonb u', [user]);
      if (rows[0].u.name !== name) throw new Error(`${name} sent ${rows[0].u.name}`);
    }
  };
  const clients = Array.from({ length: 12 }, async (_, index) => {
    for (; isRunning; load.served++) await asUser(`user ${index}`, request).catch((error) => load.faults.push(error));
  });
  async function stop() {
    isRunning = false;
    await Promise.all(clients);
  }
  return load;
}

test('a password rotates under load with no failed request, and a wrong one leaves the old pool serving', async () => {
  const url = new URL(inject('postgresUrl'));
  const admin = provide(() => new pg.Pool({ connectionString: url.href }), { dispose: (pool) => pool.end() });
  await admin.query("create role rotating login password 'first'");

  let stored = 'first';
  const pools = [];
  const secret = provideAsync(async () => ({ password: stored }));
  const connect = async () => {
    const { password } = await resolveAsync(secret);
    const address = { host: url.hostname, port: url.port, database: 'postgres', user: 'rotating', password };
    // A role has one password, so from its change until the swap the old pool has only the connections it holds.
    const pool = new pg.Pool({ ...address, max: CONNECTIONS, idleTimeoutMillis: 0 });
    await Promise.all(Array.from({ length: CONNECTIONS }, () => pool.query('select 1')));
    pools.push(pool);
    return pool;
  };
  const pool = provideAsync(connect, { external: true, dispose: (pool) => pool.end() });
  await resolveAsync(pool);

  const load = startLoad(pool);
  const serveMore = () => expect.poll(() => load.served).toBeGreaterThan(load.served + 50);
  try {
    for (const password of ['second', 'third']) {
      await serveMore();
      const old = resolve(pool);
      await admin.query(`alter role rotating password '${password}'`);

      stored = 'mistyped';
      await expect(refresh(secret)).rejects.toThrow('password authentication failed');
      await serveMore();
      expect(resolve(pool)).toBe(old);

      stored = password;
      await refresh(secret);
      expect(pool.options.password).toBe(password);
      await expect.poll(() => old.ended).toBe(true);
    }
    await serveMore();
  } finally {
    await load.stop();
  }

  expect(load.faults).toEqual([]);
  expect(pools.map(({ ended }) => ended)).toEqual([true, true, false]);
  const connections = () => admin.query("select from pg_stat_activity where usename = 'rotating'");
  await expect.poll(async () => (await connections()).rowCount).toBe(CONNECTIONS);
});
