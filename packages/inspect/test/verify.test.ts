import {
  createContainer,
  currentScope,
  type DiError,
  decorate,
  fresh,
  isBuilt,
  provide,
  provideAsync,
  provideFamily,
  resolve,
  resolveAsync,
  runInScope,
  supply,
  token,
} from '@di/core';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { verify } from '../src/index.js';
import * as services from './services.js';

const never = () => new Promise<never>(() => {});
const fails = (message: string) => (): object => {
  throw new Error(message);
};
const failureOf = (result: Promise<unknown>) =>
  result.then(
    () => expect.unreachable('verify passed'),
    (error: DiError) => error,
  );
const codesOf = (failure: DiError) =>
  failure.errors.map((error) => (error as DiError).code ?? (error as Error).message).sort();
const { user } = services;
const greeting = provide(() => ({ text: `Hello ${user.id}` }), { name: 'greeting', scope: 'request' });
const scopes = { request: () => supply(user, { id: 'alice' }) };

afterEach(() => void vi.useRealTimers());

test('sound wiring gives the whole graph, and leaves the live container alone', async () => {
  const { nodes, edges } = await verify([services, greeting], { scopes });
  expect(nodes.map(({ state }) => state)).toEqual(Array(5).fill('built'));
  expect(edges).toHaveLength(4);
  expect(Object.values(services).some(isBuilt)).toBe(false);
});

describe('faults', () => {
  test('all kinds come in one rejection', async () => {
    const a: { n: number } = provide(() => ({ n: b.n }), { name: 'a' });
    const b: { n: number } = provide(() => ({ n: a.n }), { name: 'b' });
    const failure = await failureOf(
      verify({
        a,
        b,
        greeting,
        captive: provide(() => ({ id: user.id })),
        early: provide(() => ({ url: services.db.url })),
        empty: provide(() => null as unknown as object),
        broken: provide(fails('no disk')),
        unlisted: provide(() => ({}), { uses: () => [undefined as never] }),
        leaky: provide(() => ({}), { dispose: fails('no close') }),
      }),
    );
    expect(failure.code).toBe('DI_VERIFY');
    expect(codesOf(failure)).toEqual([
      'DI_CYCLE',
      'DI_INVALID_INSTANCE',
      'DI_NOT_READY',
      'DI_NOT_SUPPLIED',
      'DI_NO_SCOPE',
      'DI_USAGE',
      'no close',
      'no disk',
    ]);
    for (const text of [
      '8 faults',
      '- a, b: [DI_CYCLE]',
      '- broken: no disk',
      '- unlisted: ',
      '- disposal: no close',
      'option `scopes`',
    ]) {
      expect(failure.message).toContain(text);
    }
  });

  test('one cause stands once, with all that it broke', async () => {
    const db = provideAsync<object>(() =>
      Promise.reject(Object.assign(new AggregateError([]), { code: 'ECONNREFUSED' })),
    );
    const repo = provide(() => ({}), { uses: [db] });
    const failure = await failureOf(verify({ db, repo }));
    expect(failure.message).toBe('verify() found 1 fault:\n- db, repo: ECONNREFUSED');
  });

  test('two singletons that read one request service are two faults', async () => {
    const captive = (name: string) => provide(() => ({ id: user.id }), { name });
    expect(codesOf(await failureOf(verify([captive('a'), captive('b')], { scopes })))).toEqual([
      'DI_NO_SCOPE',
      'DI_NO_SCOPE',
    ]);
  });

  test('a provider that is only held, and not exported, is built too', async () => {
    const hidden = provide(fails('hidden'), { scope: 'job' });
    expect(codesOf(await failureOf(verify(provide(() => ({ hidden })))))).toEqual(['hidden']);
  });

  test('a decorator is part of the wiring', async () => {
    const service = provide(() => ({}));
    decorate(service, fails('bad decorator'));
    expect(codesOf(await failureOf(verify(service)))).toEqual(['bad decorator']);
  });

  test.each([undefined, 'text', Object.create(null)])('whatever is thrown is a fault: %o', async (thrown) => {
    expect((await failureOf(verify(provideAsync<object>(() => Promise.reject(thrown))))).errors).toEqual([thrown]);
  });

  test('an alias of a request service is no fault, and a circle of aliases is', async () => {
    await expect(
      verify(
        provide(() => greeting),
        { scopes },
      ),
    ).resolves.toMatchObject({ nodes: { length: 3 } });
    const a: object = provide(() => b, { name: 'a' });
    const b: object = provide(() => a, { name: 'b' });
    expect(codesOf(await failureOf(verify(a)))).toEqual(['DI_CYCLE']);
  });
});

describe('async providers that are missing from `uses`', () => {
  const db = provideAsync(async () => ({ url: '' }), { name: 'db' });
  const slow = provideAsync(() => new Promise<object>((done) => setImmediate(done, {})));
  const lucky = provide(() => ({ url: db.url }), { uses: [slow] });

  test('are found even when they happen to be ready', async () => {
    expect((await failureOf(verify({ db, lucky }))).errors).toMatchObject([
      { code: 'DI_NOT_READY', path: ['lucky', 'db'] },
    ]);
  });

  test('are fine when start-up readies them, or something in `uses` does', async () => {
    await expect(verify({ db, lucky }, { setup: () => resolveAsync(db) })).resolves.toBeDefined();
    const migrated = provideAsync(async () => ({ db: await resolveAsync(db) }));
    await expect(verify([db, provide(() => ({ url: db.url }), { uses: [migrated] })])).resolves.toBeDefined();
  });
});

describe('scopes', () => {
  const transaction = provide(() => ({ by: user.id }), { scope: 'thread' });

  test('they are apart unless `within` nests them', async () => {
    expect(codesOf(await failureOf(verify(transaction, { scopes })))).toEqual(['DI_NO_SCOPE']);
    await expect(verify(transaction, { scopes, within: { thread: 'request' } })).resolves.toBeDefined();
  });

  test('an outer scope is set up before an inner one', async () => {
    const seen: string[] = [];
    await verify(transaction, {
      scopes: { thread: () => seen.push(user.id), ...scopes },
      within: { thread: 'request' },
    });
    expect(seen).toEqual(['alice']);
  });

  test("the caller's request is not seen", async () => {
    await runInScope('request', async () => {
      supply(user, { id: 'bob' });
      expect(codesOf(await failureOf(verify(greeting)))).toEqual(['DI_NOT_SUPPLIED']);
    });
  });

  test('all is disposed once, dependents first, after a fault too', async () => {
    const log: string[] = [];
    const pool = provide(() => ({}), { dispose: () => log.push('pool') });
    const repo = provide(() => ({ pool }), { dispose: () => log.push('repo') });
    const unit = provide(() => ({ repo }), { scope: 'job', dispose: (_, { ok }) => log.push(`unit ${ok}`) });
    await verify(unit);
    expect(log.splice(0)).toEqual(['unit true', 'repo', 'pool']);
    expect(codesOf(await failureOf(verify([unit, provide(fails('broken'))])))).toEqual(['broken']);
    expect(log).toEqual(['unit false', 'repo', 'pool']);
  });

  test("a scope's failed disposer and failed set-up are faults", async () => {
    const unit = provide(() => ({}), { scope: 'job', dispose: fails('no close') });
    const failure = await failureOf(verify(unit, { scopes: { job: fails('no job') } }));
    expect(failure.message).toContain('- scopes.job: no job\n- disposal: no close');
  });

  test('a failed disposal names its providers', async () => {
    const closing = (name, dispose, scope) => provide(() => ({}), { name, dispose, scope });
    const { message } = await failureOf(
      verify([
        closing('queue', fails('no close')),
        closing('unit', fails('no close'), 'job'),
        closing('file', fails('no close\nat all')),
        closing('odd', () => Promise.reject(404)),
      ]),
    );
    expect(message.split('\n- ').slice(1).sort()).toEqual([
      'disposal: 404 (from "odd")',
      'disposal: no close\n  at all (from "file")',
      'disposal: no close (from "unit", "queue")',
    ]);
  });
});

describe('overrides and sharing', () => {
  const smtp = provide(fails('real smtp'), { name: 'smtp' });

  test('`setup` overrides providers and supplies singleton tokens', async () => {
    const settings = token<{ from: string }>('settings');
    const { nodes } = await verify(
      provide(() => ({ from: settings.from, smtp })),
      {
        async setup(container) {
          await Promise.resolve();
          container.override(smtp, {});
          supply(settings, { from: 'me' });
        },
      },
    );
    expect(nodes.filter(({ overridden }) => overridden)).toMatchObject([{ name: 'smtp' }]);
  });

  test('nothing is built after `setup` has failed', async () => {
    expect(codesOf(await failureOf(verify(smtp, { setup: fails('no fakes') })))).toEqual(['no fakes']);
  });

  test("the caller's override is not lost in silence", async () => {
    await using outer = createContainer();
    outer.override(smtp, {});
    await expect(outer.run(() => verify(smtp))).rejects.toMatchObject({ code: 'DI_USAGE', path: ['smtp'] });
    await expect(outer.run(() => verify(smtp, { share: [smtp] }))).resolves.toBeDefined();
  });

  test('a shared singleton and its dependencies are built once, outside, and stay open', async () => {
    const dispose = vi.fn();
    const connect = vi.fn(() => ({}));
    const socket = provide(connect, { dispose });
    const pool = provide(() => ({ socket: resolve(socket) }), { dispose });
    await using outer = createContainer();
    await outer.run(() => verify(pool, { share: [pool] }));
    expect(outer.run(() => isBuilt(pool))).toBe(true);
    expect(connect).toHaveBeenCalledOnce();
    expect(dispose).not.toHaveBeenCalled();
  });
});

describe('it never hangs', () => {
  async function timedOut(...args: Parameters<typeof verify>) {
    vi.useFakeTimers();
    const failure = failureOf(verify(...args));
    await vi.runAllTimersAsync();
    return failure;
  }

  test('on a factory, which is named beside the other faults while the rest is disposed', async () => {
    const dispose = vi.fn();
    const failure = await timedOut({
      stuck: provideAsync<object>(never),
      stuckJob: provideAsync<object>(never, { scope: 'job' }),
      broken: provide(fails('broken')),
      fine: provide(() => ({}), { dispose }),
    });
    expect(codesOf(failure)).toEqual(['DI_TIMEOUT', 'broken']);
    expect(failure.message).toContain('- stuck, stuckJob: [DI_TIMEOUT] Not done after 10000 ms');
    expect(dispose).toHaveBeenCalledOnce();
  });

  test.each([
    ['setup', { setup: never }],
    ['scopes.request', { scopes: { request: never } }],
  ])('on %s', async (where, options) => {
    expect((await timedOut(services, options)).message).toContain(`- ${where}: [DI_TIMEOUT]`);
  });

  test('on a disposer, or on work that a factory left', async () => {
    expect((await timedOut(provide(() => ({}), { name: 'pool', dispose: never }))).message).toContain(
      'the disposer of "pool"',
    );
    const busy = provide(() => {
      currentScope().waitUntil(never());
      return {};
    });
    expect((await timedOut(busy)).message).toContain('waitUntil work');
  });

  test('on an async cycle', async () => {
    const a: object = provideAsync(async () => ({ b: await resolveAsync(b) }), { name: 'a' });
    const b: object = provideAsync(async () => ({ a: await resolveAsync(a) }), { name: 'b' });
    expect(codesOf(await failureOf(verify([a, b])))).toEqual(['DI_CYCLE']);
  });

  test('on a family without end', async () => {
    const page: (n: number) => object = provideFamily((n: number) => ({ next: page(n + 1) }));
    expect(codesOf(await failureOf(verify(page(0))))).toEqual(['DI_TOO_DEEP']);
  }, 30_000);

  test('what a factory makes after the time limit is disposed, and nothing more is built', async () => {
    const [dispose, build] = [vi.fn(), vi.fn(() => ({}))];
    const late = () => new Promise<object>((done) => setTimeout(done, 60_000, { next: provide(build) }));
    await timedOut(provideAsync(late, { dispose }));
    await timedOut(provide(build), { setup: late });
    expect(dispose).toHaveBeenCalledOnce();
    expect(build).not.toHaveBeenCalled();
  });

  test('and leaves no timer behind', async () => {
    vi.useFakeTimers();
    await verify(services);
    expect(vi.getTimerCount()).toBe(0);
  });
});

test.each([
  [{ timeout: 1 }, 'no option "timeout"'],
  [{ timeoutMs: Number.POSITIVE_INFINITY }, 'finite'],
  [{ scopes: ['request'] }, '"scopes"'],
  [{ within: { a: 'b', b: 'a' } }, 'inside itself'],
  [{ share: [greeting] }, 'only singletons'],
  [services, 'in a list'],
  [services.config, 'in a list'],
])('bad options are refused: %#', async (options, text) => {
  await expect(verify(services, options as never)).rejects.toMatchObject({
    code: 'DI_USAGE',
    message: expect.stringContaining(text),
  });
});

describe('a provider that reads a request service', () => {
  const session = provide(() => ({ id: 1 }), { scope: 'request', name: 'session' });
  const part = provide(() => ({ id: session.id }), { name: 'part' });
  const whole = provide(() => ({ part: fresh(part) }), { name: 'whole' });
  const page = provide(() => ({ part: fresh(part) }), { scope: 'request', name: 'page' });
  const book = provide(() => ({ whole: fresh(whole) }), { scope: 'request', name: 'book' });

  test('passes if a request service builds it with fresh, at any depth and whether or not it is a source', async () => {
    expect(await verify(page)).toMatchObject({
      nodes: [{ name: 'page' }, { name: 'part' }],
      edges: [{ from: 0, to: 1 }],
    });
    for (const sources of [{ part, page }, { book }, { part, whole, book }]) await verify(sources);
  });

  test.each([
    ['nothing builds it with fresh', provide(() => ({})), part],
    ['a singleton does', page, whole],
    ['a factory also reads its handle', page, provide(() => ({ id: part.id }), { scope: 'request' })],
    ['a field also holds its handle', page, provide(() => ({ part }), { scope: 'request' })],
  ])('fails if %s', async (_name, ...sources) => {
    expect(codesOf(await failureOf(verify(sources)))).toEqual(['DI_NO_SCOPE']);
  });
});
