import { runInScope, supply, token } from '@di/core';
import { expect } from 'vitest';

export interface User {
  name: string;
}

export const user = token<User>('user', { scope: 'request' });

/** Runs `work` in a request of the user with this name. */
export function asUser<T>(name: string, work: () => T) {
  return runInScope('request', () => {
    supply(user, { name });
    return work();
  });
}

/** Matches a `DiError`. */
export const diError = (code: string) => expect.objectContaining({ code });

/** Returns a factory whose instances have the ids 1, 2, 3 and so on. */
export function numbered() {
  let count = 0;
  return () => ({ id: ++count });
}
