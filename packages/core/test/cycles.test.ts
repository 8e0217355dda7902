import {
  currentScope,
  fresh,
  isBuilt,
  provide,
  provideAsync,
  resolve,
  resolveAsync,
  runInScope,
  runInScopeSync,
  tryResolve,
} from '@di/core';
import { expect, test, vi } from 'vitest';
import { expectError, expectRejection, expectThrow, rejection, tick } from './support.js';

const after = (name, factory, options) => provideAsync(() => tick().then(factory), { name, ...options });

test('services that hold each other work', () => {
  const even = provide(() => ({ odd, is: (n) => n === 0 || odd.is(n - 1) }));
  const odd = provide(() => ({ even, is: (n) => n !== 0 && even.is(n - 1) }));
  expect([even.is(10), even.odd.even.is(7)]).toEqual([true, false]);
});

test('factories that read each other give the path, and work once that is mended', () => {
  let loop = true;
  const app = provide(() => ({ n: a.n }), { name: 'app' });
  const a = provide(() => ({ n: b.n }), { name: 'a' });
  const b = provide(() => ({ n: loop ? a.n : 1 }), { name: 'b' });
  const error = expectThrow(() => app.n, 'DI_CYCLE', '"a" needs itself', 'app → a → b → a');
  expect([error.path, isBuilt(a), isBuilt(b)]).toEqual([['app', 'a', 'b', 'a'], false, false]);
  loop = false;
  expect(app.n).toBe(1);
});

test('the same provider in another scope is no cycle', () => {
  const step = provide(() => ({ depth: currentScope().name === 'inner' ? 0 : innerDepth() + 1 }), { scope: 'thread' });
  const innerDepth = () => runInScopeSync('inner', () => step.depth);
  expect(runInScopeSync('outer', () => step.depth)).toBe(1);
});

test('aliases that go round are a cycle', async () => {
  const a = provide(() => b, { name: 'a' });
  const b = provide(() => a, { name: 'b' });
  expect(expectThrow(() => a.x, 'DI_CYCLE').path).toEqual(['a', 'b', 'a']);
  expectThrow(() => tryResolve(a), 'DI_CYCLE');
  await expectRejection(resolveAsync(a), 'DI_CYCLE');
  expect(isBuilt(a)).toBe(false);
});

test('an async cycle gives the path', async () => {
  const app = after('app', () => resolveAsync(a));
  const a = after('a', () => resolveAsync(b));
  const b = provide(() => ({ n: a.n }), { name: 'b' });
  expect((await expectRejection(resolveAsync(app), 'DI_CYCLE')).path).toEqual(['app', 'a', 'b', 'a']);
});

test('an async factory that awaits itself, at once or later', async () => {
  const now = provideAsync(() => resolveAsync(now), { name: 'self' });
  const soon = after('self', () => resolveAsync(soon));
  for (const handle of [now, soon]) {
    expect((await expectRejection(resolveAsync(handle), 'DI_CYCLE')).path).toEqual(['self', 'self']);
  }
});

test('an async cycle that callers enter from every end', async () => {
  const ring = ['a', 'b', 'c'].map((name, i) => after(name, () => resolveAsync(ring[(i + 1) % 3])));
  for (const error of await Promise.all(ring.map((each) => rejection(resolveAsync(each))))) {
    expect(expectError(error, 'DI_CYCLE').path).toEqual(['a', 'b', 'c', 'a']);
  }
});

test('an async cycle through a scope that a factory opens', async () => {
  const db = after('db', () => runInScope('thread', () => tick().then(() => resolveAsync(db))));
  await expectRejection(resolveAsync(db), 'DI_CYCLE');
});

test('a diamond is no cycle', async () => {
  let runs = 0;
  const base = after('base', () => ({ n: ++runs }));
  const sides = ['left', 'right'].map((name) => after(name, () => resolveAsync(base)));
  const top = after('top', () => Promise.all(sides.map(resolveAsync)).then(([a, b]) => ({ n: a.n + b.n })));
  const results = await Promise.all([top, ...sides].map(resolveAsync));
  expect(results).toEqual([{ n: 2 }, { n: 1 }, { n: 1 }]);
});

test('async services that list each other in `uses` and only hold each other work', async () => {
  const a = after('a', () => ({ b, n: 1 }), { uses: () => [b] });
  const b = after('b', () => ({ a, n: 2 }), { uses: () => [a] });
  await Promise.all([resolveAsync(a), resolveAsync(b)]);
  expect([a.b.n, b.a.n]).toEqual([2, 1]);

  const owner = after('owner', async () => ({ helper: await resolveAsync(helper), n: 3 }));
  const helper = provide(() => ({ owner }), { uses: [owner] });
  expect((await resolveAsync(owner)).helper.owner.n).toBe(3);
});

test('work that a finished factory left behind may await that service', async () => {
  const db = provideAsync(async () => ({ warmed: tick().then(() => resolveAsync(db)) }));
  expect(await (await resolveAsync(db)).warmed).toBe(resolve(db));
});

test.each([
  ['sync', (below) => provide(() => ({ n: below.n + 1 }))],
  ['async', (below) => provideAsync(async () => ({ n: (await resolveAsync(below)).n + 1 }))],
])('a %s chain may be 500 deep, and no more', async (_, link) => {
  const chain = (length) => Array.from({ length }).reduce(link, { n: 0 });
  const error = await expectRejection(resolveAsync(chain(501)), 'DI_TOO_DEEP', '500', '…');
  expect([error.path.length, error.message.length < 500]).toEqual([501, true]);
  expect((await resolveAsync(chain(500))).n).toBe(500);
});

test('a warm-up that a finished factory started is no cycle', async () => {
  const logger = provide(() => ({ warmed: resolveAsync(cache) }));
  const cache = after('cache', async () => ({ db: await resolveAsync(db) }));
  const db = provideAsync(async () => {
    resolve(logger);
    return tick()
      .then(tick)
      .then(() => ({ n: 1 }));
  });
  await resolveAsync(db);
  expect(await logger.warmed).toEqual({ db: { n: 1 } });
});

test.each([
  ['lists it in `uses`', (repo) => provideAsync(async () => ({}), { uses: () => [repo()] })],
  ['is its alias, and has `uses`', (repo) => provide(repo, { uses: [after('slow', () => ({}))] })],
  ['awaits it', (repo) => after('audit', () => resolveAsync(repo()))],
])('the leftover work of a failed factory does not restart it through a service that %s', async (_, defineAudit) => {
  let runs = 0;
  const audit = defineAudit(() => repo);
  const repo = provideAsync(async () =>
    ++runs > 20 ? {} : Promise.all([Promise.reject('down'), resolveAsync(audit)]),
  );
  expect(await rejection(resolveAsync(repo))).toBe('down');
  await tick().then(tick).then(tick);
  expect(runs).toBe(1);
});

test('a factory that fails may schedule its own retry', async () => {
  let retry;
  const db = provideAsync(async () => {
    if (retry) return { up: true };
    retry = tick().then(() => resolveAsync(db));
    throw 'down';
  });
  await rejection(resolveAsync(db));
  expect(await retry).toEqual({ up: true });
});

test('work that a failed factory starts later cannot start it again through another', async () => {
  let leftover;
  const factory = vi.fn(async () => {
    leftover ??= tick().then(() => resolveAsync(audit));
    throw 'down';
  });
  const repo = provideAsync(factory);
  const audit = provideAsync(() => resolveAsync(repo));
  await rejection(resolveAsync(repo));
  await expectRejection(leftover, 'DI_CYCLE');
  expect(factory).toHaveBeenCalledOnce();
});

test('a service that only lists a failing factory in `uses` is still built for it', async () => {
  const audit = provideAsync(async () => ({}), { uses: () => [repo] });
  const repo = provideAsync(() => {
    resolveAsync(audit);
    return JSON.parse('');
  });
  await rejection(resolveAsync(repo));
  await tick();
  expect(isBuilt(audit)).toBe(true);
});

test('a warm-up may make a fresh instance of the service that started it', async () => {
  const warmUp = provideAsync(() => tick().then(() => ({ copy: fresh(service) })));
  const service = provide(
    vi.fn(() => ({ isCopy: true })).mockImplementationOnce(() => ({ ready: resolveAsync(warmUp) })),
  );
  expect(await service.ready).toEqual({ copy: { isCopy: true } });
});

test("a detached scope that a singleton's factory opens from a scope of its own is still that factory's work", async () => {
  const job = () => runInScope('job', () => resolveAsync(service), { detached: true });
  const service = provideAsync(() => runInScope('request', job));
  await expectRejection(resolveAsync(service), 'DI_CYCLE');
});
