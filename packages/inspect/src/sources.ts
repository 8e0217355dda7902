import { isHandle } from '@di/core';
import { findHandles as findHandlesIn } from '@di/helpers';
import { check } from './checks.js';

/** Handles in the order of finding, each with the name that it was exported under, if any. */
export type Found = Map<object, string | undefined>;

/** From what users pass (handles, module namespaces, lists of them) to handles. It builds nothing. */
export function findHandles(caller: string, sources: unknown): Found {
  return findHandlesIn(sources, isHandle, (source) => {
    throw noHandles(caller, source);
  });
}

function noHandles(caller: string, source: unknown): Error {
  let given = source == null ? String(source) : `a ${typeof source}`;
  if (source instanceof Promise) given = 'a promise: await it';
  else if (typeof source === 'object' && source !== null) given = 'an object or list with no handle';
  else if (typeof source === 'function') given += ": pass a family's members, as in poolOf('acme')";
  return check.usage(`${caller}() takes handles, module namespaces and lists of them, but got ${given}.`);
}
