import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { setTimeout } from 'node:timers/promises';
import { provide, runInScope } from '@di/core';
import { holdScope } from '@di/http/hold';
import { drain, request, withRequestScope } from '@di/http/node';
import { listen, visitServer } from '../http/serve.js';
import { answer, signIn } from '../http/service.js';

async function handle(_, res) {
  const body = await answer(request.url);
  if (typeof body === 'string') res.end(body);
  // It rejects when the client leaves.
  else await pipeline(body, res).catch(() => {});
}

export default {
  'node:http': () => visitServer(() => listen(withRequestScope(handle, { setup: ({ url }) => signIn(url) }))),

  async 'holdScope keeps the services for a promise that nobody awaits'() {
    const events = [];
    const log = provide(() => events, { kind: 'array', scope: 'request', dispose: () => events.push('disposed') });
    await runInScope('request', () => void holdScope(setTimeout(10).then(() => log.push('used'))));
    assert.deepEqual(events, ['used', 'disposed']);
  },

  async 'drain lets a running request finish'() {
    const server = createServer((_, res) => setTimeout(50).then(() => res.end('done'))).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const reply = fetch(`http://127.0.0.1:${server.address().port}`).then((response) => response.text());
    await once(server, 'request');
    assert.deepEqual(await Promise.all([drain(server), reply]), [true, 'done']);
  },
};
