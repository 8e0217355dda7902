import { once } from 'node:events';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { currentScope, provide, runInScope } from '@di/core';
import { request, withRequestScope } from '@di/http/node';
import { expect, onTestFinished, test, vi } from 'vitest';
import { GET, gate, NEVER_MS, serve, tracked, until } from './support/harness.js';

const start = (handler, options) => serve(createServer(withRequestScope(handler, { graceMs: NEVER_MS, ...options })));

function watchConsole() {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  return logged;
}

test("a throw becomes a bare 500, without the handler's headers or the message, and is logged", async () => {
  const logged = watchConsole();
  const error = new Error('password=hunter2');
  const { get } = await start((_req, res) => {
    res.setHeader('set-cookie', 'session=1');
    throw error;
  });
  const { status, headers, body } = await get();
  expect([status, headers['set-cookie'], body]).toEqual([500, undefined, 'Internal Server Error']);
  expect(logged.mock.calls).toEqual([[error]]);
});

test('onError gets the request, and its own failure is logged', async () => {
  const logged = watchConsole();
  const error = new Error('Handler');
  const onError = (_error, req) => Promise.reject(new Error(req.url));
  await (await start(() => Promise.reject(error), { onError })).get('/page');
  await until(() => expect(logged.mock.calls).toEqual([[error, new Error('/page')]]));
});

test("a stream piped in a 'thread' scope is pulled there, after back-pressure too", async () => {
  const connection = provide(() => ({ owner: currentScope().name }), { scope: 'thread' });
  const owners = new Set();
  function* rows() {
    for (let count = 0; count < 200; count++) {
      owners.add(connection.owner);
      yield 'x'.repeat(65_536);
    }
  }
  await (await start((_req, res) => runInScope('thread', () => pipeline(Readable.from(rows()), res)))).get();
  expect([...owners]).toEqual(['thread']);
});

test('a stream that is fed from another request is still read in its own', async () => {
  const seen = new Set();
  const feed = new Readable({ read: () => seen.add(request.url) });
  const { get, raw } = await start((req, res) => {
    if (req.url === '/listen') {
      feed.pipe(res);
      return;
    }
    feed.push('news');
    res.end();
  });
  const socket = raw(GET('/listen'));
  await until(() => expect(seen.size).toBe(1));
  await get('/publish');
  await until(() => expect(socket.received).toContain('news'));
  feed.destroy();
  expect([...seen]).toEqual(['/listen']);
});

test("a pipelined response's write calls back in its own scope", async () => {
  const written = gate();
  const { raw } = await start(async (req, res) => {
    if (req.url === '/first') return res.end(await written);
    res.write('queued ', () => res.end(`for ${request.url}`));
    written.open();
  });
  const socket = raw(GET('/first') + GET('/second'));
  await until(() => expect(socket.received).toContain('for /second'));
});

test.each(['end', 'destroy'])(
  'listeners on an upload that outlasts the reply keep the scope until its %s',
  async (how) => {
    const { service, built, outcomes, expectStillOpen } = tracked();
    const { raw } = await start((req, res) => {
      service.bytes = 0;
      req.on('data', (chunk) => (service.bytes += chunk.length));
      res.end('Thanks');
    });
    const socket = raw('POST / HTTP/1.1\r\nHost: localhost\r\nContent-Length: 4\r\n\r\nab');
    await until(() => expect(socket.received).toContain('Thanks'));
    await expectStillOpen();
    socket[how](how === 'end' ? 'cd' : undefined);
    expect(await outcomes()).toEqual([{ ok: true }]);
    expect(built[0].bytes).toBe(how === 'end' ? 4 : 2);
  },
);

test('a plain request makes no AbortController', async () => {
  const { service, outcomes } = tracked();
  const { raw } = await start((_req, res) => res.end(service.url));
  const made = vi.spyOn(globalThis, 'AbortController');
  onTestFinished(() => made.mockRestore());
  await once(raw(GET()), 'data');
  await outcomes();
  expect(made).not.toHaveBeenCalled();
});

test('the ES module and the CommonJS copy share the handle and the scope', async () => {
  const required = createRequire(import.meta.url)('@di/http/node');
  expect(required.withRequestScope).not.toBe(withRequestScope);
  let outer;
  const inner = required.withRequestScope((_req, res) =>
    res.end(`${required.request.url} ${currentScope() === outer}`),
  );
  const { get } = await start(inner, { setup: () => (outer = currentScope()) });
  expect((await get('/both')).body).toBe('/both true');
});
