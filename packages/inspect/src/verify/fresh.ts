import type { DiError, ProviderInfo } from '@di/core';
import type { Survey } from '../survey.js';

/** The providers that failed in the scope of their name, since they read a service of another. */
export type Misplaced = Map<object, { info: ProviderInfo; error: DiError }>;

/**
 * Those of `misplaced` that the program builds with `fresh`, in the caller's scope. A factory that has read such a
 * provider, and has not failed, can have had it in no other way. A handle in a field is going to be used as it is.
 */
export function usedFresh(misplaced: Misplaced, built: Survey): Misplaced {
  const dependencies = [...built.values()].flatMap((info) => info.dependencies);
  const reached = (way: string) => new Set(dependencies.flatMap(({ handle, via }) => (via === way ? [handle] : [])));
  const [read, held] = [reached('read'), reached('field')];
  const paths = [...misplaced].flatMap(([handle, { error }]) => (read.has(handle) ? [error.path] : []));
  // The same holds for each provider on the way from one of them to the other scope's service.
  const tails = new Set(paths.flatMap((path) => path.map((_name, index) => JSON.stringify(path.slice(index)))));
  return new Map(
    [...misplaced].filter(([handle, { error }]) => !held.has(handle) && tails.has(JSON.stringify(error.path))),
  );
}
