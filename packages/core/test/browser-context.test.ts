// The browser's context in place of Node's. The real bundle is tested in Chromium by `npm run test:compat`.
import {
  createContainer,
  currentScope,
  openScope,
  provide,
  provideAsync,
  resolveAsync,
  runInScope,
  runInScopeSync,
} from '@di/core';
import { expect, test, vi } from 'vitest';
import { expectRejection, expectThrow, gate, newProcess, tick } from './support.js';

vi.mock('../src/platform/async-context.js', () => import('../src/platform/async-context.browser.js'));

const config = provide(() => ({ by: 'real' }));
const cart = provide(() => ({ by: config.by }), { scope: 'request' });
const db = provideAsync(() => tick().then(() => ({ by: config.by })));

test('singletons, async providers and sync scopes work', async () => {
  expect([(await resolveAsync(db)).by, runInScopeSync('request', () => cart.by)]).toEqual(['real', 'real']);
  expect(await currentScope().run(async () => config.by)).toBe('real');
});

test('overrides work in a process-wide container, also for what was read after an await', async () => {
  const first = createContainer({ processWide: true });
  await createContainer({ processWide: true }).close();
  expect((await first.run(() => resolveAsync(db))).by).toBe('real');
  first.override(config, { by: 'fake' });
  expect((await resolveAsync(db)).by).toBe('fake');
  await first.close();
  expect(config.by).toBe('real');
});

test('what would need async context is refused', async () => {
  const refused = (fn) => expectThrow(fn, 'DI_USAGE', 'needs async context');
  const body = vi.fn();
  await expectRejection(runInScope('request', body), 'DI_USAGE', 'runInScope() needs async context');
  refused(() => createContainer());
  refused(() => provide(body, { scope: 'thread' }).x);
  await using scope = openScope('request');
  refused(() => scope.run(async () => body()));
  refused(scope.bind(tick));
  expect([scope.bind((n) => cart.by + n)(1), body.mock.calls]).toEqual(['real1', []]);
  const [scoped] = scope.run(() => [resolveAsync(provideAsync(body, { scope: 'request' }))]);
  await expectRejection(scoped, 'DI_USAGE', 'async factory');
  await using older = createContainer({ processWide: true });
  await using _newer = createContainer({ processWide: true });
  refused(() => older.run(body));
});

test('a container cannot take over while an async factory runs', async () => {
  const { promise, open } = gate();
  const ready = resolveAsync(provideAsync(() => promise));
  expectThrow(() => createContainer({ processWide: true }), 'DI_USAGE', 'while an async factory runs');
  open({});
  await ready;
});

test('a cycle of async factories is found through `uses`', async () => {
  const a = provideAsync(() => resolveAsync(b));
  const b = provideAsync(() => resolveAsync(a), { uses: [config] });
  await expectRejection(resolveAsync(a), 'DI_CYCLE');
});

test('a callback that has lost its scope gets an error', async () => {
  const [later] = runInScopeSync('request', () => [tick().then(() => cart.by)]);
  await expectRejection(later, 'DI_NO_SCOPE');
});

test('a refusal names what needed the async context', async () => {
  expectThrow(() => createContainer(), 'DI_USAGE', 'container that is not process-wide');
  expectThrow(() => provide(() => ({}), { scope: 'thread' }).x, 'DI_USAGE', "'thread' service outside a scope");
  await using scope = openScope('request');
  expectThrow(() => scope.run(tick), 'DI_USAGE', 'Async work in a scope');
  await using older = createContainer({ processWide: true });
  await using _newer = createContainer({ processWide: true });
  expectThrow(() => older.run(() => {}), 'DI_USAGE', 'not the process-wide one');
});

test('a container may take over while waitUntil work runs, and a plain fake may be awaited in a scope', async () => {
  const { promise, open } = gate();
  currentScope().waitUntil(promise);
  await using container = createContainer({ processWide: true });
  open();
  container.overrideWith(cart, () => ({ by: 'fake' }));
  await using scope = openScope('request');
  const [ready] = scope.run(() => [resolveAsync(cart)]);
  expect(await ready).toEqual({ by: 'fake' });
});

test('a callback that has lost its scope gets the singletons, and isolated factories still run', async () => {
  const di = await newProcess();
  di.isolateFactories();
  const settings = di.provide(() => ({ n: 1 }));
  const [later] = di.runInScopeSync('request', () => [tick().then(() => settings.n)]);
  expect(await later).toBe(1);
});
