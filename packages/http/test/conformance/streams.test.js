import { once } from 'node:events';
import { Readable } from 'node:stream';
import { createContainer } from '@di/core';
import { describe, expect, test } from 'vitest';
import { adapters } from '../support/adapters.js';
import { aborted, GET, gate, pause, start, turn, until } from '../support/harness.js';

// Each kind of body, from `next`, which gives a chunk or undefined at the end, and `finish`, its clean-up.
const kinds = {
  async *'an async generator'(next, finish) {
    try {
      for (let chunk = await next(); chunk; chunk = await next()) yield Buffer.from(chunk);
    } finally {
      await finish();
    }
  },
  'a Node stream': (next, finish) =>
    new Readable({
      read() {
        next().then(
          (chunk) => this.push(chunk ?? null),
          (error) => this.destroy(error),
        );
      },
      destroy: (error, done) => void finish().then(() => done(error), done),
    }),
  'a web stream'(next, finish) {
    let finished;
    const finishOnce = () => (finished ??= finish());
    return new ReadableStream({
      async pull(controller) {
        const chunk = await next().catch((error) => finishOnce().then(() => Promise.reject(error)));
        if (chunk) return controller.enqueue(Buffer.from(chunk));
        await finishOnce();
        controller.close();
      },
      cancel: finishOnce,
    });
  },
};

describe.each(adapters)('$name', (adapter) => {
  describe.each(Object.keys(kinds))('a body from %s', (kind) => {
    /** `chunk(index, url)` makes the body. Every pull, and the slow clean-up, uses the request's service. */
    async function stream(chunk) {
      const state = { pulls: 0, finished: [] };
      const app = await start(adapter, (service) => ({
        handle() {
          let index = 0;
          const next = async () => {
            state.pulls++;
            return chunk(index++, service.url);
          };
          const finish = async () => {
            await pause();
            state.finished.push(service.url);
          };
          return { body: kinds[kind](next, finish) };
        },
      }));
      return Object.assign(state, app);
    }
    const endless = (_, url) => turn().then(() => url.padEnd(16_384));
    const idle = async (index) => (index === 0 ? 'data: hello\n\n' : void (await aborted()));

    test('uses its own services at each pull and in its clean-up', async () => {
      const app = await stream((index, url) => turn().then(() => (index < 20 ? url.padEnd(20_000) : undefined)));
      const replies = await Promise.all([app.get('/a'), app.get('/b')]);
      expect(replies.map(({ body }) => body.replaceAll(' ', ''))).toEqual(['/a'.repeat(20), '/b'.repeat(20)]);
      expect(await app.outcomes(2)).toEqual([{ ok: true }, { ok: true }]);
      expect(app.finished.sort()).toEqual(['/a', '/b']);
    });

    test('is pulled no faster than the client reads', async () => {
      const total = 400;
      const app = await stream((index, url) => (index < total ? url.padEnd(65_536) : undefined));
      const [res] = await once(app.open('/slow').end(), 'response');
      for (let before; before !== app.pulls; await pause()) before = app.pulls;
      expect(app.pulls).toBeLessThan(total * 0.75);
      await app.expectStillOpen();
      let bytes = 0;
      for await (const chunk of res) bytes += chunk.length;
      expect(bytes).toBe(total * 65_536);
      expect(await app.outcomes()).toEqual([{ ok: true }]);
    });

    test('that fails after the headers spoils the outcome', async () => {
      const error = new Error('Broken');
      const begun = gate();
      const app = await stream((index) => (index === 0 ? 'first' : begun.then(() => Promise.reject(error))));
      const socket = app.raw(GET('/broken'));
      await until(() => expect(socket.received).toContain('first'));
      begun.open();
      await new Promise((resolve) => socket.on('close', resolve));
      expect(socket.received).not.toMatch(/\r\n0\r\n\r\n$/);
      expect(await app.outcomes()).toEqual([{ ok: false, error }]);
      expect(app.finished).toEqual(['/broken']);
    });

    test.each([
      ['in mid-stream', endless],
      ['while it is idle', idle],
    ])('is stopped, in the scope, by a disconnect %s', async (_, chunk) => {
      const app = await stream(chunk);
      const socket = app.raw(GET('/left'));
      await until(() => expect(socket.received).toMatch(/\/left|hello/));
      socket.destroy();
      expect(await app.outcomes()).toMatchObject([{ ok: false, error: { name: 'AbortError' } }]);
      expect(app.finished).toEqual(['/left']);
      expect(app.reported).toEqual([]);
    });

    test.runIf(adapter.seesSocket)('is stopped by a disconnect while it waits behind another response', async () => {
      const app = await stream(idle);
      const socket = app.raw(GET('/a') + GET('/b'));
      await until(() => expect(app.pulls).toBe(4));
      socket.destroy();
      expect(await app.outcomes(2)).toMatchObject([{ ok: false }, { ok: false }]);
      expect(app.finished.sort()).toEqual(['/a', '/b']);
    });

    test('that watches the signal ends cleanly at shutdown', async () => {
      const container = createContainer();
      const app = await container.run(() => stream(idle));
      const reply = app.get('/events');
      await until(() => expect(app.pulls).toBe(2));
      await container.shutdown();
      expect(app.built).toEqual([{ url: '/events', outcomes: [{ ok: true }] }]);
      expect(app.finished).toEqual(['/events']);
      expect((await reply).body).toBe('data: hello\n\n');
    });
  });

  test('a stream that ignores shutdown is reported, and its services are disposed once', async () => {
    const container = createContainer();
    const body = () => new ReadableStream({ start: (controller) => controller.enqueue(Buffer.from('hello')) });
    const app = await container.run(() => start(adapter, () => ({ handle: () => ({ body: body() }) })));
    const socket = app.raw(GET());
    await until(() => expect(socket.received).toContain('hello'));
    await expect(container.shutdown({ timeoutMs: 10 })).rejects.toMatchObject({ code: 'DI_TIMEOUT' });
    socket.destroy();
    await pause();
    expect(await app.outcomes()).toMatchObject([{ ok: false }]);
  });

  test('a request after shutdown gets an error response', async () => {
    const container = createContainer();
    const app = await container.run(() => start(adapter, () => ({ handle: () => ({ body: 'x' }) })));
    await container.shutdown();
    expect((await app.get()).status).toBeGreaterThanOrEqual(500);
    expect(app.built).toEqual([]);
  });

  // With node:http and Express, the handler itself decides whether to pipe.
  const unsent = { fastify: ['a Node stream', 'a web stream'], koa: ['a Node stream', 'a web stream'] };
  const bodies = unsent[adapter.name] ?? (adapter.hasNodeResponse ? [] : ['a web stream']);
  test.each(bodies)('HEAD stops %s that would never end', async (kind) => {
    const finished = [];
    const app = await start(adapter, (service) => {
      const finish = () => pause().then(() => finished.push(service.url));
      return { handle: () => ({ body: kinds[kind](() => turn().then(() => 'x'), finish) }) };
    });
    expect(await app.get('/head', { method: 'HEAD' })).toMatchObject({ status: 200, body: '' });
    expect(await app.outcomes()).toEqual([{ ok: true }]);
    expect(finished).toEqual(['/head']);
  });
});
