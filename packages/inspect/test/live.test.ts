import { provide, provideAsync } from '@di/core';
import { allowLive, override, sandbox } from '@di/testing';
import { expect, test, vi } from 'vitest';
import { checkHealth, verify } from '../src/index.js';

function shop() {
  const connect = vi.fn(() => ({ key: 'secret' }));
  const payments = provide(connect, { name: 'payments', live: true, check: () => true });
  const reader = provide(() => ({ key: payments.key }), { name: 'reader' });
  const holder = provide(() => ({ payments }), { name: 'holder', uses: [payments] });
  return { connect, payments, reader, holder };
}

const statesIn = ({ nodes }) => Object.fromEntries(nodes.map(({ name, state }) => [name, state]));

test.for([
  ['in a sandbox, which does not fail', sandbox],
  ['outside any sandbox', (body) => body()],
])('verify passes over a refused service and what needs it to be built, %s', async ([, run]) => {
  const { connect, ...services } = shop();
  const graph = await run(() => verify(services));
  expect(statesIn(graph)).toEqual({ payments: 'unbuilt', reader: 'unbuilt', holder: 'built' });
  expect(connect).not.toHaveBeenCalled();
});

test('verify passes over what waits for an async live service, and still builds its other `uses`', async () => {
  const broker = provideAsync(async () => ({}), { live: true });
  const log = provide(() => ({}));
  const consumer = provide(() => ({}), { uses: [broker, log], scope: 'request' });
  const graph = await sandbox(() => verify({ broker, log, consumer }));
  expect(statesIn(graph)).toEqual({ broker: 'unbuilt', log: 'built', consumer: 'unbuilt' });
});

test('verify passes over a refusal in a wrapped error, a disposer or a `uses` function', async () => {
  const { payments } = shop();
  const wrapping = provide(() => {
    try {
      return { key: payments.key };
    } catch (cause) {
      throw new Error('No key', { cause });
    }
  });
  const flushing = provide(() => ({}), { dispose: () => payments.key });
  const choosing = provide(() => ({}), { uses: () => (payments.key ? [] : [flushing]) });
  const holder = provide(() => ({ choosing }));
  const graph = await sandbox(() => verify({ wrapping, flushing, holder }));
  expect(statesIn(graph)).toEqual({ wrapping: 'unbuilt', flushing: 'built', holder: 'built' });
  expect(graph.edges).toEqual([]);
});

test('verify still reports the other faults', async () => {
  const { reader } = shop();
  const broken = provide(() => new URL('not an address'));
  await expect(sandbox(() => verify({ reader, broken }))).rejects.toThrow(/found 1 fault:\n- broken/);
});

test('verify builds a live service that is allowed around it, overridden in its setup or shared', async () => {
  const { payments, reader } = shop();
  const ways = [
    () => verify(reader, { setup: (container) => container.override(payments, { key: 'fake' }) }),
    () => verify(reader, { share: [payments] }),
    () => verify(reader, { share: [payments, reader] }),
    () => {
      allowLive(payments);
      return verify(reader);
    },
  ];
  for (const way of ways) expect(statesIn(await sandbox(way)).reader).toBe('built');
});

test('verify passes over a shared service whose factory needs a refused one', async () => {
  const { reader } = shop();
  const graph = await sandbox(() => verify(reader, { share: [reader] }));
  expect(statesIn(graph)).toEqual({ reader: 'unbuilt' });
});

test('checkHealth reports a refused service as failed, and the sandbox fails too', async () => {
  const { payments, connect } = shop();
  let report;
  const tested = sandbox(async () => {
    report = await checkHealth(payments);
  });
  await expect(tested).rejects.toMatchObject({ code: 'DI_LIVE' });
  expect([report.ok, report.checks[0].error.code]).toEqual([false, 'DI_LIVE']);
  expect(connect).not.toHaveBeenCalled();
});

test('checkHealth has no check for the fake of a live service', () =>
  sandbox(async () => {
    const { payments } = shop();
    override(payments, { key: 'fake' });
    expect(await checkHealth(payments)).toEqual({ ok: true, checks: [] });
  }));
