import { Container } from '@inferdi/inferdi';
import { singletonPlans } from '../application/graph.js';
import { handleRequest } from '../application/request.js';
import { type RequestService, requestPlans } from '../application/request-services.js';
import type { Singleton } from '../application/singletons.js';
import { loadUser, USER_HOLDS } from '../application/user.js';
import type { Subject } from '../subject.js';

/** InferDI's container without its types, which track each key. A loop cannot give them that. */
interface Untyped {
  registerClass(key: string, type: new (...held: never) => object, holds: string[], kind?: 'scoped'): void;
  registerValue(key: string, value: object): void;
  get<T>(key: string): T;
  createScope(): Untyped;
  dispose(): Promise<void>;
}

function application(size: number): () => Promise<number> {
  const root = new Container({ strict: false }) as unknown as Untyped;
  const singletons = singletonPlans(size);
  for (const { key, type, holds } of singletons) root.registerClass(key, type, holds);
  for (const { key, type, holds } of requestPlans) root.registerClass(key, type, [holds, 'user'], 'scoped');
  for (const { key } of singletons) root.get(key);
  return async () => {
    const scope = root.createScope();
    try {
      // InferDI would inject an async factory's promise, so the user is a value of the scope.
      const user = await loadUser(scope.get<Singleton>(USER_HOLDS));
      scope.registerValue('user', user);
      const services = requestPlans.map(({ key }) => scope.get<RequestService>(key));
      return await handleRequest(user, services);
    } finally {
      await scope.dispose();
    }
  };
}

/** InferDI in its fast mode, which drops the checks for cycles and lifetimes. It finds a `dispose` method by itself. */
export const inferdi: Subject = { application };
