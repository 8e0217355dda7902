import {
  createContainer,
  isBuilt,
  openScope,
  provide,
  provideAsync,
  resolve,
  resolveAsync,
  runInScope,
  runInScopeSync,
  shutdown,
  supply,
  token,
} from '@di/core';
import { fake, openSandbox, override, sandbox } from '@di/testing';
import { report } from '../report.js';

const tick = () => new Promise((done) => setTimeout(done));
const user = token('user', { scope: 'request' });

function same(actual, expected) {
  const [left, right] = [actual, expected].map((value) => JSON.stringify(value));
  if (left !== right) throw new Error(`Got ${left}, not ${right}`);
}

async function fails(action, code, message = /./) {
  try {
    await action();
  } catch (error) {
    if (error.code === code && message.test(error.message)) return;
    throw error;
  }
  throw new Error(`Got no ${code}`);
}

const refused = (action) => fails(action, 'DI_USAGE', /async context/);

const checks = {
  'a singleton is built once, at first use'() {
    const element = provide(() => document.createElement('p'));
    same(isBuilt(element), false);
    element.append('Hello');
    same([element.textContent, element instanceof HTMLElement], ['Hello', true]);
  },

  async 'an async provider is built once for concurrent callers, after what it uses'() {
    let built = 0;
    const db = provideAsync(() => tick().then(() => ({ id: ++built })));
    const repo = provideAsync(async () => ({ id: db.id }), { uses: [db] });
    await fails(() => repo.id, 'DI_NOT_READY');
    same(await Promise.all([resolveAsync(repo), resolveAsync(repo), resolveAsync(db)]), Array(3).fill({ id: 1 }));
  },

  'services may hold each other'() {
    const a = provide(() => ({ name: 'a', other: () => b.name }));
    const b = provide(() => ({ name: 'b', other: () => a.name }));
    same([a.other(), b.other()], ['b', 'a']);
  },

  async 'factories that read each other are a cycle'() {
    const a = provide(() => ({ value: b.value }), { name: 'a' });
    const b = provide(() => ({ value: a.value }), { name: 'b' });
    await fails(() => a.value, 'DI_CYCLE', /a → b → a/);
    const c = provideAsync(async () => ({ d: await resolveAsync(d) }), { name: 'c' });
    const d = provideAsync(async () => ({ c: await resolveAsync(c) }), { name: 'd' });
    await fails(() => resolveAsync(c), 'DI_CYCLE', /c → d → c/);
  },

  async 'an override in an open sandbox holds across awaits, and rebuilds what read the old instance'() {
    const clock = provide(() => ({ now: () => 0 }));
    const stamp = provide(() => ({ at: clock.now() }));
    const open = openSandbox();
    same(stamp.at, 0);
    override(clock, fake({ now: () => 1 }));
    await tick();
    same(stamp.at, 1);
    await open.close();
    same(stamp.at, 0);
  },

  async 'an override rebuilds an async instance that read the old one after an await'() {
    const clock = provide(() => ({ now: 0 }));
    const stamp = provideAsync(() => tick().then(() => ({ at: clock.now })));
    const open = openSandbox();
    same(await resolveAsync(stamp), { at: 0 });
    override(clock, { now: 1 });
    same(await resolveAsync(stamp), { at: 1 });
    await open.close();
  },

  async 'no sandbox opens over a running async factory, which would keep its fakes'() {
    const ready = resolveAsync(provideAsync(() => tick().then(() => ({}))));
    await refused(() => openSandbox());
    await ready;
  },

  async 'a sandbox shares an async provider only if it is built'() {
    const [built, unbuilt] = [1, 2].map((id) => provideAsync(async () => ({ id })));
    await resolveAsync(built);
    const open = openSandbox({ share: [built, unbuilt] });
    same(built.id, 1);
    await refused(() => resolveAsync(unbuilt));
    await open.close();
  },

  'sync scopes have their own instances, and dispose them'() {
    const closed = [];
    const session = provide(() => ({ name: user.name }), { scope: 'request', dispose: (s) => closed.push(s.name) });
    for (const name of ['Ada', 'Bob']) {
      runInScopeSync('request', () => {
        supply(user, { name });
        same(session.name, name);
      });
    }
    same(closed, ['Ada', 'Bob']);
  },

  async "a flow that has lost its scope gets an error, not the other flow's instance"() {
    const flows = ['Ada', 'Bob'].map((name) => {
      const scope = openScope('request');
      return scope.run(() => {
        supply(user, { name });
        return { scope, bound: scope.bind(() => user.name), lost: Promise.resolve().then(() => user.name) };
      });
    });
    await Promise.all(flows.map(({ lost }) => fails(() => lost, 'DI_NO_SCOPE')));
    same(
      flows.map(({ bound }) => bound()),
      ['Ada', 'Bob'],
    );
    await Promise.all(flows.map(({ scope }) => scope.close()));
  },

  async 'what needs async context is refused before it runs'() {
    let ran = 0;
    const body = async () => ({ ran: ++ran });
    const scope = openScope('request');
    await refused(() => runInScope('request', body));
    await refused(() => sandbox(body));
    await refused(() => createContainer());
    await refused(() => scope.run(body));
    await refused(() => scope.bind(body)());
    await refused(() => scope.run(() => ({ ready: resolveAsync(provideAsync(body, { scope: 'request' })) })).ready);
    await refused(() => provide(() => ({ ran: ++ran }), { scope: 'thread' }).ran);
    await scope.close();
    same(ran, 0);
  },

  async 'shutdown awaits the disposers of singletons'() {
    const closed = [];
    resolve(provide(() => ({}), { dispose: () => tick().then(() => closed.push('db')) }));
    await shutdown();
    same(closed, ['db']);
  },
};

globalThis.runChecks = () => report(checks);
