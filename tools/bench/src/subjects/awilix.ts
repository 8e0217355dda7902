import { type AwilixContainer, asClass, asFunction, createContainer, InjectionMode } from 'awilix';
import { ClosingRepository, Controller, Repository, Service, Settings } from '../services.js';
import type { Subject, Work } from '../subject.js';
import { awilixApplication } from './awilix-application.js';

function container(closing = false): AwilixContainer {
  // CLASSIC is the mode that the awilix README recommends on Node, as the faster one.
  return createContainer({ injectionMode: InjectionMode.CLASSIC }).register({
    settings: asClass(Settings).singleton(),
    repository: closing
      ? asClass(ClosingRepository, { dispose: (instance) => instance.dispose() }).scoped()
      : asClass(Repository).scoped(),
    service: asClass(Service).scoped(),
    controller: asClass(Controller).scoped(),
  });
}

function scoped(root: AwilixContainer, awaitCall: boolean): Work {
  return {
    async step(n) {
      const scope = root.createScope();
      try {
        const total = scope.resolve<Controller>('controller').handle(n);
        return awaitCall ? await total : total;
      } finally {
        await scope.dispose();
      }
    },
  };
}

/** awilix, and `@fastify/awilix` for the route. */
export const awilix: Subject = {
  ...awilixApplication,
  resolve() {
    const root = container();
    return { step: (n) => root.resolve<Settings>('settings').add(n) };
  },
  scopeSync: () => scoped(container(), false),
  scopeAsync: () => scoped(container(), true),
  scopeDispose: () => scoped(container(true), true),
  async route(app) {
    const { fastifyAwilixPlugin } = await import('@fastify/awilix');
    await app.register(fastifyAwilixPlugin, { container: container() });
    app.get('/', (request) => ({ total: request.diScope.resolve<Controller>('controller').handle(0) }));
  },
  define(keys) {
    // The default mode, PROXY, is the faster one here: it parses no parameter lists.
    const root = createContainer();
    for (const key of keys)
      root.register(
        key,
        asFunction(() => new Settings(), { lifetime: 'SINGLETON' }),
      );
    return (index) => root.resolve<Settings>(keys[index] as string);
  },
  openScopes() {
    const root = container();
    return (n) => {
      const scope = root.createScope();
      return { total: scope.resolve<Controller>('controller').handle(n), scope };
    };
  },
};
