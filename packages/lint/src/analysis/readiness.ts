// Whether readying one provider readies another, by `uses` at any depth.
import { resultOf } from '../values/functions.js';
import { itemsOf } from '../values/literals.js';
import { isAsync, optionOf } from '../values/options.js';
import { aliasChain } from '../values/providers.js';
import { injectedInto } from '../values/services.js';
import { NO_ARGUMENTS, type Provider, type Session, type Value } from '../values/value.js';
import { usesOfFactories } from './factory-uses.js';

/** The providers in `uses`, with those that a `@service` injects. One that cannot be followed is `undefined`. */
export function listedBy(provider: Provider): (Provider | undefined)[] {
  return listed(provider).map((value) => (value?.kind === 'handle' ? value.provider : undefined));
}

function listed(provider: Provider): (Value | undefined)[] {
  // Any module can contribute to a collection.
  if (provider.by === 'collection') return [undefined];
  if (provider.by === 'provideTransactions') return [provider.site?.args.at(0)];
  const injected = provider.class ? injectedInto(provider, provider.class) : [];
  const uses = optionOf(provider, 'uses');
  if (uses === 'absent') return injected;
  return [...injected, ...itemsOf(uses?.kind === 'function' ? resultOf(uses, NO_ARGUMENTS) : uses)];
}

/** What is ready once a provider is: its `uses`, and what its async factory awaits. */
function needsOf(provider: Provider): (Provider | undefined)[] {
  const awaits = isAsync(provider)
    ? usesOfFactories(provider)
        .flat()
        .filter(({ how }) => how === 'await')
    : [];
  return [...listedBy(provider), ...awaits.flatMap((use) => (use.provider ? aliasChain(use.provider) : [undefined]))];
}

/** Whether readying `roots` readies `target`, or may do so because some list on the way cannot be read. */
export function mayReady(roots: (Provider | undefined)[], target: Provider, session: Session): boolean {
  if (roots.some((root) => !root || root.id === target.id)) return true;
  const { needs, readiedBy } = session.project.run;
  const answers = readiedBy.get(target.id) ?? new Map<string, boolean>();
  readiedBy.set(target.id, answers);
  const firsts = roots as Provider[];
  learn(firsts, needs);

  /** Each provider that was reached, and the one that led to it. */
  const reached = new Map<string, string | undefined>(firsts.map(({ id }) => [id, undefined]));
  for (const id of reached.keys()) {
    if (answers.get(id) === false) continue;
    const next = needs.get(id);
    if (answers.get(id) || !next || next.includes(target.id)) {
      for (let each: string | undefined = id; each; each = reached.get(each)) answers.set(each, true);
      return true;
    }
    for (const each of next) if (!reached.has(each)) reached.set(each, id);
  }
  for (const id of reached.keys()) answers.set(id, false);
  return false;
}

/** Adds all that `roots` lead to. A run reads each provider's lists once. */
function learn(roots: Provider[], needs: Map<string, string[] | undefined>): void {
  const pending = [...roots];
  for (const provider of pending) {
    if (needs.has(provider.id)) continue;
    const next = needsOf(provider);
    const known = next.filter((each) => each !== undefined);
    needs.set(provider.id, known.length === next.length ? known.map(({ id }) => id) : undefined);
    pending.push(...known);
  }
}
