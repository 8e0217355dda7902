// Closing a container within a time limit.
import { aDuration, LONGEST_TIMER_MS } from '@di/helpers';
import { check } from '../base/check.js';
import { DiError } from '../base/di-error.js';
import { detach } from '../base/list.js';
import type { ShutdownOptions } from '../base/types.js';
import { describeScope } from '../state/errors.js';
import type { Blocker, Hold, ScopeState } from '../state/model.js';
import { nameOf } from '../state/name.js';
import { holdsOf, isHold, isRoot, isWithin, OK, treeOf } from '../state/scope.js';
import { abortTree } from './abort.js';
import { awaitClosing, isWaitingForCaller } from './await-close.js';
import { continueClosing, startClosing } from './close.js';

const SHORTEST_GRACE_MS = 1000;
const SWEEPS_PER_GRACE = 10;
/** Each label makes an entry of its own in the list of what is stuck. */
const MOST_LISTED = 50;

export type Timers = Pick<typeof globalThis, 'setTimeout' | 'clearTimeout'>;

/** Aborts every signal in a container, and closes it within a time limit. */
export async function shutDownContainer(
  root: ScopeState,
  options?: ShutdownOptions,
  timers: Timers = globalThis,
): Promise<void> {
  check.checkOptions('shutdown', options, { timeoutMs: aDuration });
  const wouldDeadlock = isWaitingForCaller(root);
  const done = closeWithin(root, options?.timeoutMs ?? 10_000, timers);
  if (!wouldDeadlock) return done;
  done.catch((error) => console.error(error));
}

async function closeWithin(root: ScopeState, timeoutMs: number, { setTimeout, clearTimeout }: Timers): Promise<void> {
  abortTree(root);
  const closed = awaitClosing(root);
  startClosing(root, OK, false);
  /** Words for what did not end in time, and how many there were of each. */
  const stuck = new Map<string, number>();
  const forced: ScopeState[] = [];
  const firstSeen = new Map<Blocker, number>();
  let sweeps = 0;

  // The first sweep, at the time limit, gives up on everything but disposers. Each disposer, and what it starts, gets
  // as much time again from when a sweep first sees it.
  const isOverdue = (blocker: Blocker, scope: ScopeState): boolean => {
    const isDisposer = isHold(blocker) && blocker.type === 'disposer';
    if (sweeps === 0 && !isDisposer && !isCleaningUp(scope)) return true;
    if (!firstSeen.has(blocker)) firstSeen.set(blocker, sweeps);
    return sweeps - (firstSeen.get(blocker) as number) >= SWEEPS_PER_GRACE;
  };
  const report = (what: string): void => void stuck.set(what, (stuck.get(what) ?? 0) + 1);

  const sweep = (): void => {
    root.container.isOverdue = true;
    const scopes = treeOf(root).reverse();
    // What is overdue is decided first, so that the disposers which this sweep sets off are not taken for stuck.
    const overdue = scopes.map((scope) => ({
      scope,
      open: scope.phase === 'open' && isOverdue(scope, scope),
      holds: holdsOf(scope).filter((hold) => isOverdue(hold, scope)),
    }));
    for (const { scope, open, holds } of overdue) {
      for (const what of new Set(holds.map((hold) => describe(hold, scope)))) report(what);
      for (const hold of holds) scope.blockers = detach<Blocker>(scope.blockers, hold);
      if (open) {
        report(`an open ${describeScope(scope)}`);
        const error = timedOut(timeoutMs, [`this ${describeScope(scope)}`], []);
        forced.push(scope);
        startClosing(scope, { ok: false, error }, false);
      }
      continueClosing(scope);
    }
    sweeps++;
    timer = setTimeout(sweep, Math.max(timeoutMs, SHORTEST_GRACE_MS) / SWEEPS_PER_GRACE);
  };

  let timer = root.phase === 'closed' ? undefined : setTimeout(sweep, Math.min(timeoutMs, LONGEST_TIMER_MS));
  await closed;
  clearTimeout(timer);
  if (stuck.size > 0) {
    const failures = [...forced, root].flatMap((each) => each.closeState?.error ?? []);
    const counted = [...stuck].map(([what, count]) => (count > 1 ? `${what} (${count} times)` : what));
    throw timedOut(timeoutMs, counted, failures);
  }
  if (root.closeState?.error) throw root.closeState.error;
}

/** Whether `scope` or a parent is running disposers, which must then have started whatever it waits for. */
function isCleaningUp(scope: ScopeState): boolean {
  return isWithin(scope, (each) => each.phase === 'disposing');
}

function describe(hold: Hold, scope: ScopeState): string {
  const what = hold.provider ? `the ${hold.type} of "${nameOf(hold.provider)}"` : hold.type;
  return isRoot(scope) ? what : `${what} in a ${describeScope(scope)}`;
}

function timedOut(timeoutMs: number, stuck: string[], errors: unknown[]): DiError {
  const listed = stuck.slice(0, MOST_LISTED);
  if (stuck.length > listed.length) listed.push(`and ${stuck.length - listed.length} more`);
  const text = `Shutdown waited ${timeoutMs} ms, then disposed the services anyway. Stuck: ${listed.join('; ')}. Close every scope, stop work when scope.signal aborts, or raise timeoutMs.`;
  return new DiError('DI_TIMEOUT', text, { errors });
}
