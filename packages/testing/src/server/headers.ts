// The header by which a request names its test's sandbox. Only `serveFromSandboxes` reads it.
import type { Container } from '@di/core';
import { check } from '../checks.js';
import { core } from '../core.js';

export const HEADER = 'x-di-sandbox';

interface Ids {
  /** Keeps an id from another process, or another Jest test file, from naming a sandbox here. */
  prefix: string;
  count: number;
  bySandbox: WeakMap<Container, string>;
  openSandboxes: Map<string, Container>;
}

/** Core keeps this state, because the test and the server may each have a copy of this package. */
function ids(): Ids {
  return core.featureState('sandbox ids', () => ({
    prefix: Math.random().toString(36).slice(2),
    count: 0,
    bySandbox: new WeakMap(),
    openSandboxes: new Map(),
  }));
}

/** Gives a new sandbox its id. Returns the function to call once it has closed. */
export function assignId(sandbox: Container): () => void {
  const state = ids();
  const id = `${state.prefix}-${++state.count}`;
  state.bySandbox.set(sandbox, id);
  state.openSandboxes.set(id, sandbox);
  return () => state.openSandboxes.delete(id);
}

export function openSandboxWithId(id: string): Container | undefined {
  return ids().openSandboxes.get(id);
}

export function isSandbox(container: Container): boolean {
  return ids().bySandbox.has(container);
}

/**
 * Returns the headers that make a server under `serveFromSandboxes` serve a request in the current sandbox. Concurrent
 * tests need them. Throws `DI_USAGE` outside a sandbox.
 *
 * @example
 * const response = await fetch(url, { headers: sandboxHeaders() });
 */
export function sandboxHeaders(): Record<string, string> {
  const sandbox = core.currentSandbox();
  const id = sandbox && ids().bySandbox.get(sandbox);
  if (id !== undefined) return { [HEADER]: id };
  throw check.usage(
    'sandboxHeaders() was called outside a sandbox, so it has none to name. Call it in each test, and not in beforeAll.',
  );
}
