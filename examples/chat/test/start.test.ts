import { readFileSync } from 'node:fs';
import { refresh, resolve, resolveAsync } from '@di/core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { config } from '../src/config.js';
import { listener } from '../src/db/listener.js';
import { MIGRATIONS } from '../src/db/migrations.js';
import { postgres } from '../src/db/pool.js';
import { migrate } from '../src/db/schema.js';
import { createDatabase, useDatabase } from './support/database.js';
import { spawnServer } from './support/server.js';

const versions = async ({ query }) =>
  (await query('select version from chat_schema order by 1')).map((row) => row.version);
const failureOf = (env) => spawnServer(env).then(() => expect.unreachable('It started'), String);

test('a database from before versions were recorded opens whole', async () => {
  const database = await createDatabase();
  await database.query(readFileSync(new URL('support/version-1.sql', import.meta.url), 'utf8'));
  const rows = () =>
    Promise.all(['users', 'messages'].map((table) => database.query(`select * from ${table} order by id`)));
  const before = await rows();
  const { call, signIn, follow } = await spawnServer({ DATABASE_URL: database.url });
  expect(await rows()).toEqual(before);
  expect(await versions(database)).toEqual(MIGRATIONS.map((_step, index) => index + 1));

  const [[ada, , invisible]] = before;
  expect((await call('/api/me', invisible)).body).toMatchObject({ name: '\u200B', messageCount: 1 });
  const { token, say } = await signIn('Ada');
  expect(token).toBe(ada.token);
  const stream = await follow();
  expect((await say('Again')).body.id).toBe('5');
  await expect.poll(stream.texts).toEqual(['Hello', 'It\'s "two"\nlines 🎉', '=1+1', 'Who am I?', 'Again']);
});

test('the chat listens for messages before its first request', async () => {
  const database = await createDatabase();
  await spawnServer({ DATABASE_URL: database.url });
  await expect.poll(() => database.states('chat listener')).toEqual(['idle']);
});

test('a new step runs once, and one that fails changes nothing', async () => {
  const database = await useDatabase();
  const { length } = MIGRATIONS;
  onTestFinished(() => void MIGRATIONS.splice(length));
  MIGRATIONS.push('alter table users add motto text', 'select 1 / 0');
  await expect(migrate()).rejects.toThrow('division by zero');
  expect(await versions(database)).toHaveLength(length);
  MIGRATIONS.pop();
  await migrate();
  await migrate();
  expect(await versions(database)).toHaveLength(length + 1);
  expect(await database.query('select motto from users')).toEqual([]);
});

test.each([
  [
    'create table users (id bigint primary key, email text)',
    '"users" is not the chat\'s: it lacks the column "name text"',
  ],
  ['create table messages (body text)', '"messages" is not the chat\'s'],
  [
    'create table users (id bigint primary key, name text, token uuid, message_count int, email text not null)',
    'it requires the column "email text"',
  ],
  ['create table chat_schema as select 99 as version', 'has version 99'],
])('after "%s" the start stops with one line, and adds no table', async (sql, cause) => {
  const { url, query } = await createDatabase();
  await query(sql);
  const output = await failureOf({ DATABASE_URL: url });
  expect(output).toMatch(/^Error: Exit 1: Cannot use the database: .*\n$/);
  expect(output).toContain(cause);
  expect(await query("select from pg_tables where schemaname = 'public'")).toHaveLength(1);
});

test('a port that is taken, or a database that is missing, is one line with no stack', async () => {
  const { url } = await createDatabase();
  const { port } = new URL((await spawnServer({ DATABASE_URL: url })).url);
  expect(await failureOf({ DATABASE_URL: url, PORT: port })).toMatch(/^Error: Exit 1: Cannot serve .*Set PORT.*\n$/);
  expect(await failureOf({ DATABASE_URL: `${url}_missing` })).toMatch(/^Error: Exit 1: Cannot use .*does not exist\n$/);
});

test('a refresh of the settings is refused, since services with state have read them', async () => {
  vi.stubEnv('DATABASE_URL', (await createDatabase()).url);
  onTestFinished(() => void vi.unstubAllEnvs());
  await resolveAsync(postgres);
  const before = resolve(listener);
  for (const handle of [config, postgres, listener]) {
    await expect(refresh(handle)).rejects.toMatchObject({
      code: 'DI_USAGE',
      message: expect.stringContaining('refresh: false'),
    });
  }
  expect(resolve(listener)).toBe(before);
});
