import { describe, expect, test } from 'vitest';
import { singletonPlans } from '../src/application/graph.js';
import { handleRequest } from '../src/application/request.js';
import { requestPlans } from '../src/application/request-services.js';
import { loadUser, USER_HOLDS, type User } from '../src/application/user.js';
import type { Subject } from '../src/subject.js';
import { row, runUntimed } from './untimed.js';

test.for([20, 300, 3000])('%i singletons come bottom up, and requests reach them all', (size) => {
  const plans = singletonPlans(size);
  const reached = new Set<string>(requestPlans.map(({ holds }) => holds));
  const above = new Set<string>();
  for (const { key, holds } of plans.toReversed()) {
    above.add(key);
    expect([reached.has(key), holds.some((held) => above.has(held))]).toEqual([true, false]);
    for (const held of holds) reached.add(held);
  }
  expect(reached.size).toBe(size);
  expect(plans.map(({ holds }) => holds.length)).toEqual([0, ...Array(size - 1).fill(3)]);
  expect(new Set(plans.map(({ type }) => type)).size).toBe(12);
});

/** The application wired by hand, honestly unless told otherwise. */
function byHand({ sharesUser = false, disposes = true } = {}): Subject {
  const application = (size: number) => {
    const built = new Map();
    for (const { key, type, holds } of singletonPlans(size))
      built.set(key, new type(...holds.map((held) => built.get(held))));
    let first: User | undefined;
    return async () => {
      // Each request builds a user even so, which leaves the counts right and only the sum to tell.
      const own = await loadUser(built.get(USER_HOLDS));
      first ??= own;
      const user = sharesUser ? first : own;
      const services = requestPlans.map(({ type, holds }) => new type(built.get(holds), user));
      const total = await handleRequest(user, services);
      if (disposes) for (const service of services) service.dispose?.();
      return total;
    };
  };
  return {
    application,
    applicationRoute(app, size) {
      const request = application(size);
      app.get('/', async () => ({ total: await request() }));
    },
  };
}

describe('an application', { timeout: 60_000 }, () => {
  const measure = (id: string, subject: Subject, name = 'cheat') => runUntimed(row(id), subject, { subject: name });

  test('is accepted when it does all the work', async () => {
    await expect(measure('application', byHand())).resolves.toEqual(expect.any(Number));
  });

  test('is refused when it shares the user between requests', async () => {
    await expect(measure('application', byHand({ sharesUser: true }))).rejects.toThrow('Wrong result');
  });

  test.for(['application', 'fastify-application'] as const)(
    'is refused in %s when it skips the disposers',
    async (id) => {
      await expect(measure(id, byHand({ disposes: false }))).rejects.toThrow('Wrong work');
    },
  );

  test('is refused when it leaves its singletons to the first request', async () => {
    const application = (size: number) => {
      let request: (() => Promise<number>) | undefined;
      return () => {
        request ??= byHand().application?.(size);
        return request();
      };
    };
    await expect(measure('application', { application })).rejects.toThrow('Wrong work');
  });

  test('is refused when it disposes for a library that cannot', async () => {
    await expect(measure('fastify-application', byHand(), 'nestjs')).rejects.toThrow('Wrong work');
  });
});
