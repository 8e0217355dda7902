import { AsyncLocalStorage } from 'node:async_hooks';
import { singletonPlans } from '../application/graph.js';
import { handleRequest } from '../application/request.js';
import { type RequestService, requestPlans } from '../application/request-services.js';
import type { Singleton } from '../application/singletons.js';
import { loadUser, USER_HOLDS, type User } from '../application/user.js';
import { ClosingRepository, Controller, Repository, Service, Settings, wire } from '../services.js';
import type { Subject, Work } from '../subject.js';

function direct(): Work {
  const settings = new Settings();
  return { step: (n) => settings.add(n) };
}

/** Binds ahead of time: with the proxy as `this`, the method would pass through the trap a second time. */
function bound(settings: Settings): Record<PropertyKey, unknown> {
  return { add: settings.add.bind(settings) };
}

type Members = Record<PropertyKey, () => unknown>;

/** A lazy handle and nothing else: no checks, no disposal, and a method that is bound anew at each read. */
function scoped<T extends object>(storage: AsyncLocalStorage<Members[]>, index: number, factory: () => T): T {
  return new Proxy({} as T, {
    get(_, key) {
      const instances = storage.getStore() as Members[];
      instances[index] ??= factory() as Members;
      return instances[index][key]?.bind(instances[index]);
    },
  });
}

/** A handle to whatever `find` returns. */
function bare<T extends object>(find: () => T): T {
  return new Proxy({} as T, {
    get(_, key) {
      const instance = find() as Members;
      const member = instance[key];
      return typeof member === 'function' ? member.bind(instance) : member;
    },
  });
}

/** The application on lazy handles and nothing else. It disposes in a fixed order. */
function bareApplication(size: number): () => Promise<number> {
  const storage = new AsyncLocalStorage<{ user?: User; built: RequestService[] }>();
  const request = () => storage.getStore() as { user: User; built: RequestService[] };
  const singletons = new Map<string, Singleton>();
  const singleton = (key: string): Singleton => singletons.get(key) as Singleton;
  for (const { key, type, holds } of singletonPlans(size)) {
    const instance = new type(...holds.map(singleton));
    singletons.set(
      key,
      bare(() => instance),
    );
  }
  const user = bare(() => request().user);
  const services = requestPlans.map(({ type, holds }, index) => {
    const held = singleton(holds);
    return bare(() => (request().built[index] ??= new type(held, user)));
  });
  const handle = async (): Promise<number> => {
    const state = request();
    state.user = await loadUser(singleton(USER_HOLDS));
    try {
      return await handleRequest(state.user, services);
    } finally {
      for (const service of state.built) service.dispose?.();
    }
  };
  return () => storage.run({ built: [] }, handle);
}

/** No library at all. */
export const hand: Subject = {
  singletonCall: direct,
  resolve: direct,
  scopeSync() {
    const settings = new Settings();
    return { step: (n) => wire(settings).handle(n) };
  },
  scopeAsync() {
    const settings = new Settings();
    return { step: async (n) => await wire(settings).handle(n) };
  },
  scopeDispose() {
    const settings = new Settings();
    return {
      async step(n) {
        const repository = new ClosingRepository(settings);
        try {
          return await new Controller(new Service(repository)).handle(n);
        } finally {
          repository.dispose();
        }
      },
    };
  },
  route(app) {
    const settings = new Settings();
    app.get('/', () => ({ total: wire(settings).handle(0) }));
  },
};

/** The least that a proxy can cost: one `get` trap for each call. */
export const proxy: Subject = {
  application: bareApplication,
  singletonCall() {
    const members = bound(new Settings());
    const settings = new Proxy({} as Settings, { get: (_, key) => members[key] });
    return { step: (n) => settings.add(n) };
  },
  requestCall() {
    const storage = new AsyncLocalStorage<Record<PropertyKey, unknown>>();
    const settings = new Proxy({} as Settings, { get: (_, key) => storage.getStore()?.[key] });
    return { step: (n) => settings.add(n), around: (body) => storage.run(bound(new Settings()), body) };
  },
  scopeSync() {
    const storage = new AsyncLocalStorage<Members[]>();
    const settings = scoped(storage, 0, () => singleton);
    const repository = scoped(storage, 1, () => new Repository(settings));
    const service = scoped(storage, 2, () => new Service(repository));
    const controller = scoped(storage, 3, () => new Controller(service));
    const singleton = new Settings();
    return { step: (n) => storage.run([], () => controller.handle(n)) };
  },
};

function chainInStorage(): { enter<Result>(body: () => Result): Result; handle(n: number): number } {
  const storage = new AsyncLocalStorage<Controller>();
  const settings = new Settings();
  return {
    enter: (body) => storage.run(wire(settings), body),
    handle: (n) => (storage.getStore() as Controller).handle(n),
  };
}

/** The least that an ambient scope can cost: hand wiring, found through `AsyncLocalStorage`. */
export const als: Subject = {
  requestCall() {
    const storage = new AsyncLocalStorage<Settings>();
    return {
      step: (n) => (storage.getStore() as Settings).add(n),
      around: (body) => storage.run(new Settings(), body),
    };
  },
  scopeSync() {
    const { enter, handle } = chainInStorage();
    return { step: (n) => enter(() => handle(n)) };
  },
  scopeAsync() {
    const { enter, handle } = chainInStorage();
    return { step: (n) => enter(async () => await handle(n)) };
  },
  route(app) {
    const { enter, handle } = chainInStorage();
    app.addHook('onRequest', (_request, _reply, done) => enter(done));
    app.get('/', () => ({ total: handle(0) }));
  },
};
