import { type ProvideOptions, provide, provideAsync, resolve, resolveAsync, runInScope } from '@di/core';
import { singletonPlans } from '../application/graph.js';
import { handleRequest } from '../application/request.js';
import { type RequestService, requestPlans } from '../application/request-services.js';
import type { Singleton } from '../application/singletons.js';
import { loadUser, USER_HOLDS } from '../application/user.js';
import type { Subject } from '../subject.js';
import { warm } from './di-warm.js';

type Class = new (...held: object[]) => object;

/** One way to tell `@di/core` what a service depends on. */
export interface Wiring {
  /** Defines a class whose constructor gets `held`, and gives its handle. */
  define(type: Class, held: object[], options: ProvideOptions<object>): object;
  /** The options that say what the user holds. */
  userOptions(held: object[]): { uses?: object[] };
}

const scope = 'request';

/** Builds the singletons, and gives what a request does once its scope is open. */
function start({ define, userOptions }: Wiring, size: number): () => Promise<number> {
  const singletons = new Map<string, Singleton>();
  const singleton = (key: string): Singleton => singletons.get(key) as Singleton;
  for (const { key, type, holds } of singletonPlans(size)) {
    singletons.set(key, define(type as Class, holds.map(singleton), { name: key }) as Singleton);
  }
  const database = singleton(USER_HOLDS);
  const user = provideAsync(() => loadUser(database), { name: 'user', scope, ...userOptions([database]) });
  const dispose = (instance: object) => (instance as RequestService).dispose?.();
  const services = requestPlans.map(({ key, type, holds }) => {
    const options = { name: key, scope, ...('dispose' in type.prototype && { dispose }) };
    return define(type as Class, [singleton(holds), user], options) as RequestService;
  });
  for (const handle of singletons.values()) resolve(handle);
  return async () => handleRequest(await resolveAsync(user), services);
}

/** The application in `@di/core`. The handler and the services hold handles, so every call passes through a proxy. */
export function applicationBy(wiring: Wiring): Subject {
  return {
    warm,
    application(size) {
      const handle = start(wiring, size);
      return () => runInScope(scope, handle);
    },
    async applicationRoute(app, size) {
      const { requestScope } = await import('@di/http/fastify');
      const handle = start(wiring, size);
      await app.register(requestScope);
      app.get('/', async () => ({ total: await handle() }));
    },
  };
}

/** Handles in fields, and listed in `uses`. */
export const diUses: Subject = applicationBy({
  define: (type, held, options) => provide(() => new type(...held), { ...options, uses: held }),
  userOptions: (uses) => ({ uses }),
});

/** Handles in fields alone, where disposal has to find them. */
export const diFields: Subject = applicationBy({
  define: (type, held, options) => provide(() => new type(...held), options),
  userOptions: () => ({}),
});
