import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  collection,
  contribute,
  createContainer,
  decorate,
  provide,
  provideFamily,
  providerKey,
  resolveAsync,
  runInScopeSync,
  supply,
  token,
} from '@di/core';
import { createServer, createServerModuleRunner } from 'vite';
import { expect, onTestFinished, test, vi } from 'vitest';
import { expectThrow } from './support.js';

const source = (version) => `
  import { provide } from '@di/core';
  const open = (name) => ({ id: globalThis.opened.push(name), version: ${version} });
  export const pool = provide(() => open('pool'), { key: 'vite:pool' });
  export const unkeyed = provide(() => open('unkeyed'));
  export const cart = provide(() => ({ version: ${version} }), { key: 'vite:cart', scope: 'request' });
  export const version = ${version};
`;

test("reloads in Vite's module runner reuse the live instance, and build new ones with new code", async () => {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'di-reload-')));
  const file = join(root, 'services.js');
  const alias = { '@di/core': fileURLToPath(new URL('../src/index.ts', import.meta.url)) };
  const options = { root, configFile: false, logLevel: 'silent', resolve: { alias } };
  const server = await createServer({ ...options, server: { middlewareMode: true, ws: false, watch: null } });
  const runner = createServerModuleRunner(server.environments.ssr, { hmr: false, sourcemapInterceptor: false });
  onTestFinished(async () => {
    await runner.close();
    await server.close();
    rmSync(root, { recursive: true });
  });
  vi.stubGlobal('opened', []);

  const seen = [];
  for (const version of [1, 2, 3]) {
    writeFileSync(file, source(version));
    server.environments.ssr.moduleGraph.onFileChange(file);
    // A full reload, which evaluates @di/core again as well.
    runner.clearCache();
    const { pool, unkeyed, cart, ...module } = await runner.import(file);
    seen.push([module.version, pool.version, unkeyed.version, runInScopeSync('request', () => cart.version)]);
  }
  expect(seen).toEqual([1, 2, 3].map((version) => [version, 1, version, version]));
  expect(globalThis.opened).toEqual(['pool', 'unkeyed', 'unkeyed', 'unkeyed']);
});

test('a key gives the same handle, whose instance keeps the disposer it was built with', async () => {
  const disposers = [vi.fn(), vi.fn()];
  const container = createContainer();
  const handles = disposers.map((dispose, n) => {
    const handle = provide(() => ({ n }), { key: 'same', dispose });
    expect(container.run(() => handle.n)).toBe(0);
    return handle;
  });
  await container.close();
  expect([handles[0] === handles[1], ...disposers.map((each) => each.mock.calls.length)]).toEqual([true, 1, 0]);
});

test('a token keeps its value, and a family its members', () => {
  supply(token('a', { key: 'token' }), { n: 1 });
  expect(token('a', { key: 'token' }).n).toBe(1);
  const define = (version) => provideFamily((key) => ({ text: key + version }), { key: 'family' });
  const first = define(1);
  const [built, unbuilt] = [first('a').text, first('b')];
  const second = define(2);
  expect([built, second('a').text, unbuilt.text, second('c').text]).toEqual(['a1', 'a1', 'b2', 'c2']);
});

test('decorators are not applied twice, nor lost', () => {
  const load = (decorated) => {
    const handle = provide(() => ({ text: 'x' }), { key: 'decorated', scope: 'job' });
    for (const name of decorated) decorate(handle, ({ text }) => ({ text: name + text }));
    return runInScopeSync('job', () => handle.text);
  };
  expect(['ab', 'ab', ''].map(load)).toEqual(['bax', 'bax', 'bax']);
});

test('a key cannot change its scope or kind', () => {
  token('first', { key: 'fixed' });
  expectThrow(() => token('second', { key: 'fixed', scope: 'job' }), 'DI_USAGE', '"first"', '"fixed"');
  expectThrow(() => token('second', { key: 'fixed', kind: 'array' }), 'DI_USAGE');
});

test('a reloaded family builds its old members with the new options too', async () => {
  const log = [];
  const define = (version) =>
    provideFamily(() => ({ version }), {
      key: 'reloaded family',
      async: version > 1 ? async () => ({ version: `async ${version}` }) : undefined,
      dispose: (instance) => log.push(`${instance.version} by ${version}`),
    });
  const member = define(1)('a');
  const containers = [createContainer(), createContainer()];
  containers[0].run(() => member.version);
  define(2);
  await containers[1].run(() => resolveAsync(member));
  for (const container of containers) await container.close();
  expect(log).toEqual(['1 by 1', 'async 2 by 2']);
  expectThrow(() => provideFamily(vi.fn(), { key: 'reloaded family', scope: 'job' }), 'DI_USAGE', 'another scope');
});

test('a decorator with a key takes the place of its earlier self, also once the provider is built', () => {
  const define = () => provide(() => ({ text: 'x' }), { key: 'keyed decorators', scope: 'job' });
  const handle = define();
  const wrap = (name, key) => decorate(handle, ({ text }) => ({ text: name + text }), { key });
  const text = () => runInScopeSync('job', () => handle.text);
  for (const [name, key] of [['a'], ['b', 'second'], ['c', 'third']]) wrap(name, key);
  const before = text();
  wrap('B', 'second');
  expect([before, text()]).toEqual(['cbax', 'cBax']);
  expectThrow(() => wrap('d', 'fourth'), 'DI_USAGE', 'already built');
  define();
  for (const [name, key] of [['A'], ['b', 'second'], ['C', 'third']]) wrap(name, key);
  expect(text()).toBe('CbAx');
  expectThrow(() => decorate(handle, vi.fn(), { key: 1 }), 'DI_USAGE', '"key" of decorate()');
});

test('a keyed service sees the reloaded list of a keyed collection', () => {
  const load = (names) => {
    const plugins = collection('plugins', { key: 'plugins' });
    for (const name of names)
      contribute(
        plugins,
        provide(() => ({ name })),
      );
    return provide(() => ({ plugins }), { key: 'host' })
      .plugins.map(({ name }) => name)
      .join('');
  };
  expect(['ab', 'cd', ''].map(load)).toEqual(['ab', 'cd', 'cd']);
  expectThrow(() => collection('plugins', { scope: 'job' }), 'DI_USAGE', 'collection() has no option');
});

test("providerKey is a provider's key or its family's, and calls no `uses`", () => {
  const handles = [
    provide(() => ({}), { key: 'info/one', uses: () => expect.unreachable() }),
    provideFamily(() => ({}), { key: 'info/many' })('a'),
    provide(() => ({})),
  ];
  expect(handles.map(providerKey)).toEqual(['info/one', 'info/many', undefined]);
});
