import { Container } from 'inversify';
import { ClosingRepository, Controller, Repository, Service, Settings } from '../services.js';
import type { Subject, Work } from '../subject.js';

function container(): Container {
  const root = new Container();
  root
    .bind(Settings)
    .toResolvedValue(() => new Settings())
    .inSingletonScope();
  return root;
}

/** A child container. `inRequestScope()` is no match: it lasts for one `get`, and cannot be closed. */
function open(parent: Container, closing: boolean): Container {
  const scope = new Container({ parent, defaultScope: 'Singleton' });
  if (closing) {
    scope
      .bind(Repository)
      .toResolvedValue((settings: Settings) => new ClosingRepository(settings), [Settings])
      .onDeactivation((instance) => (instance as ClosingRepository).dispose());
  } else scope.bind(Repository).toResolvedValue((settings: Settings) => new Repository(settings), [Settings]);
  scope.bind(Service).toResolvedValue((repository: Repository) => new Service(repository), [Repository]);
  scope.bind(Controller).toResolvedValue((service: Service) => new Controller(service), [Service]);
  return scope;
}

function awaited(closing: boolean): Work {
  const root = container();
  return {
    async step(n) {
      const scope = open(root, closing);
      try {
        return await scope.get(Controller).handle(n);
      } finally {
        await scope.unbindAllAsync();
      }
    },
  };
}

/** InversifyJS. */
export const inversify: Subject = {
  resolve() {
    const root = container();
    return { step: (n) => root.get(Settings).add(n) };
  },
  scopeSync() {
    const root = container();
    return {
      step(n) {
        const scope = open(root, false);
        try {
          return scope.get(Controller).handle(n);
        } finally {
          scope.unbindAll();
        }
      },
    };
  },
  scopeAsync: () => awaited(false),
  scopeDispose: () => awaited(true),
  define(keys) {
    const root = new Container({ defaultScope: 'Singleton' });
    for (const key of keys) root.bind(key).toDynamicValue(() => new Settings());
    return (index) => root.get<Settings>(keys[index] as string);
  },
  openScopes() {
    const root = container();
    return (n) => {
      const scope = open(root, false);
      return { total: scope.get(Controller).handle(n), scope };
    };
  },
};
