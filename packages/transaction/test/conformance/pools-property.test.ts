// Random concurrent work on pools of two connections, while those pools are evicted, trimmed and rotated.
import { setImmediate } from 'node:timers/promises';
import { deferred, provide, provideFamily, provideFamilyAsync, refresh, resolveAsync } from '@di/core';
import fc from 'fast-check';
import { Kysely, PostgresDialect } from 'kysely';
import { expect, test } from 'vitest';
import { provideTransactions } from '../../src/index.js';
import { orms } from '../support/orms.js';
import { asTenant, POOL_NAME, tenant, times, withPools } from '../support/pools.js';
import { failure } from '../support/suite.js';

const TENANTS = ['acme', 'globex', 'initech'];
const SELECT_POOL = `select ${POOL_NAME} as name`;
const numRuns = Number(process.env.PROPERTY_RUNS ?? 12);

const kyselyOver = (pool) => new Kysely({ dialect: new PostgresDialect({ pool }) });

/** The ways to give `provideTransactions` the client of the tenant `currentId()`. */
const setUps = {
  'an alias of the pool': {
    orm: orms.pg,
    provideClient: (poolOf) => (currentId, options) => provide(() => poolOf(currentId()), options),
  },
  'an alias of an async pool': {
    orm: orms.pg,
    isAsync: true,
    provideClient: (poolOf) => (currentId, options) =>
      provide(() => poolOf(currentId()), { ...options, uses: () => [poolOf(currentId())] }),
  },
  "a Kysely that holds the pool's handle": {
    orm: orms.kysely,
    provideClient: (poolOf) => (currentId, options) =>
      provide(() => kyselyOver(poolOf(currentId())), { ...options, dispose: false }),
  },
};

const aStep = fc.constantFrom(
  'statements',
  'transaction',
  'rollback',
  'deferred',
  'evict',
  'evicting transaction',
  'refresh',
);
const aJob = fc.record({
  id: fc.constantFrom(...TENANTS),
  isRequest: fc.boolean(),
  /** The turns of the event loop before it starts. */
  delay: fc.nat(20),
  steps: fc.array(aStep, { minLength: 1, maxLength: 4 }),
});
const aPlan = fc.record({
  limits: fc.record({ max: fc.constantFrom(1, 2, undefined), idleMs: fc.constantFrom(1, undefined) }),
  jobs: fc.array(aJob, { minLength: 6, maxLength: 12 }),
});

function createApp(pools, { orm, isAsync, provideClient }, limits) {
  const secret = provide(() => ({ suffix: '' }));
  const connect = (id) => pools.connect(id + secret.suffix);
  const options = { ...pools.options, ...limits };
  const poolOf = isAsync ? provideFamilyAsync(async (id) => connect(id), options) : provideFamily(connect, options);
  const clientFor = provideClient(poolOf);
  const wire = (client) => ({ client, ...provideTransactions(client, orm.driver()) });
  return {
    orm,
    isAsync,
    secret,
    poolOf,
    forRequests: wire(clientFor(() => tenant.id, { scope: 'request' })),
    /** Work outside any scope has no tenant, so each tenant has a `db` of its own for that. */
    forTenant: Object.fromEntries(TENANTS.map((id) => [id, wire(clientFor(() => id, {}))])),
  };
}

async function runJob(app, { id, isRequest, delay, steps }) {
  const { orm, secret, poolOf } = app;
  const { client, db, transaction } = isRequest ? app.forRequests : app.forTenant[id];
  const expectOwnPool = ([{ name }]) => {
    expect(name).toMatch(`${id} `);
    return name;
  };
  const query = () => orm.sql(db, SELECT_POOL).then(expectOwnPool);
  const queryAround = async (work) => {
    const first = await query();
    await work();
    expect(await query()).toBe(first);
  };
  const actions = {
    async statements() {
      // Outside a request, an async pool can be evicted between `resolveAsync` and the statement.
      if (app.isAsync && !isRequest) return actions.deferred();
      await resolveAsync(client);
      await Promise.all(times(4, query));
    },
    transaction: () => transaction(() => queryAround(setImmediate)),
    rollback: () => expect(transaction(() => queryAround(() => Promise.reject(failure)))).rejects.toBe(failure),
    deferred: () =>
      Promise.all(times(4, async () => expectOwnPool((await deferred(poolOf(id)).query(SELECT_POOL)).rows))),
    evict: () => poolOf.evict(id),
    'evicting transaction': () => transaction(() => queryAround(actions.evict)),
    refresh: () => refresh(secret),
  };
  const runSteps = async () => {
    for (const step of steps) await actions[step]();
  };
  for (let turn = 0; turn < delay; turn++) await setImmediate();
  await (isRequest ? asTenant(id, runSteps) : runSteps());
}

test.for(Object.keys(setUps))(
  'behind %s, all work finishes, and each pool ends once and after its last use',
  async (name) => {
    const property = fc.asyncProperty(aPlan, ({ limits, jobs }) =>
      withPools(async (pools) => {
        const app = createApp(pools, setUps[name], limits);
        await Promise.all(jobs.map((job) => runJob(app, job)));

        await Promise.all(TENANTS.map((id) => app.poolOf.evict(id)));
        await pools.expectOpen([]);
      }),
    );
    // The limit turns a hang into a failure that shows its plan. Shrinking would wait that long at each step.
    await fc.assert(property, { seed: 13, numRuns, timeout: 30_000, endOnFailure: true });
  },
);
