// Wraps the tests and hooks of a Jest test file. That waits for a `beforeAll` of its own, when all have been defined.
import type { Container } from '@di/core';
import { LONGEST_TIMER_MS } from '@di/helpers';
import { check } from '../checks.js';
import { configuredSettings } from '../configure.js';
import { core } from '../core.js';
import { type OpenSandbox, open } from '../open.js';
import { runningIn, skippedIf } from './bodies.js';
import { type Body, blocksIn, type Circus, failTest, findCircus, type Hook, outcomeOf, type Test } from './circus.js';
import { wrapConcurrentTest } from './concurrent.js';

/** Under jsdom, core may be the browser build, and a UI library runs work from queues that carry no async context. */
const IS_PROCESS_WIDE = 'document' in globalThis && Reflect.get(globalThis, 'window') === globalThis;

export function installSandboxes(): void {
  const circus = findCircus();
  // The entry may be loaded again, after `jest.resetModules()` or in the other module format.
  const installed = core.featureState('jest entry', () => new WeakSet<Circus>());
  if (installed.has(circus)) return;
  if (circus.hasStarted) {
    throw check.usage(
      "@di/testing/jest was loaded after the tests had started. Write setupFilesAfterEnv: ['@di/testing/jest'].",
    );
  }
  installed.add(circus);

  const lateCloses: Promise<void>[] = [];
  const awaitLateCloses = (): Promise<unknown> => Promise.all(lateCloses.splice(0));
  let isWrapped = false;
  // Jest 30 can retry a whole block, with its `beforeAll`.
  const wrapOnce = (): void => {
    if (isWrapped) return;
    isWrapped = true;
    wrapAll(circus, (closing) => lateCloses.push(closing));
    hooks.unshift(rootHook(circus, 'beforeEach', awaitLateCloses));
  };
  const { hooks } = circus.rootDescribeBlock;
  hooks.unshift(rootHook(circus, 'beforeAll', wrapOnce), rootHook(circus, 'afterAll', awaitLateCloses));
}

function wrapAll(circus: Circus, onLateClose: (closing: Promise<void>) => void): void {
  const root = circus.rootDescribeBlock;
  const blocks = blocksIn(root);
  const tests = blocks.flatMap(({ children }) => children).filter((child) => child.type === 'test');
  const eachHooks = blocks.flatMap(({ hooks }) => hooks).filter(({ type }) => type.endsWith('Each'));
  if (IS_PROCESS_WIDE) runOneAtATime(circus, tests, eachHooks);

  /** The sandbox of the test that is running, unless that is concurrent. Its first hook, or else the test, opens it. */
  let current: OpenSandbox | undefined;
  const getContainer = (): Container | undefined => {
    current ??= open(configuredSettings(), IS_PROCESS_WIDE);
    return IS_PROCESS_WIDE ? undefined : current.container;
  };
  const closeCurrent = async (): Promise<void> => {
    const sandbox = current;
    const test = circus.currentlyRunningTest as Test;
    current = undefined;
    await sandbox?.close(outcomeOf(test)).catch((error) => failTest(test, error));
  };

  for (const hook of eachHooks) hook.fn = runningIn(getContainer, hook.fn);
  for (const test of tests) {
    if (test.concurrent) wrapConcurrentTest(test, onLateClose);
    else test.fn = runningIn(getContainer, test.fn);
  }
  // The root's `afterEach` hooks run after those of the blocks inside it, and in order.
  root.hooks.push(rootHook(circus, 'afterEach', closeCurrent));
}

/** Process-wide sandboxes must not overlap. So concurrent tests become ordinary ones, which still get no hooks. */
function runOneAtATime(circus: Circus, tests: Test[], eachHooks: Hook[]): void {
  const concurrent = new Set(tests.filter((test) => test.concurrent));
  const isRunningOne = (): boolean => concurrent.has(circus.currentlyRunningTest as Test);
  for (const test of concurrent) test.concurrent = false;
  for (const hook of eachHooks) hook.fn = skippedIf(isRunningOne, hook.fn);
}

/** Made by hand, because with `injectGlobals: false` there is no `beforeAll` to call. */
function rootHook(circus: Circus, type: Hook['type'], fn: Body): Hook {
  return {
    type,
    fn,
    parent: circus.rootDescribeBlock,
    asyncError: new Error(),
    seenDone: false,
    // A sandbox waits `timeoutMs` for scopes, and then as long, or a second, for disposers. Its own error says more.
    get timeout() {
      return Math.min(2 * configuredSettings().timeoutMs + 2000 + circus.testTimeout, LONGEST_TIMER_MS);
    },
  };
}
