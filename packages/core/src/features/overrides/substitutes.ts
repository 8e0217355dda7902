// An override is a copy of the provider, with the same handle and another definition.
import { checkInstance } from '../../build/instance.js';
import { use } from '../../build/use.js';
import { whenReady } from '../../build/when-ready.js';
import { createDefinition } from '../../handle/define.js';
import { builtSlot } from '../../lookup/aliases.js';
import { currentCaller } from '../../state/context.js';
import type { Definition, Method, Provider, ScopeState } from '../../state/model.js';
import { isHandle, providerOf } from '../../state/registry.js';
import { isCollection } from '../collection.js';
import { fakeClientCalls } from '../external/external.js';

/** The copy of `provider` that an override in `overriddenIn` puts in its place. `scope` is its option `scope`. */
export function substituteFor(
  provider: Provider,
  definition: Definition,
  scope: string,
  overriddenIn: ScopeState,
): Provider {
  return {
    ...provider,
    cachedSlot: undefined,
    scope,
    // A fake of a callable service may have just the members that a test needs.
    kind: provider.kind === 'array' ? 'array' : 'any',
    definition,
    // A member's fake is still a member, but its factory is not given the key.
    args: provider.args && [],
    overriddenIn,
    intercepts: undefined,
    wrap: undefined,
    fixedOwner: scope === 'singleton' ? overriddenIn : undefined,
    ownSlot: undefined,
  };
}

/** The substitute that always gives `value`, and never disposes it. */
export function valueSubstitute(provider: Provider, value: object, overriddenIn: ScopeState): Provider {
  // `resolveAsync` readies a value that is a handle, and the handles in a list such as a collection.
  const uses = isHandle(value) ? [value] : handlesIn(value);
  const definition = createDefinition(() => value, undefined, {
    uses: uses.length > 0 ? uses : undefined,
    dispose: false,
  });
  const substitute = substituteFor(provider, asFakeOf(provider.definition, definition), 'singleton', overriddenIn);
  if (!isHandle(value)) checkInstance(substitute, undefined, value);
  return substitute;
}

/** The definition that `overrideWith` puts in place of `real`, which is that of `provider` or else of a family. */
export function factoryDefinition(real: Definition, factory: Method, provider?: Provider): Definition {
  const isAsyncFunction = Object.prototype.toString.call(factory) === '[object AsyncFunction]';
  // Any function may return a promise. Only a caller who awaits this very provider runs it to find out.
  const definition = createDefinition(isAsyncFunction ? undefined : factory, factory, { dispose: false });
  definition.isAsync = isAsyncFunction || real.isAsync;
  if (provider && isCollection(provider)) readyMembers(definition, provider, factory);
  return asFakeOf(real, definition);
}

/** Gives the definition of a fake what it takes over from the `real` one. */
export function asFakeOf(real: Definition, fake: Definition): Definition {
  if (real.external) fake.external = fakeClientCalls;
  return fake;
}

/** Makes `resolveAsync` ready the members of a collection whose list comes from `factory`. */
function readyMembers(definition: Definition, collection: Provider, factory: Method): void {
  definition.uses = () => {
    try {
      return handlesIn((definition.factory ? use(collection) : builtSlot(collection, currentCaller()))?.value);
    } catch {
      // The factory failed or returned a promise. Building the list reports the one, and awaits the other.
      return [];
    }
  };
  // The members of an async list are known only after `uses` was asked.
  definition.asyncFactory = async () => {
    const list = await factory();
    const members = handlesIn(list).map((handle) => providerOf(handle) as Provider);
    await Promise.all(members.filter(({ scope }) => scope === 'singleton').map((each) => whenReady(each, () => {})));
    return list;
  };
}

function handlesIn(list: unknown): object[] {
  return Array.isArray(list) ? list.filter(isHandle) : [];
}
