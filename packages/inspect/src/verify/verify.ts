import { type Container, DiError, isHandle, type ProviderInfo, providerInfo, type Scope } from '@di/core';
import { aFunction, type Rule } from '@di/helpers';
import { check } from '../checks.js';
import { withDeadline } from '../deadline.js';
import { type Graph, toGraph } from '../graph.js';
import { aTimeLimit, checkOptionsArgument, isRecord } from '../options.js';
import { type Found, findHandles } from '../sources.js';
import { type Survey, survey } from '../survey.js';
import { buildAll } from './build-all.js';
import { failure } from './faults.js';
import { Trial } from './trial.js';

/** Options of `verify`. */
export interface VerifyOptions {
  /**
   * Runs first, in the temporary container. Override providers, supply singleton tokens and await start-up work here.
   */
  setup?: ((container: Container) => unknown) | undefined;
  /**
   * Callbacks by scope name. Each runs in that scope before anything is built:
   * `{ request: () => supply(user, alice) }`.
   */
  scopes?: Readonly<Record<string, (scope: Scope) => unknown>> | undefined;
  /**
   * Says which scopes always open inside another, as in `{ thread: 'request' }`. By default each opens directly under
   * the container.
   */
  within?: Readonly<Record<string, string>> | undefined;
  /** Singletons to reuse from the caller's container, which builds and keeps them. */
  share?: readonly object[] | undefined;
  /** Milliseconds that setup and building may take together. Disposal is timed separately. Default: 10,000. */
  timeoutMs?: number | undefined;
}

const isScopeName = (name: unknown): boolean => typeof name === 'string' && name !== '' && name !== 'singleton';
const byScope = (test: (value: unknown) => boolean) => (value: unknown) =>
  isRecord(value) && Object.entries(value).every(([name, each]) => isScopeName(name) && test(each));

const rules: Record<string, Rule> = {
  setup: aFunction,
  scopes: [
    "an object that maps scope names, other than 'singleton', to functions",
    byScope((each) => typeof each === 'function'),
  ],
  within: ["an object that maps inner to outer scope names, other than 'singleton'", byScope(isScopeName)],
  share: ['a list of handles', (value) => !isHandle(value) && Array.isArray(value) && value.every(isHandle)],
  timeoutMs: aTimeLimit,
};

/**
 * Checks an application's wiring. It builds the given providers and all their dependencies in a temporary container,
 * each in the scope that it needs, and then disposes them. Resolves with the whole graph, or rejects with one
 * `DI_VERIFY` error that lists every fault. The real factories run, so override those that must not. In
 * a test, it passes over a `live` service that is not allowed, and over what needs that to be built.
 *
 * @param sources A handle, a module namespace (`import * as services`), or a list of them.
 * @example
 * await verify(services, {
 *   setup: (container) => container.override(smtp, fakeSmtp),
 *   scopes: { request: () => supply(user, alice) },
 * });
 */
export async function verify(sources: object, options?: VerifyOptions): Promise<Graph> {
  const found = findHandles('verify', sources);
  checkOptionsArgument('verify', options, rules);
  const timeoutMs = options?.timeoutMs ?? 10_000;
  const trial = new Trial(options?.share, nestingOf(options?.within ?? {}));
  let known: Survey | undefined;
  try {
    known = await withDeadline(timeoutMs, (expired) =>
      Promise.race([run(trial, found, options ?? {}), expired.then(() => void trial.timeOut(timeoutMs))]),
    );
  } finally {
    await trial.close(timeoutMs);
  }
  if (!known || trial.faults.length > 0) throw failure(trial.faults);
  return toGraph(known);
}

async function run(trial: Trial, found: Found, { setup, scopes = {} }: VerifyOptions): Promise<Survey | undefined> {
  // Without its overrides, going on would build the real services that they stand in for.
  if (!(await trial.attempt('setup', 'singleton', () => setup?.(trial.container)))) return undefined;
  refuseLostOverrides(trial, found);
  const setups = new Map(Object.entries(scopes));
  for (const name of new Set([...setups.keys()].flatMap((each) => trial.lineage(each)))) {
    await trial.attempt(`scopes.${name}`, name, (scope) => setups.get(name)?.(scope));
  }
  return buildAll(trial, found);
}

function nestingOf(within: Record<string, string>): Map<string, string> {
  const nesting = new Map(Object.entries(within));
  for (const start of nesting.keys()) {
    const chain = new Set<string>();
    for (let name: string | undefined = start; name !== undefined; name = nesting.get(name)) {
      if (chain.has(name)) throw check.usage(`The option "within" of verify() puts "${name}" inside itself.`);
      chain.add(name);
    }
  }
  return nesting;
}

/** A test that has overridden a provider does not expect the real one to be built. */
function refuseLostOverrides(trial: Trial, found: Found): void {
  const infoOf = (handle: object): ProviderInfo | undefined => {
    try {
      return trial.describe(handle, found);
    } catch {
      // A `uses` that throws is reported with the other faults.
      return undefined;
    }
  };
  for (const [handle, { name, overridden }] of survey(found.keys(), infoOf)) {
    if (overridden || !providerInfo(handle).overridden) continue;
    const text = `"${name}" is overridden here, but the container of verify() inherits no overrides. Override it in the option \`setup\`, or list it in \`share\`.`;
    throw new DiError('DI_USAGE', text, { path: [name] });
  }
}
