// Each test is a process, since shutdown, warnings, the standard streams and the exit belong to one.
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { parseLines, runProgram } from './support/program.js';
import { startRedis, temporaryFolder } from './support/servers.js';

describe('Kysely', () => {
  const run = (main, options) =>
    runProgram(main, {
      imports: ['pg', 'kysely'],
      env: { DATABASE_URL: inject('postgresUrl'), OPTIONS: JSON.stringify(options) },
    });

  async function twoRequests({ provide, runInScope, shutdown, Pool, Kysely, PostgresDialect, sql }) {
    const pool = new Pool({ connectionString: process.env.DATABASE_URL });
    const db = provide(() => new Kysely({ dialect: new PostgresDialect({ pool }) }), { name: 'db' });
    const options = { name: 'tenantDb', scope: 'request', ...JSON.parse(process.env.OPTIONS) };
    const tenantDb = provide(() => db.withSchema('a'), options);
    const request = () => runInScope('request', () => sql`select 1`.execute(tenantDb)).then(() => 'ok', String);
    const results = [await request(), await request()];
    await shutdown();
    return results;
  }

  test('a request-scoped withSchema() that destroys the shared driver gets one warning, with the fix', async () => {
    const { result, stderr } = await run(twoRequests, {});
    expect(result).toEqual(['ok', expect.stringContaining('destroyed')]);
    expect(stderr.match(/DI_BORROWED.*/g)).toEqual([expect.stringMatching(/"tenantDb".*"db".*dispose: false/)]);
  });

  test('withSchema() with dispose: false serves every request', async () => {
    expect(await run(twoRequests, { dispose: false })).toMatchObject({ result: ['ok', 'ok'], stderr: '' });
  });

  async function overSharedPool({ provide, shutdown, Pool, Kysely, PostgresDialect, sql }) {
    const connect = () => new Pool({ connectionString: process.env.DATABASE_URL });
    const pool = provide(connect, { name: 'pool', external: true, dispose: (pool) => pool.end() });
    const { uses, dispose } = JSON.parse(process.env.OPTIONS);
    const options = { name: 'db', dispose, uses: uses ? [pool] : undefined };
    const db = provide(() => new Kysely({ dialect: new PostgresDialect({ pool }) }), options);
    await sql`select 1`.execute(db);
    return shutdown().then(
      () => 'clean',
      ({ code, message }) => `${code} ${message}`,
    );
  }

  test.each([{}, { uses: true }])(
    'ending a shared pool twice names the provider that failed, with %o',
    async (options) => {
      const { result } = await run(overSharedPool, options);
      expect(result).toMatch(
        options.uses ? /^DI_DISPOSE.*"pool": Called end on pool more than once/s : /^DI_DISPOSE.*- "(db|pool)": /s,
      );
    },
  );

  test('over a shared pool, dispose: false gives a clean shutdown', async () => {
    expect(await run(overSharedPool, { dispose: false })).toMatchObject({ result: 'clean', stderr: '' });
  });
});

test('pg and ioredis stay connected after shutdown without a dispose option', async () => {
  const main = async ({ provide, resolve, shutdown, Pool, Redis }) => {
    const pool = resolve(provide(() => new Pool({ connectionString: process.env.DATABASE_URL })));
    const redis = resolve(provide(() => new Redis(process.env.REDIS_URL)));
    await shutdown();
    const answers = [(await pool.query('select 1')).rowCount, await redis.ping()];
    await Promise.all([pool.end(), redis.quit()]);
    return answers;
  };
  const env = { DATABASE_URL: inject('postgresUrl'), REDIS_URL: await startRedis() };
  expect((await runProgram(main, { imports: ['pg', 'ioredis'], env })).result).toEqual([1, 'PONG']);
});

describe('streams and servers', () => {
  test('an open file has all its writes when shutdown resolves', async () => {
    const FILE = join(await temporaryFolder(), 'file');
    const main = async ({ provide, resolve, shutdown, createWriteStream, once }) => {
      const file = provide(() => createWriteStream(process.env.FILE));
      await once(resolve(file), 'ready');
      for (let count = 0; count < 100; count++) file.write('a');
      await shutdown();
      process.exit();
    };
    await runProgram(main, { imports: ['node:fs', 'node:events'], env: { FILE } });
    expect(await readFile(FILE, 'utf8')).toBe('a'.repeat(100));
  });

  test('standard output and error on pipes stay open', async () => {
    const ran = await runProgram(async ({ provide, shutdown }) => {
      for (const stream of [process.stdout, process.stderr]) provide(() => stream).write('before ');
      await shutdown();
      for (const stream of [process.stdout, process.stderr]) stream.write('after');
    });
    expect(ran).toMatchObject({ stdout: 'before after', stderr: 'before after' });
  });

  test('a server is closed, and one that is closed already or never listened is no failure', async () => {
    const main = async ({ provide, resolve, shutdown, createServer, once }) => {
      const servers = [1, 2, 3].map(() => resolve(provide(() => createServer())));
      for (const server of servers.slice(1)) await once(server.listen(0, '127.0.0.1'), 'listening');
      await once(servers[1].close(), 'close');
      const before = servers.map((server) => server.listening);
      await shutdown();
      return { before, after: servers.map((server) => server.listening) };
    };
    expect(await runProgram(main, { imports: ['node:http', 'node:events'] })).toMatchObject({
      result: { before: [false, false, true], after: [false, false, false] },
      stderr: '',
    });
  });
});

describe('after shutdown', () => {
  test('a logger with no disposer logs, and its health check fails', async () => {
    const main = async ({ provide, shutdown, checkHealth, pino }) => {
      const log = provide(() => pino(), { external: true, check: () => true });
      const before = await checkHealth(log);
      await shutdown();
      log.info('stopped');
      return [before.ok, (await checkHealth(log)).ok];
    };
    const { result, stdout } = await runProgram(main, { imports: ['pino'] });
    expect(result).toEqual([true, false]);
    expect(parseLines(stdout)).toMatchObject([{ msg: 'stopped' }]);
  });

  test('a logger on a file that was closed is DI_CLOSED, and the file is whole', async () => {
    const FILE = join(await temporaryFolder(), 'file');
    const main = async ({ provide, resolve, shutdown, createWriteStream, pino }) => {
      const file = provide(() => createWriteStream(process.env.FILE));
      const log = provide(() => pino(resolve(file)), { external: true });
      for (let count = 0; count < 100; count++) log.info('running');
      await shutdown();
      try {
        log.info('stopped');
      } catch (error) {
        return error.code;
      }
    };
    expect((await runProgram(main, { imports: ['node:fs', 'pino'], env: { FILE } })).result).toBe('DI_CLOSED');
    expect(parseLines(await readFile(FILE, 'utf8'))).toHaveLength(100);
  });
});

test('a process that ends while a factory waits names it', async () => {
  const { stderr } = await runProgram(({ provideAsync, resolveAsync }) => {
    resolveAsync(provideAsync(() => new Promise(() => {}), { name: 'broker' }));
  });
  expect(stderr).toMatch(/DI_STUCK.*"broker"/);
});
