import assert from 'node:assert/strict';
import { AsyncResource } from 'node:async_hooks';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { after, before, describe, test } from 'node:test';
import { resolve } from '@di/core';
import { override, sandbox, sandboxHeaders, serveFromSandboxes } from '@di/testing';
import { cases, warnedDuring } from '../missed-override.cjs';
import { smtp } from '../services.cjs';

const require = createRequire(import.meta.url);
let copies = 0;

const formats = {
  CommonJS() {
    delete require.cache[require.resolve('../evaluated.cjs')];
    return require('../evaluated.cjs');
  },
  'ES modules': () => import(`../evaluated.mjs?copy=${++copies}`),
};

for (const [format, evaluate] of Object.entries(formats)) {
  for (const [name, check] of cases) test(`${format}: ${name}`, () => sandbox(() => check(evaluate)));
}

const useOutside = AsyncResource.bind(() => resolve(smtp));

test('code outside every sandbox is warned', () =>
  sandbox(() => {
    override(smtp, {});
    assert.equal(warnedDuring(useOutside), 'DI_MISSED_OVERRIDE smtp');
  }));

describe('a server that concurrent tests share', { concurrency: true }, () => {
  const server = createServer((_, response) => response.end(smtp.deliver('Ada')));
  serveFromSandboxes(server);
  before(() => once(server.listen(0, '127.0.0.1'), 'listening'));
  after(() => server.close());

  for (const name of ['a', 'b']) {
    test(`serves ${name} its own fake`, () =>
      sandbox(async () => {
        override(smtp, { deliver: () => name });
        const response = await fetch(`http://127.0.0.1:${server.address().port}`, { headers: sandboxHeaders() });
        assert.equal(await response.text(), name);
      }));
  }
});
