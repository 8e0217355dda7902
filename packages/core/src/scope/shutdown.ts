import { checkOptions, type Rule } from '../arguments.js';
import { timedOut } from '../errors.js';
import type { Closing, Hold, ScopeState } from '../model.js';
import { nameOf } from '../provider/name.js';
import { runtime } from '../runtime.js';
import type { ShutdownOptions } from '../types.js';
import { abortTree } from './abort.js';
import { waitsForCaller } from './await-close.js';
import { advance, OK, startClosing, whenClosed } from './close.js';
import { isWithin, treeOf } from './state.js';

const LONGEST_TIMER_MS = 2 ** 31 - 1;
const SHORTEST_GRACE_MS = 1000;
const SWEEPS_PER_GRACE = 10;

const rules: Record<string, Rule> = {
  timeoutMs: ['a number of milliseconds, 0 or more', (value) => typeof value === 'number' && value >= 0],
};

/**
 * Closes the default container, for good: aborts every signal, waits up to `timeoutMs` for open scopes, then disposes
 * regardless. It rejects with `DI_TIMEOUT` if something was stuck, and with `DI_DISPOSE` if a disposer failed.
 */
export function shutdown(options?: ShutdownOptions): Promise<void> {
  return shutDownContainer(runtime.root, options);
}

export async function shutDownContainer(container: ScopeState, options?: ShutdownOptions): Promise<void> {
  checkOptions('shutdown', options, rules);
  const blocking = waitsForCaller(container);
  const done = closeWithin(container, options?.timeoutMs ?? 10_000);
  if (!blocking) return done;
  done.catch((error) => console.error(error));
}

async function closeWithin(container: ScopeState, timeoutMs: number): Promise<void> {
  abortTree(container);
  const closing = startClosing(container, OK, false);
  closing.watched = true;
  const stuck = new Map<string, number>();
  const forced: Closing[] = [];
  const firstSeen = new Map<ScopeState | Hold, number>();
  let sweeps = 0;

  // At the time limit all is given up on but disposers. They, and what they start, get as long again.
  const isOverdue = (thing: ScopeState | Hold, scope: ScopeState): boolean => {
    const isDisposer = 'type' in thing && thing.type === 'disposer';
    if (sweeps === 0 && !isDisposer && !isCleaningUp(scope)) return true;
    if (!firstSeen.has(thing)) firstSeen.set(thing, sweeps);
    return sweeps - (firstSeen.get(thing) as number) >= SWEEPS_PER_GRACE;
  };
  const report = (what: string): void => void stuck.set(what, (stuck.get(what) ?? 0) + 1);

  const sweep = (): void => {
    closing.overdue = true;
    const scopes = treeOf(container).reverse();
    // Decided before anything moves, so that work which this sweep sets off is not taken for stuck.
    const overdue = scopes.map((scope) => ({
      scope,
      open: scope.phase === 'open' && isOverdue(scope, scope),
      holds: [...(scope.holds ?? [])].filter((hold) => isOverdue(hold, scope)),
    }));
    for (const { scope, open, holds } of overdue) {
      for (const what of new Set(holds.map((hold) => describe(hold, scope)))) report(what);
      for (const hold of holds) scope.holds?.delete(hold);
      if (open) {
        report(`an open "${scope.name}" scope`);
        const error = timedOut(timeoutMs, [`this "${scope.name}" scope`], []);
        forced.push(startClosing(scope, { ok: false, error }, false));
      }
      advance(scope);
    }
    sweeps++;
    timer = setTimeout(sweep, Math.max(timeoutMs, SHORTEST_GRACE_MS) / SWEEPS_PER_GRACE);
  };

  let timer = container.phase === 'closed' ? undefined : setTimeout(sweep, Math.min(timeoutMs, LONGEST_TIMER_MS));
  await whenClosed(container);
  clearTimeout(timer);
  if (stuck.size > 0) {
    const failures = [...forced, closing].flatMap((each) => each.failure ?? []);
    const counted = [...stuck].map(([what, count]) => (count > 1 ? `${what} (${count} times)` : what));
    throw timedOut(timeoutMs, counted, failures);
  }
  if (closing.failure) throw closing.failure;
}

/** Whether all that `scope` waits for comes from disposers, its own or a parent's. */
function isCleaningUp(scope: ScopeState): boolean {
  return isWithin(scope, (each) => each.phase === 'disposing');
}

function describe(hold: Hold, scope: ScopeState): string {
  const what = hold.provider ? `the ${hold.type} of "${nameOf(hold.provider)}"` : hold.type;
  return scope.container === scope ? what : `${what} in a "${scope.name}" scope`;
}
