import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { createContainer, provide, provideFamily, resolve, runInScopeSync, supply, token } from '@di/core';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { gate, newProcess } from './support.js';

let warnings;
beforeEach(() => {
  warnings = [];
  vi.spyOn(process, 'emitWarning').mockImplementation((text, { code }) => warnings.push(`${code} ${text}`));
});

describe('DI_SHARED_TOKEN', () => {
  test('warns once where a scope supplies a token that has no `scope`', async () => {
    const user = token('user');
    for (const _ of 'ab') {
      await using container = createContainer();
      container.run(() => runInScopeSync('request', () => supply(user, {})));
    }
    expect(warnings).toEqual([expect.stringMatching(/^DI_SHARED_TOKEN "user" .* scope: 'request'/)]);
  });

  test('is silent in a container, and where the scope is written out', () => {
    supply(token('a'), {});
    token('b', { key: 'written later' });
    const written = [token('b', { key: 'written later', scope: 'singleton' }), token('c', { scope: 'request' })];
    runInScopeSync('request', () => written.map((each) => supply(each, {})));
    expect(warnings).toEqual([]);
  });
});

describe('DI_BORROWED', () => {
  class Db {
    withSchema() {
      return new Db();
    }
    [Symbol.dispose]() {}
  }
  const inRequests = (...handles) => [1, 2].map(() => runInScopeSync('request', () => handles.map(resolve)));
  const scope = 'request';

  test('warns once for a view of something that lives longer, and for a whole family', () => {
    const db = provide(() => new Db(), { name: 'db' });
    const viewOf = provideFamily(() => db.withSchema(), { scope, name: 'view' });
    inRequests(viewOf('a'), viewOf('b'));
    expect(warnings).toEqual([expect.stringMatching(/^DI_BORROWED "view\(b\)" .* as "db".* dispose: false/)]);
  });

  test('warns for an instance that is closed again', () => {
    const shared = new Db();
    inRequests(provide(() => shared, { scope, name: 'value' }));
    expect(warnings).toEqual([expect.stringMatching(/^DI_BORROWED "value" .* closed before/)]);
  });

  test('is silent with any `dispose`, another disposer or the same lifetime', () => {
    const db = provide(() => new Db());
    const own = provide(() => new Db(), { scope });
    inRequests(
      ...[true, false, () => {}].map((dispose) => provide(() => db.withSchema(), { scope, dispose })),
      provide(() => ({ on: resolve(db), [Symbol.dispose]() {} }), { scope }),
      provide(() => own.withSchema(), { scope }),
    );
    expect(warnings).toEqual([]);
  });
});

describe('DI_STUCK', () => {
  test('names the factories that are in flight when nothing is left to do, through one listener', async () => {
    const listeners = () => process.listeners('beforeExit');
    const { promise, open } = gate();
    const counts = [];
    let di;
    for (const _ of 'ab') {
      di = await newProcess();
      await di.resolveAsync(di.provideAsync(async () => ({}), { name: 'done' }));
      counts.push(listeners().length);
    }
    const ready = di.resolveAsync(di.provideAsync(() => promise, { name: 'db' }));
    for (const _ of 'ab') listeners().at(-1)();
    open({});
    await ready;
    expect([warnings, counts[1]]).toEqual([[expect.stringMatching(/^DI_STUCK "db" /)], counts[0]]);
  });

  test('is printed by a real process', async () => {
    const program = `import { provideAsync, resolveAsync } from '@di/core';
      resolveAsync(provideAsync(() => new Promise(() => {}), { name: 'db' }));`;
    const options = { cwd: import.meta.dirname };
    const { stderr } = await promisify(execFile)(process.execPath, ['--input-type=module', '-e', program], options);
    expect(stderr).toContain('[DI_STUCK] Warning: "db" is still being built');
  });
});

test('DI_STUCK says what to do, and its listener is added once', async () => {
  const di = await newProcess();
  const on = vi.spyOn(process, 'on');
  const { promise, open } = gate();
  const ready = [1, 2].map(() => di.resolveAsync(di.provideAsync(() => promise)));
  expect(on).toHaveBeenCalledOnce();
  on.mock.calls[0][1]();
  open({});
  await Promise.all(ready);
  expect(warnings[0]).toContain('Make its factory settle');
});

describe('DI_SHARED_KEY', () => {
  const tenant = token('tenant', { scope: 'request' });
  const inSession = (body) => runInScopeSync('session', () => runInScopeSync('request', body));
  const family = (scope) => provideFamily(() => ({}), { name: 'cache', scope });

  test.each(['singleton', 'session'])('warns once where a request handle is the key of a %s family', (scope) => {
    const cacheOf = family(scope);
    for (const _ of 'ab') inSession(() => cacheOf(tenant));
    expect(warnings).toEqual([expect.stringMatching(/^DI_SHARED_KEY "cache\(object\)" .*"tenant".* tenant\.id/)]);
  });

  test('warns for a singleton that is an alias of such a handle', () => {
    const alias = provide(() => tenant);
    inSession(() => {
      supply(tenant, {});
      resolve(alias);
      family('singleton')(alias);
    });
    expect(warnings).toEqual([expect.stringContaining('"tenant"')]);
  });

  test('is silent for an instance, a singleton, and a family that lives no longer than its key', () => {
    inSession(() => {
      supply(tenant, {});
      family('singleton')(resolve(tenant));
      family('singleton')(provide(() => ({})));
      family('request')(tenant);
      family('thread')(tenant);
      family('request')(token('session', { scope: 'session' }));
    });
    expect(warnings).toEqual([]);
  });
});
