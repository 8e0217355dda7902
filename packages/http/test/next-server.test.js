// How @di/http/next sees a response end. Next's own server is tested in examples/next.
import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { expect, onTestFinished, test, vi } from 'vitest';
import { watchServers } from '../src/next/server.ts';

vi.stubEnv('NEXT_RUNTIME', 'nodejs');
const storage = watchServers();

test.for([
  ['is read to its end', 'keep-alive', (response) => response.resume(), true],
  ['is read to its end', 'close', (response) => response.resume(), true],
  ['is left during its last write', 'keep-alive', (response) => response.destroy(), false],
])('a response that %s, with Connection: %s', async ([, connection, take, isSent]) => {
  let ended;
  const server = createServer((_request, response) => {
    const served = storage.getStore();
    ended = once(response, 'close').then(() => served.isSent);
    response.end(Buffer.alloc(64 * 2 ** 20));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const request = get({ host: '127.0.0.1', port: server.address().port, headers: { connection } });
  take((await once(request, 'response'))[0]);
  expect(await ended).toBe(isSent);
});
