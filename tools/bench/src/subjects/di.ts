import { openScope, provide, resolve, runInScope } from '@di/core';
import { ClosingRepository, Controller, Repository, Service, Settings } from '../services.js';
import type { Subject } from '../subject.js';
import { startApplication } from './di-application.js';
import { warm } from './di-warm.js';

const scope = 'request';

function chain({ closing = false } = {}): Controller {
  const settings = provide(() => new Settings());
  const repository = closing
    ? provide(() => new ClosingRepository(settings), { scope, dispose: (instance) => instance.dispose() })
    : provide(() => new Repository(settings), { scope });
  const service = provide(() => new Service(repository), { scope });
  return provide(() => new Controller(service), { scope });
}

/** `@di/core` as its manual shows it: services hold handles, so every call on the way passes through a proxy. */
export const di: Subject = {
  warm,
  application(size) {
    const handle = startApplication(size);
    return () => runInScope(scope, handle);
  },
  async applicationRoute(app, size) {
    const { requestScope } = await import('@di/http/fastify');
    const handle = startApplication(size);
    await app.register(requestScope);
    app.get('/', async () => ({ total: await handle() }));
  },
  async route(app) {
    const { requestScope } = await import('@di/http/fastify');
    const controller = chain();
    await app.register(requestScope);
    app.get('/', () => ({ total: controller.handle(0) }));
  },
  async sandbox(size) {
    // Loading this turns core's short cuts off in the whole process, so no other row may load it.
    const { fakeAllBut, override, sandbox } = await import('@di/testing');
    const handles = Array.from({ length: size }, () => provide(() => ({ add: (n: number) => n })));
    for (const handle of handles) resolve(handle);
    const replaced = handles.at(-1) as Pick<Settings, 'add'>;
    const replacement = new Settings();
    return (n) =>
      sandbox(() => {
        fakeAllBut([]);
        override(replaced, replacement);
        return replaced.add(n);
      });
  },
  openScopes() {
    const controller = chain();
    return (n) => {
      const opened = openScope(scope);
      return { total: opened.run(() => controller.handle(n)), scope: opened };
    };
  },
  closedScopes() {
    const controller = chain({ closing: true });
    return (n) => runInScope(scope, async () => controller.handle(n));
  },
};
