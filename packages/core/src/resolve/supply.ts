import { alreadySupplied, noScope, notAToken } from '../errors.js';
import { requireProvider } from '../provider/registry.js';
import { currentBuilder, currentState } from '../scope/context.js';
import { effective, ownerOf } from '../scope/locate.js';
import { findSlot } from '../scope/table.js';
import { build } from './build.js';

/** Gives a token its value, in the scope that owns it, once. The value may be another handle. It is not disposed. */
export function supply<T extends object>(token: T, value: NoInfer<T>): void {
  const provider = requireProvider('The first argument of supply()', token);
  if (provider.factory ?? provider.asyncFactory) throw notAToken(provider);
  const from = currentState();
  // An override wins over what the program supplies, and needs no scope.
  if (effective(provider, from) !== provider) return;
  const owner = ownerOf(provider, from);
  if (!owner) throw noScope(provider, from, currentBuilder());
  if (findSlot(owner, provider)) throw alreadySupplied(provider, owner);
  build(provider, owner, () => value, true);
}
