import { once } from 'node:events';
import { expect, test } from 'vitest';
import { db } from '../src/db/transaction.js';
import { connectionsInUse } from './support/database.js';
import { serve } from './support/server.js';

const PATH = '/api/messages.csv';
const HEADER = '\uFEFFid,sent_at,author,text\r\n';
const download = async (url) => Buffer.from(await (await fetch(url + PATH)).arrayBuffer()).toString();

/** A server with more to export than sockets can buffer. */
async function serveMany() {
  const server = await serve();
  await server.database.fill(30_000, 1000);
  return server;
}

test('an empty chat exports its header', async () => {
  expect(await download((await serve()).url)).toBe(HEADER);
});

test('cells are quoted, and none can run as a formula', async () => {
  const { signIn, url } = await serve();
  const { say } = await signIn('=Ada');
  const cells = [
    ['a,"b"\r\nc;é', '"a,""b""\r\nc;é"'],
    ['1+1=2', '"1+1=2"'],
    ...['=1+1', '+1', '-1', '@SUM(A1)', '\t=1', '\r=1', '\n =1', '＝1'].map((text) => [text, `"'${text}"`]),
  ];
  let expected = HEADER;
  for (const [text, cell] of cells) {
    const { id, sentAt } = (await say(text)).body;
    expected += `"${id}","${sentAt}","'=Ada",${cell}\r\n`;
  }
  expect(await download(url)).toBe(expected);
});

test('a client that leaves frees the cursor and the connection', async () => {
  const { open, database } = await serveMany();
  const response = await open(PATH);
  await expect.poll(database.states).toEqual(['idle in transaction']);
  response.destroy();
  await expect.poll(connectionsInUse).toBe(0);
  expect(await database.states()).toEqual(['idle']);
  expect((await db.query("select from pg_cursors where name = 'batches'")).rowCount).toBe(0);
});

test('stalled downloads cannot take the whole pool', async () => {
  const { open, call, signIn } = await serveMany();
  const [first] = await Promise.all([open(PATH), open(PATH)]);
  expect(await call(PATH)).toEqual({ status: 429, body: { error: 'Too many exports are running.' } });
  expect((await (await signIn()).say('Still here')).status).toBe(201);
  first.destroy();
  await expect.poll(async () => (await open(PATH)).statusCode).toBe(200);
});

test('a failure before the first row is a 500', async () => {
  const { call, database } = await serve();
  await database.query('drop table messages');
  expect((await call(PATH)).status).toBe(500);
  await expect.poll(connectionsInUse).toBe(0);
});

test('a failure part of the way cuts the download, so it cannot pass for whole', async () => {
  const { open, database } = await serveMany();
  const response = await open(PATH);
  await database.terminate('chat');
  expect(await response.resume().ended).toBe('cut');
  await expect.poll(connectionsInUse).toBe(0);
});

test('a client that stalls is dropped, which frees its connection', async () => {
  const { app, open } = await serveMany();
  const [[socket]] = await Promise.all([once(app.server, 'connection'), open(PATH)]);
  expect(socket.timeout).toBe(60_000);
  socket.setTimeout(100);
  await expect.poll(connectionsInUse).toBe(0);
  expect(socket.bytesWritten).toBeLessThan(30_000_000);
});
