import type { RequestService } from './request-services.js';
import type { User } from './user.js';

/** What one request must do: 36 calls on singletons and 12 reads of its own user each add 1 to its total. */
export const REQUEST_WORK = { adds: 48, scoped: 13, disposed: 3 };

let requests = 0;

/**
 * The body of a request, the same for every subject. It marks the user that the request readied, and the services look
 * for that mark after an await, when other requests have marked theirs.
 */
export async function handleRequest(user: User, services: RequestService[]): Promise<number> {
  const id = requests++;
  user.id = id;
  let total = 0;
  for (const service of services) total = service.load(total);
  await undefined;
  for (const service of services) total = service.authorize(total, id);
  await undefined;
  for (const service of services) total = service.save(total);
  return total;
}
