import type { ServerResponse } from 'node:http';
import { expect, test, vi } from 'vitest';
import { messages } from '../src/messages.js';
import { connectionsInUse } from './support/database.js';
import { readEvents, serve } from './support/server.js';

const idsFrom = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => String(first + index));

test('many streams share one listening connection and hold none of the pool', async () => {
  const { signIn, follow, database } = await serve();
  const streams = await Promise.all(Array.from({ length: 20 }, () => follow()));
  // The request that built the listener is among those that leave.
  for (const stream of streams.splice(0, 10)) stream.leave();
  await (await signIn()).say('Hello');
  for (const stream of streams) await expect.poll(stream.texts).toEqual(['Hello']);
  expect(await database.states('chat listener')).toHaveLength(1);
  await expect.poll(connectionsInUse).toBe(0);
});

test('a stream starts after Last-Event-ID, else after ?after, else with the latest page', async () => {
  const { follow, database } = await serve();
  await database.fill(130, 1);
  await expect.poll((await follow('?after=0', { 'last-event-id': '7' })).ids).toEqual(idsFrom(8, 130));
  await expect.poll((await follow('?after=0')).ids).toEqual(idsFrom(1, 130));
  await expect.poll((await follow()).ids).toEqual(idsFrom(81, 130));
  await expect.poll((await follow('?after=999')).ids).toEqual(idsFrom(81, 130));
});

test('a message whose commit is slow is not passed over for a later one', async () => {
  const { signIn, follow, database } = await serve();
  const { say } = await signIn();
  const stream = await follow();
  const slow = await database.beginMessage('slow');
  const quick = say('quick');
  await database.untilBlocked();
  await slow.commit();
  await quick;
  await expect.poll(stream.texts).toEqual(['slow', 'quick']);
});

test('a reader that keeps reconnecting among concurrent writers misses and doubles nothing', async () => {
  const { signIn, follow } = await serve();
  const writing = Promise.all(
    [...'abcd'].map(async (name) => {
      const { say } = await signIn(name);
      for (let count = 0; count < 50; count++) await say(name);
    }),
  );
  const seen = [];
  while (seen.at(-1) !== '200') {
    const stream = await follow('', { 'last-event-id': seen.at(-1) ?? '0' });
    await expect.poll(stream.ids).not.toEqual([]);
    stream.leave();
    seen.push(...stream.ids());
  }
  await writing;
  expect(seen).toEqual(idsFrom(1, 200));
});

test('the listener reconnects, and what was sent meanwhile arrives before any heartbeat', async () => {
  const { signIn, follow, call, database } = await serve();
  const { say } = await signIn();
  const stream = await follow();
  expect((await call('/health')).status).toBe(200);
  expect(await database.terminate('chat listener')).toHaveLength(1);
  await say('meanwhile');
  await expect.poll(stream.texts, { timeout: 10_000 }).toEqual(['meanwhile']);
  await say('afterwards');
  await expect.poll(stream.texts, { timeout: 10_000 }).toEqual(['meanwhile', 'afterwards']);
  expect(await database.states('chat listener')).toHaveLength(1);
});

test('no text can forge an event', async () => {
  const { signIn, follow } = await serve();
  const { say } = await signIn();
  const stream = await follow();
  const texts = ['a\n\nid: 99\ndata: {}\n\n', 'a\r\rid: 98\r', '\u2028😀'];
  for (const text of texts) await say(text);
  await expect.poll(stream.texts).toEqual(texts);
  expect(stream.ids()).toEqual(['1', '2', '3']);
});

test("a slow client's backlog stays in the database, delays nobody, and arrives whole", async () => {
  let response: ServerResponse;
  const { app, open, follow, signIn, database } = await serve();
  const after = vi.spyOn(messages, 'after');
  await database.fill(20_000, 2000);
  app.server.once('request', (_request, each) => {
    response = each;
  });
  const slow = await open('/api/events?after=0');
  await expect.poll(() => response.writableNeedDrain).toBe(true);

  const quick = await follow('?after=20000');
  const { say } = await signIn();
  for (let count = 0; count < 50; count++) await say('more');
  await expect.poll(quick.ids).toEqual(idsFrom(20_001, 20_050));
  // What the slow client's stream has read from the database, less what has gone to the kernel.
  const pagesRead = after.mock.calls.filter(([id]) => Number(id) < 20_000).length;
  const sent = response.socket.bytesWritten - response.socket.writableLength;
  expect(pagesRead * 50 * 2000 - sent).toBeLessThan(500_000);
  expect(pagesRead).toBeLessThan(400);

  await expect.poll(readEvents(slow).ids, { interval: 200 }).toEqual(idsFrom(1, 20_050));
});
