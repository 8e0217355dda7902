// Gives each example that is marked `postgres` a database of its own, with the tables that the manual uses.
import { startEmbeddedPostgres } from 'local-postgres';
import pg from 'pg';

const TABLES = `
  create table stock (item text primary key, count integer not null check (count >= 0));
  insert into stock values ('tea', 10);
  create table orders (item text not null);
  create table gifts (item text primary key);
  create table seats (show text not null)`;

async function query(url, sql) {
  const client = new pg.Client(url);
  await client.connect();
  await client.query(sql).finally(() => client.end());
}

/** Sets the environment `variables` of each example that needs a database, and keeps the server up during `work`. */
export async function withDatabases(examples, work) {
  const needsOne = ({ markers }) => markers.includes('postgres');
  if (!examples.some(needsOne)) return work();
  const postgres = await startEmbeddedPostgres();
  const create = async (name) => {
    await query(postgres.url, `create database ${name}`);
    const url = new URL(name, postgres.url).href;
    await query(url, TABLES);
    return { DATABASE_URL: url };
  };
  try {
    for (const [index, example] of examples.entries()) {
      if (needsOne(example)) example.variables = await create(`example_${index}`);
    }
    return await work();
  } finally {
    await postgres[Symbol.asyncDispose]();
  }
}
