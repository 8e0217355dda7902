import { currentScope, provide } from '@di/core';
import { openSandbox, override, sandbox } from '@di/testing';
import { describe, expect, test } from 'vitest';
import { adapters, fastifyApp, fetchHandler, honoApp } from '../support/adapters.js';
import { start, tracked, turn } from '../support/harness.js';

const mailer = provide(() => ({ name: 'real' }));
const handle = () => turn().then(() => ({ body: mailer.name }));
const inSandbox = (name, fn) =>
  sandbox(() => {
    override(mailer, { name });
    return fn();
  });

describe.each(adapters)('$name', (adapter) => {
  test('servers started in concurrent sandboxes each serve from their own', async () => {
    const ask = async () => (await (await start(adapter, () => ({ handle }))).get()).body;
    expect(await Promise.all([inSandbox('a', ask), inSandbox('b', ask), ask()])).toEqual(['a', 'b', 'real']);
  });

  test('a running server follows openSandbox, on a connection that is already open', async () => {
    const app = await start(adapter, () => ({ handle }));
    const ask = async () => (await fetch(`http://127.0.0.1:${app.port}`)).text();
    expect(await ask()).toBe('real');
    for (const name of ['a', 'b']) {
      const opened = openSandbox();
      override(mailer, { name });
      expect(await ask()).toBe(name);
      await opened.close();
    }
    expect(await ask()).toBe('real');
  });
});

const callers = {
  "Fastify's inject"(definition) {
    const app = fastifyApp(definition);
    return async (path = '/') => (await app.inject(path)).body;
  },
  "Hono's request"(definition) {
    const app = honoApp(definition);
    return async (path = '/') => (await app.request(path)).text();
  },
  'a direct call of a fetch handler'(definition) {
    const handler = fetchHandler(definition);
    return async (path = '/') => (await handler(new Request(`http://localhost${path}`))).text();
  },
};

describe.each(Object.keys(callers))('%s', (name) => {
  test("serves from the caller's sandbox, from the very first request", async () => {
    const { service, outcomes } = tracked();
    const ask = callers[name]({ handle, options: { setup: () => service.url } });
    for (let round = 0; round < 2; round++) {
      expect(await Promise.all([inSandbox('a', ask), inSandbox('b', ask), ask()])).toEqual(['a', 'b', 'real']);
    }
    expect(await outcomes(6)).toEqual(Array(6).fill({ ok: true }));
  });

  test('from inside a request makes a scope beside it, in the same sandbox', async () => {
    const { service, built } = tracked();
    const ask = callers[name]({
      async handle({ url }) {
        service.url = url;
        if (url === '/inner') return { body: `${mailer.name} ${currentScope().signal.aborted}` };
        currentScope().abort();
        return { body: await ask('/inner') };
      },
    });
    expect(await inSandbox('a', () => ask('/outer'))).toBe('a false');
    expect(built.map((each) => each.url)).toEqual(['/outer', '/inner']);
  });
});
