import type { ProviderInfo } from '@di/core';
import { findHandles } from './sources.js';
import { describe, type Survey, survey } from './survey.js';

/** A provider in a graph. */
export interface GraphNode extends Pick<ProviderInfo, 'name' | 'scope' | 'type' | 'state' | 'overridden'> {
  /** Its index in `nodes`. Names need not be unique. */
  readonly id: number;
}

/** The provider `from` depends on the provider `to`. */
export interface GraphEdge {
  readonly from: number;
  readonly to: number;
  /** How that is known: from the option `uses`, a factory's read, or a handle in a field of the instance. */
  readonly via: 'uses' | 'read' | 'field';
}

/** Providers and their dependencies as plain data, which holds no handle and no instance. */
export interface Graph {
  readonly nodes: readonly GraphNode[];
  readonly edges: readonly GraphEdge[];
}

/**
 * The given providers and all that they are known to depend on, as seen from the caller's scope. It builds nothing, so
 * an unbuilt provider shows only its `uses`; `verify` gives the whole graph.
 *
 * @param sources Handles, module namespaces (`import * as services`), or lists of them.
 */
export function graph(...sources: object[]): Graph {
  const found = findHandles('graph', sources);
  return toGraph(survey(found.keys(), (handle) => describe(handle, found)));
}

export function toGraph(known: Survey): Graph {
  const ids = new Map([...known.keys()].map((handle, id) => [handle, id]));
  const infos = [...known.values()];
  return {
    nodes: infos.map(({ name, scope, type, state, overridden }, id) => ({ id, name, scope, type, state, overridden })),
    edges: infos.flatMap(({ dependencies }, from) =>
      dependencies.map(({ handle, via }) => ({ from, to: ids.get(handle) as number, via })),
    ),
  };
}
