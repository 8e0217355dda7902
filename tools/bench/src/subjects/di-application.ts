import { provide, provideAsync, resolve, resolveAsync } from '@di/core';
import { singletonPlans } from '../application/graph.js';
import { handleRequest } from '../application/request.js';
import { type RequestService, requestPlans } from '../application/request-services.js';
import type { Singleton } from '../application/singletons.js';
import { loadUser, USER_HOLDS } from '../application/user.js';

const scope = 'request';

/**
 * Builds the singletons, and gives what a request does once its scope is open. The handler and the services hold
 * handles and list them in `uses`, so every call passes through a proxy.
 */
export function startApplication(size: number): () => Promise<number> {
  const singletons = new Map<string, Singleton>();
  const singleton = (key: string): Singleton => singletons.get(key) as Singleton;
  for (const { key, type, holds } of singletonPlans(size)) {
    const uses = holds.map(singleton);
    const handle = provide(() => new type(...uses), { name: key, uses });
    singletons.set(key, handle);
  }
  const database = singleton(USER_HOLDS);
  const user = provideAsync(() => loadUser(database), { name: 'user', scope, uses: [database] });
  const dispose = (instance: RequestService) => instance.dispose?.();
  const services = requestPlans.map(({ key, type, holds }): RequestService => {
    const held = singleton(holds);
    const options = { name: key, scope, uses: [held, user], ...('dispose' in type.prototype && { dispose }) };
    return provide(() => new type(held, user), options);
  });
  for (const handle of singletons.values()) resolve(handle);

  const orders = services[0] as RequestService;
  return async () => {
    // The handler readies the service that it needs. That loads the user, because the service lists it in `uses`.
    await resolveAsync(orders);
    return handleRequest(resolve(user), services);
  };
}
