import { aName, checkArgument } from '../arguments.js';
import { notACollection } from '../errors.js';
import { define } from '../provider/define.js';
import { requireProvider } from '../provider/registry.js';
import { runtime } from '../runtime.js';

/** A handle to a read-only list of handles, which modules fill with `contribute`. Reading it builds no member. */
export function collection<T extends object>(name: string): readonly T[] {
  checkArgument('The argument of collection()', name, aName);
  const members = new Set<object>();
  const list = (): readonly object[] => Object.freeze([...members]);
  const provider = define(name, list, undefined, { kind: 'array', uses: list });
  // The list holds handles alone, so one serves every container.
  provider.home = runtime.root;
  provider.unscoped = true;
  runtime.collections.set(provider, members);
  return provider.handle as readonly T[];
}

/** Adds `handle` to the end of a collection, unless it is in there already. */
export function contribute<T extends object>(target: readonly T[], handle: NoInfer<T>): void {
  const provider = requireProvider('The first argument of contribute()', target);
  requireProvider('The second argument of contribute()', handle);
  const members = runtime.collections.get(provider);
  if (!members) throw notACollection(provider);
  members.add(handle);
  provider.slot = undefined;
}
