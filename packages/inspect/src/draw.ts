import { isHandle } from '@di/core';
import { check } from './checks.js';
import type { Graph, GraphNode } from './graph.js';

/**
 * Returns a graph as the text of a Mermaid flowchart. Each scope is a box, and tokens are rounded. A dotted arrow is a
 * handle that a service only keeps in a field.
 */
export function toMermaid(graph: Graph): string {
  const lines = ['flowchart LR'];
  for (const [index, [scope, nodes]] of byScope('toMermaid', graph).entries()) {
    lines.push(`  subgraph s${index}[${mermaidText(scope)}]`);
    for (const node of nodes) {
      const text = mermaidText(node.name, noteOn(node));
      lines.push(`    n${node.id}${node.type === 'token' ? `([${text}])` : `[${text}]`}`);
    }
    lines.push('  end');
  }
  for (const { from, to, via } of graph.edges) lines.push(`  n${from} ${via === 'field' ? '-.->' : '-->'} n${to}`);
  return `${lines.join('\n')}\n`;
}

/** Returns the same diagram as `toMermaid`, in Graphviz's DOT language. */
export function toDot(graph: Graph): string {
  const lines = ['digraph {', '  rankdir=LR', '  node [shape=box]'];
  for (const [index, [scope, nodes]] of byScope('toDot', graph).entries()) {
    lines.push(`  subgraph cluster_${index} {`, `    label=${dotText(scope)}`);
    for (const node of nodes) {
      const shape = node.type === 'token' ? ', shape=ellipse' : '';
      lines.push(`    n${node.id} [label=${dotText(node.name + noteOn(node))}${shape}]`);
    }
    lines.push('  }');
  }
  for (const { from, to, via } of graph.edges) {
    lines.push(`  n${from} -> n${to}${via === 'field' ? ' [style=dotted]' : ''}`);
  }
  return `${lines.join('\n')}\n}\n`;
}

function byScope(caller: string, graph: Graph): [scope: string, nodes: GraphNode[]][] {
  if (isHandle(graph) || ![graph?.nodes, graph?.edges].every((list) => !isHandle(list) && Array.isArray(list))) {
    throw check.usage(`${caller}() takes the result of graph() or of await verify().`);
  }
  const scopes = new Map<string, GraphNode[]>();
  for (const node of graph.nodes) {
    if (!scopes.get(node.scope)?.push(node)) scopes.set(node.scope, [node]);
  }
  return [...scopes];
}

function noteOn({ overridden, type }: GraphNode): string {
  if (overridden) return ' (overridden)';
  return type === 'async' ? ' (async)' : '';
}

/**
 * Mermaid finds Markdown, HTML and directives in a label, so every mark becomes an entity code. So does the space in
 * "direction LR", which is a keyword even between quotes.
 */
function mermaidText(text: string, note = ''): string {
  const escaped = printable(text).replace(/[^\p{L}\p{N} ]|(?<=direction) /gu, (mark) => `#${mark.codePointAt(0)};`);
  return `"${escaped}${note}"`;
}

/** Graphviz finds backslash sequences and HTML entities in a label. */
function dotText(text: string): string {
  return `"${printable(text).replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;')}"`;
}

function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}
