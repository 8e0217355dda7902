// Work that overlaps the end of a scope, or of the process.
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { expectThrow, gate, newProcess, tick } from './support.js';

let di;
beforeEach(async () => {
  di = await newProcess();
});

test('a request that closes while a singleton is being built does not spoil the order for later ones', async () => {
  const log = [];
  const scoped = (name, factory) => di.provide(factory, { scope: 'request', dispose: () => log.push(name) });
  const connection = scoped('connection', () => ({}));
  const { promise, open } = gate();
  const repository = di.provideAsync(() => promise.then(() => ({ connection })));
  const service = scoped('service', () => ({ loading: di.resolveAsync(repository) }));
  const serve = () =>
    di.runInScope('request', () => {
      di.resolve(service);
      di.resolve(connection);
    });
  await serve();
  open();
  await di.resolveAsync(repository);
  log.length = 0;
  await serve();
  expect(log).toEqual(['service', 'connection']);
});

test('a disposer that awaits and then calls shutdown() is answered at once, though no scope was ever opened', async () => {
  const log = [];
  const dispose = async () => {
    await tick();
    await di.shutdown({ timeoutMs: 100 });
    log.push('answered');
  };
  di.resolve(di.provide(() => ({}), { dispose }));
  await di.shutdown({ timeoutMs: 100 });
  expect(log).toEqual(['answered']);
});

describe('fresh, in work that has outlived its request', () => {
  const afterRequest = (work) => di.runInScopeSync('request', (scope) => scope).run(work);

  test('builds what needs no request, and the container disposes it', async () => {
    const dispose = vi.fn();
    const client = di.provide(() => ({ scope: di.currentScope().name }), { dispose });
    expect(afterRequest(() => di.fresh(client))).toEqual({ scope: 'singleton' });
    await di.shutdown();
    expect(dispose).toHaveBeenCalledOnce();
  });

  test('finds no request service', () => {
    const user = di.provide(() => ({ name: 'Ada' }), { scope: 'request' });
    const greeter = di.provide(() => ({ name: user.name }));
    afterRequest(() => expectThrow(() => di.fresh(greeter), 'DI_NO_SCOPE'));
  });
});
