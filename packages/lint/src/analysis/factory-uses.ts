import { basename } from 'node:path';
import type { Node } from 'oxc-parser';
import type { Module } from '../source/module.js';
import type { Provider } from '../values/value.js';
import { Execution } from './execute.js';
import { findUses, type Use } from './reads.js';

/** For each factory of a provider, the handles that it uses, in order. */
export function usesOfFactories(provider: Provider): Use[][] {
  return (['main', 'async'] as const).map((which) => {
    const uses: Use[] = [];
    new Execution(findUses((use) => uses.push(use))).factory(provider, which);
    return uses;
  });
}

/** Where to report a use: in the linted file, at the first call that leads to it or else at the use itself. */
export function placeOf(use: Use, linted: Module, fallback: Node): Node {
  const first = use.steps[0] ?? use;
  return first.env.module === linted ? first.node : fallback;
}

/** The calls that lead to a use, as in `new Mailer → greeting() → user (greeting.ts:4)`. */
export function chainOf({ steps, provider, node, env }: Use): string {
  const line = env.module.text.slice(0, node.start).split('\n').length;
  return [...steps.map(({ label }) => label), `${provider?.name} (${basename(env.module.path)}:${line})`].join(' → ');
}
