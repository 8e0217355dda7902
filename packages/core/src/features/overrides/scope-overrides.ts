// `scope.override`: for one scope and those inside it, a handle means another value.
import { usedInClient } from '../../build/bypass.js';
import { fieldsIn } from '../../graph/fields.js';
import { makeVariable } from '../../graph/plans.js';
import { createDefinition } from '../../handle/define.js';
import { currentCaller, originScopeOf, overridesBehind } from '../../state/context.js';
import { describeScope, misuse, scopeClosedError } from '../../state/errors.js';
import type { ClientCall, Provider, ScopeOverrides, ScopeState } from '../../state/model.js';
import { runtime } from '../../state/runtime.js';
import { isRoot, isWithin, onClosed, overridesIn, treeOf, withSubstitutes } from '../../state/scope.js';
import { wasFoundByHost } from '../host.js';
import { retireOverridden } from './retire-overridden.js';
import { substituteFor, valueSubstitute } from './substitutes.js';

export function overrideInScope(scope: ScopeState, provider: Provider, value: object): void {
  if (isRoot(scope)) {
    const fix = runtime.outside.host
      ? 'In Next.js, a handler is in no scope of its own: open one with runInScope(), and override it there.'
      : "Call override() inside a request's scope, or one from runInScope().";
    const text = `cannot be overridden in the default container, where it would affect all users. ${fix}`;
    throw misuse(provider, text);
  }
  if (scope.phase === 'closed') throw scopeClosedError(scope, 'override a provider');
  if (wasFoundByHost(scope)) {
    const text = `cannot be overridden in this ${describeScope(scope)}, because the request's code does not run inside it. Open a scope with runInScope(), and override it there.`;
    throw misuse(provider, text);
  }
  const substitute = valueSubstitute(provider, value, scope);
  // The override of a scope inside this one still wins there.
  const isInner = (other: ScopeState | undefined): boolean =>
    other !== undefined && other !== scope && isWithin(other, (above) => above === scope);
  retireOverridden(scope, ({ provider: old }) => old.handle === provider.handle && !isInner(old.overriddenIn));
  // A value that is a handle, or holds one, has dependencies that the container's plans lack.
  if (fieldsIn(value).length > 0) makeVariable(provider);

  // Scopes that shared one record go on sharing one.
  const updated = new Map<ScopeOverrides | undefined, ScopeOverrides>();
  for (const each of treeOf(scope)) {
    const { overrides } = each;
    if (isInner(overrides?.substitutes.get(provider)?.overriddenIn)) continue;
    each.overrides = updated.get(overrides) ?? withSubstitutes(overrides, [[provider, substitute]]);
    updated.set(overrides, each.overrides);
  }
  // Work that outlives the scope keeps the substitute, which gives it DI_CLOSED, and must not keep the value.
  onClosed(scope, () => {
    substitute.definition = createDefinition(() => ({}), undefined);
  });
}

/**
 * For a scope that an external client opens. Where the scope that the client works for has overridden a handle, the new
 * scope gets an error: not the original, and not the value either, since the client may be serving another request.
 */
export function refuseOverriddenIn(scope: ScopeState, call: ClientCall): void {
  const refusals: [Provider, Provider][] = [];
  for (const [provider, substitute] of overridesBehind(call)?.substitutes ?? []) {
    // A client that lives in the overriding scope sees the override itself.
    if (scope.overrides?.substitutes.get(provider) === substitute) continue;
    const refuse = (): never => {
      throw usedInClient(substitute, call);
    };
    const definition = createDefinition(refuse, undefined);
    refusals.push([provider, substituteFor(provider, definition, 'singleton', substitute.overriddenIn as ScopeState)]);
  }
  if (refusals.length > 0) scope.overrides = withSubstitutes(scope.overrides, refusals);
}

/**
 * Returns a function to call later, from another scope. It calls `fn` with the overrides that the current scope has by
 * then, so those of a scope that has closed give DI_CLOSED. `runInNewScope` opens a scope for that where one is needed.
 */
export function bindOverrides<Result>(
  fn: () => Result,
  runInNewScope: (body: () => Result) => Promise<unknown>,
): () => Result | Promise<unknown> {
  const { scope: origin } = currentCaller();
  return () => {
    const overrides = overridesIn(origin);
    if (overrides === undefined || overrides === currentCaller().scope.overrides) return fn();
    return runInNewScope(() => {
      const { scope } = currentCaller();
      scope.overrides = withSubstitutes(scope.overrides, overrides.substitutes);
      return fn();
    });
  };
}

/** An object that stands for the caller's overrides. It is another after each `scope.override` that reaches the caller. */
export function currentOverrides(): object | undefined {
  const { scope, clientCall } = currentCaller();
  return overridesIn((clientCall && originScopeOf(clientCall.origin)) ?? scope);
}
