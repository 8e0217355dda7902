// Real pools of two connections, which record what is done to them. A pool is named after its key and its place among
// that key's pools: "acme 1", then "acme 2". PostgreSQL knows that name, so a statement can tell which pool it ran on.
import { randomInt } from 'node:crypto';
import { runInScope, supply, token } from '@di/core';
import pg from 'pg';
import { afterAll, test as base, expect, inject, vi } from 'vitest';

const connectionString = inject('postgresUrl');
const outsider = new pg.Pool({ connectionString, max: 2 });
afterAll(() => outsider.end());

const POLLING = { timeout: 20_000, interval: 10 };

export const tenant = token('tenant', { scope: 'request' });

export const asTenant = (id, work) =>
  runInScope('request', () => {
    supply(tenant, { id });
    return work();
  });

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** An SQL expression for the name of the pool that runs it. */
export const POOL_NAME = "split_part(current_setting('application_name'), '/', 2)";

/** The name of the pool through which `client.query` goes. */
export const poolBehind = async (client) => (await client.query(`select ${POOL_NAME} as name`)).rows[0].name;

class Pools {
  #id = randomInt(2 ** 31);
  #records = new Map();
  #counts = new Map();
  #lockHolder;
  #isClosed = false;
  /** Each use of a pool after its end began, each end under running work, and each second end. */
  faults = [];

  /** A factory of pg pools. */
  connect = (key) => {
    const name = this.#nextName(key);
    const pool = new pg.Pool(this.#configOf(name));
    const inUse = () => pool.totalCount - pool.idleCount + pool.waitingCount;
    const record = { name, inUse, close: () => pool.end(), isEnding: false };
    this.#records.set(pool, record);
    // `pool.query` calls this too.
    pool.connect = (...args) => {
      if (record.isEnding) this.faults.push(`${name} was used after its end began`);
      return pg.Pool.prototype.connect.apply(pool, args);
    };
    return pool;
  };

  /** Makes a client of one of the libraries in orms.ts, with a pool of its own. */
  async connectWith(orm, key) {
    const name = this.#nextName(key);
    const { client, inUse, close } = await orm.connect(this.#configOf(name));
    this.#records.set(client, { name, inUse, close, isEnding: false });
    return client;
  }

  /** The disposer of what `connect` and `connectWith` make. */
  end = async (client) => {
    if (this.#isClosed) return;
    const record = this.#records.get(client);
    if (record.isEnding) {
      this.faults.push(`${record.name} was ended twice`);
      return;
    }
    if (record.inUse() > 0) this.faults.push(`${record.name} was ended under running work`);
    record.isEnding = true;
    await record.close();
  };

  /** The options that the manual gives a pool. */
  options = { external: true, dispose: this.end };

  /** The names of the pools whose end has not begun. */
  open = () => [...this.#records.values()].flatMap(({ name, isEnding }) => (isEnding ? [] : [name])).sort();

  /** Resolves once these pools are open, and no others. */
  expectOpen = (names) => expect.poll(this.open).toEqual(names);

  /** How many connections the pools have lent or been asked for. */
  demand = () => [...this.#records.values()].reduce((sum, { inUse }) => sum + inUse(), 0);

  expectDemand = (count) => expect.poll(this.demand).toBe(count);

  /** The names of the pools that still have a connection in PostgreSQL. */
  async connected() {
    const sql = `select distinct split_part(application_name, '/', 2) as name from pg_stat_activity
      where application_name like '${this.#id}/%' order by 1`;
    return (await outsider.query(sql)).rows.map((row) => row.name);
  }

  /** Makes a statement that runs until the test calls `release`, and then gives the `name` of its pool. */
  async blocker() {
    this.#lockHolder = await outsider.connect();
    await this.#lockHolder.query(`select pg_advisory_lock(${this.#id})`);
    const waiting = `select from pg_locks where locktype = 'advisory' and objid = ${this.#id} and not granted`;
    return {
      sql: `select ${POOL_NAME} as name from pg_advisory_xact_lock_shared(${this.#id})`,
      expectRunning: (count) => expect.poll(async () => (await outsider.query(waiting)).rowCount).toBe(count),
      release: () => this.#unlock(),
    };
  }

  /** Makes the table that the streams of orms.ts read. */
  async createItems(count) {
    await outsider.query(`create schema pools_${this.#id};
      create table pools_${this.#id}.items as select n::text as name, null::jsonb as data from generate_series(1, ${count}) as n`);
  }

  /** Ends the pools that are still in service. The tests use the default container, which cannot close and reopen. */
  async close() {
    this.#isClosed = true;
    this.#unlock();
    for (const { isEnding, inUse, close } of this.#records.values()) {
      if (isEnding) continue;
      // A test that failed has left work behind. If that hung, its open scopes would hold up each later `refresh`.
      await vi.waitUntil(() => inUse() === 0, POLLING);
      await close();
    }
    expect(this.faults).toEqual([]);
    await vi.waitFor(async () => expect(await this.connected()).toEqual([]), POLLING);
  }

  /** Closing the connection releases its lock. */
  #unlock() {
    this.#lockHolder?.release(true);
    this.#lockHolder = undefined;
  }

  #nextName(key) {
    this.#counts.set(key, (this.#counts.get(key) ?? 0) + 1);
    return `${key} ${this.#counts.get(key)}`;
  }

  #configOf(name) {
    const session = { application_name: `${this.#id}/${name}`, options: `-c search_path=pools_${this.#id}` };
    // With no idle limit, a pool that nobody ends keeps its connections.
    return { connectionString, max: 2, idleTimeoutMillis: 0, ...session };
  }
}

/** Runs `work` with a set of pools, and fails if one was misused or a connection is left. */
export async function withPools(work) {
  const pools = new Pools();
  try {
    await work(pools);
  } finally {
    await pools.close();
  }
}

export const test = base.extend({ pools: ({ task: _ }, use) => withPools(use) });
