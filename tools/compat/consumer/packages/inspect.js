import assert from 'node:assert/strict';
import { provide, token } from '@di/core';
import { checkHealth, toMermaid, verify } from '@di/inspect';

const cache = provide(() => new Map(), { name: 'cache', check: (map) => map.size === 0 });
const stats = provide(() => ({ size: cache.size }), { name: 'stats' });

export default {
  async 'verify finds what factories read'() {
    const wiring = await verify({ stats });
    assert.deepEqual(wiring.edges, [{ from: 0, to: 1, via: 'read' }]);
    assert.match(toMermaid(wiring), /stats[\s\S]*cache/);
  },

  async 'verify reports a singleton that reads a request service'() {
    const user = token('user', { scope: 'request' });
    await assert.rejects(verify({ captive: provide(() => ({ name: user.name })) }), { code: 'DI_VERIFY' });
  },

  async 'health follows the live instance'() {
    assert.equal((await checkHealth({ cache })).ok, true);
    cache.set('a', 1);
    assert.equal((await checkHealth({ cache })).ok, false);
  },
};
