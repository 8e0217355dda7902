import { Readable } from 'node:stream';
import { openScope, runInScope } from '@di/core';
import { holdScope } from '@di/http/hold';
import { expect, test } from 'vitest';
import { gate, pause, tracked } from './support/harness.js';

async function* feed(service, log, wait) {
  try {
    yield 1;
    await wait;
    yield 2;
  } finally {
    await pause();
    log.push(service.url);
  }
}

test('values, streams and iterables that are no iterators are returned as they are', () => {
  for (const value of [undefined, null, 1, [], Readable.from([])]) expect(holdScope(value)).toBe(value);
});

test('a promise keeps the scope open, for what follows it at once too', async () => {
  const { service, outcomes } = tracked(() => 'a');
  let seen;
  await runInScope('request', () => {
    service.url;
    holdScope(pause()).then(() => holdScope(pause().then(() => (seen = service.url))));
  });
  expect([seen, await outcomes()]).toEqual(['a', [{ ok: true }]]);
});

test('a rejection goes to the caller, and does not fail the scope', async () => {
  const error = new Error('Refused');
  expect(await runInScope('request', () => holdScope(Promise.reject(error)).catch((each) => each))).toBe(error);
});

test('a query builder runs once', async () => {
  let runs = 0;
  // biome-ignore lint/suspicious/noThenProperty: stands for a query builder
  const query = { then: (resolve) => resolve(++runs) };
  expect([await runInScope('request', () => holdScope(query)), runs]).toEqual([1, 1]);
});

test.each([
  ['an iterator', (source) => source],
  ['a promise of an iterator', async (source) => source],
])('%s runs in its scope, whoever pulls it', async (_, wrap) => {
  const { service } = tracked(() => 'a');
  const log = [];
  const scope = openScope('request');
  const held = await scope.run(() => holdScope(wrap(feed(service, log))));
  const items = [];
  for await (const item of held) items.push(item);
  await scope.close();
  expect([items, log]).toEqual([[1, 2], ['a']]);
});

test('a return that nobody awaits keeps the scope until `finally` has run', async () => {
  const { service } = tracked(() => 'a');
  const log = [];
  const resume = gate();
  const closing = runInScope('request', async () => {
    const held = holdScope(feed(service, log, resume));
    await held.next();
    held.next();
    held.return();
  });
  await pause();
  resume.open();
  await closing;
  expect(log).toEqual(['a']);
});

test('an iterator that was dropped is ended before the services are disposed', async () => {
  const { service, built } = tracked(() => 'a');
  const log = [];
  const held = await runInScope('request', async () => {
    const iterator = holdScope(feed(service, log));
    await iterator.next(service.url);
    return iterator;
  });
  expect([log, built.length]).toEqual([['a'], 1]);
  expect(await held.return()).toEqual({ done: true, value: undefined });
});

test("the failure of a dropped iterator's `finally` fails the closing", async () => {
  const error = new Error('Cleanup');
  const source = { [Symbol.asyncIterator]: () => source, next() {}, return: () => Promise.reject(error) };
  await expect(runInScope('request', () => void holdScope(source))).rejects.toMatchObject({ errors: [error] });
});
