import 'reflect-metadata';
import { container, type DependencyContainer, injectable, instanceCachingFactory, Lifecycle } from 'tsyringe';
import { ClosingRepository, Controller, Repository, Service, Settings } from '../services.js';
import type { Subject, Work } from '../subject.js';

// What the compiler emits for `@injectable()`. The classes are shared with the other subjects, so they have none.
for (const [type, ...parameters] of [
  [Settings],
  [Repository, Settings],
  [ClosingRepository, Settings],
  [Service, Repository],
  [Controller, Service],
] as const) {
  Reflect.defineMetadata('design:paramtypes', parameters, type);
  injectable()(type);
}

function registered(repository = Repository): DependencyContainer {
  const perScope = { lifecycle: Lifecycle.ContainerScoped };
  return container
    .createChildContainer()
    .registerSingleton(Settings)
    .register(Repository, { useClass: repository }, perScope)
    .register(Service, { useClass: Service }, perScope)
    .register(Controller, { useClass: Controller }, perScope);
}

function scoped(root: DependencyContainer, awaitCall: boolean): Work {
  return {
    async step(n) {
      const scope = root.createChildContainer();
      try {
        const total = scope.resolve(Controller).handle(n);
        return awaitCall ? await total : total;
      } finally {
        await scope.dispose();
      }
    },
  };
}

/** tsyringe. */
export const tsyringe: Subject = {
  resolve() {
    const root = registered();
    return { step: (n) => root.resolve(Settings).add(n) };
  },
  scopeSync: () => scoped(registered(), false),
  scopeAsync: () => scoped(registered(), true),
  scopeDispose: () => scoped(registered(ClosingRepository), true),
  define(keys) {
    for (const key of keys) container.register(key, { useFactory: instanceCachingFactory(() => new Settings()) });
    return (index) => container.resolve<Settings>(keys[index] as string);
  },
  openScopes() {
    const root = registered();
    return (n) => {
      const scope = root.createChildContainer();
      return { total: scope.resolve(Controller).handle(n), scope };
    };
  },
};
