import assert from 'node:assert/strict';

/** Checks a server of service.js at `origin`. */
export async function visit(origin) {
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
