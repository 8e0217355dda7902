import '@di/testing/vitest';
import { EventEmitter, once } from 'node:events';
import { Writable } from 'node:stream';
import { currentScope, provide, provideAsync, resolveAsync, runInScope, supply, tryResolve } from '@di/core';
import { requestScope } from '@di/http/express';
import axios from 'axios';
import DataLoader from 'dataloader';
import express from 'express';
import { Redis } from 'ioredis';
import { Kysely, PostgresDialect, sql } from 'kysely';
import PQueue from 'p-queue';
import pg from 'pg';
import { pino } from 'pino';
import { createClient } from 'redis';
import { describe, expect, inject, test } from 'vitest';
import winston from 'winston';
import { asUser, countWrong, meeting, user } from './support/requests.js';
import { serve, serveEcho, startRedis } from './support/servers.js';

const SELECT = 'select $1::jsonb u';
const nameIn = ({ rows }) => rows[0].u.name;

function providePool(options, config = { max: 1 }) {
  const create = () => new pg.Pool({ connectionString: inject('postgresUrl'), ...config });
  return provide(create, { ...options, dispose: (pool) => pool.end() });
}

const provideQueue = (options) => provide(() => new PQueue({ concurrency: 1 }), options);

/** A winston logger whose transport formats one entry at a time, and emits it under its message. */
function provideSlowLogger(options) {
  const lines = new EventEmitter().setMaxListeners(0);
  const log = (info, next) => {
    const line = JSON.parse(info[Symbol.for('message')]);
    lines.emit(line.message, line);
    setImmediate(next);
  };
  const transports = [new winston.Transport({ log, format: winston.format.json() })];
  const loggedUser = async (name, write) => (await Promise.all([once(lines, name), write()]))[0][0].user.name;
  return { log: provide(() => winston.createLogger({ transports }), options), loggedUser };
}

/** Each takes the options of the client's provider, and returns the number of requests that saw another's user. */
const mixUps = {
  'pg, a value': (options) => {
    const pool = providePool(options);
    return countWrong(() => pool.query(SELECT, [user]).then(nameIn));
  },

  'pg, a value deep in a query object': (options) => {
    const pool = providePool(options);
    return countWrong(async () => (await pool.query({ text: SELECT, values: [{ by: [user] }] })).rows[0].u.by[0].name);
  },

  'pg, a callback': (options) => {
    const pool = providePool(options);
    return countWrong(() => new Promise((done) => pool.query('select 1', () => done(user.name))));
  },

  'pg, a default pool behind Express': async (options) => {
    const pool = providePool(options, {});
    const names = Array.from({ length: 40 }, (_, index) => `user${index}`);
    const [arrived, queried] = [meeting(names.length), meeting(names.length)];
    const app = express().use(requestScope({ setup: (request) => supply(user, { name: request.query.name }) }));
    app.get('/', async (_request, response) => {
      await arrived();
      response.send(nameIn(await pool.query(SELECT, [user]).finally(queried)));
    });
    const url = await serve(app);
    const replies = await Promise.all(names.map((name) => fetch(`${url}/?name=${name}`).then((reply) => reply.text())));
    expect(names).toEqual(expect.arrayContaining(replies));
    return replies.filter((reply, index) => reply !== names[index]).length;
  },

  'p-queue, a task': (options) => {
    const queue = provideQueue(options);
    return countWrong(() => queue.add(async () => user.name));
  },

  'DataLoader, a key': (options) => {
    const loader = provide(() => new DataLoader(async (keys) => keys.map((key) => key.user.name)), options);
    return countWrong(() => loader.load({ user }));
  },

  "DataLoader, a cached key's identity": (options) => {
    const loader = provide(() => new DataLoader(async (keys) => keys.map((key) => key.name)), options);
    return countWrong(() => loader.load(user));
  },

  "winston, an entry's data": (options) => {
    const { log, loggedUser } = provideSlowLogger(options);
    return countWrong((name) => loggedUser(name, () => log.info(name, { user })));
  },

  "winston, a child logger's bindings": (options) => {
    const { log, loggedUser } = provideSlowLogger(options);
    return countWrong((name) => loggedUser(name, () => log.child({ user }).info(name)));
  },

  'axios, a body that an interceptor queues': async (options) => {
    const baseURL = await serveEcho();
    const create = () => {
      const [client, queue] = [axios.create({ baseURL, proxy: false }), new PQueue({ concurrency: 1 })];
      const sign = async (config) => ({ ...config, data: JSON.stringify(config.data) });
      client.interceptors.request.use((config) => queue.add(() => sign(config)));
      return client;
    };
    const api = provide(create, { ...options, kind: 'function' });
    return countWrong(async () => (await api.post('/', [user])).data[0].name);
  },

  'an EventEmitter, a listener': (options) => {
    const bus = provide(() => new EventEmitter().setMaxListeners(0), options);
    const listening = meeting(20);
    return countWrong(async () => {
      const heard = new Promise((done) => bus.once('news', () => done(user.name)));
      await listening();
      bus.emit('news');
      return heard;
    });
  },

  "a stream, a write's callback": (options) => {
    const stream = provide(() => new Writable({ write: (_chunk, _encoding, next) => setImmediate(next) }), options);
    return countWrong(() => new Promise((done) => stream.write('a', () => done(user.name))));
  },

  'ioredis, a listener': async (options) => {
    const url = await startRedis();
    // The socket, and so each listener, gets the context of the request that connects.
    const redis = provide(() => new Redis(url, { lazyConnect: true }).setMaxListeners(0), options);
    const publisher = new Redis(url);
    const wrong = await countWrong(async () => {
      const heard = new Promise((done) => redis.once('message', () => done(user.name)));
      await redis.subscribe('news');
      await publisher.publish('news', '');
      return heard;
    });
    await Promise.all([redis.quit(), publisher.quit()]);
    return wrong;
  },
};

describe('external keeps requests apart where they are mixed up without it', () => {
  test.each(Object.keys(mixUps))('%s', async (name) => {
    expect(await mixUps[name]({})).toBeGreaterThan(0);
    expect(await mixUps[name]({ external: true })).toBe(0);
  });
});

describe.each([{ external: false }, { external: true }])('a client that reads during the call, with %o', (options) => {
  test("pino logs the caller's user, also through a child", async () => {
    let line;
    const write = (text) => {
      line = JSON.parse(text);
    };
    const log = provide(() => pino({}, { write }), options);
    const loggedBy = (logging) => () => {
      logging();
      return line.user.name;
    };
    expect(await countWrong(loggedBy(() => log.info({ user })))).toBe(0);
    expect(await countWrong(loggedBy(() => log.child({ user }).info('')))).toBe(0);
  });

  test("Kysely over a pool of one sends the caller's user", async () => {
    const pool = providePool(options);
    const db = provide(() => new Kysely({ dialect: new PostgresDialect({ pool }) }), { dispose: false });
    expect(await countWrong(() => sql`select ${user}::jsonb u`.execute(db).then(nameIn))).toBe(0);
  });
});

test("pino's mixin reads the request, unless the logger is external", async () => {
  const provideLogger = (options) => {
    const lines = [];
    const write = (text) => lines.push(JSON.parse(text));
    const log = provide(() => pino({ mixin: () => ({ user: user.name }) }, { write }), options);
    return () => {
      log.info('');
      return lines.pop().user;
    };
  };
  expect(await countWrong(provideLogger({}))).toBe(0);
  await expect(countWrong(provideLogger({ external: true }))).rejects.toMatchObject({ code: 'DI_NO_SCOPE' });
});

test("node-redis runs a subscriber in its request's scope, and unsubscribes it at the end", async () => {
  const url = await startRedis();
  const connect = () => createClient({ url }).connect();
  const redis = provideAsync(connect, { external: true });
  const [publisher] = await Promise.all([connect(), resolveAsync(redis)]);
  const wrong = await countWrong(async (channel) => {
    let listener;
    const heard = new Promise((done) => {
      listener = () => done(user.name);
    });
    await redis.subscribe(channel, listener);
    currentScope().defer(() => redis.unsubscribe(channel, listener));
    await publisher.publish(channel, '');
    return heard;
  });
  const left = await publisher.pubSubChannels();
  await Promise.all([redis.close(), publisher.close()]);
  expect({ wrong, left }).toEqual({ wrong: 0, left: [] });
});

describe('what external does not cover', () => {
  test('a handle in a class instance fails, and the pool goes on serving', async () => {
    class Entry {
      by = user;
    }
    const pool = providePool({ external: true });
    await expect(countWrong(() => pool.query(SELECT, [new Entry()]))).rejects.toMatchObject({ code: 'DI_NO_SCOPE' });
    expect(await countWrong(() => pool.query(SELECT, [user]).then(nameIn))).toBe(0);
  });

  test('a callback in an array fails, and works when it is bound', async () => {
    const queue = provideQueue({ external: true });
    const task = async () => user.name;
    await expect(countWrong(() => queue.addAll([task]))).rejects.toMatchObject({ code: 'DI_NO_SCOPE' });
    expect(await countWrong(async () => (await queue.addAll([currentScope().bind(task)]))[0])).toBe(0);
  });

  test('a nested member is safe with a bound callback, or with a provider of its own', async () => {
    const client = provide(() => ({ queue: new PQueue({ concurrency: 1 }) }), { external: true });
    const queue = provide(() => client.queue, { external: true, dispose: false });
    const task = async () => user.name;
    expect(await countWrong(() => client.queue.add(task))).toBeGreaterThan(0);
    expect(await countWrong(() => client.queue.add(currentScope().bind(task)))).toBe(0);
    expect(await countWrong(() => queue.add(task))).toBe(0);
  });
});

describe.each([{ external: false }, { external: true }])('a job on a shared queue, with %o', (options) => {
  /** Requests a and b each queue a job, and a disconnects while the job of b runs. Returns what that job saw. */
  async function secondJob(jobOptions) {
    const queue = provideQueue(options);
    const connection = new AbortController();
    const finished = meeting(2);
    const job = async (name) => {
      const seen = tryResolve(user)?.name;
      if (name === 'b') connection.abort();
      return { seen, aborted: currentScope().signal.aborted };
    };
    const request = (name) => queue.add(() => runInScope('job', () => job(name), jobOptions)).finally(finished);
    const { signal } = connection;
    return (await Promise.all([asUser('a', request, { signal }), asUser('b', request)]))[1];
  }

  test("sees no user and is not aborted by another request's disconnect when it is detached", async () => {
    expect(await secondJob({})).toEqual({ seen: options.external ? 'b' : 'a', aborted: !options.external });
    expect(await secondJob({ detached: true })).toEqual({ seen: undefined, aborted: false });
  });
});
