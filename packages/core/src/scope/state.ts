import type { ScopeState } from '../model.js';

/** Makes an open scope under `parent`, or a container where there is none. */
export function createState(name: string, parent: ScopeState | undefined): ScopeState {
  // Both references to the scope itself are filled in below.
  const self = parent as ScopeState;
  const scope: ScopeState = {
    scope: self,
    builder: undefined,
    name,
    phase: 'open',
    container: self,
    parent: undefined,
    firstChild: undefined,
    previousSibling: undefined,
    nextSibling: undefined,
    slots: undefined,
    index: undefined,
    pending: undefined,
    busy: 0,
    holds: undefined,
    cleanups: undefined,
    disposables: undefined,
    closing: undefined,
    errors: undefined,
    aborted: undefined,
    controller: undefined,
    closed: undefined,
    facade: undefined,
    swaps: undefined,
    standIn: undefined,
  };
  scope.scope = scope;
  scope.container = parent?.container ?? scope;
  if (parent) link(scope, parent);
  return scope;
}

/** Makes `parent` wait for `scope` and pass its abort on. */
export function link(scope: ScopeState, parent: ScopeState): void {
  scope.parent = parent;
  scope.aborted = parent.phase === 'disposing' ? undefined : parent.aborted;
  scope.nextSibling = parent.firstChild;
  if (parent.firstChild) parent.firstChild.previousSibling = scope;
  parent.firstChild = scope;
}

/** Takes `scope` out of its parent's children. It keeps `parent`, for work that outlives it. */
export function unlink(scope: ScopeState): void {
  const { parent, previousSibling, nextSibling } = scope;
  if (previousSibling) previousSibling.nextSibling = nextSibling;
  else if (parent) parent.firstChild = nextSibling;
  if (nextSibling) nextSibling.previousSibling = previousSibling;
  scope.previousSibling = scope.nextSibling = undefined;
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
    for (let child = each.firstChild; child; child = child.nextSibling) scopes.push(child);
  }
  return scopes;
}
