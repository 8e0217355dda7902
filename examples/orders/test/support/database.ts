import { randomUUID } from 'node:crypto';
import pg from 'pg';
import { inject } from 'vitest';

/** Queries from outside the application, and so sees only what is committed. */
export async function query(url, text) {
  const client = new pg.Client(url);
  await client.connect();
  return client
    .query(text)
    .then(({ rows }) => rows)
    .finally(() => client.end());
}

export async function newDatabase() {
  const name = `orders_${randomUUID().slice(0, 8)}`;
  await query(inject('postgresUrl'), `create database ${name}`);
  return new URL(name, inject('postgresUrl')).href;
}

/** Makes orders of `tenant` wait in mid-transaction until `release`. */
export async function lockStock(url, tenant) {
  const client = new pg.Client(url);
  await client.connect();
  await client.query(`begin; select from tenant_${tenant}.stock for update`);
  const waiting = "select pid from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'";
  return { pid: client.processID, waiters: () => query(url, waiting), release: () => client.end() };
}
