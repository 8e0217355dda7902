import { randomUUID } from 'node:crypto';
import { resolveAsync } from '@di/core';
import { override } from '@di/testing';
import pg from 'pg';
import { expect, inject } from 'vitest';
import { config } from '../../src/config.js';
import { pool } from '../../src/db/pool.js';
import { migrate } from '../../src/db/schema.js';

/** A database as an outsider sees it: each query has a connection of its own. */
export function databaseAt(url) {
  const query = async (sql, values?) => {
    const client = await new pg.Client(url).connect();
    try {
      return (await client.query(sql, values)).rows;
    } finally {
      await client.end();
    }
  };
  const activity = 'from pg_stat_activity where datname = current_database() and application_name like $1';
  return {
    url,
    query,
    texts: async () => (await query('select text from messages order by id')).map((row) => row.text),
    states: async (name = 'chat%') => (await query(`select state ${activity}`, [name])).map((row) => row.state),
    terminate: (name) => query(`select pg_terminate_backend(pid, 10000) ${activity}`, [name]),
    /** Inserts a message and leaves its transaction open, which makes other writers wait. */
    async beginMessage(text) {
      const client = await new pg.Client(url).connect();
      await client.query("begin; insert into users (name) values ('slow')");
      await client.query("insert into messages (user_id, text) select id, $1 from users where name = 'slow'", [text]);
      return { commit: () => client.query('commit').then(() => client.end()) };
    },
    untilBlocked: () =>
      expect.poll(() => query(`select ${activity} and wait_event_type = 'Lock'`, ['chat'])).toHaveLength(1),
    /** Adds `count` messages of `size` characters, skipping the slow check of each one's foreign key. */
    fill: (count, size) =>
      query(`set session_replication_role = replica;
             insert into users (name) values ('filler') on conflict do nothing;
             insert into messages (user_id, text)
               select (select id from users where name = 'filler'), repeat('x', ${size}) from generate_series(1, ${count});
             analyze;
             notify messages`),
  };
}

export async function createDatabase() {
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  await databaseAt(inject('postgresUrl')).query(`create database ${name}`);
  return databaseAt(new URL(name, inject('postgresUrl')).href);
}

export function useSettings(databaseUrl = inject('postgresUrl')) {
  override(config, { databaseUrl, poolSize: 4, port: 0, logLevel: 'silent' });
}

/** Points the services of this test's sandbox at a new database with the schema. */
export async function useDatabase() {
  const database = await createDatabase();
  useSettings(database.url);
  await resolveAsync(pool);
  await migrate();
  return database;
}

export const connectionsInUse = () => pool.totalCount - pool.idleCount;
