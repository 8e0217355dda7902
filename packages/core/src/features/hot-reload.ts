// The option `key`: a module that is evaluated again gets what it defined before, with the new code.
import type { TokenOptions } from '../base/types.js';
import { createProvider } from '../handle/define.js';
import { misuse } from '../state/errors.js';
import type { Definition, Provider } from '../state/model.js';
import { featureState, runtime } from '../state/runtime.js';
import { addEager } from './start/eager.js';

type Reloadable = Pick<Provider, 'name' | 'scope' | 'kind' | 'definition'>;

/**
 * Returns `latest` if nothing has its key yet. Otherwise it returns the earlier one, which keeps the instances that it has
 * and takes over the definition of `latest` for new ones.
 */
export function reload<Defined extends Reloadable>(type: string, key: string | undefined, latest: Defined): Defined {
  if (key === undefined) return latest;
  const known = keyed<Defined>(type);
  const earlier = known.get(key) ?? latest;
  known.set(key, earlier);
  if (earlier === latest) return latest;
  if (earlier.scope !== latest.scope || earlier.kind !== latest.kind) {
    throw misuse(earlier, `already has the key "${key}", with another scope or kind. Change the key, or restart.`);
  }
  earlier.name = latest.name;
  Object.assign(earlier.definition, latest.definition);
  runtime.revision++;
  return earlier;
}

/** The key under which a provider or family has this definition. */
export function keyOf(definition: Definition): string | undefined {
  return [...keyed('provider'), ...keyed('family')].find(([, each]) => each.definition === definition)?.[0];
}

function keyed<Defined extends Reloadable>(type: string): Map<string, Defined> {
  return featureState(`keyed ${type}`, () => new Map());
}

export function defineKeyed(
  name: Provider['name'],
  definition: Definition,
  options: TokenOptions | undefined,
): Provider {
  const latest = createProvider(name, definition, options?.scope, options?.kind);
  if (definition.isEager && latest.scope !== 'singleton') {
    throw misuse(latest, `lives in "${latest.scope}" scopes, and only a singleton can be eager. Remove \`eager\`.`);
  }
  const provider = reload('provider', options?.key, latest);
  if (definition.isEager) addEager(provider);
  return provider;
}
