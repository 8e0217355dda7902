// The errors that several layers throw. A message with one cause stands where it is thrown.
import { isObject } from '@di/helpers';
import { DiError, type DiErrorCode } from '../base/di-error.js';
import type { Outcome } from '../base/types.js';
import { builderOf } from './context.js';
import type { Failure, Location, Provider, ScopeState, Slot } from './model.js';
import { nameOf } from './name.js';
import { featureState } from './runtime.js';
import { isSandbox } from './sandbox-roots.js';
import { isRoot } from './scope.js';

const LONGEST_LABEL = 200;

const OUTLIVED_SANDBOX =
  'The test that started this work has ended. Await the work in that test, or stop it there. If it is a server that tests share, as from a file-scoped fixture, write serveFromSandboxes(server).';

/** The providers whose factories led to `slot`, outermost first. */
export function chainOf(slot: Slot | undefined): Provider[] {
  const chain: Provider[] = [];
  for (let each = slot; each; each = each.parent) chain.unshift(each.provider);
  return chain;
}

/** An error about the last of `providers`, which has all of them as its path. */
export function errorWithPath(code: DiErrorCode, providers: Pick<Provider, 'name'>[], text: string): DiError {
  const path = providers.map(nameOf);
  const shown = path.length > 12 ? [...path.slice(0, 5), '…', ...path.slice(-5)] : path;
  return new DiError(code, `"${path.at(-1)}" ${text}${path.length > 1 ? ` Path: ${shown.join(' → ')}` : ''}`, { path });
}

/** An error about `provider`, whose path leads from the outermost factory that is running. */
export function providerError(code: DiErrorCode, provider: Provider, builder: Slot | undefined, text: string): DiError {
  const chain = [...chainOf(builder), provider];
  // An interceptor's wrapper and what it wraps are one provider to the user.
  const path = chain.filter(({ intercepts, handle }, index) => !intercepts || chain[index + 1]?.handle !== handle);
  return errorWithPath(code, path, text);
}

export function misuse(provider: Pick<Provider, 'name'>, text: string): DiError {
  return errorWithPath('DI_USAGE', [provider], text);
}

export function cycleError(providers: Provider[]): DiError {
  const text = 'needs itself to be built: a circular dependency. Move one use of a handle from a factory to a method.';
  return errorWithPath('DI_CYCLE', providers, text);
}

/** Words for a scope in a message, to follow "the". */
export function describeScope(scope: ScopeState): string {
  if (isRoot(scope)) return 'container';
  let labelled: ScopeState | undefined = scope;
  while (labelled && !labelled.label) labelled = labelled.parent;
  if (!labelled?.label) return `"${scope.name}" scope`;
  return `"${scope.name}" scope (${labelled === scope ? '' : 'in '}${printable(labelled.label)})`;
}

/** A label may come from a request, and must not add lines to a log, or fill it. */
function printable(label: string): string {
  const text = label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL)}…` : label;
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, ' ');
}

export function noScopeError({ provider, caller }: Location): DiError {
  const { scope, clientCall } = caller;
  const builder = builderOf(caller);
  const adapter = provider.scope === 'request' ? ', or mount the @di/http adapter before this route' : '';
  let advice = `The caller is in the ${describeScope(scope)}${isRoot(scope) ? ', outside all scopes' : ''}. Use it inside runInScope('${provider.scope}', …)${adapter}.`;
  if (clientCall) {
    advice = `It was used inside the external client "${nameOf(clientCall.client)}". Pass the client resolve(handle), or wrap the callback in scope.bind().`;
  } else if (builder) {
    advice = adviceForFactory(builder);
  }
  const text = `needs a "${provider.scope}" scope, which is not open here. ${advice}`;
  return providerError('DI_NO_SCOPE', provider, builder, text);
}

function adviceForFactory({ provider, scope }: Slot): string {
  const factory = `The factory of "${nameOf(provider)}" runs in`;
  const fix = 'Use the handle in a method, not in the factory';
  // With `fresh` or `lazy`, the place of that call decides, and not the option `scope`.
  if (provider.scope !== scope.name || provider.fixedOwner) return `${factory} the ${describeScope(scope)}. ${fix}.`;
  return `${factory} its own ${describeScope(scope)}, and not in its caller's scope, because its \`scope\` is '${scope.name}'. ${fix}, or give both the same \`scope\`.`;
}

export function closedError(provider: Provider, owner: ScopeState, builder: Slot | undefined): DiError {
  if (provider.overriddenIn === owner && !isRoot(owner)) {
    const text = `was overridden in a ${describeScope(owner)} that has closed, and that scope's work cannot go back to the original. Await the work that uses it, or pass its promise to scope.waitUntil().`;
    return providerError('DI_CLOSED', provider, builder, text);
  }
  if (owner.phase === 'closed' && isSandbox(owner)) {
    return providerError('DI_CLOSED', provider, builder, `was used after its sandbox closed. ${OUTLIVED_SANDBOX}`);
  }
  const advice = isRoot(owner) ? 'End the work before shutdown' : 'Await the work that uses it';
  const text =
    owner.phase === 'closed'
      ? `was used after its ${describeScope(owner)} closed. ${advice}, or pass its promise to scope.waitUntil().`
      : 'is already disposed. List it in `uses` of the service whose disposer needs it. If that disposer only closes it again, give that service dispose: false.';
  return providerError('DI_CLOSED', provider, builder, text);
}

/** Whether `error` just says that a handle has no instance here. A longer path means that a factory ran and failed. */
export function isAbsence(error: unknown): boolean {
  return error instanceof DiError && error.path.length === 1 && /^DI_(NO|CLOSED)/.test(error.code);
}

export function scopeClosedError(scope: ScopeState, action: string): DiError {
  if (isSandbox(scope)) {
    const error = new DiError('DI_CLOSED', `Cannot ${action}: the sandbox is closed. ${OUTLIVED_SANDBOX}`);
    // By the convention of http-errors, a server may send this message to its client, which here is a test.
    return Object.assign(error, { expose: true });
  }
  return new DiError('DI_CLOSED', `Cannot ${action}: the ${describeScope(scope)} is closed. Do it before closing.`);
}

export function disposeError(scope: ScopeState, outcome: Outcome, failures: Failure[]): DiError {
  const errors = failures.map(({ error }) => error);
  const lines = failures.map(({ error, source }) => {
    const name = typeof source === 'string' ? source : `"${nameOf(source)}"`;
    // What is thrown may be anything, a secret included.
    return error instanceof Error ? `\n- ${name}: ${error.message}` : `\n- ${name}`;
  });
  const text = `Closing the ${describeScope(scope)} had ${errors.length} failure(s), listed in \`errors\`:${lines.join('')}`;
  return new DiError('DI_DISPOSE', text, { errors: outcome.ok ? errors : [outcome.error, ...errors] });
}

/** For an error, the providers whose factories failed with it, each with the one whose factory threw it first. */
function errorOrigins(): WeakMap<object, WeakMap<Provider, Provider>> {
  return featureState('error origins', () => new WeakMap());
}

/** Notes that the factory of `failed` threw `error`, either by itself or because a factory that it had asked for did. */
export function noteOriginOfError(error: unknown, failed: Slot): void {
  if (!isObject(error)) return;
  const origins = errorOrigins().get(error) ?? new WeakMap<Provider, Provider>();
  const cause = failed.reads?.find(({ slot }) => slot.state === 'failed' && origins.has(slot.provider));
  origins.set(failed.provider, cause ? originOfError(error, cause.slot.provider) : failed.provider);
  errorOrigins().set(error, origins);
}

/** The provider whose factory threw the `error` with which building `provider` failed. */
export function originOfError(error: unknown, provider: Provider): Provider {
  return (
    errorOrigins()
      .get(error as object)
      ?.get(provider) ?? provider
  );
}
