import type { Node } from 'oxc-parser';
import type { Callable } from '../source/ast.js';
import type { Module } from '../source/module.js';
import { type Arguments, awaited, type Env, enter, evaluate, type FunctionValue, type Value } from './value.js';

/** How many calls deep a result is looked for. */
const CALLS = 4;

/** The expression that a function returns, if it has just one way out. */
export function returnedBy(fn: Callable, module: Module): Node | undefined {
  if (!fn.body || fn.generator) return undefined;
  if (fn.body.type !== 'BlockStatement') return fn.body;
  const [only, ...others] = module.outline.returnsOf(fn);
  return (others.length === 0 && only?.parent === fn.body && only.argument) || undefined;
}

/** What a call of one of the project's functions gives. */
export function resultOf(fn: FunctionValue, args: Arguments, caller?: { node: Node; env: Env }): Value | undefined {
  const depth = (caller?.env.depth ?? 0) + 1;
  if (depth > CALLS) return undefined;
  const trail = caller && `${caller.env.trail} ${caller.env.module.path}:${caller.node.start}`;
  const value = evaluate(returnedBy(fn.node, fn.env.module), { ...enter(fn, args, undefined, trail), depth });
  return fn.node.async ? { kind: 'promise', of: awaited(value) } : value;
}
