import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { actionOf, crowd, newUser, read, send } from './client.js';
import { testRendering } from './rendering.js';

/** What holds under both `next start` and `next dev`. */
export function testRequests(server) {
  const open = (gate) => read(server(), `/checks/open?gate=${gate}`);

  // First, so that in development this bundle installs the scope, with a React that renders no server component.
  test('an API route of the Pages Router has no scope, and can open one', async () => {
    expect(await read(server(), '/api/legacy')).toBe('DI_NO_SCOPE, own scope');
  });

  test.each([
    ['proxy', 'nodejs'],
    ['edge', 'edge'],
  ])('withRequestScope and runInScope work at /checks/%s', async (route, runtime) => {
    await crowd(async (user, headers) => {
      expect(await read(server(), `/checks/${route}`, user, { headers })).toBe(`${runtime} ${user}`);
      await server().expectEvents(user, [`disposed ${user}`]);
    });
  });

  testRendering(server);

  test.each([
    ['user', 'route'],
    ['edge-bare', 'edge'],
  ])('concurrent users stay apart in the route handler /checks/%s', async (route, place) => {
    await crowd(async (user, headers) => {
      expect(await read(server(), `/checks/${route}`, user, { headers })).toBe(`[${place}:${user}]`);
      await server().expectEvents(user, [`built ${user}`, `disposed ${user} ok`]);
    });
  });

  test("a handle among an external pool's arguments is the caller's", async () => {
    await crowd(async (user) => expect(await read(server(), '/checks/argument', user)).toBe(user));
  });

  test('a streamed body from withRequestScope keeps its services to the end', async () => {
    const user = newUser();
    const response = await send(server(), '/checks/stream', user);
    await open(`stream ${user}`);
    expect(await response.text()).toBe(`for ${user}`);
    await server().expectEvents(user, [`built ${user}`, `disposed ${user} ok`]);
  });

  test("a limited family's member that a handler uses directly stays open until the response ends", async () => {
    const first = newUser();
    const second = newUser();
    const firstResponse = await send(server(), `/checks/member?name=${first}`);
    const secondResponse = await send(server(), `/checks/member?name=${second}`);

    await open(`member ${first}`);
    expect(await firstResponse.text()).toBe(`${first} is open`);
    await server().expectEvents(first, ['opened', 'closed']);

    await open(`member ${second}`);
    expect(await secondResponse.text()).toBe(`${second} is open`);
  });

  test("lazy and isBuilt find the handler's own request", async () => {
    await crowd(async (user, headers) => {
      const response = await send(server(), '/checks/look-up', user, { headers });
      expect(await response.json()).toEqual({ isBuilt: [false, true], name: user });
    });
  });

  test('the scope waits for after(), also a nested one and one that fails, and the response does not', async () => {
    const user = newUser();
    await read(server(), `/checks/later?gate=${user}`, user);
    await server().expectEvents(user, [`built ${user}`, 'after began']);
    await open(user);
    await server().expectEvents(user, [`built ${user}`, 'after began', `nested after ${user}`, `disposed ${user} ok`]);
    await expect.poll(server().output).toContain(`The task of ${user} failed`);
  });

  test('after() keeps the scope of withRequestScope', async () => {
    const user = newUser();
    expect(await read(server(), '/checks/after-wrapped', user)).toBe('sent');
    await server().expectEvents(user, [`built ${user}`, `after ${user}`, `disposed ${user} ok`]);
  });

  test('after() refuses a promise, and a caller without a request', async () => {
    expect(await read(server(), '/checks/after-promise')).toMatch(/^DI_USAGE: .*must be a function/);
    expect(await read(server(), '/checks/after-detached')).toMatch(/^DI_USAGE: after\(\) found no request/);
  });

  test("a disposer's failure is logged with its provider", async () => {
    expect((await send(server(), '/checks/disposer')).status).toBe(200);
    await expect.poll(server().output).toContain('"broken": cannot close');
  });

  test.each([
    ['redirect', 307, 'ok'],
    ['notFound', 404, 'ok'],
    ['error', 500, 'failed'],
  ])('%s in a factory gives the status %i, and the outcome is %s', async (by, status, outcome) => {
    const user = newUser();
    const response = await send(server(), `/checks/ends?by=${by}`, user);
    await response.text();
    expect(response.status).toBe(status);
    await server().expectEvents(user, [`built ${user}`, `disposed ${user} ${outcome}`]);
  });

  const BEYOND_GRACE_MS = 5500;
  const act = async (user, signal) => (await actionOf(server(), '/checks/leave')).fetch(user, {}, signal);
  test.each([
    ['route handler', (user, signal) => read(server(), '/checks/outlast', user, { signal }), BEYOND_GRACE_MS],
    ['server action', act, BEYOND_GRACE_MS],
    ['suspended component', (user, signal) => read(server(), '/checks/leave?slow', user, { signal }), 0],
  ])('a disconnect aborts the scope of a running %s, which keeps its services', async (_, request, workMs) => {
    const user = newUser();
    const client = new AbortController();
    const response = request(user, client.signal);
    await server().expectEvents(user, [`built ${user}`, 'waiting']);
    client.abort();
    await expect(response).rejects.toThrow('aborted');
    const aborted = [`built ${user}`, 'waiting', 'AbortError'];
    await server().expectEvents(user, aborted);
    await setTimeout(workMs);
    await open(user);
    await server().expectEvents(user, [...aborted, `used ${user}`, `disposed ${user} failed`]);
  });

  test('the scope closes when the client leaves in the middle of a download', async () => {
    const user = newUser();
    await (await send(server(), '/checks/download', user)).body.cancel();
    await server().expectEvents(user, [`built ${user}`, `disposed ${user} failed`]);
  });

  test('the scope closes when the client leaves a stream that cannot be cancelled', async () => {
    const user = newUser();
    const client = new AbortController();
    const response = read(server(), '/checks/news', user, { signal: client.signal });
    await server().expectEvents(user, [`built ${user}`, 'waiting']);
    client.abort();
    await expect(response).rejects.toThrow('aborted');
    await server().expectEvents(user, [`built ${user}`, 'waiting', `disposed ${user} failed`]);
  });

  test.each(['cache', 'cache-in-scope', 'cache-in-factory'])(
    'unstable_cache is refused a request service at /checks/%s',
    async (route) => {
      expect(await read(server(), `/checks/${route}`, newUser())).toMatch(/^refused: .*unstable_cache/);
    },
  );

  test('a detached scope works inside unstable_cache', async () => {
    expect(await read(server(), '/checks/cache-detached')).toBe('step');
  });

  test('a page or route with `revalidate` that uses a request service is rendered for each request', async () => {
    const ticket = async (path) => /[\da-f-]{36}/.exec((await read(server(), path)).split('[ticket:').at(-1))[0];
    for (const path of ['/checks/isr', '/checks/counter']) expect(await ticket(path)).not.toBe(await ticket(path));
  });

  test("a route with dynamic = 'force-static' is refused a request service", async () => {
    expect(await read(server(), '/checks/forced', newUser())).toMatch(/^DI_USAGE: .*force-static/);
  });

  test("a singleton's factory cannot read the cookies of its first user", async () => {
    expect(await read(server(), '/checks/singleton', newUser())).toContain('`cookies` was called outside a request');
  });

  test("the example's page and route share one pool", async () => {
    const user = newUser();
    expect(await read(server(), '/', user)).toContain('No notes yet.');
    expect(await read(server(), '/api/notes', user)).toBe('[]');
    expect((await send(server(), '/api/notes')).status).toBe(307);
    expect(server().count('pool opened')).toBe(1);
  });
}
