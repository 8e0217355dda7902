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
  /** The `id` of the provider that has the dependency. */
  readonly from: number;
  /** The `id` of the provider that it depends on. */
  readonly to: number;
  /** Where the dependency was found: in the `uses` option, read by the factory, or in a field of the instance. */
  readonly via: 'uses' | 'read' | 'field';
}

/** Providers and their dependencies as plain data, with no handles or instances. */
export interface Graph {
  /** One node for each provider. */
  readonly nodes: readonly GraphNode[];
  /** One edge for each dependency. */
  readonly edges: readonly GraphEdge[];
}

/**
 * Returns the graph of the given providers and their known dependencies, as seen from the caller's scope. It builds
 * nothing, so a provider that is not built yet shows only its `uses`. For the whole graph, use `verify`.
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
      // `verify` has no node for a provider whose `uses` function needs a live service that is refused.
      dependencies.flatMap(({ handle, via }) =>
        ids.has(handle) ? [{ from, to: ids.get(handle) as number, via }] : [],
      ),
    ),
  };
}
