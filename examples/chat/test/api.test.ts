import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import type { IncomingMessage } from 'node:http';
import { isBuilt, resolveAsync } from '@di/core';
import { expect, test, vi } from 'vitest';
import { listener } from '../src/db/listener.js';
import { pool } from '../src/db/pool.js';
import { createApp } from '../src/http/app.js';
import { currentUser } from '../src/http/current-user.js';
import { users } from '../src/users.js';
import { connectionsInUse, useSettings } from './support/database.js';
import { serve } from './support/server.js';

test('a route that needs no database does not even build the pool', async () => {
  useSettings();
  const app = createApp();
  const page = await app.inject({ url: '/', headers: { authorization: `Bearer ${randomUUID()}` } });
  await app.close();
  expect(page.body).toContain('Sign-in is a demo');
  expect([isBuilt(pool), isBuilt(listener)]).toEqual([false, false]);
});

test('the current user is queried only if it is used, and once', async () => {
  const { signIn, call } = await serve((app) => {
    app.get('/thrice', () => Promise.all([1, 2, 3].map(() => resolveAsync(currentUser))));
  });
  const { token, say } = await signIn();
  const byToken = vi.spyOn(users, 'byToken');
  await call('/api/messages', { token });
  expect(byToken).toHaveBeenCalledTimes(0);
  await say('Hello');
  expect(byToken).toHaveBeenCalledTimes(1);
  expect((await call('/thrice', { token })).body).toHaveLength(3);
  expect(byToken).toHaveBeenCalledTimes(2);
});

test('concurrent requests, more than the pool holds, each write as their own user', async () => {
  const { signIn, call } = await serve();
  const names = [...'abcdefgh'];
  const people = await Promise.all(names.map((name) => signIn(name)));
  await Promise.all([1, 2, 3, 4, 5].flatMap(() => people.map(({ say }, index) => say(names[index]))));
  const { body } = await call('/api/messages');
  expect(body).toHaveLength(40);
  expect(body.filter(({ author, text }) => author !== text)).toEqual([]);
  expect((await call('/api/me', people[0])).body).toMatchObject({ name: 'a', messageCount: 5 });
});

test('a failed commit is a 500 that shows no detail and keeps none of the work', async () => {
  const { signIn, call, database } = await serve();
  await database.query('alter table messages add unique (text) deferrable initially deferred');
  const ada = await signIn();
  expect((await ada.say('twice')).status).toBe(201);
  expect(await ada.say('twice')).toEqual({
    status: 500,
    body: { error: 'The server could not complete the request.' },
  });
  expect(await database.texts()).toEqual(['twice']);
  expect((await call('/api/me', ada)).body.messageCount).toBe(1);
});

test('a client that leaves before the commit has its work rolled back', async () => {
  let request: IncomingMessage;
  const { signIn, url, database } = await serve((app) => {
    app.server.on('request', (each) => {
      request = each;
    });
  });
  const { token } = await signIn();
  const writer = await database.beginMessage('first');
  const client = new AbortController();
  const posted = fetch(`${url}/api/messages`, {
    method: 'POST',
    headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json' },
    body: '{"text":"abandoned"}',
    signal: client.signal,
  });
  await database.untilBlocked();
  const left = once(request.socket, 'close');
  client.abort();
  await Promise.all([left, expect(posted).rejects.toThrow('aborted')]);
  await writer.commit();
  await expect.poll(connectionsInUse).toBe(0);
  expect(await database.texts()).toEqual(['first']);
});

test('text is stored and sent back exactly as it was typed', async () => {
  const { signIn, call, database } = await serve();
  const { say } = await signIn("O'Brien; --");
  const texts = ["'); drop table messages; --", '$1 \\ %s', ' a\r\nb ', '😀'.repeat(2000), 'שלום e\u0301'];
  for (const text of texts) expect((await say(text)).body).toMatchObject({ author: "O'Brien; --", text });
  expect(await database.texts()).toEqual(texts);
  expect((await call('/api/messages?after=3')).body.map(({ text }) => text)).toEqual(texts.slice(3));
});

test('a name is the same user however it is padded or its accents are composed', async () => {
  const { signIn } = await serve();
  expect((await signIn(' Zoe\u0308 ')).token).toBe((await signIn('Zoë')).token);
});

test('a name may have joiners among what shows', async () => {
  const { call } = await serve();
  const name = '👩\u200D💻';
  expect((await call('/api/sign-in', { body: { name } })).body.name).toBe(name);
});

test('bad input gets a 4xx that names the cause, and stores nothing', async () => {
  const { signIn, call, database } = await serve();
  const { token } = await signIn();
  const message = (body, headers = {}) => ['/api/messages', { token, body, headers }];
  const name = (name) => ['/api/sign-in', { body: { name } }];
  const cases = [
    [message({}), 400, 'text must be a string'],
    [message({ text: 7 }), 400, 'text must be a string'],
    [message({ text: ' \n' }), 400, 'text must not be blank'],
    [message({ text: 'x'.repeat(2001) }), 400, 'text must have at most 2000 characters'],
    [message({ text: 'a\0b' }), 400, 'text must not contain a NUL'],
    [message({ text: 'a\ud83d' }), 400, 'text must not contain a lone surrogate'],
    [message(Buffer.from('{"text":"caf\xe9"}', 'latin1')), 400, 'UTF-8'],
    [message(Buffer.from('{"text":"\xf0\x9f\x98"}', 'latin1')), 400, 'UTF-8'],
    [message('null'), 400, 'The body must be a JSON object'],
    [message('{"text":'), 400, 'not valid JSON'],
    [message({ text: 'x'.repeat(40_000) }), 413, 'too large'],
    [message('<text/>', { 'content-type': 'text/xml' }), 415, 'Unsupported Media Type'],
    [message({ text: 'a' }, { authorization: '' }), 401, 'Sign in first'],
    [message({ text: 'a' }, { authorization: "Bearer ' or true --" }), 401, 'Sign in first'],
    [message({ text: 'a' }, { authorization: `Bearer ${randomUUID()}` }), 401, 'Sign in first'],
    [name('x'.repeat(41)), 400, 'name must have at most 40 characters'],
    ...['\u200B', '\u200D \u2060', '\u3164', '\u2800', '\u202E'].map((blank) => [
      name(blank),
      400,
      'name must not be blank',
    ]),
    [message({ text: '\u200B' }), 400, 'text must not be blank'],
    [name('a\0'), 400, 'name must not contain a NUL'],
    [name('\udc00'), 400, 'name must not contain a lone surrogate'],
    [name('a\nb'), 400, 'name must not contain control characters'],
    [['/api/messages?after=-1'], 400, 'after must be a message id'],
    [['/api/messages?after=1&after=2'], 400, 'after must be one message id'],
    [[`/api/events?after=${'9'.repeat(19)}`], 400, 'after must be a message id'],
    [['/api/events', { headers: { 'last-event-id': 'x' } }], 400, 'last-event-id must be a message id'],
  ];
  for (const [request, status, cause] of cases) {
    expect.soft(await call(...request)).toEqual({ status, body: { error: expect.stringContaining(cause) } });
  }
  expect(await database.texts()).toEqual([]);
  expect(await database.query('select name from users')).toEqual([{ name: 'Ada' }]);
});

test('HEAD starts no stream', async () => {
  const { url } = await serve();
  for (const path of ['/api/events', '/api/messages.csv']) {
    expect((await fetch(url + path, { method: 'HEAD' })).status).toBe(404);
  }
  expect([isBuilt(listener), connectionsInUse()]).toEqual([false, 0]);
});
