// Which sandboxes are running, and how they lie inside each other.
import type { Container } from '../../base/types.js';
import { shutDownContainer, type Timers } from '../../close/shutdown.js';
import { currentCaller } from '../../state/context.js';
import type { ScopeState } from '../../state/model.js';
import { runtime } from '../../state/runtime.js';
import { isSandbox, sandboxRoots } from '../../state/sandbox-roots.js';
import { onClosed } from '../../state/scope.js';
import { containerOverridesOf, type Overrides } from '../overrides/container-overrides.js';
import { alsoReplace, replacedBy } from '../process-wide.js';
import { rootOf, rootsAround, testingState } from './sandboxes.js';

/** Like `container.shutdown`, with timers that a test has not faked. */
type ShutDown = (timeoutMs: number, timers: Timers) => Promise<void>;

/** Makes the new `container` a test's sandbox, whose fakes must not be bypassed while it is open. */
export function registerSandbox(container: Container): ShutDown {
  const root = rootOf(container);
  const overrides = containerOverridesOf(root) as Overrides;
  const { openSandboxes } = testingState();
  const forget = (): boolean => openSandboxes.delete(overrides);
  sandboxRoots().add(root);
  openSandboxes.add(overrides);
  onClosed(root, forget);

  const replaced = replacedBy(root);
  if (replaced?.phase === 'closed') {
    // Work that has outlived its test has no say in the tests that follow.
    forget();
  } else if (replaced !== undefined && replaced !== runtime.root) {
    // Inside a test's own sandbox, `openSandbox` must still reach a server that runs in the default container.
    for (const outer of rootsAround(replaced).slice(1)) alsoReplace(outer, root);
    // If the test forgets to close it, it is no sandbox of the tests that follow.
    onClosed(replaced, forget);
  }
  return (timeoutMs, timers) => shutDownContainer(root, { timeoutMs }, timers);
}

/** The sandbox that the caller runs in, or in which the caller's container was made. It may have closed. */
export function currentSandbox(): Container | undefined {
  return rootsAround(currentCaller().scope.container.root).find(isSandbox)?.publicScope as Container | undefined;
}

/** The open sandboxes that have no open one inside them: one for each test that is running. */
export function innermostSandboxes(): Container[] {
  const roots = [...testingState().openSandboxes].map(({ root }) => root);
  const outer = new Set<ScopeState>(roots.flatMap((root) => rootsAround(root).slice(1)));
  return roots.filter((root) => !outer.has(root)).map((root) => root.publicScope as Container);
}
