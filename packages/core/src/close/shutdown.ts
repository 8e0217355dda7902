import { aDuration, checkOptions, LONGEST_TIMER_MS } from '../base/arguments.js';
import { DiError } from '../base/di-error.js';
import { detach } from '../base/list.js';
import type { ShutdownOptions } from '../base/types.js';
import type { Blocker, Hold, ScopeState } from '../state/model.js';
import { nameOf } from '../state/name.js';
import { holdsOf, isRoot, isWithin, OK, treeOf } from '../state/scope.js';
import { abortTree } from './abort.js';
import { waitsForCaller, watchClosing } from './await-close.js';
import { advance, startClosing } from './close.js';

const SHORTEST_GRACE_MS = 1000;
const SWEEPS_PER_GRACE = 10;

/** Aborts every signal in a container, and closes it within a time limit. */
export async function shutDownContainer(root: ScopeState, options?: ShutdownOptions): Promise<void> {
  checkOptions('shutdown', options, { timeoutMs: aDuration });
  const blocking = waitsForCaller(root);
  const done = closeWithin(root, options?.timeoutMs ?? 10_000);
  if (!blocking) return done;
  done.catch((error) => console.error(error));
}

async function closeWithin(root: ScopeState, timeoutMs: number): Promise<void> {
  abortTree(root);
  const closed = watchClosing(root);
  startClosing(root, OK, false);
  const stuck = new Map<string, number>();
  const forced: ScopeState[] = [];
  const firstSeen = new Map<Blocker, number>();
  let sweeps = 0;

  // At the time limit all is given up on but disposers. They, and what they start, get as long again.
  const isOverdue = (thing: Blocker, scope: ScopeState): boolean => {
    const isDisposer = 'type' in thing && thing.type === 'disposer';
    if (sweeps === 0 && !isDisposer && !isCleaningUp(scope)) return true;
    if (!firstSeen.has(thing)) firstSeen.set(thing, sweeps);
    return sweeps - (firstSeen.get(thing) as number) >= SWEEPS_PER_GRACE;
  };
  const report = (what: string): void => void stuck.set(what, (stuck.get(what) ?? 0) + 1);

  const sweep = (): void => {
    root.container.overdue = true;
    const scopes = treeOf(root).reverse();
    // Decided before anything moves, so that work which this sweep sets off is not taken for stuck.
    const overdue = scopes.map((scope) => ({
      scope,
      open: scope.phase === 'open' && isOverdue(scope, scope),
      holds: holdsOf(scope).filter((hold) => isOverdue(hold, scope)),
    }));
    for (const { scope, open, holds } of overdue) {
      for (const what of new Set(holds.map((hold) => describe(hold, scope)))) report(what);
      for (const hold of holds) scope.blockers = detach<Blocker>(scope.blockers, hold);
      if (open) {
        report(`an open "${scope.name}" scope`);
        const error = timedOut(timeoutMs, [`this "${scope.name}" scope`], []);
        forced.push(scope);
        startClosing(scope, { ok: false, error }, false);
      }
      advance(scope);
    }
    sweeps++;
    timer = setTimeout(sweep, Math.max(timeoutMs, SHORTEST_GRACE_MS) / SWEEPS_PER_GRACE);
  };

  let timer = root.phase === 'closed' ? undefined : setTimeout(sweep, Math.min(timeoutMs, LONGEST_TIMER_MS));
  await closed;
  clearTimeout(timer);
  if (stuck.size > 0) {
    const failures = [...forced, root].flatMap((each) => each.ending?.failure ?? []);
    const counted = [...stuck].map(([what, count]) => (count > 1 ? `${what} (${count} times)` : what));
    throw timedOut(timeoutMs, counted, failures);
  }
  if (root.ending?.failure) throw root.ending.failure;
}

/** Whether all that `scope` waits for comes from disposers, its own or a parent's. */
function isCleaningUp(scope: ScopeState): boolean {
  return isWithin(scope, (each) => each.phase === 'disposing');
}

function describe(hold: Hold, scope: ScopeState): string {
  const what = hold.provider ? `the ${hold.type} of "${nameOf(hold.provider)}"` : hold.type;
  return isRoot(scope) ? what : `${what} in a "${scope.name}" scope`;
}

function timedOut(timeoutMs: number, stuck: string[], errors: unknown[]): DiError {
  const text = `Shutdown waited ${timeoutMs} ms, then disposed the services anyway. Stuck: ${stuck.join('; ')}. Close every scope, stop work when scope.signal aborts, or raise timeoutMs.`;
  return new DiError('DI_TIMEOUT', text, { errors });
}
