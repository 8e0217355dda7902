import { once } from 'node:events';
import { Agent, createServer, get } from 'node:http';
import { text } from 'node:stream/consumers';
import { drain } from '@di/http/node';
import { expect, onTestFinished, test } from 'vitest';

async function start(handler) {
  const server = createServer({ keepAliveTimeout: 600_000 }, handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  const agent = new Agent({ keepAlive: true, maxSockets: 1 });
  onTestFinished(() => server.close().closeAllConnections());
  const request = () => once(get({ host: '127.0.0.1', port, agent }), 'response').then(([res]) => text(res));
  return { server, request };
}

test('a running request is answered, and its kept-alive connection then ends', async () => {
  const { server, request } = await start();
  const answer = request();
  const [, res] = await once(server, 'request');
  const drained = drain(server);
  res.end('done');
  expect([await answer, await drained]).toEqual(['done', true]);
});

test('a client that keeps its connection busy gets one more answer at most', async () => {
  let drained;
  const { server, request } = await start((_req, res) => {
    drained ??= drain(server);
    res.end('done');
  });
  const results = await Promise.allSettled(Array.from({ length: 10 }, request));
  expect(results.filter(({ value }) => value === 'done').length).toBeLessThanOrEqual(2);
  expect(await drained).toBe(true);
});

test('after its time limit it resolves with false, and cuts nothing', async () => {
  const { server, request } = await start();
  const answer = request();
  const [, res] = await once(server, 'request');
  expect(await drain(server, { timeoutMs: 0 })).toBe(false);
  res.end('late');
  expect(await answer).toBe('late');
});

test('a server that is not listening is drained, and bad arguments are refused', async () => {
  expect(await drain(createServer())).toBe(true);
  for (const args of [
    [{}],
    [createServer(), 5],
    [createServer(), { timeoutMs: -1 }],
    [createServer(), { graceMs: 1 }],
  ]) {
    await expect(drain(...args)).rejects.toMatchObject({ code: 'DI_USAGE' });
  }
});
