import { counts } from '../services.js';
import type { Singleton, SingletonName } from './singletons.js';

/** The key of the singleton that the user holds: the top of the graph. */
export const USER_HOLDS: SingletonName = 'database';

/** The user of one request. */
export class User {
  /** The number of the request that readied this user. */
  id = -1;
  constructor(readonly database: Singleton) {
    counts.scoped++;
  }
}

/** The user's factory. It is async, and waits for no I/O, which would hide the container's cost. */
export async function loadUser(database: Singleton): Promise<User> {
  return new User(database);
}
