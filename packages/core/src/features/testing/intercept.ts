// `intercept`: a decorator for one sandbox. The wrapper is a provider of its own that reads the real one, so the real
// instance keeps its slot, its async factory and its disposer.

import { useAt } from '../../build/use.js';
import { whenReady } from '../../build/when-ready.js';
import { createDefinition, createProvider } from '../../handle/define.js';
import { locate } from '../../lookup/locate.js';
import { currentCaller } from '../../state/context.js';
import type { Provider, Slot } from '../../state/model.js';
import { originalOf } from '../../state/registry.js';
import type { Interceptors, Overrides } from '../overrides/container-overrides.js';
import { substituteFor } from '../overrides/substitutes.js';

type Wrap = (real: object) => unknown;

interface Interception {
  wraps: Wrap[];
  /** A provider that nobody else knows, which means what the intercepted one would mean with no wrapper. */
  unwrapped: Provider;
  /** The wrapper's provider, and what it was made for. A later override needs another, since its scope may differ. */
  wrapper: { provider: Provider; around: Provider } | undefined;
}

class SandboxInterceptors implements Interceptors {
  readonly #overrides: Overrides;
  readonly #byProvider = new Map<Provider, Interception>();
  readonly #byUnwrapped = new Map<Provider, Provider>();

  constructor(overrides: Overrides) {
    this.#overrides = overrides;
  }

  add(provider: Provider, wrap: Wrap): void {
    const earlier = this.#byProvider.get(provider);
    const definition = createDefinition(undefined, undefined);
    const unwrapped = earlier?.unwrapped ?? createProvider(provider.name, definition, provider.scope, provider.kind);
    unwrapped.overriddenIn = this.#overrides.root;
    this.#byProvider.set(provider, { wraps: [...(earlier?.wraps ?? []), wrap], unwrapped, wrapper: undefined });
    this.#byUnwrapped.set(unwrapped, provider);
  }

  substitute(wanted: Provider): Provider | undefined {
    const intercepted = this.#byUnwrapped.get(wanted);
    if (intercepted) return this.#overrides.withoutInterceptors(intercepted);
    const interception = this.#byProvider.get(wanted);
    if (!interception) return undefined;
    const around = this.#overrides.withoutInterceptors(wanted);
    if (interception.wrapper?.around !== around) {
      interception.wrapper = { provider: this.#createWrapper(wanted, around, interception), around };
    }
    return interception.wrapper.provider;
  }

  #createWrapper(provider: Provider, around: Provider, { wraps, unwrapped }: Interception): Provider {
    const factory = (): object => {
      const slot = useAt(locate(unwrapped, currentCaller()));
      // As for a decorator, an alias must be followed at each use, and a call to an external client must be external.
      return slot.alias || slot.provider.definition.external ? unwrapped.handle : (slot.value as object);
    };
    const definition = createDefinition(factory, undefined, { uses: [unwrapped.handle], dispose: false });
    // `uses` readies an async provider. A plain function of `overrideWith` is awaited only by a caller who asks for it.
    if (around.definition.asyncFactory && !around.definition.isAsync) {
      definition.asyncFactory = () => whenReady(unwrapped, () => unwrapped.handle);
    }
    const wrapper = substituteFor(provider, definition, around.scope, this.#overrides.root);
    wrapper.wrap = (real) => wraps.reduce((inner, wrap) => wrap(inner) as object, real);
    wrapper.intercepts = unwrapped;
    return wrapper;
  }
}

export function interceptIn(overrides: Overrides, provider: Provider, wrap: Wrap): void {
  const isOfProvider = (slot: Slot): boolean => originalOf(slot.provider) === provider;
  overrides.retire(isOfProvider, (slot) => isOfProvider(slot) && slot.provider.intercepts === undefined);
  overrides.interceptors ??= new SandboxInterceptors(overrides);
  (overrides.interceptors as SandboxInterceptors).add(provider, wrap);
}
