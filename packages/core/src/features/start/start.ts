import { findHandles, handleBehind, isArrayOrPlainObject, isThenable, typeOf } from '@di/helpers';
import { check } from '../../base/check.js';
import { currentCaller, enter } from '../../state/context.js';
import { scopeClosedError } from '../../state/errors.js';
import type { Provider, ScopeState } from '../../state/model.js';
import { isHandle, providerOf } from '../../state/registry.js';
import { runtime } from '../../state/runtime.js';
import { definitionOfFamily } from '../families/family.js';
import { StartBuilds } from './builds.js';
import { eagerProviders, eagerState } from './eager.js';
import { StartFailures } from './failures.js';
import { StartPass } from './pass.js';

/**
 * Builds each `eager` singleton that has been defined. It also builds the singletons in `sources`, which are handles,
 * `@service` classes or modules, with all the singletons that they need. Call it before the server listens, so that
 * subscribers are in place and a bad setting fails at once.
 *
 * If factories fail, the others still finish, and it rejects with one `DI_START` whose `errors` has each error.
 *
 * @example
 * import * as services from './services.js';
 * await start(services);
 */
export async function start(...sources: object[]): Promise<void> {
  const { root } = currentCaller().scope.container;
  if (root.phase === 'closed') throw scopeClosedError(root, 'start');
  // Only the default container warns of eager providers that were not started.
  const state = root === runtime.root ? eagerState() : { runningStarts: 0, didLastStartFail: false };
  state.runningStarts++;
  try {
    const providers = sources.flatMap(providersIn);
    await enter(root, () => buildAll(root, providers), undefined);
    state.didLastStartFail = false;
  } catch (error) {
    state.didLastStartFail = true;
    throw error;
  } finally {
    state.runningStarts--;
  }
}

async function buildAll(root: ScopeState, sources: Provider[]): Promise<void> {
  const failures = new StartFailures();
  const builds = new StartBuilds(failures);
  const eagerPass = new StartPass(root, failures, builds, 'as resolveAsync would');
  const sourcePass = new StartPass(root, failures, builds, 'all that is needed');
  // An eager provider that is also a source is left to the pass that first builds all that it uses.
  const started = new Set(sources);
  const takeNewEager = (): Provider[] => {
    const providers = eagerProviders().filter((provider) => !started.has(provider));
    for (const provider of providers) started.add(provider);
    return providers;
  };
  await Promise.all([eagerPass.build(takeNewEager()), sourcePass.build(sources)]);
  // A factory may have imported a module that defines more of them.
  for (let eager = takeNewEager(); eager.length > 0; eager = takeNewEager()) await eagerPass.build(eager);
  failures.throwIfAny();
}

function providersIn(source: unknown): Provider[] {
  const found = findHandles(source, isHandle, refuseUnlessEmpty);
  const providers = [...found.keys()].map((handle) => providerOf(handle) as Provider);
  // A module lists its exports by name. In the order of definition, a service comes after those that it reads.
  const isListOfHandles =
    Array.isArray(source) && !isHandle(source) && source.every((each) => handleBehind(each, isHandle));
  return isListOfHandles ? providers : providers.sort((a, b) => a.id - b.id);
}

/** A module or a list may well have nothing to build, and a family has no members to list. */
function refuseUnlessEmpty(source: unknown): void {
  if (isThenable(source)) throw check.usage('A source of start() is a promise. Await it: start(await import(…)).');
  if (isArrayOrPlainObject(source) || definitionOfFamily(source as object)) return;
  let advice = '';
  if (source === undefined) advice = ' In an import cycle, a module may not have defined it yet.';
  else if (typeof source === 'function') advice = ' If it is a class, add @service().';
  throw check.usage(`start() takes handles, @service classes and modules, not ${typeOf(source)}.${advice}`);
}
