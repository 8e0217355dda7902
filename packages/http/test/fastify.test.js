import { once } from 'node:events';
import { connect, constants } from 'node:http2';
import { text } from 'node:stream/consumers';
import { request, requestScope } from '@di/http/fastify';
import Fastify from 'fastify';
import { expect, onTestFinished, test } from 'vitest';
import { aborted, batchOfTwo, GET, gate, NEVER_MS, pause, serve, tracked, turn, until } from './support/harness.js';

function create(serverOptions, options) {
  const life = tracked(() => request.url);
  const reported = [];
  const onError = (error) => reported.push(error);
  const app = Fastify(serverOptions);
  app.register(requestScope, { graceMs: NEVER_MS, setup: () => life.service.url, onError, ...options });
  return { app, reported, ...life, listen: async () => serve((await app.ready()).server) };
}

test('async onResponse hooks keep the scope, one after another', async () => {
  const { app, service, listen, outcomes } = create();
  const seen = [];
  for (const _ of [1, 2]) app.addHook('onResponse', () => pause().then(() => seen.push(service.url)));
  app.get('/page', () => 'x');
  await (await listen()).get('/page');
  expect(await outcomes()).toEqual([{ ok: true }]);
  expect(seen).toEqual(['/page', '/page']);
});

test('a handler that goes on after its reply keeps the scope, and its failure is reported', async () => {
  const { app, service, outcomes, reported } = create();
  app.get('/late', async (_request, reply) => {
    await reply.send('Sent');
    await pause();
    throw new Error(service.url);
  });
  expect((await app.inject('/late')).body).toBe('Sent');
  expect(await outcomes()).toEqual([{ ok: false, error: new Error('/late') }]);
  expect(reported).toEqual([new Error('/late')]);
});

test('a hijacked event stream closes when the app ends it after a disconnect', async () => {
  const { app, listen, outcomes } = create();
  app.get('/', async (_request, reply) => {
    reply.hijack().raw.write('data: hello\n\n');
    await aborted();
    reply.raw.end();
  });
  const socket = (await listen()).raw(GET());
  await until(() => expect(socket.received).toContain('hello'));
  socket.destroy();
  expect(await outcomes()).toMatchObject([{ ok: false }]);
});

test.each([
  ['an async hook', (hook) => async (request, reply) => hook(request, reply)],
  ['a plain hook', (hook) => hook],
])('%s that returns its unsent reply neither leaks the scope nor lets the request in', async (_, wrap) => {
  const { app, listen, outcomes } = create({}, { graceMs: 10 });
  const waiting = gate();
  let ran = false;
  const preHandler = wrap((_request, reply) => {
    waiting.open();
    return reply;
  });
  app.get('/', { preHandler }, () => (ran = true));
  const socket = (await listen()).raw(GET());
  await waiting;
  socket.destroy();
  expect(await outcomes()).toMatchObject([{ ok: false }]);
  expect(ran).toBe(false);
});

test('a failed validation is the outcome', async () => {
  const { app, outcomes } = create();
  app.get('/', { schema: { querystring: { type: 'object', required: ['id'] } } }, () => 'x');
  expect((await app.inject('/')).statusCode).toBe(400);
  expect(await outcomes()).toMatchObject([{ ok: false, error: { code: 'FST_ERR_VALIDATION' } }]);
});

test('a thenable that a handler returns, such as a query, runs once', async () => {
  const { app } = create();
  let runs = 0;
  // biome-ignore lint/suspicious/noThenProperty: stands for a query builder
  app.get('/', () => ({ then: (resolve) => resolve({ runs: ++runs }) }));
  expect([(await app.inject('/')).json(), runs]).toEqual([{ runs: 1 }, 1]);
});

test('a Response keeps its status and headers, and is read in the scope', async () => {
  const { app, service, outcomes } = create();
  async function* body() {
    await turn();
    yield Buffer.from(service.url);
  }
  app.get('/made', () => new Response(ReadableStream.from(body()), { status: 201, headers: { etag: '"1"' } }));
  expect(await app.inject('/made')).toMatchObject({ statusCode: 201, headers: { etag: '"1"' }, body: '/made' });
  expect(await outcomes()).toEqual([{ ok: true }]);
});

test('on HTTP/2, a stream that is reset spoils its own outcome alone', async () => {
  const { app, service, listen, outcomes, built } = create({ http2: true });
  app.get('/stay', () => service.url);
  app.get('/leave', () => aborted().then(() => service.url));
  const client = connect(`http://127.0.0.1:${(await listen()).port}`);
  onTestFinished(() => client.destroy());
  const leaving = client.request({ ':path': '/leave' });
  await until(() => expect(built).toHaveLength(1));
  expect(await text(client.request({ ':path': '/stay' }))).toBe('/stay');
  leaving.close(constants.NGHTTP2_CANCEL);
  await once(leaving, 'close');
  expect(await outcomes(2)).toMatchObject([{ ok: false, error: { name: 'AbortError' } }, { ok: true }]);
});

test.each(['onRequest', 'preHandler', 'preSerialization'])(
  "a %s hook that goes on from another request's callback does not change the scope",
  async (hook) => {
    const { app, service, listen } = create();
    const batch = batchOfTwo();
    app.addHook(hook, (...args) => batch(args.at(-1)));
    app.get('/:name', () => ({ handler: service.url, serializer: { toJSON: () => service.url } }));
    const { get } = await listen();
    const replies = await Promise.all([get('/a'), get('/b')]);
    expect(replies.map(({ body }) => Object.values(JSON.parse(body)).join(''))).toEqual(['/a/a', '/b/b']);
  },
);

test("an async error handler keeps the scope after its reply, a parent's too", async () => {
  const { app, listen, outcomes, expectStillOpen } = create();
  const resume = gate();
  app.setErrorHandler(async (_error, _request, reply) => {
    reply.code(500).send('Sorry');
    await resume;
  });
  const errorHandler = (error) => Promise.reject(error);
  app.get('/', { errorHandler }, () => Promise.reject(new Error('Broken')));
  expect((await (await listen()).get()).body).toBe('Sorry');
  await expectStillOpen();
  resume.open();
  expect(await outcomes()).toEqual([{ ok: false, error: new Error('Broken') }]);
});

test.each([
  [
    'a hook calls reply.then',
    (_request, reply, done) => {
      reply.then(() => {});
      done();
    },
  ],
  ['an async hook calls reply.then', (_request, reply) => turn().then(() => void reply.then(() => {}))],
  [
    'a hook makes a promise of the reply',
    (_request, reply, done) => {
      Promise.resolve(reply);
      done();
    },
  ],
  ['an async hook makes a promise of the reply', (_request, reply) => turn().then(() => void Promise.resolve(reply))],
  ['the handler calls reply.then', (_request, _reply, done) => done(), (reply) => reply.then(() => {})],
])('a disconnect takes nothing from a running handler after %s', async (_, preHandler, first) => {
  const { app, listen, outcomes, expectStillOpen } = create({}, { graceMs: 1 });
  const [running, resume] = [gate(), gate()];
  app.get('/', { preHandler }, async (_request, reply) => {
    first?.(reply);
    running.open({ told: aborted() });
    return resume;
  });
  const socket = (await listen()).raw(GET());
  const { told } = await running;
  socket.destroy();
  await told;
  await expectStillOpen();
  resume.open('x');
  await outcomes();
});

test('handlers and hooks keep their names', async () => {
  const { app } = create();
  app.addHook('preHandler', async function authorise() {});
  app.get('/', function listOrders(request) {
    return request.routeOptions.handler.name;
  });
  const before = (await app.ready()).printRoutes({ includeHooks: true });
  expect((await app.inject('/')).body).toBe('bound listOrders');
  expect(app.printRoutes({ includeHooks: true })).toBe(before);
});
