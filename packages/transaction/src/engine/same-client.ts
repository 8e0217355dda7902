// A scope inside a transaction may supply another tenant. Its statements must not go to the first tenant's database.
import { currentScope, DiError, providerInfo, resolve } from '@di/core';
import { otherClient } from '../errors.js';
import type { Database } from './database.js';
import type { Frame } from './frames.js';

/** Throws if the client's handle means another instance for the caller than it does in the transaction's own scope. */
export function requireSameClient({ client }: Database, { scope, seat, unit }: Frame): void {
  if (!unit || !scope || currentScope() === scope) return;
  const callers = meaningOf(client);
  if (callers === undefined || callers === seat?.connection.client) return;
  // After a refresh or an eviction both have moved on, and the transaction stays on its own client.
  if (callers === scope.run(() => meaningOf(client)) || providerInfo(client).scope === 'thread') return;
  throw otherClient();
}

/** The client's instance, or nothing where the caller names no tenant. One that is not ready is still another. */
function meaningOf(client: object): object | 'not ready' | undefined {
  try {
    return resolve(client);
  } catch (error) {
    const code = error instanceof DiError && error.code;
    if (code === 'DI_NOT_READY') return 'not ready';
    if (code === 'DI_NOT_SUPPLIED' || code === 'DI_NO_SCOPE') return undefined;
    throw error;
  }
}
