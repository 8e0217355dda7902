// The options of a provider, as far as they are written out.
import { type Place, propertyOf } from './literals.js';
import { evaluate, type Provider, type Value } from './value.js';

const SINGLETONS = ['lazy', 'collection', 'provideTransactions'];

/** Which argument of the defining call holds the options. */
export function optionsIndex({ by }: Provider): number {
  return by === 'service' ? 0 : 1;
}

export function optionPlace(provider: Provider, key: string): Place | 'absent' | undefined {
  const args = provider.site?.args;
  const index = optionsIndex(provider);
  if (!args || SINGLETONS.includes(provider.by) || (args.count ?? Infinity) <= index) return 'absent';
  return propertyOf(args.at(index), key);
}

export function optionOf(provider: Provider, key: string): Value | 'absent' | undefined {
  const place = optionPlace(provider, key);
  return typeof place === 'object' ? evaluate(place.node, place.env) : place;
}

export function scopeOf(provider: Provider): string | undefined {
  if (provider.by === 'request') return 'request';
  const scope = optionOf(provider, 'scope');
  if (scope === 'absent') return 'singleton';
  return scope?.kind === 'literal' && typeof scope.value === 'string' ? scope.value : undefined;
}

export function isExternal(provider: Provider): boolean | undefined {
  const external = optionOf(provider, 'external');
  if (external === 'absent') return false;
  return external?.kind === 'literal' ? Boolean(external.value) : undefined;
}

export function isAsync({ by }: Provider): boolean {
  return by === 'provideAsync' || by === 'provideFamilyAsync';
}

export function isFamily({ by }: Provider): boolean {
  return by === 'provideFamily' || by === 'provideFamilyAsync';
}
