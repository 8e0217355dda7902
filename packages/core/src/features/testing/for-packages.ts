// What @di/testing, and the packages that it has to work with, call through @di/core/internal.
import { handleBehind } from '@di/helpers';
import { check } from '../../base/check.js';
import type { DiError } from '../../base/di-error.js';
import type { Container } from '../../base/types.js';
import { currentCaller } from '../../state/context.js';
import { misuse } from '../../state/errors.js';
import { handleCodeOf } from '../../state/handle-code.js';
import type { Definition } from '../../state/model.js';
import { nameOf } from '../../state/name.js';
import { isHandle, providerOf, requireProvider } from '../../state/registry.js';
import { runtime, setGuard } from '../../state/runtime.js';
import { definitionOfFamily } from '../families/family.js';
import { containerOverridesOf, type Overrides } from '../overrides/container-overrides.js';
import { type FakeAll, fakeAllIn, realCompanions } from './fake-all.js';
import { interceptIn } from './intercept.js';
import { refuseLive } from './live.js';
import { warnOfOtherEvaluation, warnOfUseOutside } from './missed-override.js';
import { placeOfDefinition } from './place.js';
import { includesProvider, rootOf, type Target, testingState } from './sandboxes.js';

/** From now on live services are refused, and bypassed fakes are reported. */
export function enableTesting(): void {
  testingState().isEnabled = true;
  runtime.placeOfDefinition = placeOfDefinition;
  setGuard('testing', (location) => {
    // This warning comes first, because it explains why a service that the test has overridden is refused as live.
    warnOfOtherEvaluation(location);
    refuseLive(location);
    warnOfUseOutside(location);
  });
}

/**
 * Makes `container` collect the `DI_LIVE` errors of its own code, in place of the sandbox around it. Returns a function
 * that lists them, one for each service.
 */
export function collectLiveErrors(container: Container): () => DiError[] {
  const errors = new Map<Definition, DiError>();
  testingState().refusals.set(rootOf(container), errors);
  return () => [...errors.values()];
}

/** Allows handles, families and classes in the caller's container and those that are made in it. */
export function allowLive(services: readonly unknown[]): void {
  const targets = services.map((service) => targetOf('Each argument of allowLive()', service));
  const { root } = currentCaller().scope.container;
  const { allowed } = testingState();
  const set = allowed.get(root) ?? new Set();
  for (const target of targets) set.add(target);
  allowed.set(root, set);
}

/** Wraps what `handle` means in the caller's sandbox. */
export function intercept(handle: object, wrap: (real: object) => unknown): void {
  const hint = definitionOfFamily(handle) ? " (for a family, pass a member, such as poolOf('acme'))" : '';
  const provider = requireProvider(`The first argument of intercept()${hint}`, handle);
  const line = `intercept(${handleCodeOf(provider)}, (real) => wrapper)`;
  if (typeof wrap !== 'function') throw misuse(provider, `needs a function to intercept it. Write ${line}.`);
  const overrides = containerOverridesOf(currentCaller().scope);
  if (!overrides) {
    const text = `was intercepted outside a sandbox, where that would affect other tests. Write ${line} inside sandbox(), or in a test that has a sandbox.`;
    throw misuse(provider, text);
  }
  interceptIn(overrides, provider, wrap);
}

/**
 * The caller must be in a sandbox. For its errors, `makeFake` is given the provider's name, and the way in which a
 * program writes its handle.
 */
export function fakeAllBut(real: readonly unknown[], makeFake: (name: string, handleCode: string) => unknown): void {
  const targets = real.map((service) => targetOf('Each item of the list that fakeAllBut() takes', service));
  fakeAllIn(currentOverrides(), targets, (provider) => makeFake(nameOf(provider), handleCodeOf(provider)));
}

/** Whether `fakeAllBut` was called in the caller's sandbox, and `handle` is not among the real services. */
export function isLeftOutOfReal(handle: object): boolean {
  const fallback = containerOverridesOf(currentCaller().scope)?.fallback as FakeAll | undefined;
  return fallback !== undefined && !includesProvider(fallback.real, requireProvider('The argument', handle));
}

/** Whether @di/testing has been loaded. It does not look at the caller's scope. */
export function isTesting(): boolean {
  return testingState().isEnabled;
}

/** Makes `fakeAllBut` leave `companion` real whenever `handle` is among the real services. */
export function keepRealWith(handle: object, companion: object): void {
  realCompanions().set(
    requireProvider('The first argument', handle),
    requireProvider('The second argument', companion),
  );
}

function targetOf(what: string, service: unknown): Target {
  const target = providerOf(handleBehind(service, isHandle)) ?? definitionOfFamily(service as object);
  if (target) return target;
  throw check.badArgument(what, 'a handle, a family or a @service class', service);
}

function currentOverrides(): Overrides {
  return containerOverridesOf(currentCaller().scope) as Overrides;
}
