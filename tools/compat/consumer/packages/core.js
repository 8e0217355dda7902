import assert from 'node:assert/strict';
import { EventEmitter } from 'node:events';
import {
  createContainer,
  currentScope,
  DiError,
  isBuilt,
  provide,
  provideAsync,
  providerInfo,
  resolve,
  resolveAsync,
  runInScope,
  runInScopeSync,
  start,
  supply,
  token,
} from '@di/core';

const user = token('user', { scope: 'request' });
const greeter = provide(() => ({ greet: () => `Hello, ${user.name}` }));
const as = (name, body) =>
  runInScope('request', (scope) => {
    supply(user, { name });
    return body(scope);
  });

/** The ways in which work goes on later. Each calls `fn` back and gives its result. */
const hops = {
  'a promise': (fn) => Promise.resolve().then(fn),
  'a timer': (fn) => new Promise((done) => setTimeout(() => done(fn()))),
  'an immediate': (fn) => new Promise((done) => setImmediate(() => done(fn()))),
  'a microtask': (fn) => new Promise((done) => queueMicrotask(() => done(fn()))),
  'native async work': (fn) => crypto.subtle.digest('SHA-256', new Uint8Array(1000)).then(fn),
  'an async generator': async (fn) => {
    async function* later() {
      await hops['a timer'](() => {});
      yield fn();
    }
    return (await later().next()).value;
  },
};

const isolation = Object.entries(hops).map(([hop, after]) => [
  `concurrent requests keep their own instances across ${hop}`,
  async () => {
    const names = Array.from({ length: 50 }, (_, index) => `user ${index}`);
    const greetings = await Promise.all(names.map((name) => as(name, () => after(() => greeter.greet()))));
    assert.deepEqual(
      greetings,
      names.map((name) => `Hello, ${name}`),
    );
  },
]);

export default {
  ...Object.fromEntries(isolation),

  'a handle builds at first use and acts as its instance'() {
    const map = provide(() => new Map([['a', 1]]));
    const list = provide(() => Object.freeze([1, 2]), { kind: 'array' });
    const double = provide(() => (n) => n * 2, { kind: 'function' });
    assert.equal(isBuilt(map), false);
    assert.deepEqual([...map], [['a', 1]]);
    assert.ok(map instanceof Map && Array.isArray(list));
    assert.equal(JSON.stringify(list.map(double)), '[2,4]');
  },

  'a provider is named after the place of its definition'() {
    assert.match(providerInfo(provide(() => ({}))).name, /^(core|main)\.[cm]?js:\d+$/);
  },

  'a request service outside a request is an error that names it'() {
    assert.throws(greeter.greet, (error) => error instanceof DiError && error.name === 'DiError');
    assert.throws(greeter.greet, { code: 'DI_NO_SCOPE', path: ['user'] });
  },

  async 'a bound listener stays in its request, whoever emits'() {
    const events = new EventEmitter();
    const heard = [];
    await as('Ada', async (scope) => {
      events.on(
        'ping',
        scope.bind(() => heard.push(user.name)),
      );
      await as('Bob', () => events.emit('ping'));
    });
    assert.deepEqual(heard, ['Ada']);
  },

  async 'an async factory runs once, outside the request that asked'() {
    const scopes = [];
    const pool = provideAsync(() => hops['a timer'](() => ({ id: scopes.push(currentScope().name) })));
    const [first, second] = await Promise.all(['Ada', 'Bob'].map((name) => as(name, () => resolveAsync(pool))));
    assert.equal(first, second);
    assert.deepEqual(scopes, ['singleton']);
  },

  async 'async factories that read each other after an await are a cycle'() {
    const a = provideAsync(() => hops['a timer'](() => resolveAsync(b)), { name: 'a' });
    const b = provideAsync(() => hops['a timer'](() => resolveAsync(a)), { name: 'b' });
    await assert.rejects(resolveAsync(a), { code: 'DI_CYCLE', path: ['a', 'b', 'a'] });
  },

  async 'closing waits for work, then disposes dependents first by their own symbols'() {
    const log = [];
    const db = provide(() => ({ [Symbol.dispose]: () => log.push('db') }), { scope: 'request' });
    const repo = provide(() => ({ db, [Symbol.asyncDispose]: () => hops['a timer'](() => log.push('repo')) }), {
      scope: 'request',
    });
    await as('Ada', (scope) => {
      resolve(repo.db);
      scope.waitUntil(hops['a timer'](() => log.push('work')));
    });
    assert.deepEqual(log, ['work', 'repo', 'db']);
  },

  async 'work that outlives its scope gets an error'() {
    const session = provide(() => ({ id: 1 }), { scope: 'job' });
    const { late } = runInScopeSync('job', () => ({ late: hops['a promise'](() => session.id) }));
    await assert.rejects(late, { code: 'DI_CLOSED' });
  },

  async 'start builds what is eager and what it is given, and reports each failure'() {
    const built = [];
    const failure = new Error('No address');
    const subscriber = provide(() => ({ id: built.push('subscriber') }), { eager: true });
    const pool = provideAsync(() => hops['a timer'](() => ({ id: built.push('pool') })));
    const broken = provideAsync(() => Promise.reject(failure));
    const container = createContainer();
    await assert.rejects(
      container.run(() => start({ pool, broken })),
      { code: 'DI_START', errors: [failure] },
    );
    assert.deepEqual(built, ['subscriber', 'pool']);
    await container.close();
    // Later checks open requests in the default container, which would warn of the subscriber.
    await start();
    assert.ok(isBuilt(subscriber));
  },

  async "a scope's override reaches no other request, and late work does not get the original"() {
    const mailer = provide(() => ({ kind: 'real' }));
    const kindSoon = () => hops['a timer'](() => mailer.kind);
    const dryRun = as('Ada', (scope) => {
      scope.override(mailer, { kind: 'preview' });
      return kindSoon();
    });
    assert.deepEqual(await Promise.all([dryRun, as('Bob', kindSoon)]), ['preview', 'real']);
    const { late } = runInScopeSync('job', (scope) => {
      scope.override(mailer, { kind: 'preview' });
      return { late: hops['a promise'](() => mailer.kind) };
    });
    await assert.rejects(late, { code: 'DI_CLOSED' });
  },

  async 'factories and disposers are traced, where the runtime has diagnostics channels'() {
    const channels = globalThis.process?.getBuiltinModule?.('node:diagnostics_channel');
    const names = ['build:start', 'build:asyncEnd', 'dispose:start', 'dispose:asyncEnd'];
    const seen = [];
    const listeners = names.map((name) => [`tracing:di.${name}`, (message) => seen.push([name, { ...message }])]);
    const cart = provide(() => ({}), { name: 'cart', scope: 'request', dispose: () => {} });
    for (const [name, listener] of listeners) channels?.subscribe(name, listener);
    await as('Ada', () => resolve(cart));
    for (const [name, listener] of listeners) channels?.unsubscribe(name, listener);
    assert.deepEqual(seen, channels ? names.map((name) => [name, { name: 'cart', scope: 'request' }]) : []);
  },

  async 'shutdown aborts open scopes and waits for them'() {
    const container = createContainer();
    const job = container.run(() =>
      runInScope('job', ({ signal }) => new Promise((done) => signal.addEventListener('abort', () => done('aborted')))),
    );
    await container.shutdown();
    assert.equal(await job, 'aborted');
  },
};
