import { AsyncLocalStorage } from 'node:async_hooks';
import { expect, test, vi } from 'vitest';
import { anotherCopy, expectRejection, newProcess, RUNTIME, thrown } from './support.js';

test('a program with only sync singletons leaves the async context off until it shuts down', async () => {
  const { provide, shutdown, runInScopeSync } = await newProcess();
  const run = vi.spyOn(AsyncLocalStorage.prototype, 'run');
  const dispose = vi.fn();
  const config = provide(() => ({ port: 1 }), { dispose });
  expect(provide(() => ({ port: config.port })).port).toBe(1);
  // This is one of the short cuts, so it also shows that the second run of the tests has them off.
  expect(run.mock.calls.length).toBe(process.env.SHORT_CUTS === 'off' ? 2 : 0);
  await shutdown();
  expect(dispose).toHaveBeenCalledOnce();
  expect(thrown(() => runInScopeSync('job', () => {})).code).toBe('DI_CLOSED');
});

test('a built singleton reads the context once', async () => {
  const { provide } = await newProcess();
  const config = provide(() => ({ port: 1 }));
  expect(config.port).toBe(1);
  const getStore = vi.spyOn(AsyncLocalStorage.prototype, 'getStore');
  const port = config.port;
  expect([getStore.mock.calls.length, port]).toEqual([1, 1]);
});

test('two copies share scopes, handles, overrides and errors', async () => {
  const first = await newProcess();
  const second = await anotherCopy();
  expect(second.provide).not.toBe(first.provide);
  const user = first.token('user', { scope: 'request' });
  const greeter = second.provide(() => ({ greet: () => user.name }));
  expect(
    second.runInScopeSync('request', () => {
      first.supply(user, { name: 'a' });
      return greeter.greet();
    }),
  ).toBe('a');
  expect(thrown(() => user.name)).toBeInstanceOf(second.DiError);
  await using container = second.createContainer();
  container.run(() => first.currentContainer().override(user, { name: 'fake' }));
  expect(container.run(() => greeter.greet())).toBe('fake');
  expect(Object.isSealed(globalThis[RUNTIME])).toBe(true);
  expect(Object.prototype.propertyIsEnumerable.call(globalThis, RUNTIME)).toBe(false);
});

test('copies that cannot work together say so', async () => {
  await newProcess();
  globalThis[RUNTIME].layout = 'another layout';
  await expectRejection(anotherCopy(), 'DI_USAGE', 'Two copies', 'another layout', 'server layout');
});

test('the state that copies of one layout share keeps its names', async () => {
  const di = await newProcess();
  const make = () => ({ on() {}, [Symbol.dispose]() {} });
  const [service, memberOf] = [di.provide(make, { key: 'a' }), di.provideFamily(make, { key: 'a' })];
  for (const each of [service, memberOf(1)]) di.decorate(each, (inner) => inner);
  di.collection('list', { key: 'a' });
  di.token('user');
  di.provide(make, { external: true }).on(() => {});
  await di.refresh(service);
  di.currentScope().outlives('request');
  await di.createContainer({ processWide: true }).close();
  await di.shutdown();
  const { features } = globalThis[RUNTIME];
  expect([...features.keys()].sort()).toEqual([
    'callbacks',
    'closed by default',
    'collections',
    'decorated members',
    'decorators',
    'families',
    'keyed collection',
    'keyed family',
    'keyed provider',
    'outlived names',
    'refresh',
    'replacements',
    'unscoped tokens',
  ]);
});
