// What an expression is known to be. Wherever that is `undefined` nothing is known, and rules stay silent.
import type { Class, Node } from 'oxc-parser';
import type { Callable, NodeOf } from '../source/ast.js';
import type { Module } from '../source/module.js';
import type { Binding } from '../source/outline.js';
import type { Project } from '../source/project.js';

export type Value =
  | { kind: 'literal'; value: unknown }
  | { kind: 'object'; node: NodeOf<'ObjectExpression'>; env: Env }
  | { kind: 'array'; node: NodeOf<'ArrayExpression'>; env: Env }
  /** A Map, a Set, or an array whose items are not known. */
  | { kind: 'container' }
  | { kind: 'promise'; of: Value | undefined }
  | FunctionValue
  | ClassValue
  | Constructed
  | { kind: 'namespace'; module: Module }
  /** An entry of `@di/*`, and one of its exports. */
  | { kind: 'entry'; specifier: string }
  | { kind: 'api'; name: string }
  | Handle
  | { kind: 'family'; provider: Provider }
  /** What `resolve` gives. */
  | { kind: 'instance'; provider: Provider }
  | { kind: 'transactions'; db: Provider }
  /** A package of someone else's, or one of its exports. */
  | { kind: 'package'; name: string; member?: string | undefined }
  | Client;

export interface FunctionValue {
  kind: 'function';
  node: Callable;
  env: Env;
  /** For a method, its `this`. */
  self?: Value;
}

export interface ClassValue {
  kind: 'class';
  node: Class;
  env: Env;
}

/** An instance of one of the project's classes. */
export interface Constructed {
  kind: 'constructed';
  of: ClassValue;
  args: Arguments;
  /** What its provider says of it, in case the class extends a client. */
  asClient?: Pick<Client, 'isShared' | 'isExternal' | 'name'>;
}

export interface Handle {
  kind: 'handle';
  provider: Provider;
  /** It is a `deferred` view. */
  isView?: boolean;
}

/** An object that a package made. */
export interface Client {
  kind: 'client';
  package: string | undefined;
  /** Whether it serves more than one request. */
  isShared: boolean;
  /** Whether it was reached through an `external` handle. */
  isExternal: boolean;
  /** How it was reached from the client: `steps` members after the client itself or the result of a call. */
  from: 'client' | 'call' | 'await';
  steps: number;
  /** The name of its provider. */
  name?: string | undefined;
}

/** A definition. Its options are read when a rule asks for them. */
export interface Provider {
  id: string;
  name: string;
  /** The function of `@di/*` that defined it. */
  by: string;
  /** The call of that function. The `request` handles have none. */
  site?: { call: NodeOf<'CallExpression'>; env: Env; args: Arguments };
  /** For `@service`, the class. */
  class?: ClassValue;
}

export interface Arguments {
  /** How many were passed. With a spread that is not known. */
  count: number | undefined;
  at(index: number): Value | undefined;
}

/** Where an expression is evaluated: in a module, and there perhaps in a call whose arguments are known. */
export interface Env {
  module: Module;
  session: Session;
  known: Map<Binding | Node, Value | undefined>;
  call?: { of: Callable | Class; args: Arguments; self: Value | undefined; outer: Env };
  /** The calls that led here. It tells apart the providers that one function defines. */
  trail: string;
  depth: number;
}

/** The work on one linted file. The parts of the evaluator call each other through it. */
export interface Session {
  project: Project;
  evaluate(node: Node, env: Env): Value | undefined;
  load(path: string): Module | undefined;
  envOf(module: Module): Env;
}

export const NO_ARGUMENTS: Arguments = { count: 0, at: () => undefined };
export const ANY_ARGUMENTS: Arguments = { count: undefined, at: () => undefined };

export function clientOf(packageName: string | undefined, isShared: boolean): Client {
  return { kind: 'client', package: packageName, isShared, isExternal: false, from: 'client', steps: 0 };
}

export function evaluate(node: Node | null | undefined, env: Env): Value | undefined {
  return node ? env.session.evaluate(node, env) : undefined;
}

export function argumentsOf(nodes: Node[], env: Env): Arguments {
  const spread = nodes.findIndex(({ type }) => type === 'SpreadElement');
  return {
    count: spread < 0 ? nodes.length : undefined,
    at: (index) => (spread < 0 || index < spread ? evaluate(nodes[index], env) : undefined),
  };
}

/** The inside of a function or class, for one call of it. */
export function enter(target: FunctionValue | ClassValue, args: Arguments, self?: Value, trail?: string): Env {
  const { node, env: outer } = target;
  const call = { of: node, args, self: self ?? (target.kind === 'function' ? target.self : undefined), outer };
  return { ...outer, known: new Map(), call, trail: trail ?? outer.trail };
}

/** Evaluates once. A value that is defined by itself is not known. */
export function remember(env: Env, key: Binding | Node, find: () => Value | undefined): Value | undefined {
  if (!env.known.has(key)) env.known.set(key, undefined).set(key, find());
  return env.known.get(key);
}

/** What is still known of a variable or member that is assigned again: a list that is emptied stays a list. */
export function afterWrites(value: Value | undefined): Value | undefined {
  return value?.kind === 'array' || value?.kind === 'container' ? { kind: 'container' } : undefined;
}

export function awaited(value: Value | undefined): Value | undefined {
  if (value?.kind === 'promise') return awaited(value.of);
  return value?.kind === 'client' && value.from === 'call' ? { ...value, from: 'await' } : value;
}
