import assert from 'node:assert/strict';

/** Checks that two copies of @di/core act as one. */
export const meeting = (a, b) => ({
  'they are two copies'() {
    assert.notEqual(a.provide, b.provide);
  },

  'each knows the handles of the other'() {
    const list = a.provide(() => new Set());
    assert.ok(b.isHandle(list));
    assert.equal(b.resolve(list), a.resolve(list));
  },

  async "a scope of one owns and disposes the other's instances"() {
    const closed = [];
    const user = a.token('user', { scope: 'request' });
    const session = a.provideAsync(async () => ({ name: user.name }), {
      scope: 'request',
      dispose: ({ name }) => closed.push(name),
    });
    const visit = (name) =>
      b.runInScope('request', async (scope) => {
        b.supply(user, { name });
        await b.resolveAsync(session);
        assert.equal(a.currentScope(), scope);
        return session.name;
      });
    assert.deepEqual(await Promise.all([visit('Ada'), visit('Bob')]), ['Ada', 'Bob']);
    assert.deepEqual(closed.sort(), ['Ada', 'Bob']);
  },

  async "an override by one reaches the other's built handle"() {
    const clock = a.provide(() => ({ now: 0 }));
    assert.equal(clock.now, 0);
    const container = b.createContainer();
    container.run(() => a.currentContainer().override(clock, { now: 1 }));
    assert.equal(await container.run(() => Promise.resolve().then(() => clock.now)), 1);
    await container.close();
  },

  "an error of one is the other's DiError"() {
    assert.throws(
      () => a.token('missing').value,
      (error) => error instanceof b.DiError,
    );
  },

  async "shutdown by one disposes the other's singletons"() {
    let disposed = 0;
    a.resolve(a.provide(() => ({}), { dispose: () => disposed++ }));
    await b.shutdown();
    assert.equal(disposed, 1);
  },
});
