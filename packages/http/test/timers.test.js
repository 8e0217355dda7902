import { createRequire } from 'node:module';
import { currentScope, runInScope } from '@di/core';
import { withRequestScope } from '@di/http/fetch';
import { sandbox } from '@di/testing';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { adapters } from './support/adapters.js';
import { aborted, GET, gate, NEVER_MS, start, tracked } from './support/harness.js';

const require = createRequire(import.meta.url);
const page = () => new Request('http://localhost/');

/** A new copy of the entry, which sees the timers as they are now. */
function loadAgain() {
  delete require.cache[require.resolve('@di/http/fetch')];
  return require('@di/http/fetch').withRequestScope;
}

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test.each([
  ['after', () => withRequestScope],
  ['before', loadAgain],
])('with timers faked %s the import, a body that nobody reads does not hold up its sandbox', async (_, load) => {
  const { service, built } = tracked(() => 'x');
  vi.useFakeTimers();
  await sandbox(() => load()(() => new Response(service.url), { graceMs: NEVER_MS })(page()));
  expect(built[0].outcomes).toEqual([{ ok: true }]);
});

test("holdScope does without the setImmediate of Next's edge runtime, which throws", async () => {
  vi.stubGlobal('EdgeRuntime', 'edge-runtime');
  vi.stubGlobal('setImmediate', () => expect.unreachable());
  const { holdScope } = require('@di/http/hold');
  expect(await runInScope('request', () => holdScope(Promise.resolve(1)))).toBe(1);
});

describe.each(adapters)('$name', (adapter) => {
  test('with fake timers, a scope closes after a disconnect', async () => {
    const [running, closed] = [gate(), gate()];
    const app = await start(adapter, () => ({
      async handle() {
        currentScope().defer(closed.open);
        running.open();
        await aborted();
        return { body: 'x' };
      },
    }));
    vi.useFakeTimers();
    const socket = app.raw(GET());
    await running;
    socket.destroy();
    expect(await closed).toMatchObject({ ok: false });
  });
});

test('onError hears of a handler that holds the scope a minute after a disconnect, and the handler keeps it', async () => {
  const { service, outcomes, expectStillOpen } = tracked();
  const real = setTimeout;
  vi.stubGlobal('setTimeout', (callback, ms) => real(callback, ms === 60_000 ? 1 : ms));
  const [reported, resume] = [gate(), gate()];
  const handler = loadAgain()(() => resume, { setup: () => service.url, onError: reported.open });
  handler(new Request('http://localhost/', { signal: AbortSignal.abort() }));
  expect(await reported).toMatchObject({ code: 'DI_TIMEOUT', message: expect.stringContaining('has not settled') });
  await expectStillOpen();
  resume.open(new Response(null));
  await outcomes();
});
