import { DiError, type DiErrorCode } from './di-error.js';
import type { Provider, ScopeState, Slot } from './model.js';
import { nameOf } from './provider/name.js';
import type { Outcome } from './types.js';

/** An error about `provider`, whose path leads from the outermost factory that is running. */
function about(code: DiErrorCode, provider: Provider, builder: Slot | undefined, text: string): DiError {
  const path = [nameOf(provider)];
  for (let slot = builder; slot; slot = slot.parent) path.unshift(nameOf(slot.provider));
  return new DiError(code, `"${path.at(-1)}" ${text}${trail(path)}`, { path });
}

function trail(path: string[]): string {
  const shown = path.length > 12 ? [...path.slice(0, 5), '…', ...path.slice(-5)] : path;
  return path.length > 1 ? ` Path: ${shown.join(' → ')}` : '';
}

/** Names a value's type and never shows the value, which may be a secret. */
function typeOf(value: unknown): string {
  if (value == null || value === '') return value === '' ? 'an empty string' : String(value);
  return Array.isArray(value) ? 'an array' : typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

function label(scope: ScopeState): string {
  return scope.container === scope ? 'container' : `"${scope.name}" scope`;
}

export function noScope(provider: Provider, from: ScopeState, builder: Slot | undefined): DiError {
  const adapter = provider.scope === 'request' ? ', or mount the @di/http adapter before this route' : '';
  const advice = builder
    ? `The factory of "${nameOf(builder.provider)}" runs in its own ${label(builder.scope)}, not the caller's: hold the handle and use it in a method, or give both one scope.`
    : `The caller is in the ${label(from)}. Use it inside runInScope('${provider.scope}', …)${adapter}.`;
  return about('DI_NO_SCOPE', provider, builder, `needs a "${provider.scope}" scope, and none is open. ${advice}`);
}

export function closed(provider: Provider, owner: ScopeState, builder: Slot | undefined): DiError {
  const advice = owner.container === owner ? 'End the work before shutdown' : 'Await the work';
  const text =
    owner.phase === 'closed'
      ? `was used after its ${label(owner)} closed. ${advice}, or pass it to scope.waitUntil().`
      : 'is already disposed. List it in `uses` of the service whose disposer needs it.';
  return about('DI_CLOSED', provider, builder, text);
}

export function scopeClosed(scope: ScopeState, action: string): DiError {
  return new DiError('DI_CLOSED', `Cannot ${action}: the ${label(scope)} is closed. Do it before closing.`);
}

export function cycle(providers: Provider[]): DiError {
  const path = providers.map(nameOf);
  const text = `"${path.at(-1)}" needs itself to be built. Let one factory only hold the handle, and use it in a method.`;
  return new DiError('DI_CYCLE', text + trail(path), { path });
}

export function tooDeep(provider: Provider, builder: Slot | undefined, limit: number): DiError {
  const text = `is under ${limit} nested factories. Hold handles in factories instead of using them.`;
  return about('DI_TOO_DEEP', provider, builder, text);
}

export function notReady(provider: Provider, builder: Slot | undefined): DiError {
  const text = 'is async and not ready. Await resolveAsync() of it, or of a service that lists it in `uses`.';
  return about('DI_NOT_READY', provider, builder, text);
}

export function notSupplied(provider: Provider, builder: Slot | undefined): DiError {
  return about('DI_NOT_SUPPLIED', provider, builder, 'has no value here. Call supply() first, or use tryResolve().');
}

export function notAnObject(provider: Provider, builder: Slot | undefined, value: unknown): DiError {
  const text = `must be an object, not ${typeOf(value)}: a handle is always truthy. Wrap it as { value }, or leave a token unsupplied and read it with tryResolve().`;
  return about('DI_INVALID_INSTANCE', provider, builder, text);
}

export function isAPromise(provider: Provider, builder: Slot | undefined): DiError {
  return about('DI_INVALID_INSTANCE', provider, builder, 'is a promise. Await it, or use provideAsync().');
}

export function wrongKind(provider: Provider, builder: Slot | undefined, value: unknown, kind?: string): DiError {
  const text = `is ${typeOf(value)}. ${kind ? `Set kind: '${kind}'` : 'Remove `kind`'} in its options.`;
  return about('DI_INVALID_INSTANCE', provider, builder, text);
}

export function disposeFailed(scope: ScopeState, outcome: Outcome, failures: unknown[]): DiError {
  const errors = outcome.ok ? failures : [outcome.error, ...failures];
  const first = failures[0] instanceof Error ? `: ${failures[0].message}` : '';
  const text = `Closing the ${label(scope)} had ${failures.length} failure(s), listed in \`errors\`${first}`;
  return new DiError('DI_DISPOSE', text, { errors });
}

export function timedOut(timeoutMs: number, stuck: string[], errors: unknown[]): DiError {
  const text = `Shutdown waited ${timeoutMs} ms, then disposed regardless. Stuck: ${stuck.join('; ')}. End such work when scope.signal aborts, or raise timeoutMs.`;
  return new DiError('DI_TIMEOUT', text, { errors });
}

export function notSync(scope: ScopeState, provider: Provider | undefined): DiError {
  const cause = provider ? `"${nameOf(provider)}" is async` : 'it has async work';
  return usage(`The ${label(scope)} cannot close synchronously: ${cause}. Use runInScope() or await close().`);
}

function usage(message: string): DiError {
  return new DiError('DI_USAGE', message);
}

export function badArgument(what: string, expected: string, value: unknown): DiError {
  return usage(`${what} must be ${expected}, not ${typeOf(value)}.`);
}

export function notAHandle(what: string, value: unknown): DiError {
  const standsForOne = Symbol.for('@di/handle') in Object(value);
  const advice = standsForOne ? ' Pass serviceOf(Class), or the handle behind a deferred view.' : '';
  const later = value === undefined ? ' If it is defined later, name it inside a function.' : '';
  return usage(`${what} must be a handle, not ${typeOf(value)}.${advice}${later}`);
}

export function unknownOption(caller: string, option: string, known: string[]): DiError {
  return usage(`${caller}() has no option "${option}". It takes: ${known.join(', ')}.`);
}

export function incompatibleCopies(first: string, second: string): DiError {
  return usage(`Two copies of @di/core cannot work together (${first} and ${second}). Install or bundle just one.`);
}

function misuse(provider: Provider, text: string): DiError {
  return about('DI_USAGE', provider, undefined, text);
}

export function cannotLock(provider: Provider): DiError {
  return misuse(provider, 'is a handle, which cannot be frozen or locked. Do that to resolve(handle).');
}

export function keyConflict(provider: Provider, key: string): DiError {
  return misuse(provider, `has the key "${key}" with another scope or kind. Change the key, or restart.`);
}

export function notAToken(provider: Provider): DiError {
  return misuse(provider, 'has a factory, so it cannot be supplied. Define it with token(), or override it in a test.');
}

export function alreadySupplied(provider: Provider, owner: ScopeState): DiError {
  const advice =
    provider.scope === 'singleton'
      ? "It is a singleton, which every request sees: for one value each, give it { scope: 'request' }"
      : 'Open a new scope for another';
  return misuse(provider, `already has a value in this ${label(owner)}. ${advice}.`);
}

export function notShareable(provider: Provider): DiError {
  return misuse(provider, `lives in "${provider.scope}" scopes, and only singletons can be shared.`);
}

export function noSyncFactory(provider: Provider): DiError {
  return misuse(provider, 'has no sync factory for fresh() to run. Define it with provide().');
}

export function decoratedTooLate(provider: Provider): DiError {
  return misuse(provider, 'is already built, so its users would miss the decorator. Call decorate() before first use.');
}

export function notACollection(provider: Provider): DiError {
  return misuse(provider, 'is not a collection. Define it with collection().');
}

export function noAsyncContext(what: string): DiError {
  return usage(
    `${what} needs async context, which browsers lack. Use singletons, runInScopeSync(), or a process-wide container such as openSandbox().`,
  );
}
