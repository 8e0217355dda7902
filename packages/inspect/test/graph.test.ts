import {
  collection,
  contribute,
  createContainer,
  deferred,
  isBuilt,
  provide,
  provideAsync,
  provideFamily,
  resolveAsync,
  runInScope,
} from '@di/core';
import { expect, test, vi } from 'vitest';
import { type Graph, graph } from '../src/index.js';
import * as services from './services.js';

const names = ({ nodes }: Graph) => nodes.map(({ name }) => name);
const arrows = ({ nodes, edges }: Graph) =>
  edges.map((e) => `${nodes[e.from]?.name} ${e.via} ${nodes[e.to]?.name}`).sort();

test('it describes a module without building anything, even as JSON', () => {
  const picture = JSON.parse(JSON.stringify(graph(services)));
  expect(picture.nodes).toMatchObject([
    { name: 'config', scope: 'singleton', type: 'sync', state: 'unbuilt', overridden: false },
    { name: 'database', type: 'async', state: 'unbuilt' },
    { name: 'user', scope: 'request', type: 'token', state: 'no scope' },
    { name: 'repo' },
  ]);
  expect(arrows(picture)).toEqual(['repo uses database']);
  expect(Object.values(services).some(isBuilt)).toBe(false);
});

test('built providers also show what they read and hold', async () => {
  await using container = createContainer();
  await container.run(() => resolveAsync(services.repo));
  expect(arrows(container.run(() => graph(services)))).toEqual([
    'database read config',
    'repo field user',
    'repo uses database',
  ]);
});

test("state is the caller's: its scope, its overrides, and closed after disposal", async () => {
  const cart = provide(() => ({}), { scope: 'request' });
  const container = createContainer();
  const node = () => graph(cart).nodes[0];
  await container.run(async () => {
    const later = await runInScope('request', async (scope) => {
      expect(node()?.state).toBe('unbuilt');
      await resolveAsync(cart);
      expect(node()?.state).toBe('built');
      return scope.bind(node);
    });
    expect(later()?.state).toBe('closed');
    container.override(cart, {});
    expect(node()?.overridden).toBe(true);
  });
  expect(node()?.overridden).toBe(false);
  await container.close();
});

test('each provider stands once, in cycles and under equal names too', () => {
  const a: object = provide(() => ({}), { name: 'same', uses: () => [b] });
  const b: object = provide(() => ({}), { name: 'same', uses: [a] });
  expect(graph(a, [a, { a }]).edges).toEqual([
    { from: 0, to: 1, via: 'uses' },
    { from: 1, to: 0, via: 'uses' },
  ]);
});

test('it finds collections, members of families, nested namespaces and plain groups', () => {
  const plugins = collection<object>('plugins');
  contribute(plugins, provideFamily((key: string) => ({ key }), { name: 'plugin' })('a'));
  const group = { inner: provide(() => ({})), self: {} };
  group.self = group;
  expect(names(graph({ plugins, group, app: services }))).toEqual([
    'plugins',
    'group.inner',
    'app.config',
    'database',
    'user',
    'app.repo',
    'plugin(a)',
  ]);
});

test('it finds the provider behind a deferred view', () => {
  expect(names(graph({ queue: deferred(provideAsync(async () => ({}))) }))).toEqual(['queue']);
});

test("it reads a compiled module's getters, and no getter of an exported object", () => {
  const get = vi.fn();
  const compiled = Object.defineProperty({}, 'config', { enumerable: true, get: () => services.config });
  expect(names(graph(compiled))).toEqual(['config']);
  graph({ config: services.config, settings: Object.defineProperty({}, 'url', { enumerable: true, get }) });
  expect(get).not.toHaveBeenCalled();
});

test('a chain longer than the call stack is fine', () => {
  let last = provide(() => ({}), { name: 'link' });
  for (let count = 1; count < 20_000; count++) last = provide(() => ({}), { name: 'link', uses: [last] });
  expect(graph(last).nodes).toHaveLength(20_000);
});

test.each([
  [undefined, 'undefined'],
  [[services, null], 'null'],
  [{ version: 3 }, 'no handle'],
  [[], 'no handle'],
  [Promise.resolve(services.version), 'await it'],
  [provideFamily(() => ({})), "family's members"],
])('a source with no handle is refused: %#', (source, text) => {
  expect(() => graph(source as object)).toThrow(
    expect.objectContaining({ code: 'DI_USAGE', message: expect.stringContaining(text) }),
  );
});
