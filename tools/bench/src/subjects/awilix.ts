import { type AwilixContainer, asClass, asFunction, asValue, createContainer, InjectionMode } from 'awilix';
import { singletonPlans } from '../application/graph.js';
import { handleRequest } from '../application/request.js';
import { type RequestService, requestPlans } from '../application/request-services.js';
import type { Singleton } from '../application/singletons.js';
import { loadUser, USER_HOLDS } from '../application/user.js';
import type { Subject } from '../subject.js';

function start(size: number): AwilixContainer {
  const root = createContainer({ injectionMode: InjectionMode.CLASSIC });
  const singletons = singletonPlans(size);
  for (const { key, type, holds } of singletons) {
    const factory = (): Singleton => new type(...holds.map((held) => root.resolve<Singleton>(held)));
    root.register(key, asFunction(factory).singleton());
  }
  for (const { key, type } of requestPlans) {
    const scoped = asClass(type).scoped();
    root.register(key, 'dispose' in type.prototype ? scoped.disposer((instance) => instance.dispose?.()) : scoped);
  }
  for (const { key } of singletons) root.resolve(key);
  return root;
}

/** awilix would inject an async factory's promise, so the user is a value of the scope, as in its README. */
async function handle(scope: AwilixContainer): Promise<number> {
  const user = await loadUser(scope.resolve<Singleton>(USER_HOLDS));
  scope.register('user', asValue(user));
  const services = requestPlans.map(({ key }) => scope.resolve<RequestService>(key));
  return handleRequest(user, services);
}

/** The application in awilix, and in `@fastify/awilix` for the route. */
export const awilix: Subject = {
  application(size) {
    const root = start(size);
    return async () => {
      const scope = root.createScope();
      try {
        return await handle(scope);
      } finally {
        await scope.dispose();
      }
    };
  },
  async applicationRoute(app, size) {
    const { fastifyAwilixPlugin } = await import('@fastify/awilix');
    await app.register(fastifyAwilixPlugin, { container: start(size) });
    app.get('/', async (request) => ({ total: await handle(request.diScope) }));
  },
};
