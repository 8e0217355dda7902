import { once } from 'node:events';
import { Agent } from 'node:http';
import { text } from 'node:stream/consumers';
import { currentScope, provide, runInScope, supply, token } from '@di/core';
import { describe, expect, test } from 'vitest';
import { adapters } from '../support/adapters.js';
import { GET, gate, start, turn, until } from '../support/harness.js';

const OK = { ok: true };
const JSON_POST = { method: 'POST', headers: { 'content-type': 'application/json' } };

describe.each(adapters)('$name', (adapter) => {
  const echo = (service) => ({
    async handle({ body }) {
      await turn();
      return { body: `<${service.url}${body?.text?.length ?? ''}>` };
    },
  });

  test('requests on one keep-alive connection each have their own scope', async () => {
    const app = await start(adapter, echo);
    const agent = new Agent({ keepAlive: true, maxSockets: 1 });
    const sockets = new Set();
    agent.on('free', (socket) => sockets.add(socket));
    for (const path of ['/a', '/b', '/c']) expect((await app.get(path, { agent })).body).toBe(`<${path}>`);
    expect(await app.outcomes(3)).toEqual([OK, OK, OK]);
    expect(sockets.size).toBe(1);
  });

  test('pipelined requests each have their own scope, whichever ends first', async () => {
    const last = gate();
    const paths = Array.from({ length: 20 }, (_, index) => `/${index}`);
    const app = await start(adapter, (service) => ({
      async handle({ url }) {
        if (url === '/19') last.open();
        if (url === '/0') await last;
        return { body: `<${service.url}>` };
      },
    }));
    const socket = app.raw(paths.map((path) => GET(path)).join(''));
    await until(() => expect(socket.received.match(/(?<=<)\/\d+/g)).toEqual(paths));
    expect(await app.outcomes(20)).toEqual(paths.map(() => OK));
  });

  test('a scope that lingers is not the parent of the next request on its connection', async () => {
    const work = gate();
    let first;
    const app = await start(adapter, () => ({
      handle({ url }) {
        if (url === '/first') {
          first = currentScope();
          first.waitUntil(work);
        } else first.abort();
        return { body: String(currentScope().signal.aborted) };
      },
    }));
    const agent = new Agent({ keepAlive: true, maxSockets: 1 });
    await app.get('/first', { agent });
    expect((await app.get('/second', { agent })).body).toBe('false');
    work.open();
    expect(await app.outcomes(2)).toEqual([OK, OK]);
  });

  test('concurrent requests share a singleton, which sees the request of each caller', async () => {
    const all = gate();
    let waiting = 0;
    const app = await start(adapter, (service) => {
      const singleton = provide(() => ({ url: () => service.url }));
      return {
        async handle() {
          if (++waiting === 10) all.open();
          await all;
          return { body: singleton.url() };
        },
      };
    });
    const paths = Array.from({ length: 10 }, (_, index) => `/${index}`);
    expect(await Promise.all(paths.map(async (path) => (await app.get(path)).body))).toEqual(paths);
  });

  test('the scope is current after a large JSON body', async () => {
    const app = await start(adapter, echo);
    const body = JSON.stringify({ text: 'x'.repeat(3_000_000) });
    expect((await app.get('/large', { ...JSON_POST, body })).body).toBe('</large3000000>');
    expect(await app.outcomes()).toEqual([OK]);
  });

  test('the scope is current after a chunked JSON body that arrives late', async () => {
    const app = await start(adapter, echo);
    const upload = app.open('/chunked', JSON_POST);
    upload.write('{"text":"');
    await until(() => expect(app.built).toHaveLength(1));
    for (const piece of ['ab', 'cd', '"}']) await new Promise((resolve) => upload.write(piece, resolve));
    const [res] = await once(upload.end(), 'response');
    expect(await text(res)).toBe('</chunked4>');
    expect(await app.outcomes()).toEqual([OK]);
  });

  test('a body that is no JSON spoils the outcome', async () => {
    const app = await start(adapter, echo);
    expect((await app.get('/', { ...JSON_POST, body: '{' })).status).toBeGreaterThanOrEqual(400);
    expect(await app.outcomes()).toMatchObject([{ ok: false }]);
  });

  test('an early reply from middleware closes the scope', async () => {
    const app = await start(adapter, (service) => ({ ...echo(service), guard: () => service.url && 401 }));
    expect((await app.get()).status).toBe(401);
    expect(await app.outcomes()).toEqual([OK]);
  });

  test('an early reply closes the scope although the upload is never finished', async () => {
    const app = await start(adapter, (service) => ({ ...echo(service), guard: () => 401 }));
    const socket = app.raw('POST / HTTP/1.1\r\nHost: localhost\r\nContent-Length: 1000\r\n\r\n{');
    await until(() => expect(socket.received).toContain('401'));
    expect(await app.outcomes()).toEqual([OK]);
  });

  test.each([
    ['404', '/missing', 'GET', 404],
    ['HEAD', '/', 'HEAD', 200],
    ['204', '/empty', 'GET', 204],
  ])('%s closes the scope as ok', async (_, path, method, status) => {
    const app = await start(adapter, () => ({ handle: ({ url }) => (url === '/' ? { body: 'x' } : { status: 204 }) }));
    expect((await app.get(path, { method })).status).toBe(status);
    expect(await app.outcomes()).toEqual([OK]);
  });

  test('a status of 500 or more spoils the outcome', async () => {
    const app = await start(adapter, () => ({ handle: () => ({ status: 503, body: 'Later' }) }));
    expect((await app.get()).status).toBe(503);
    expect(await app.outcomes()).toEqual([{ ok: false, error: new Error('The response had the status 503.') }]);
  });

  test.each([500, 401])('a throw that becomes a %i is the outcome, and is handled in the scope', async (status) => {
    const error = Object.assign(new Error('Refused'), { status });
    const seen = [];
    const app = await start(adapter, (service) => ({
      async handle() {
        await turn();
        throw error;
      },
      onThrown: () => seen.push(service.url),
    }));
    expect((await app.get('/throw')).status).toBe(status);
    expect(await app.outcomes()).toEqual([{ ok: false, error }]);
    expect(seen).toEqual(['/throw']);
  });

  test.runIf(adapter.hasNodeResponse)('a throw after the headers is the outcome', async () => {
    const error = new Error('Too late');
    const app = await start(adapter, () => ({
      async handle({ res }) {
        await new Promise((resolve) => res.writeHead(200).write('half', resolve));
        throw error;
      },
    }));
    await expect(app.get()).rejects.toThrow('aborted');
    expect(await app.outcomes()).toEqual([{ ok: false, error }]);
  });

  test('an async setup has supplied its tokens when the handler runs', async () => {
    const user = token('user', { scope: 'request' });
    const app = await start(adapter, (service) => ({
      options: { setup: () => turn().then(() => supply(user, { name: service.url })) },
      handle: () => ({ body: user.name }),
    }));
    expect((await app.get('/alice')).body).toBe('/alice');
  });

  const refusal = Object.assign(new Error('Who?'), { status: 401 });
  const refuse = () => {
    throw refusal;
  };
  test.each([
    ['throws', refuse, refusal, 401],
    ['rejects', () => Promise.reject(refusal), refusal, 401],
    ['rejects with nothing', () => Promise.reject(), undefined, 500],
    ["rejects with 'route'", () => Promise.reject('route'), 'route', 500],
  ])('a setup that %s keeps the handler from running', async (_, setup, error, status) => {
    let ran = false;
    const handle = () => {
      ran = true;
      return {};
    };
    const app = await start(adapter, () => ({ options: { setup }, handle }));
    expect((await app.get()).status).toBe(status);
    expect(await app.outcomes()).toEqual([{ ok: false, error }]);
    expect(ran).toBe(false);
  });

  test('mounted twice, it makes one scope and runs each setup once', async () => {
    const scopes = [];
    const note = () => void scopes.push(currentScope());
    const app = await start(adapter, (service) => ({
      options: { setup: note },
      again: { setup: note },
      handle: () => ({ body: `${service.url} ${scopes.filter((scope) => scope === currentScope()).length}` }),
    }));
    expect((await app.get('/twice')).body).toBe('/twice 2');
    expect(await app.outcomes()).toEqual([OK]);
  });

  test('waitUntil work uses the services after the client has its answer', async () => {
    const answered = gate();
    let seen;
    const app = await start(adapter, (service) => ({
      handle() {
        currentScope().waitUntil(answered.then(() => (seen = service.url)));
        return { body: 'Accepted' };
      },
    }));
    expect((await app.get('/later')).body).toBe('Accepted');
    await app.expectStillOpen();
    answered.open();
    expect(await app.outcomes()).toEqual([OK]);
    expect(seen).toBe('/later');
  });

  test('failures of waitUntil work and of disposers go to onError, not to the client', async () => {
    const errors = [new Error('Work'), new Error('Disposer')];
    const broken = provide(() => ({ text: 'Fine' }), { scope: 'request', dispose: () => Promise.reject(errors[1]) });
    const answered = gate();
    const app = await start(adapter, () => ({
      handle() {
        currentScope().waitUntil(answered.then(() => Promise.reject(errors[0])));
        return { body: broken.text };
      },
    }));
    expect(await app.get()).toMatchObject({ status: 200, body: 'Fine' });
    answered.open();
    await until(() => expect(app.reported).toMatchObject([{ code: 'DI_DISPOSE', errors }]));
  });

  test('a server started in a scope of the app sees its services', async () => {
    const site = token('site', { scope: 'site' });
    await runInScope('site', async () => {
      supply(site, { name: 'Shop' });
      const app = await start(adapter, () => ({ handle: () => ({ body: site.name }) }));
      expect((await app.get()).body).toBe('Shop');
    });
  });

  test.runIf(adapter.hasNodeResponse)("the request's and the response's listeners run in the scope", async () => {
    const seen = [];
    const app = await start(adapter, (service) => ({
      handle({ res }) {
        for (const event of ['finish', 'close']) res.on(event, () => seen.push(`res ${event} ${service.url}`));
        for (const event of ['end', 'close']) res.req.on(event, () => seen.push(`req ${event} ${service.url}`));
        return { body: 'x' };
      },
    }));
    app.raw(GET('/a') + GET('/b'));
    await app.outcomes(2);
    const expected = ['req close', 'req end', 'res close', 'res finish'].flatMap((each) => [
      `${each} /a`,
      `${each} /b`,
    ]);
    expect(seen.sort()).toEqual(expected);
  });
});
