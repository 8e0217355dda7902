import assert from 'node:assert/strict';

function clientOf(origin) {
  const get = (path, name, options) => fetch(`${origin}${path}?name=${name}`, options);
  const text = async (path, name) => (await get(path, name)).text();
  // Disposers run after the client has its answer, so it has to ask until they have.
  const outcomesOf = async (name) => {
    for (const end = Date.now() + 20_000; Date.now() < end; ) {
      const outcomes = JSON.parse(await text('/closed', name));
      if (outcomes.length > 0) return outcomes;
      await new Promise((done) => setTimeout(done, 10));
    }
    throw new Error(`The session of ${name} was never disposed.`);
  };
  return { get, text, outcomesOf };
}

/** Checks a server of service.js at `origin`. */
export async function visit(origin) {
  const { get, text, outcomesOf } = clientOf(origin);
  await Promise.all(
    Array.from({ length: 10 }, async (_, index) => {
      assert.equal(await text('/greet', `a${index}`), `Hello, a${index}`);
      assert.equal(await text('/stream', `b${index}`), `b${index}\n`.repeat(3));
      assert.deepEqual([await outcomesOf(`a${index}`), await outcomesOf(`b${index}`)], [[true], [true]]);
    }),
  );

  const leave = new AbortController();
  await (await get('/endless', 'gone', { signal: leave.signal })).body.getReader().read();
  leave.abort();
  assert.deepEqual(await outcomesOf('gone'), [false]);
}

/** Checks, as well, that Hono's bodies in memory go out as they would with no adapter. */
export async function visitHono(origin) {
  await visit(origin);
  const { get } = clientOf(origin);
  for (const [path, type, length] of [
    ['/text', 'text/plain', 3],
    ['/json', 'application/json', 150_002],
  ]) {
    const response = await get(path, 'ada', { headers: { 'accept-encoding': 'identity' } });
    assert.equal(response.headers.get('content-type').split(';')[0], type);
    assert.equal(response.headers.get('content-length'), String(length));
    assert.equal((await response.text()).length, length);
  }
}

/** Checks that a WebSocket has its request's services until it closes. */
export async function visitChat(origin) {
  const { text, outcomesOf } = clientOf(origin);
  const socket = new WebSocket(`${origin.replace('http', 'ws')}/chat?name=eve`);
  const next = (type) =>
    new Promise((resolve, reject) => Object.assign(socket, { [`on${type}`]: resolve, onerror: reject }));
  await next('open');
  for (const _ of [1, 2]) {
    socket.send('Who am I?');
    assert.equal((await next('message')).data, 'eve');
    assert.equal(await text('/closed', 'eve'), '[]');
  }
  socket.onerror = null;
  socket.close(1000);
  assert.deepEqual(await outcomesOf('eve'), [true]);
}
