import { createContainer, openScope, provide, resolve, runInScope, runInScopeSync, type Scope } from '@di/core';
import { override, sandbox } from '@di/testing';
import { ClosingRepository, Controller, Repository, Service, Settings } from '../services.js';
import type { Subject, Work } from '../subject.js';
import { diUses } from './di-application.js';
import { manyRows } from './di-external.js';
import { familyTurnover, familyUse } from './di-families.js';
import { warm } from './di-warm.js';
import { holdOpen } from './hold-open.js';

type Inject = <T extends object>(handle: T) => T;

const scope = 'request';
const inRequest: Work['around'] = (body) => runInScope(scope, body);
const asHandle: Inject = (handle) => handle;

function chain(inject: Inject, closing = false): Controller {
  const settings = provide(() => new Settings());
  const repository = closing
    ? provide(() => new ClosingRepository(inject(settings)), { scope, dispose: (instance) => instance.dispose() })
    : provide(() => new Repository(inject(settings)), { scope });
  const service = provide(() => new Service(inject(repository)), { scope });
  return provide(() => new Controller(inject(service)), { scope });
}

function scopes(inject: Inject): Subject {
  const awaited = (controller: Controller): Work => ({
    step: (n) => runInScope(scope, async () => await inject(controller).handle(n)),
  });
  return {
    warm,
    scopeSync() {
      const controller = chain(inject);
      return { step: (n) => runInScopeSync(scope, () => inject(controller).handle(n)) };
    },
    scopeAsync: () => awaited(chain(inject)),
    scopeDispose: () => awaited(chain(inject, true)),
  };
}

function call(options?: { scope: string }): Work {
  const settings = provide(() => new Settings(), options);
  return { step: (n) => settings.add(n) };
}

function resolveAndCall(): Work {
  const settings = provide(() => new Settings());
  return { step: (n) => resolve(settings).add(n) };
}

function openScopes(): (n: number) => { total: number; scope: Scope } {
  const controller = chain(asHandle);
  return (n) => {
    const opened = openScope(scope);
    return { total: opened.run(() => controller.handle(n)), scope: opened };
  };
}

/** `@di/core` as its manual shows it: services hold handles, so every call on the way passes through a proxy. */
export const di: Subject = {
  ...scopes(asHandle),
  ...diUses,
  familyUse,
  familyTurnover,
  manyRows,
  singletonCall: () => call(),
  requestCall: () => ({ ...call({ scope }), around: inRequest }),
  resolve: resolveAndCall,
  openScopes,
  async route(app) {
    const { requestScope } = await import('@di/http/fastify');
    const controller = chain(asHandle);
    await app.register(requestScope);
    app.get('/', () => ({ total: controller.handle(0) }));
  },
  define(keys) {
    const handles = keys.map(() => provide(() => new Settings()));
    return (index) => handles[index];
  },
  sandbox(size) {
    const handles = Array.from({ length: size }, () => provide(() => ({ add: (n: number) => n })));
    for (const handle of handles) resolve(handle);
    const replaced = handles.at(-1) as Pick<Settings, 'add'>;
    const replacement = new Settings();
    return {
      step: (n) =>
        sandbox(() => {
          override(replaced, replacement);
          return replaced.add(n);
        }),
    };
  },
  manyProviders: (size) => ({
    async step(n) {
      const handles = Array.from({ length: size }, () => provide(() => new Settings()));
      const container = createContainer();
      const total = container.run(() => handles.reduce((sum, settings) => settings.add(sum), n));
      await container.close();
      return total;
    },
  }),
  manyScopes: (size) => holdOpen(size, openScopes(), (opened) => opened.close()),
  manyDisposables(size) {
    const settings = provide(() => new Settings());
    const handles: ClosingRepository[] = [];
    for (let index = 0; index < size; index++) {
      // Each holds an earlier one, which gives disposal a tree to put in order.
      const held = { parent: handles[index >> 1] };
      const factory = (): ClosingRepository => Object.assign(new ClosingRepository(settings), held);
      handles.push(provide(factory, { scope, dispose: (instance) => instance.dispose() }));
    }
    return { step: (n) => runInScope(scope, () => handles.reduce((sum, repository) => repository.find(sum), n)) };
  },
};

/** Singletons used while a request is open, as a server uses them. */
export const diInRequest: Subject = {
  warm,
  singletonCall: () => ({ ...call(), around: inRequest }),
  resolve: () => ({ ...resolveAndCall(), around: inRequest }),
};

/** Factories pass `resolve(handle)` on, so services hold instances, as they do with the peers. */
export const diResolved: Subject = scopes(resolve);
