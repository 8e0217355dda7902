// Runs the code of docs/guides/clients.md itself. Each program must end by itself after shutdown, and print no warning.
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { examples, moduleOf } from './support/manual.js';
import { parseLines, runProgram } from './support/program.js';
import { serveEcho, startRedis, temporaryFolder } from './support/servers.js';

const tested = [];

function example(heading, promise, body) {
  tested.push(heading);
  const run = async (main, { env, imports = [], prelude } = {}) => {
    const ran = await runProgram(main, {
      imports: [...imports, await moduleOf(heading, prelude)],
      env: { DATABASE_URL: inject('postgresUrl'), ...env },
    });
    expect(ran.stderr).toBe('');
    return ran;
  };
  test(`${heading}: ${promise}`, () => body(run));
}

const healthy = { ok: true, checks: [{ status: 'ok' }] };

example('PostgreSQL', 'keeps users apart, and is healthy until shutdown ends it', async (run) => {
  const { result } = await run(async ({ pool, user, countWrong, checkHealth, resolve, shutdown }) => {
    const wrong = await countWrong(async () => (await pool.query('select $1::jsonb u', [user])).rows[0].u.name, 40);
    const [instance, before] = [resolve(pool), await checkHealth(pool)];
    await shutdown();
    return { wrong, before, after: await checkHealth(pool), ended: instance.ended };
  });
  expect(result).toMatchObject({ wrong: 0, before: healthy, after: { ok: false }, ended: true });
});

example('Kysely over a shared pool', 'serves request after request, and the pool is ended once', async (run) => {
  const poolModule = await moduleOf('PostgreSQL');
  const main = async ({ pool, db, tenantDb, user, countWrong, checkHealth, resolve, shutdown }) => {
    await pool.query('create schema acme; create table acme.audit (actor jsonb)');
    const insert = () =>
      tenantDb
        .insertInto('audit')
        .values({ actor: resolve(user) })
        .returningAll()
        .execute();
    const round = () => countWrong(async () => (await insert())[0].actor.name);
    const wrong = [await round(), await round()];
    await pool.query('drop schema acme cascade');
    const [instance, health] = [resolve(pool), await checkHealth(db)];
    await shutdown();
    return { wrong, health, ended: instance.ended };
  };
  const { result } = await run(main, { imports: [poolModule], prelude: `import { pool } from '${poolModule}';` });
  expect(result).toMatchObject({ wrong: [0, 0], health: healthy, ended: true });
});

example('Redis', 'keeps users apart, and gets the replies that are due at shutdown', async (run) => {
  const main = async ({ redis, user, countWrong, checkHealth, shutdown }) => {
    const wrong = await countWrong(async (name) => {
      await redis.hset(name, user);
      return redis.hget(name, 'name');
    });
    const health = await checkHealth(redis);
    const due = redis.blpop('empty', 0.1);
    await shutdown();
    return { wrong, health, due: await due };
  };
  const { result } = await run(main, { env: { REDIS_URL: await startRedis() } });
  expect(result).toMatchObject({ wrong: 0, health: healthy, due: null });
});

const logFromRequests = async ({ log, user, countWrong, shutdown }) => {
  await countWrong((name) => log.info({ actor: user, expected: name }));
  await shutdown();
  log.info('stopped');
};

example('A logger', 'logs each user, and logs after shutdown', async (run) => {
  const lines = parseLines((await run(logFromRequests)).stdout);
  expect(lines.pop().msg).toBe('stopped');
  expect(lines.filter(({ actor, expected }) => actor.name === expected)).toHaveLength(20);
});

example('A logger that reads the request', 'adds each user, and none after shutdown', async (run) => {
  const { stdout } = await run(async ({ log, user, runInScope, supply, shutdown }) => {
    const request = async (name) => {
      supply(user, { name });
      await new Promise(setImmediate);
      log.info(name);
    };
    await Promise.all(['a', 'b', 'c'].map((name) => runInScope('request', () => request(name))));
    await shutdown();
    log.info('stopped');
  });
  expect(parseLines(stdout).map(({ msg, user }) => [msg, user])).toEqual([
    ['a', 'a'],
    ['b', 'b'],
    ['c', 'c'],
    ['stopped', undefined],
  ]);
});

example('A logger that writes later', "has all lines, its children's too, in the file after shutdown", async (run) => {
  const LOG_FILE = join(await temporaryFolder(), 'log');
  const main = async ({ log, user, provide, countWrong, shutdown }) => {
    const child = provide(() => log.child({ user }), { scope: 'request', external: true });
    const write = (name) => {
      for (let line = 0; line < 50; line++) {
        log.info(name, { user });
        child.info(name);
      }
    };
    await countWrong(write);
    await countWrong(write);
    await shutdown();
    process.exit();
  };
  await run(main, { env: { LOG_FILE } });
  const lines = parseLines(await readFile(LOG_FILE, 'utf8'));
  expect(lines.filter(({ message, user }) => user.name === message)).toHaveLength(4000);
});

example('An HTTP client', 'keeps users apart, and closes its sockets', async (run) => {
  const main = async ({ billing, user, countWrong, checkHealth, shutdown }) => {
    const wrong = [
      await countWrong(async () => (await billing.post('/', { user })).data.user.name),
      await countWrong(async () => (await billing({ method: 'post', url: '/', data: user })).data.name),
    ];
    const health = await checkHealth(billing);
    const sockets = Object.values(billing.defaults.httpAgent.freeSockets).flat();
    await shutdown();
    return { wrong, health, closed: [...new Set(sockets.map((socket) => socket.destroyed))] };
  };
  const { result } = await run(main, { env: { BILLING_URL: await serveEcho() } });
  expect(result).toMatchObject({ wrong: [0, 0], health: healthy, closed: [true] });
});

example('Streams and servers', 'calls back in each request, and has every byte in the file', async (run) => {
  const JOURNAL_FILE = join(await temporaryFolder(), 'journal');
  const main = async ({ journal, user, countWrong, checkHealth, shutdown }) => {
    const wrong = await countWrong(() => new Promise((done) => journal.write('a', () => done(user.name))));
    const health = await checkHealth(journal);
    for (let count = 0; count < 100; count++) journal.write('b');
    await shutdown();
    return { wrong, health };
  };
  const { result } = await run(main, { env: { JOURNAL_FILE } });
  expect(result).toMatchObject({ wrong: 0, health: healthy });
  expect(await readFile(JOURNAL_FILE, 'utf8')).toBe('a'.repeat(20) + 'b'.repeat(100));
});

example('External clients', 'passes its own assertion', (run) => run(() => {}));

test('every example on the page has a test', () => {
  expect([...examples.keys()].sort()).toEqual(tested.toSorted());
});
