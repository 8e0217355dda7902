// Definitions, and what their factories make.
import type { Node } from 'oxc-parser';
import { keyOf, type NodeOf, wrapped } from '../source/ast.js';
import { resultOf } from './functions.js';
import { isFamily, scopeOf } from './options.js';
import { injectedArguments, serviceOf } from './services.js';
import {
  ANY_ARGUMENTS,
  type Arguments,
  argumentsOf,
  awaited,
  clientOf,
  type Env,
  evaluate,
  NO_ARGUMENTS,
  type Provider,
  remember,
  type Value,
} from './value.js';

const WITH_FACTORY = ['provide', 'provideAsync', 'provideFamily', 'provideFamilyAsync', 'lazy'];
const DEFINERS = new Set([...WITH_FACTORY, 'token', 'collection', 'provideConfig', 'provideTransactions']);
const ALIASES = 32;

/** The name of the function of `@di/*` that a call calls. */
export function apiCalledBy(call: NodeOf<'CallExpression'>, env: Env): string | undefined {
  const callee = evaluate(call.callee, env);
  return callee?.kind === 'api' ? callee.name : undefined;
}

/** The provider that a call of the function `by` defines. */
export function definedBy(by: string | undefined, call: NodeOf<'CallExpression'>, env: Env): Provider | undefined {
  if (by === 'service') {
    const decorated = call.parent?.type === 'Decorator' ? call.parent.parent : undefined;
    return serviceOf(evaluate(decorated, env));
  }
  if (!by || !DEFINERS.has(by)) return undefined;
  const site = { call, env, args: argumentsOf(call.arguments, env) };
  return { id: `${env.module.path}:${call.start}${env.trail}`, name: nameAt(call) ?? `${by}(…)`, by, site };
}

function nameAt(call: Node): string | undefined {
  const { parent } = wrapped(call);
  if (parent?.type === 'VariableDeclarator' && parent.id.type === 'Identifier') return parent.id.name;
  return parent?.type === 'MemberExpression' || !parent ? undefined : keyOf(parent);
}

/** Every provider that a module defines. */
export function providersIn(env: Env): Provider[] {
  return env.module.outline.all('CallExpression').flatMap((call) => definedBy(apiCalledBy(call, env), call, env) ?? []);
}

export function factoryOf({ by, site }: Provider): Value | undefined {
  return WITH_FACTORY.includes(by) ? site?.args.at(0) : undefined;
}

export function factoryArguments(provider: Provider): Arguments {
  return isFamily(provider) ? ANY_ARGUMENTS : NO_ARGUMENTS;
}

/** What a provider's factory returns. */
export function madeBy(provider: Provider): Value | undefined {
  const { site, class: of } = provider;
  if (of) return { kind: 'constructed', of, args: injectedArguments(provider, of) };
  if (!site) return undefined;
  return remember(site.env, site.call, () => {
    const factory = factoryOf(provider);
    if (factory?.kind === 'package') return clientOf(factory.name, false);
    return factory?.kind === 'function' ? awaited(resultOf(factory, factoryArguments(provider))) : undefined;
  });
}

/** A provider and, while its factory returns a handle, the provider of that. */
export function aliasChain(first: Provider): Provider[] {
  const chain = [first];
  for (let made = madeBy(first); made?.kind === 'handle' && !made.isView; made = madeBy(made.provider)) {
    if (chain.push(made.provider) > ALIASES) break;
  }
  return chain;
}

/** The scopes that must be open to use a provider's handle. */
export function scopesNeededBy(provider: Provider): string[] {
  return aliasChain(provider).flatMap((each) => {
    const scope = scopeOf(each);
    return scope && scope !== 'singleton' ? [scope] : [];
  });
}
