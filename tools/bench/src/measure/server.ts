import type { AddressInfo } from 'node:net';
import { countWork, implementation } from './checks.js';
import type { ServerMeasure } from './measure.js';

/** What one request must do, and how many warm a server up. */
export interface Route {
  adds: number;
  scoped: number;
  disposed?: number;
  /** The subjects whose library has no disposal for request services. They must dispose nothing. */
  neverDispose?: string[];
  warmUp: number;
}

/** A Fastify server on loopback, with the route that a subject implements under `name`. */
export function server(name: 'route' | 'applicationRoute', route: Route): ServerMeasure {
  const { adds, scoped, neverDispose = [], warmUp } = route;
  return {
    kind: 'server',
    warmUp,
    async prepare(subject, task) {
      const disposed = neverDispose.includes(task.subject) ? 0 : (route.disposed ?? 0);
      const singletons = name === 'route' ? 1 : task.size;
      const { fastify } = await import('fastify');
      await subject.warm?.();
      const checkWork = countWork();
      const app = fastify({ forceCloseConnections: true });
      await implementation(subject, name)(app, task.size);
      await app.listen({ host: '127.0.0.1', port: 0 });
      return {
        port: (app.server.address() as AddressInfo).port,
        body: JSON.stringify({ total: adds }),
        async finish(done) {
          await app.close();
          checkWork({ singletons, scoped: scoped * done, disposed: disposed * done });
        },
      };
    },
  };
}
