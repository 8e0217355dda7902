import { createInjector, type Injector } from 'typed-inject';
import { ClosingRepository, Controller, Repository, Service, Settings } from '../services.js';
import type { Subject, Work } from '../subject.js';

// The `static inject` lists. The classes are shared with the other subjects, so they have none.
const repository = Object.assign(Repository, { inject: ['settings'] as const });
const closingRepository = Object.assign(ClosingRepository, { inject: ['settings'] as const });
const service = Object.assign(Service, { inject: ['repository'] as const });
const controller = Object.assign(Controller, { inject: ['service'] as const });

type Root = Injector<{ settings: Settings }>;

function injector(): Root {
  return createInjector().provideClass('settings', Settings);
}

/** Each `provideClass` makes a child injector, and disposing the first disposes those after it. */
function open(root: Root, first: typeof repository, n: number): { total: number; scope: Root } {
  const scope = root.provideClass('repository', first);
  const last = scope.provideClass('service', service).provideClass('controller', controller);
  return { total: last.resolve('controller').handle(n), scope };
}

function scoped(first: typeof repository, awaitCall: boolean): Work {
  const root = injector();
  return {
    async step(n) {
      const { total, scope } = open(root, first, n);
      if (awaitCall) await total;
      await scope.dispose();
      return total;
    },
  };
}

/** typed-inject. */
export const typedInject: Subject = {
  resolve() {
    const root = injector();
    return { step: (n) => root.resolve('settings').add(n) };
  },
  scopeSync: () => scoped(repository, false),
  scopeAsync: () => scoped(repository, true),
  scopeDispose: () => scoped(closingRepository, true),
  define(keys) {
    let last = createInjector() as Injector<Record<string, Settings>>;
    for (const key of keys) last = last.provideFactory(key, () => new Settings());
    return (index) => last.resolve(keys[index] as string);
  },
  openScopes() {
    const root = injector();
    return (n) => open(root, repository, n);
  },
};
