import { AsyncLocalStorage } from 'node:async_hooks';
import { expect, test } from 'vitest';
import { expectThrow, newProcess, tick } from './support.js';

const trace = new AsyncLocalStorage();
const look = () => ({ later: tick().then(() => trace.getStore()) });

async function contextsOfFactories(di) {
  const handles = [di.provide(look), di.provideAsync(async () => look()), di.provide(look, { scope: 'request' })];
  const made = await trace.run('first', async () => [
    di.resolve(di.provide(look)),
    ...(await di.runInScope('request', () => Promise.all(handles.map(di.resolveAsync)))),
    di.fresh(handles[0]),
  ]);
  return Promise.all(made.map(({ later }) => later));
}

test("a factory keeps its caller's other async contexts", async () => {
  expect(await contextsOfFactories(await newProcess())).toEqual(Array(5).fill('first'));
});

test("after isolateFactories, a singleton's factory has those of that call", async () => {
  const di = await newProcess();
  trace.run('start', di.isolateFactories);
  di.resolve(
    di.provide(() => {
      trace.enterWith('entered');
      return {};
    }),
  );
  expect(await contextsOfFactories(di)).toEqual(['start', 'start', 'start', 'first', 'first']);
});

test('such a factory is still in its own container, and its error reaches the caller', async () => {
  const di = await newProcess();
  di.isolateFactories();
  await using container = di.createContainer();
  expect(container.run(() => di.provide(() => ({ scope: di.currentScope() })).scope)).toBe(container);
  expect(() => di.resolve(di.provide(() => JSON.parse('')))).toThrow(SyntaxError);
  di.runInScopeSync('request', () => expectThrow(di.isolateFactories, 'DI_USAGE', 'start-up'));
});
