import { writeFileSync } from 'node:fs';
import { createContainer, isBuilt, provide, providerInfo, refresh, resolve, runInScope } from '@di/core';
import { fakeAllBut, override, sandbox } from '@di/testing';
import { afterEach, expect, test, vi } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as zod3 } from 'zod/v3';
import { fromEnv, fromFile, provideConfig } from '../src/index.js';
import { env, read, tempPath, thrownBy } from './helpers.js';

const schema = z.object({ port: z.number() });

afterEach(() => vi.unstubAllEnvs());

test('reads the environment at first use, and once', () => {
  const config = provideConfig(schema);
  expect(isBuilt(config)).toBe(false);
  vi.stubEnv('PORT', '1');
  expect(config.port).toBe(1);
  vi.stubEnv('PORT', '2');
  expect(config.port).toBe(1);
});

test('tries again after a failure', () => {
  const path = tempPath('late.json');
  const config = provideConfig(schema, { sources: [fromFile(path)] });
  expect(thrownBy(() => config.port).code).toBe('DI_CONFIG');
  writeFileSync(path, '{ "port": 1 }');
  expect(config.port).toBe(1);
});

test('refresh reads the sources again, and keeps the old settings if the new ones are bad', async () => {
  const path = tempPath('app.json');
  writeFileSync(path, '{ "port": 1 }');
  const config = provideConfig(schema, { sources: [fromFile(path)] });
  const client = provide(() => ({ port: config.port }));
  expect(client.port).toBe(1);
  writeFileSync(path, '{ "port": 2 }');
  await refresh(config);
  expect([config.port, client.port]).toEqual([2, 2]);
  writeFileSync(path, '{ "port": "x" }');
  await expect(refresh(config)).rejects.toMatchObject({ code: 'DI_CONFIG' });
  expect([config.port, client.port]).toEqual([2, 2]);
});

test('is named "config", or as told', () => {
  expect(providerInfo(provideConfig(schema)).name).toBe('config');
  const error = thrownBy(() => provideConfig(schema, { name: 'mail', sources: [] }).port);
  expect(error).toMatchObject({ path: ['mail'], message: '"mail" has 1 problem:\n  - port: is missing' });
});

test('is frozen at every depth', () => {
  const nested = z.object({ db: z.object({ hosts: z.array(z.object({ name: z.string() })) }) });
  const config = provideConfig(nested, { sources: [env({ DB__HOSTS__0__NAME: 'a' })] });
  expect(() => Object.assign(config, { db: {} })).toThrow(TypeError);
  expect([config.db, config.db.hosts, config.db.hosts[0]].map(Object.isFrozen)).toEqual([true, true, true]);
  expect(config.db.hosts).toEqual([{ name: 'a' }]);
});

test('freezes nothing that others own, and leaves instances and handles alone', () => {
  const shared: Record<string, unknown> = { list: [1] };
  shared.self = shared;
  const service = provide(() => ({}));
  const url = new URL('https://example.test');
  const config = read(z.object({}).transform(() => ({ shared, service, url })));
  expect([shared, shared.list, url].map(Object.isFrozen)).toEqual([false, false, false]);
  expect(Object.isFrozen(config.shared.list)).toBe(true);
  expect(config.shared.self).toBe(config.shared);
  expect(config.url).toBe(url);
  expect(config.service === service && !isBuilt(service)).toBe(true);
});

test('all requests share one reading, which outlives the first', async () => {
  const config = provideConfig(schema, { sources: [env({ PORT: '1' })] });
  const first = await runInScope('request', () => resolve(config));
  expect(await runInScope('request', () => resolve(config))).toBe(first);
});

test('with a scope, each scope reads anew', async () => {
  const variables = { PORT: '1' };
  const config = provideConfig(schema, { scope: 'job', sources: [env(variables)] });
  expect(await runInScope('job', () => config.port)).toBe(1);
  variables.PORT = '2';
  expect(await runInScope('job', () => config.port)).toBe(2);
  expect(thrownBy(() => config.port).code).toBe('DI_NO_SCOPE');
});

test('a sandbox or container reads anew, unless it shares the handle', async () => {
  const config = provideConfig(schema);
  vi.stubEnv('PORT', '1');
  expect(config.port).toBe(1);
  vi.stubEnv('PORT', '2');
  expect(await sandbox(() => config.port)).toBe(2);
  expect(createContainer().run(() => config.port)).toBe(2);
  expect(await sandbox(() => config.port, { share: [config] })).toBe(1);
});

test('concurrent overrides stay apart, reach dependents, and read no source', async () => {
  const config = provideConfig(schema, { sources: [fromFile('absent.json')] });
  const server = provide(() => ({ port: config.port }));
  const portWith = (port: number) =>
    sandbox(async () => {
      override(config, { port });
      await Promise.resolve();
      return server.port;
    });
  expect(await Promise.all([portWith(1), portWith(2)])).toEqual([1, 2]);
});

test('another config can stand in, and rebuilds what read the first', async () => {
  const config = provideConfig(schema, { sources: [env({ PORT: '1' })] });
  const server = provide(() => ({ port: config.port }));
  await sandbox(() => {
    expect(server.port).toBe(1);
    override(config, provideConfig(schema, { sources: [env({ PORT: '2' })] }));
    expect(server.port).toBe(2);
  });
});

test('a transform that reads its own handle is a cycle', () => {
  const config: { port: number } = provideConfig(z.object({}).transform(() => ({ port: config.port })));
  expect(thrownBy(() => config.port).code).toBe('DI_CYCLE');
});

test('takes zod/mini schemas', () => {
  const small = mini.object({ port: mini._default(mini.number(), 1), debug: mini.optional(mini.boolean()) });
  expect(read(small, env({ DEBUG: '0' }))).toEqual({ port: 1, debug: false });
});

test.each([
  ['a bare shape', () => provideConfig({ port: z.number() } as never), 'zod 4 schema'],
  ['a zod 3 schema', () => provideConfig(zod3.object({}) as never), 'zod 4 schema'],
  ['a schema of no object', () => read(z.string() as never), 'must describe an object'],
  ['an async schema', () => read(z.object({}).refine(async () => true)), 'async'],
  ['a misspelt option', () => provideConfig(schema, { source: [] } as never), 'no option "source"'],
  ['a source that is not called', () => provideConfig(schema, { sources: [fromEnv] } as never), '"sources"'],
  ['a prefix in place of options', () => fromEnv('APP' as never), '{ prefix, env }'],
  ['a variable that is no string', () => read(schema, env({ PORT: 1 } as never)), 'PORT'],
  ['no path', () => fromFile(undefined as never), 'a path'],
  ['an unknown format', () => fromFile('app.toml'), 'format of "app.toml"'],
  ['a prefix for JSON', () => fromFile('app.json', { prefix: 'APP' }), 'for .env files'],
])('refuses %s', (_name, action, text) => {
  expect(thrownBy(action)).toMatchObject({ code: 'DI_USAGE', message: expect.stringContaining(text) });
});

test('fakeAllBut leaves settings alone, and an override of them still applies', () =>
  sandbox(() => {
    const config = provideConfig(schema, { sources: [fromEnv({ env: { PORT: '1' } })] });
    fakeAllBut([], () => ({ port: 0 }));
    expect(config.port).toBe(1);
    override(config, { port: 2 });
    expect(config.port).toBe(2);
  }));
