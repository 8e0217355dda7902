import { existsSync } from 'node:fs';
import { startEmbeddedPostgres } from 'local-postgres';
import { expect, onTestFinished, test } from 'vitest';
import { createDatabase, databaseAt } from './support/database.js';
import { spawnServer } from './support/server.js';

test('with no DATABASE_URL it serves from an embedded PostgreSQL, which is gone after Ctrl-C', async () => {
  const { signIn, follow, stop, output, url } = await spawnServer({ LOG_LEVEL: 'info' });
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:/);
  const stream = await follow();
  await (await signIn()).say('Hello');
  await expect.poll(stream.texts).toEqual(['Hello']);
  const { folder } = JSON.parse(/^.*"folder".*$/m.exec(output())[0]);
  expect(existsSync(`${folder}/data/postmaster.pid`)).toBe(true);
  expect(await stop('SIGINT')).toBe(0);
  expect(existsSync(folder)).toBe(false);
  expect(output()).not.toMatch(/"level":[456]0/);
});

test('bad settings stop the start, and are all named without their values', async () => {
  const error = await spawnServer({ DATABASE_URL: 'mysql://secret', POOL_SIZE: 'many' }).catch(String);
  expect(error).toMatch(/^Error: Exit 1/);
  expect(error).toContain('DATABASE_URL');
  expect(error).toContain('POOL_SIZE');
  expect(error).not.toContain('secret');
});

test('a port that is taken stops the start, with the cause', async () => {
  const { url: DATABASE_URL } = await createDatabase();
  const first = await spawnServer({ DATABASE_URL });
  await expect(spawnServer({ DATABASE_URL, PORT: new URL(first.url).port })).rejects.toThrow(/Exit 1.*EADDRINUSE/s);
});

test("two processes that start together on one database deliver each other's messages", async () => {
  const database = await createDatabase();
  const servers = await Promise.all([1, 2].map(() => spawnServer({ DATABASE_URL: database.url })));
  const streams = await Promise.all(servers.map((server) => server.follow()));
  await Promise.all(
    servers.map(async (server, index) => {
      const { say } = await server.signIn(`user ${index}`);
      for (let count = 0; count < 30; count++) await say(`${index} ${count}`);
    }),
  );
  const stored = await database.texts();
  expect(stored).toHaveLength(60);
  for (const stream of streams) await expect.poll(stream.texts).toEqual(stored);
  expect(await database.states('chat listener')).toHaveLength(2);
});

test('SIGTERM ends the streams, lets a request in flight commit, and closes every connection', async () => {
  const database = await createDatabase();
  const { signIn, follow, open, stop, output } = await spawnServer({ DATABASE_URL: database.url });
  await database.fill(30_000, 1000);
  const { say } = await signIn();
  const [events, download] = await Promise.all([follow(), open('/api/messages.csv')]);
  const writer = await database.beginMessage('first');
  const inFlight = say('in flight');
  await database.untilBlocked();

  const exited = stop();
  expect(await events.ended).toBe('whole');
  expect(await download.resume().ended).toBe('cut');
  await expect(open('/')).rejects.toThrow('ECONNREFUSED');
  await writer.commit();
  expect((await inFlight).status).toBe(201);
  expect(await exited).toBe(0);
  expect((await database.texts()).at(-1)).toBe('in flight');
  await expect.poll(database.states).toEqual([]);
  // PostgreSQL counts the sessions that ended without saying goodbye.
  const sql = 'select sessions_abandoned from pg_stat_database where datname = current_database()';
  expect(await database.query(sql)).toEqual([{ sessions_abandoned: '0' }]);
  expect(output()).not.toContain('DI_');
});

test('a client that has stopped reading cannot keep the process alive', async () => {
  const database = await createDatabase();
  const { open, stop } = await spawnServer({ DATABASE_URL: database.url });
  await database.fill(30_000, 1000);
  await Promise.all([open('/api/messages.csv'), open('/api/events?after=0')]);
  const resting = `select from pg_stat_activity where datname = current_database()
                   and state = 'idle in transaction' and state_change < now() - interval '0.3 s'`;
  await expect.poll(() => database.query(resting)).toHaveLength(1);
  expect(await stop()).toBe(0);
});

test('through a restart and a crash of the database under load, no acknowledged message is lost', async () => {
  const postgres = await startEmbeddedPostgres();
  onTestFinished(() => postgres[Symbol.asyncDispose]());
  const { signIn, follow, call, stop } = await spawnServer({ DATABASE_URL: postgres.url });
  const streams = [await follow()];
  const acknowledged = [];
  const failures = [];
  let running = true;
  const people = await Promise.all([...'abcdef'].map((name) => signIn(name)));
  const load = Promise.all(
    people.map(async ({ say }, index) => {
      for (let count = 0; running; count++) {
        const { status, body } = await say(`${index} ${count}`);
        if (status === 201) acknowledged.push(body.text);
        else failures.push(`${status} ${body.error}`);
      }
    }),
  );
  const grows = (list) => expect.poll(() => list.length).toBeGreaterThan(list.length + 30);
  const health = async () => (await call('/health')).status;

  for (const mode of ['fast', 'immediate']) {
    await grows(acknowledged);
    await postgres.stop(mode);
    await grows(failures);
    const { status, body } = await call('/health');
    expect([status, ...body.checks.map((check) => check.status)]).toEqual([503, 'failed', 'failed']);
    streams.push(await follow('?after=0'));
    await postgres.start();
    await expect.poll(health).toBe(200);
  }
  await grows(acknowledged);
  running = false;
  await load;

  const database = databaseAt(postgres.url);
  const stored = await database.texts();
  expect(acknowledged.filter((text) => !stored.includes(text))).toEqual([]);
  expect(new Set(failures)).toEqual(new Set(['500 The server could not complete the request.']));
  expect(await database.query('select sum(message_count)::int from users')).toEqual([{ sum: stored.length }]);
  for (const stream of streams) await expect.poll(stream.texts).toEqual(stored);
  expect(await stop()).toBe(0);
});
