// Making scopes, and finding one's way in their tree.
import { attach, itemsOf } from '../base/list.js';
import type { Outcome } from '../base/types.js';
import type {
  Blocker,
  CloseState,
  ContainerState,
  Hold,
  Origin,
  Provider,
  ScopeOverrides,
  ScopeState,
} from './model.js';

export const OK: Outcome = Object.freeze({ ok: true });

/** Makes an open scope that has no parent yet. */
export function createScope(name: string, container: ContainerState): ScopeState {
  const scope: ScopeState = {
    scope: container.root, // a placeholder: a scope is its own context
    name,
    container,
    parent: undefined,
    table: undefined,
    size: 0,
    hasAliases: false,
    openedAt: 0,
    phase: 'open',
    previous: undefined,
    next: undefined,
    blockers: undefined,
    syncWork: 0,
    aborted: undefined,
    closeState: undefined,
    publicScope: undefined,
    usesCountFor: undefined,
    origin: undefined,
    label: undefined,
    overrides: undefined,
    inheritance: undefined,
  };
  scope.scope = scope;
  return scope;
}

/** Makes a container, and returns its root scope. */
export function createRoot(): ScopeState {
  const container: ContainerState = {
    root: undefined as unknown as ScopeState,
    overrides: undefined,
    replacement: undefined,
    refresh: undefined,
    plans: undefined,
    isOverdue: false,
  };
  container.root = createScope('singleton', container);
  return container.root;
}

export function isRoot(scope: ScopeState): boolean {
  return scope === scope.container.root;
}

/** Whether the scope has begun to dispose its instances, or is done with that. */
export function isDisposing({ phase }: ScopeState): boolean {
  return phase === 'disposing' || phase === 'closed';
}

/** Makes `child` a child of `parent`, which then waits for it before closing, and passes an abort on to it. */
export function addChild(parent: ScopeState, child: ScopeState): void {
  child.parent = parent;
  // A disposing scope's signal has always aborted, and a scope that a disposer opens must still be able to work.
  child.aborted = parent.phase === 'disposing' ? undefined : parent.aborted;
  child.usesCountFor = parent.usesCountFor;
  child.overrides = parent.overrides;
  parent.blockers = attach<Blocker>(parent.blockers, child);
}

export function closeStateOf(scope: ScopeState): CloseState {
  scope.closeState ??= {
    controller: undefined,
    cleanups: undefined,
    unlisted: undefined,
    outcome: OK,
    isSync: false,
    builder: undefined,
    queue: undefined,
    current: undefined,
    failures: undefined,
    error: undefined,
    isErrorHandled: false,
    listeners: undefined,
  };
  return scope.closeState;
}

/** Calls `listener` when the scope has closed, which it must not have yet. Returns a function that cancels that. */
export function onClosed(scope: ScopeState, listener: () => void): () => void {
  const closeState = closeStateOf(scope);
  closeState.listeners ??= new Set();
  closeState.listeners.add(listener);
  return () => void closeState.listeners?.delete(listener);
}

/** What the client calls from `scope` refer to it by. */
export function originOf(scope: ScopeState): Origin {
  if (scope.origin === undefined) {
    scope.origin = { scope, outer: undefined };
    if (scope.phase === 'closed') closeOrigin(scope);
  }
  return scope.origin;
}

/** When a scope closes, the client calls that it made go on as its parent's. */
export function closeOrigin({ origin, parent }: ScopeState): void {
  if (origin === undefined) return;
  origin.scope = undefined;
  if (parent !== undefined && !isRoot(parent)) origin.outer = originOf(parent);
}

/** What `scope.override` has replaced in `scope`. */
export function overridesIn(scope: ScopeState): ScopeOverrides | undefined {
  if (scope.phase === 'closed') catchUpOnOverrides(scope);
  return scope.overrides;
}

/** An override is handed down only to open scopes. A closed one, whose work may go on, takes it from those around it. */
function catchUpOnOverrides(closed: ScopeState): void {
  const around: ScopeState[] = [];
  for (let each = closed; !isRoot(each); each = each.parent as ScopeState) around.push(each);
  for (let index = around.length - 2; index >= 0; index--) {
    const scope = around[index] as ScopeState;
    const outer = around[index + 1]?.overrides;
    if (outer === undefined || outer === scope.overrides || scope.phase !== 'closed') continue;
    const own = scope.overrides?.substitutes ?? new Map<Provider, Provider>();
    const later = [...outer.substitutes].filter(([provider, substitute]) => {
      const earlier = own.get(provider);
      if (earlier === undefined) return true;
      // Only what the scope had from those around it gives way, so its own override still wins.
      return earlier !== substitute && around.indexOf(earlier.overriddenIn as ScopeState) > index;
    });
    if (later.length > 0) scope.overrides = withSubstitutes(scope.overrides, later);
  }
}

export function withSubstitutes(
  earlier: ScopeOverrides | undefined,
  added: Iterable<[Provider, Provider]>,
): ScopeOverrides {
  return {
    substitutes: new Map([...(earlier?.substitutes ?? []), ...added]),
    checked: new WeakSet(),
  };
}

export function isHold(blocker: Blocker): blocker is Hold {
  return 'type' in blocker;
}

export function holdsOf(scope: ScopeState): Hold[] {
  return itemsOf(scope.blockers).filter(isHold);
}

/**
 * The scope in which a provider with the option `scope: name` lives, for a caller in `from`. It may be closed: an outer
 * scope of the same name never takes its place.
 */
export function nearest(name: string, from: ScopeState): ScopeState | undefined {
  if (name === 'thread') return from;
  let scope = from;
  while (scope.name !== name) {
    if (scope.name === 'singleton') return undefined;
    scope = scope.parent as ScopeState;
  }
  return scope;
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
    for (const child of itemsOf(each.blockers)) if (!isHold(child)) scopes.push(child);
  }
  return scopes;
}
