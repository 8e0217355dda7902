import { once } from 'node:events';
import { describe, expect, test } from 'vitest';
import { adapters } from '../support/adapters.js';
import { aborted, GET, gate, pause, start, until } from '../support/harness.js';

const LOST = [{ ok: false, error: { name: 'AbortError' } }];

describe.each(adapters)('$name', (adapter) => {
  test('a disconnect during upload aborts the signal and closes the scope', async () => {
    let signalled;
    const setup = () => {
      signalled = aborted();
    };
    const app = await start(adapter, () => ({ options: { setup }, handle: () => ({ body: 'x' }) }));
    const head = 'POST / HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nContent-Length: 99\r\n\r\n';
    const socket = app.raw(`${head}{"text":`);
    await until(() => expect(app.built).toHaveLength(1));
    socket.destroy();
    await signalled;
    expect(await app.outcomes()).toMatchObject([{ ok: false }]);
    expect(app.reported).toEqual([]);
  });

  test.each([
    ['closed', 'destroy'],
    ['reset', 'resetAndDestroy'],
  ])('a %s connection takes nothing from a running handler, even past graceMs', async (_, how) => {
    const [running, told, resume] = [gate(), gate(), gate()];
    let seen;
    const app = await start(adapter, (service) => ({
      options: { graceMs: 1 },
      async handle() {
        running.open();
        told.open(aborted());
        await resume;
        seen = service.url;
        return { body: 'Nobody hears this' };
      },
    }));
    const socket = app.raw(GET('/slow'));
    await running;
    socket[how]();
    await told;
    await app.expectStillOpen();
    resume.open();
    expect(await app.outcomes()).toMatchObject(LOST);
    expect(seen).toBe('/slow');
  });

  test.each([
    ['answers', () => ({ body: 'x' })],
    ['throws', () => Promise.reject(new Error('Gone'))],
  ])('a handler that %s after a disconnect needs no grace period', async (_, then) => {
    const running = gate();
    const app = await start(adapter, () => ({
      async handle() {
        running.open();
        await aborted();
        return then();
      },
    }));
    const socket = app.raw(GET());
    await running;
    socket.destroy();
    expect(await app.outcomes()).toMatchObject(LOST);
  });

  test('a disconnect takes nothing from a running setup', async () => {
    const [told, resume] = [gate(), gate()];
    const setup = () => {
      told.open(aborted());
      return resume;
    };
    const app = await start(adapter, () => ({ options: { setup, graceMs: 1 }, handle: () => ({ body: 'x' }) }));
    const socket = app.raw(GET());
    await until(() => expect(app.built).toHaveLength(1));
    socket.destroy();
    await told;
    await app.expectStillOpen();
    resume.open();
    expect(await app.outcomes()).toMatchObject(LOST);
  });

  test.skipIf(adapter.handlerPipes)('a stream that is made after the disconnect is stopped', async () => {
    const running = gate();
    const cancelled = [];
    const app = await start(adapter, (service) => ({
      async handle() {
        running.open();
        await aborted();
        return { body: new ReadableStream({ cancel: () => pause().then(() => cancelled.push(service.url)) }) };
      },
    }));
    const socket = app.raw(GET('/late'));
    await running;
    socket.destroy();
    expect(await app.outcomes()).toMatchObject(LOST);
    expect(cancelled).toEqual(['/late']);
  });

  test.skipIf(adapter.handlerPipes)('a stream that never stops is given up on after graceMs', async () => {
    const stuck = { start: (controller) => controller.enqueue(Buffer.from('hello')), cancel: () => gate() };
    const app = await start(adapter, () => ({
      options: { graceMs: 20 },
      handle: () => ({ body: new ReadableStream(stuck) }),
    }));
    const socket = app.raw(GET());
    await until(() => expect(socket.received).toContain('hello'));
    socket.destroy();
    expect(await app.outcomes()).toMatchObject(LOST);
  });

  test.runIf(adapter.seesSocket)('a disconnect reaches every pipelined request', async () => {
    const app = await start(adapter, () => ({ handle: () => aborted().then(() => ({ body: 'x' })) }));
    const socket = app.raw(GET().repeat(15));
    await until(() => expect(app.built).toHaveLength(15));
    socket.destroy();
    expect(await app.outcomes(15)).toMatchObject(Array(15).fill(LOST[0]));
  });

  test.runIf(adapter.seesSocket)(
    'a client that leaves halfway through a large buffered body spoils the outcome',
    async () => {
      const app = await start(adapter, () => ({ handle: () => ({ body: 'x'.repeat(32_000_000) }) }));
      const [res] = await once(app.open('/').end(), 'response');
      await app.expectStillOpen();
      res.destroy();
      expect(await app.outcomes()).toMatchObject(LOST);
    },
  );
});
