// Objects that packages make. Nothing is known of their code, only how they were reached.
import { isExternal, scopeOf } from './options.js';
import { aliasChain, madeBy } from './providers.js';
import { type Client, clientOf, type Provider, type Value } from './value.js';

/** The instance behind a handle. A client knows whether its provider shares it, and whether that is `external`. */
export function instanceOf(provider: Provider, throughHandle: boolean): Value | undefined {
  const chain = aliasChain(provider);
  const last = chain.at(-1) as Provider;
  const made = madeBy(last);
  if (made?.kind === 'handle') return undefined;
  const marks = chain.map(isExternal);
  const external = marks.includes(true);
  if (!external && marks.includes(undefined)) return undefined;
  const isSingleton = scopeOf(last) === 'singleton';
  // `external` says that it is a client, also where its factory cannot be followed.
  if (made?.kind === 'client' || made?.kind === 'package' || (external && !made)) {
    const isShared = isSingleton || (made?.kind === 'client' && made.isShared);
    const client = clientOf(made?.kind === 'package' ? made.name : made?.package, isShared);
    return { ...client, isExternal: external && throughHandle, name: provider.name };
  }
  if (made?.kind !== 'constructed') return made;
  return { ...made, asClient: { isShared: isSingleton, isExternal: external && throughHandle, name: provider.name } };
}

export function memberOfClient(client: Client): Value | undefined {
  // The members of an awaited result are data, such as rows, unless they are its methods.
  return client.from === 'await' && client.steps > 0 ? undefined : { ...client, steps: client.steps + 1 };
}

export function resultOfClient(client: Client): Client {
  return { ...client, from: 'call', steps: 0 };
}
