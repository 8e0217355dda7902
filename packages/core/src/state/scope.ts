import { attach, itemsOf } from '../base/list.js';
import type { Outcome } from '../base/types.js';
import type { Blocker, ContainerState, Ending, Hold, ScopeState } from './model.js';

export const OK: Outcome = Object.freeze({ ok: true });

/** Makes an open scope that has no parent yet. */
export function createScope(name: string, container: ContainerState): ScopeState {
  const scope: ScopeState = {
    scope: container.root, // until it exists itself
    name,
    container,
    parent: undefined,
    table: undefined,
    size: 0,
    phase: 'open',
    previous: undefined,
    next: undefined,
    blockers: undefined,
    busy: 0,
    aborted: undefined,
    ending: undefined,
    facade: undefined,
  };
  scope.scope = scope;
  return scope;
}

/** Makes a container, and returns its root scope. */
export function createRoot(): ScopeState {
  const root = undefined as unknown as ScopeState;
  const container: ContainerState = {
    root,
    routes: undefined,
    redirect: undefined,
    lens: undefined,
    plans: undefined,
    overdue: false,
  };
  container.root = createScope('singleton', container);
  return container.root;
}

export function isRoot(scope: ScopeState): boolean {
  return scope === scope.container.root;
}

/** Makes `parent` wait for `scope` and pass its abort on. */
export function adopt(parent: ScopeState, scope: ScopeState): void {
  scope.parent = parent;
  scope.aborted = parent.phase === 'disposing' ? undefined : parent.aborted;
  parent.blockers = attach<Blocker>(parent.blockers, scope);
}

export function endingOf(scope: ScopeState): Ending {
  scope.ending ??= {
    controller: undefined,
    cleanups: undefined,
    aside: undefined,
    outcome: OK,
    sync: false,
    builder: undefined,
    queue: undefined,
    current: undefined,
    failures: undefined,
    failure: undefined,
    watched: false,
    listeners: undefined,
  };
  return scope.ending;
}

export function holdsOf(scope: ScopeState): Hold[] {
  return itemsOf(scope.blockers).filter((each) => 'type' in each);
}

/** Whether `scope`, or one above it, passes `test`. */
export function isWithin(scope: ScopeState, test: (each: ScopeState) => boolean): boolean {
  let each: ScopeState | undefined = scope;
  while (each && !test(each)) each = each.parent;
  return each !== undefined;
}

/** `scope` and all that is open below it, parents first. */
export function treeOf(scope: ScopeState): ScopeState[] {
  const scopes = [scope];
  for (const each of scopes) {
    for (const child of itemsOf(each.blockers)) if (!('type' in child)) scopes.push(child);
  }
  return scopes;
}
