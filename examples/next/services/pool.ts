import { deferred, provideAsync } from '@di/core';
import pg from 'pg';

const SCHEMA = `
  create table if not exists notes (id serial primary key, author text not null, text text not null);
  create table if not exists visits (author text not null, at timestamptz not null default now())`;

async function connect() {
  const connectionString = process.env.DATABASE_URL;
  if (!connectionString) throw new Error('Set DATABASE_URL to the address of a PostgreSQL database.');
  const pool = new pg.Pool({ connectionString }).on('error', console.error);
  await pool.query(SCHEMA);
  console.log('pool opened');
  return pool;
}

async function disconnect(pool: pg.Pool) {
  await pool.end();
  console.log('pool closed');
}

/** Connects at first use, so `next build` needs no database. The key gives all bundles and reloads one pool. */
export const pool = deferred(provideAsync(connect, { key: 'notes/pool', external: true, dispose: disconnect }));
