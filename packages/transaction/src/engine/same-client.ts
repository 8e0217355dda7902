// A scope inside a transaction may supply another tenant. Its statements must not go to the first tenant's database.
import { currentScope, DiError, providerInfo, resolve } from '@di/core';
import { core } from '../core.js';
import { builderOfOriginal, otherClient, overriddenClient } from '../errors.js';
import type { TransactionContext } from './context.js';
import type { Database } from './database.js';
import { isFake } from './fake-transactions.js';

/** Throws if the client's handle means another instance for the caller than it does in the transaction's own scope. */
export function requireSameClient({ clientHandle }: Database, context: TransactionContext): void {
  const { scope, position, transaction } = context;
  if (!transaction || !scope || isFake(context)) return;
  requireNotOverridden(clientHandle, context);
  if (currentScope() === scope) return;
  const callersClient = currentClient(clientHandle);
  if (callersClient === undefined || callersClient === position?.connection.client) return;
  // After a refresh or an eviction, the handle has a new instance in the transaction's scope too. The tenant is the
  // same, and the transaction stays on the client on which it began.
  if (callersClient === scope.run(() => currentClient(clientHandle))) return;
  // A 'thread' client has a new instance in every scope, so another instance does not mean another tenant.
  if (providerInfo(clientHandle).scope === 'thread') return;
  throw otherClient();
}

/** Throws if a scope has overridden the client, or something that it is made from, since the transaction began. */
export function requireNotOverridden(clientHandle: object, { transaction, position, scope }: TransactionContext): void {
  if (!transaction || transaction.overrides === core.currentOverrides()) return;
  const callersClient = currentClient(clientHandle);
  if (callersClient === undefined || callersClient === position?.connection.client) return;
  // After a refresh or an eviction, a scope with no new overrides has the caller's instance too.
  const isReplacedForAll = (): boolean =>
    core.currentOverrides() === transaction.overrides && currentClient(clientHandle) === callersClient;
  if (!scope?.run(isReplacedForAll)) throw overriddenClient();
}

/** Throws if a query builder that belongs to `client`, and to no transaction, is executed where that is overridden. */
export function requireBuilderNotOverridden(clientHandle: object, client: object): void {
  if (core.currentOverrides() === undefined || !providerInfo(clientHandle).overridden) return;
  if (currentClient(clientHandle) !== client) throw builderOfOriginal();
}

/**
 * The caller's instance of the client, or `undefined` if the caller has no tenant. An async client that is not built
 * yet gives `'not ready'`, which differs from the transaction's client as any other instance would.
 */
function currentClient(clientHandle: object): object | 'not ready' | undefined {
  try {
    return resolve(clientHandle);
  } catch (error) {
    const code = error instanceof DiError && error.code;
    if (code === 'DI_NOT_READY') return 'not ready';
    if (code === 'DI_NOT_SUPPLIED' || code === 'DI_NO_SCOPE') return undefined;
    throw error;
  }
}
