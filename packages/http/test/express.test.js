import { createServer } from 'node:http';
import { PassThrough, pipeline, Readable } from 'node:stream';
import { createGzip } from 'node:zlib';
import { currentScope, runInScope, supply, token, tryResolve } from '@di/core';
import { request, requestScope } from '@di/http/express';
import express5 from 'express';
import express4 from 'express4';
import multer from 'multer';
import { describe, expect, test } from 'vitest';
import { aborted, batchOfTwo, GET, gate, NEVER_MS, pause, serve, tracked, turn, until } from './support/harness.js';

describe.each([
  ['Express 4', express4],
  ['Express 5', express5],
])('%s', (_, express) => {
  async function start({ before, ...options } = {}) {
    const life = tracked(() => request.url);
    const app = express().set('env', 'test');
    if (before) app.use(before);
    app.use(requestScope({ graceMs: NEVER_MS, setup: () => life.service.url, ...options }));
    return { app, ...life, ...(await serve(createServer(app))) };
  }

  test('the scope is current in and after multer', async () => {
    const { app, service, port, outcomes } = await start();
    const fileFilter = (req, _file, done) => done(null, service.url === req.url);
    app.post('/:name', multer({ fileFilter }).single('file'), (req, res) =>
      res.send(`${service.url} ${req.file.size}`),
    );
    const upload = async (path) => {
      const body = new FormData();
      body.set('file', new Blob([Buffer.alloc(2_000_000)]), 'photo.jpg');
      return (await fetch(`http://127.0.0.1:${port}${path}`, { method: 'POST', body })).text();
    };
    expect(await Promise.all([upload('/a'), upload('/b')])).toEqual(['/a 2000000', '/b 2000000']);
    expect(await outcomes(2)).toEqual([{ ok: true }, { ok: true }]);
  });

  test("a middleware that goes on from another request's callback does not change the scope", async () => {
    const { app, service, get } = await start();
    const batch = batchOfTwo();
    app.use((_req, _res, next) => batch(next));
    app.use((_req, _res, next) => batch(next.bind(null, service.url)));
    app.use((earlier, _req, res, _next) => res.send(earlier + service.url));
    const replies = await Promise.all([get('/a'), get('/b')]);
    expect(replies.map(({ body }) => body)).toEqual(['/a/a', '/b/b']);
  });

  test('an async handler keeps its services after it has answered', async () => {
    const { app, service, get, outcomes, expectStillOpen } = await start();
    const resume = gate();
    app.get('/', async (_req, res) => {
      res.send('Sent');
      await resume;
      service.audited = true;
    });
    await get();
    await expectStillOpen();
    resume.open();
    expect(await outcomes()).toEqual([{ ok: true }]);
  });

  test("next(error) spoils the outcome, and next('route') does not", async () => {
    const { app, get, outcomes } = await start();
    const error = Object.assign(new Error('No'), { status: 403 });
    app.get('/:how', (req, _res, next) => next(req.params.how === 'error' ? error : 'route'));
    expect([(await get('/error')).status, (await get('/route')).status]).toEqual([403, 404]);
    expect(await outcomes(2)).toEqual([{ ok: false, error }, { ok: true }]);
  });

  test('after a disconnect, a callback-style handler has its services until it ends the response', async () => {
    const { app, raw, outcomes, expectStillOpen } = await start();
    const [running, told] = [gate(), gate()];
    app.get('/', (_req, res) => {
      running.open(res);
      told.open(aborted());
    });
    const socket = raw(GET());
    const res = await running;
    socket.destroy();
    await told;
    await expectStillOpen();
    res.end();
    expect(await outcomes()).toMatchObject([{ ok: false }]);
  });

  test('a response that the app never ends is over graceMs after the disconnect', async () => {
    const { app, raw, outcomes } = await start({ graceMs: 10 });
    app.get('/', (_req, res) => void res.write('data: hello\n\n'));
    const socket = raw(GET());
    await until(() => expect(socket.received).toContain('hello'));
    socket.destroy();
    expect(await outcomes()).toMatchObject([{ ok: false }]);
  });

  test('a callback-style handler of a queued response keeps its services after a disconnect', async () => {
    const { app, raw, outcomes, built } = await start();
    const told = [];
    app.get('/', (_req, res) => void aborted().then(() => told.push(res)));
    const socket = raw(GET().repeat(2));
    await until(() => expect(built).toHaveLength(2));
    socket.destroy();
    await until(() => expect(told).toHaveLength(2));
    await pause();
    expect(built.flatMap((each) => each.outcomes)).toEqual([]);
    for (const res of told) res.end();
    await outcomes(2);
  });

  test('a piped stream that never stops is given up on after graceMs', async () => {
    const { app, raw, outcomes } = await start({ graceMs: 10 });
    const stuck = new Readable({ read() {}, destroy() {} });
    stuck.push('hello');
    app.get('/', (_req, res) => void pipeline(stuck, res, () => {}));
    const socket = raw(GET());
    await until(() => expect(socket.received).toContain('hello'));
    socket.destroy();
    expect(await outcomes()).toMatchObject([{ ok: false }]);
  });

  test('a client that left before the middleware ran gets a scope that is aborted and closes', async () => {
    const arrived = gate();
    const before = (_req, res, next) => {
      res.on('close', () => setImmediate(next));
      arrived.open();
    };
    const { app, raw, outcomes } = await start({ before });
    app.get('/', (_req, res) => currentScope().signal.aborted && res.end());
    const socket = raw(GET());
    await arrived;
    socket.destroy();
    expect(await outcomes()).toMatchObject([{ ok: false, error: { name: 'AbortError' } }]);
  });

  test('a request that a queue lets in from another one sees nothing of it', async () => {
    const tenant = token('tenant', { scope: 'tenant' });
    const waiting = gate();
    const before = (req, _res, next) => (req.url === '/second' ? waiting.open(next) : next());
    const { app, get, outcomes } = await start({ before });
    app.get('/first', async (_req, res) => {
      const letIn = await waiting;
      await runInScope('tenant', () => {
        supply(tenant, { name: 'first' });
        letIn();
      });
      res.end();
    });
    app.get('/second', (_req, res) => res.json([request.url, tryResolve(tenant)]));
    const [, second] = await Promise.all([get('/first'), get('/second')]);
    expect(second.body).toBe('["/second",null]');
    await outcomes(2);
  });

  test('the first stage of a pipeline cleans up before the scope closes', async () => {
    const { app, service, raw, outcomes, built } = await start();
    async function* rows() {
      try {
        for (;;) yield await turn().then(() => 'row');
      } finally {
        await pause();
        service.released = true;
      }
    }
    app.get('/', (_req, res) => void pipeline(Readable.from(rows()), createGzip({ flush: 2 }), res, () => {}));
    const socket = raw(GET());
    await until(() => expect(socket.received).toContain('200'));
    socket.destroy();
    await outcomes();
    expect(built[0].released).toBe(true);
  });

  test('a stream that feeds many responses outlives each of them, and keeps nothing of it', async () => {
    const { app, raw, outcomes } = await start();
    const feed = new PassThrough();
    app.get('/', (_req, res) => void feed.pipe(res).on('close', () => res.end()));
    for (const count of [1, 2]) {
      const socket = raw(GET());
      feed.write(`news ${count}`);
      await until(() => expect(socket.received).toContain(`news ${count}`));
      socket.destroy();
      await outcomes(count);
    }
    await until(() => expect(feed.listenerCount('close')).toBe(0));
    expect([feed.destroyed, feed._read]).toEqual([false, PassThrough.prototype._read]);
  });

  test('a setup that answers by itself ends the request', async () => {
    const { app, get } = await start({ setup: (_req, res) => res.sendStatus(401) });
    let ran = false;
    app.get('/', () => {
      ran = true;
    });
    expect([(await get()).status, ran]).toEqual([401, false]);
  });

  test('the same middleware on an app and its sub-app runs its setup once', async () => {
    const user = token('user', { scope: 'request' });
    const scoped = requestScope({ setup: () => supply(user, { name: 'Alice' }) });
    const admin = express().use(scoped, (_req, res) => res.send(user.name));
    const { get } = await serve(createServer(express().use(scoped).use('/admin', admin)));
    expect((await get('/admin')).body).toBe('Alice');
  });
});

test.each([
  ['after next() goes to onError', () => undefined, 1],
  ['that the handler has passed to next() is not reported again', (error) => error, 0],
])('on Express 4, a rejection %s', async (_, pass, reports) => {
  const { service, outcomes } = tracked();
  const error = new Error('Late');
  const reported = [];
  const app = express4().set('env', 'test');
  app.use(requestScope({ setup: () => service.url, onError: (each) => reported.push(each) }));
  app.use(async (_req, _res, next) => {
    next(pass(error));
    throw error;
  });
  await (await serve(createServer(app))).get();
  expect(await outcomes()).toEqual([{ ok: false, error }]);
  expect(reported).toHaveLength(reports);
});
