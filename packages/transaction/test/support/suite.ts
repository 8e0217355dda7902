// Gives each test tables and pools of its own, and fails it if a connection is still in use afterwards.
import { randomUUID } from 'node:crypto';
import { provide, runInScope, supply, token } from '@di/core';
import pg from 'pg';
import { afterAll, test as base, describe, expect, inject, vi } from 'vitest';
import { provideTransactions } from '../../src/index.js';
import { orms } from './orms.js';

const connectionString = inject('postgresUrl');
const outsider = new pg.Pool({ connectionString, max: 4, options: '-c synchronous_commit=off' });
afterAll(() => outsider.end());

export const user = token('user', { scope: 'request' });
export const failure = new Error('It failed.');
export const fail = () => Promise.reject(failure);
export const errorOf = (promise) =>
  Promise.resolve(promise).then(
    () => Promise.reject(new Error('It did not fail.')),
    (error) => error,
  );

export const asUser = (name, work) =>
  runInScope('request', (scope) => {
    supply(user, { name });
    return work(scope);
  });

/** A promise that the test resolves with `open`. */
export function latch() {
  let open;
  const opened = new Promise((resolve) => {
    open = resolve;
  });
  return Object.assign(opened, { open });
}

/** All that a library has put into an error and its causes, as text. */
export const textOf = (error) => (error ? `${error.message} ${textOf(error.cause)}` : '');

const POLL_OPTIONS = { timeout: 10_000, interval: 10 };

const TABLES = `
  create table items (name text primary key, data jsonb);
  create table notes (text text primary key, item text references items deferrable initially deferred)`;

async function openDatabase(orm, { max = 4, through, pool, ...options } = {}) {
  const schema = `test_${randomUUID().replaceAll('-', '')}`;
  const outside = async (sql) => (await outsider.query(`set search_path = ${schema}; ${sql}`)).at(-1).rows;
  await outside(`create schema ${schema}; ${TABLES}`);
  const settings = `-c search_path=${schema} -c synchronous_commit=off -c deadlock_timeout=50`;
  const config = { connectionString, max, schema, through, application_name: schema, options: settings, ...pool };
  const { client: instance, inUse, close } = await orm.connect(config, options);
  const kind = typeof instance === 'function' ? 'function' : undefined;
  const client = provide(() => instance, { name: 'client', dispose: false, kind });
  const activity = `from pg_stat_activity where application_name = '${schema}'`;
  return {
    ...wire(orm, client),
    instance,
    client,
    kind,
    inUse,
    close,
    outside,
    committed: async () => (await outside('select name from items order by 1')).map((row) => row.name),
    busy: () => outside(`select state, wait_event, query ${activity} and state <> 'idle'`),
    /** Makes SQL that runs until the test releases it. */
    async blocker() {
      await outside('create table go ()');
      return {
        sql: 'do $$ begin while not exists (select from go) loop perform pg_sleep(0.01); end loop; end $$',
        running: () =>
          vi.waitUntil(async () => (await outside(`select ${activity} and wait_event = 'PgSleep'`))[0], POLL_OPTIONS),
        release: () => outside('insert into go default values'),
      };
    },
    kill: () => outside(`select pg_terminate_backend(pid, 10000) ${activity}`),
  };
}

/** `provideTransactions`, and statements through its `db`. */
export function wire(orm, client) {
  const reported = [];
  const transactions = provideTransactions(client, orm.driver(), { onError: (error) => reported.push(error) });
  const { db } = transactions;
  const sql = async (text) => await orm.sql(db, text);
  const value = async (expression) => (await sql(`select (${expression})::text as value`))[0].value;
  return {
    ...transactions,
    reported,
    sql,
    value,
    add: async (name, data?) => void (await orm.insert(db, name, data)),
    seen: async () => (await orm.names(db)).map((row) => row.name),
    backend: () => value('pg_backend_pid()'),
  };
}

/** A `test` with the fixtures `t`, a database, and `open`, which gives more. */
export function testWith(orm) {
  return base.extend({
    async open({ task: _ }, use) {
      const opened = [];
      await use(async (options) => {
        const database = await openDatabase(orm, options);
        opened.push(database);
        return database;
      });
      for (const { inUse, busy, close } of opened) {
        const isClean = async () => expect({ inUse: inUse(), busy: await busy() }).toEqual({ inUse: 0, busy: [] });
        await vi.waitFor(isClean, POLL_OPTIONS);
        await close();
      }
    },
    t: async ({ open }, use) => use(await open()),
  });
}

/** Defines the same tests for each driver, or for those that pass `only`. */
export function forEachDriver(define, { only = (_orm, _name) => true, concurrent = false } = {}) {
  for (const [name, orm] of Object.entries(orms)) {
    if (only(orm, name)) describe(name, { concurrent }, () => define(testWith(orm), orm));
  }
}
