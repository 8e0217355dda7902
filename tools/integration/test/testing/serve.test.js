import { once } from 'node:events';
import { Agent, createServer, request } from 'node:http';
import * as http2 from 'node:http2';
import { createServer as createTcpServer } from 'node:net';
import { text } from 'node:stream/consumers';
import { createContainer, currentContainer, resolve } from '@di/core';
import { requestScope } from '@di/http/fastify';
import { withRequestScope } from '@di/http/node';
import { openSandbox, override, sandbox, sandboxHeaders, serveFromSandboxes } from '@di/testing';
import fastifyWebsocket from '@fastify/websocket';
import express from 'express';
import Fastify from 'fastify';
import Koa from 'koa';
import supertest from 'supertest';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { barrier, listen, plainListener, session, smtp, stop, withAdapter } from './support/apps.js';

const usage = (words) => expect.objectContaining({ code: 'DI_USAGE', message: expect.stringContaining(words) });

function withHost(host, work) {
  return sandbox(() => {
    override(smtp, { host });
    return work();
  });
}

/** Runs `work` in a sandbox for each host. All are open from before the first starts until the last has ended. */
function sideBySide(hosts, work) {
  const [allOpen, allDone] = [barrier(hosts.length), barrier(hosts.length)];
  return Promise.all(hosts.map((host) => withHost(host, () => allOpen().then(work).finally(allDone))));
}

async function get(url, headers) {
  const response = await fetch(url, { headers });
  return `${response.status} ${await response.text()}`;
}

async function shared(server) {
  serveFromSandboxes(server);
  onTestFinished(() => stop(server));
  return listen(server);
}

describe.each(Object.entries({ ...withAdapter, 'Node with no adapter': () => createServer(plainListener) }))(
  'a shared server on %s',
  (_, create) => {
    let server;
    let url;
    beforeAll(async () => {
      server = await create();
      serveFromSandboxes(server);
      url = await listen(server);
    });
    afterAll(() => stop(server));

    test('serves each test in its sandbox, and as before between them', async () => {
      expect(await withHost('a', () => get(url))).toBe('200 a');
      expect(await get(url)).toBe('200 real');
      expect(await withHost('b', () => get(url))).toBe('200 b');
    });

    test('serves concurrent tests by their headers', async () => {
      expect(await sideBySide(['a', 'b'], () => get(url, sandboxHeaders()))).toEqual(['200 a', '200 b']);
    });

    test("runs a late body's events in the sandbox, on a socket that an earlier test used", async () => {
      const agent = new Agent({ keepAlive: true, maxSockets: 1 });
      onTestFinished(() => agent.destroy());
      const post = async () => {
        const req = request(url, { agent, method: 'POST', headers: { expect: '100-continue', 'content-type': 'a/b' } });
        await once(req, 'continue');
        const [response] = await once(req.end('body'), 'response');
        return [await text(response), req.reusedSocket];
      };
      expect(await withHost('a', post)).toEqual(['a', false]);
      expect(await withHost('b', post)).toEqual(['b', true]);
      expect(await post()).toEqual(['real', true]);
    });

    test('serves supertest', async () => {
      const send = async () => (await supertest(server).get('/').set(sandboxHeaders())).text;
      expect(await sideBySide(['a', 'b'], send)).toEqual(['a', 'b']);
    });
  },
);

describe('the sandbox of a request', () => {
  const start = async () => shared(withAdapter.Express());

  test('is the innermost one that is open', async () => {
    const url = await start();
    await withHost('outer', async () => {
      expect(await withHost('inner', () => get(url))).toBe('200 inner');
      expect(await get(url)).toBe('200 outer');
    });
  });

  test('is the one that its header names, though another is open inside that', async () => {
    const url = await start();
    await withHost('outer', async () => {
      const headers = sandboxHeaders();
      expect(await withHost('inner', () => get(url, headers))).toBe('200 outer');
    });
  });

  test('may be that of openSandbox()', async () => {
    const url = await start();
    const box = openSandbox();
    onTestFinished(() => box.close());
    override(smtp, { host: 'wide' });
    expect(await get(url)).toBe('200 wide');
    expect(await get(url, sandboxHeaders())).toBe('200 wide');
    expect(await withHost('inner', () => get(url))).toBe('200 inner');
  });

  test('is that of openSandbox() once it has taken the place of the one that the header names', async () => {
    const url = await start();
    await withHost('outer', async () => {
      const headers = sandboxHeaders();
      const box = openSandbox();
      override(smtp, { host: 'wide' });
      expect(await get(url, headers)).toBe('200 wide');
      await box.close();
    });
  });

  test('is named from inside a container that the test has made', async () => {
    const url = await start();
    const send = () => get(url, createContainer().run(sandboxHeaders));
    expect(await sideBySide(['a', 'b'], send)).toEqual(['200 a', '200 b']);
  });

  test("does not displace the scope of a request in the application's own container", async () => {
    const tenant = createContainer();
    const listener = withRequestScope((req, res) => {
      req.resume().on('end', () => res.end(String(currentContainer() === tenant && Boolean(resolve(session)))));
    });
    const url = await shared(createServer(tenant.bind(listener)));
    expect(await sandbox(() => get(url))).toBe('200 true');
  });

  test('is the same after a second call of serveFromSandboxes', async () => {
    const server = withAdapter.Node();
    const url = await shared(server);
    const { emit } = server;
    serveFromSandboxes(server);
    expect(server.emit).toBe(emit);
    expect(await withHost('a', () => get(url))).toBe('200 a');
  });
});

describe('a request gets a 500 that says why', () => {
  const start = async () => shared(createServer(() => expect.unreachable()));

  test('if it could belong to several tests', async () => {
    const url = await start();
    const [answer] = await sideBySide(['a', 'b'], () => get(url));
    expect(answer).toMatch(/^500 .*any of 2 tests.*sandboxHeaders\(\)/);
  });

  test('if its header names a closed sandbox, whether or not another is open', async () => {
    const url = await start();
    const headers = await sandbox(sandboxHeaders);
    expect(await get(url, headers)).toMatch(/^500 .*has closed/);
    expect(await sandbox(() => get(url, headers))).toMatch(/^500 .*has closed/);
  });
});

test('the header means nothing to a server without serveFromSandboxes', async () => {
  const server = withAdapter.Express();
  const url = await listen(server);
  onTestFinished(() => stop(server));
  const closed = await sandbox(sandboxHeaders);
  expect(await get(url, closed)).toBe('200 real');
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  expect(await withHost('fake', () => get(url, sandboxHeaders()))).toBe('200 real');
});

describe('WebSockets', () => {
  function echoServer(options) {
    const server = createServer();
    const sockets = new WebSocketServer({ server, ...options });
    sockets.on('connection', (socket) => socket.on('message', () => socket.send(smtp.host)));
    return server;
  }

  async function ask(url, headers, beforeSending) {
    const socket = new WebSocket(url, { headers });
    await once(socket, 'open');
    await beforeSending?.();
    socket.send('Which host? '.repeat(200));
    const [answer] = await once(socket, 'message');
    socket.close();
    await once(socket, 'close');
    return String(answer);
  }

  test("get their messages in the running test's sandbox", async () => {
    const url = await shared(echoServer());
    expect(await withHost('a', () => ask(url))).toBe('a');
    expect(await ask(url)).toBe('real');
  });

  test('get compressed messages in their own sandboxes, though ws queues them together', async () => {
    const url = await shared(echoServer({ perMessageDeflate: { concurrencyLimit: 1 } }));
    const hosts = [...'abcdefghijklmnopqrst'];
    const allConnected = barrier(hosts.length);
    expect(await sideBySide(hosts, () => ask(url, sandboxHeaders(), allConnected))).toEqual(hosts);
  });

  test("keep their request's scope under Fastify", async () => {
    const app = Fastify();
    await app.register(fastifyWebsocket);
    await app.register(requestScope);
    app.get('/', { websocket: true }, (socket) => socket.on('message', () => socket.send(session.host)));
    await app.ready();
    const url = await shared(app.server);
    expect(await sideBySide(['a', 'b'], () => ask(url, sandboxHeaders()))).toEqual(['a', 'b']);
  });

  test('are refused with a 500 that says why', async () => {
    const url = await shared(echoServer());
    const socket = new WebSocket(url, { headers: await sandbox(sandboxHeaders) });
    const [, response] = await once(socket, 'unexpected-response');
    expect(response.statusCode).toBe(500);
    expect(await text(response)).toContain('has closed');
  });
});

test("an upgraded socket's data arrives in the sandbox", async () => {
  const server = createServer().on('upgrade', (_, socket) => {
    socket.write('HTTP/1.1 101 Switching Protocols\r\nconnection: upgrade\r\nupgrade: echo\r\n\r\n');
    socket.on('data', () => socket.end(smtp.host));
  });
  const url = await shared(server);
  const ask = async () => {
    const [, socket] = await once(
      request(url, { headers: { connection: 'upgrade', upgrade: 'echo' } }).end(),
      'upgrade',
    );
    socket.write('Which host?');
    return text(socket);
  };
  expect(await withHost('a', ask)).toBe('a');
});

describe.each([
  ['a request listener', () => http2.createServer(plainListener)],
  ['an adapter', () => http2.createServer(withRequestScope((_, res) => res.end(session.host)))],
  [
    'a stream listener',
    () =>
      http2.createServer().on('stream', (stream) => {
        stream.respond();
        stream.resume().on('end', () => stream.end(smtp.host));
      }),
  ],
])('HTTP/2 with %s', (_, create) => {
  test('keeps the tests on one connection apart, and refuses a request that names none', async () => {
    const client = http2.connect(await shared(create()));
    onTestFinished(() => client.close());
    const post = (headers) => text(client.request({ ':method': 'POST', ...headers }).end('body'));
    expect(await sideBySide(['a', 'b'], () => post(sandboxHeaders()))).toEqual(['a', 'b']);
    expect(await sideBySide(['a', 'b'], () => post())).toEqual(Array(2).fill(expect.stringContaining('any of 2')));
  });
});

test.each([
  ['an Express app', () => express()],
  ['a Koa app', () => new Koa()],
  ['a Fastify app', () => Fastify()],
  ['a TCP server', () => createTcpServer()],
  ['nothing', () => undefined],
])('serveFromSandboxes refuses %s, and says what to pass', (_, create) => {
  expect(() => serveFromSandboxes(create())).toThrow(usage('app.server in Fastify'));
});

test('sandboxHeaders is refused outside a sandbox', () => {
  expect(sandboxHeaders).toThrow(usage('outside a sandbox'));
});
