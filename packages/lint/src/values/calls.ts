// What a call or a `new` gives.
import type { Node } from 'oxc-parser';
import { ancestor, isCallable, isClass, methodOf, type NodeOf, unwrap } from '../source/ast.js';
import { instanceOf, resultOfClient } from './clients.js';
import { resultOf } from './functions.js';
import { importModule } from './imports.js';
import { isFamily } from './options.js';
import { definedBy } from './providers.js';
import { serviceOf } from './services.js';
import { argumentsOf, clientOf, type Env, evaluate, type Value } from './value.js';

const CONTAINERS = ['Array', 'Map', 'Set', 'WeakMap', 'WeakSet'];
/** The functions of packages that make clients. Most others make schemas, routers or plain data. */
const MAKES_CLIENT = /^(create\w*(Client|Pool|Connection|Logger|Transport|Queue)|connect|knex|drizzle|postgres)$/;

/** The name of a global that an expression is, such as `JSON`. */
export function globalName(node: Node, env: Env): string | undefined {
  const id = unwrap(node);
  return id.type === 'Identifier' && !env.module.outline.lookUp(id.name, id) ? id.name : undefined;
}

/** For `Object.keys(…)`, that name. */
export function globalCalledBy(call: NodeOf<'CallExpression'>, env: Env): string | undefined {
  const callee = unwrap(call.callee);
  if (callee.type !== 'MemberExpression') return globalName(callee, env);
  const object = globalName(callee.object, env);
  return object && `${object}.${methodOf(call)}`;
}

/** What is called: for a handle to a function, that function if a package made it. */
export function calleeOf(node: Node, env: Env): Value | undefined {
  const callee = evaluate(node, env);
  if (callee?.kind !== 'handle' && callee?.kind !== 'instance') return callee;
  const instance = instanceOf(callee.provider, callee.kind === 'handle');
  return instance?.kind === 'client' ? instance : undefined;
}

export function resultOfCall(call: NodeOf<'CallExpression'>, env: Env): Value | undefined {
  const callee = calleeOf(call.callee, env);
  switch (callee?.kind) {
    case 'api':
      return resultOfApi(callee.name, call, env);
    case 'family':
      return { kind: 'handle', provider: callee.provider };
    case 'function':
      // A subclass may have another method of this name.
      return callee.self?.kind === 'constructed'
        ? undefined
        : resultOf(callee, argumentsOf(call.arguments, env), { node: call, env });
    case 'package': {
      const name = callee.member && callee.member !== 'default' ? callee.member : callee.name;
      return clientOf(callee.name, MAKES_CLIENT.test(name) && runsOnce(call, env));
    }
    case 'client':
      return ['then', 'catch', 'finally'].includes(methodOf(call) ?? '') ? undefined : resultOfClient(callee);
  }
  const global = globalCalledBy(call, env);
  if (global === 'Object.freeze') return evaluate(call.arguments[0], env);
  return global === 'require' ? required(call.arguments[0], env) : undefined;
}

export function resultOfNew(node: NodeOf<'NewExpression'>, env: Env): Value | undefined {
  if (CONTAINERS.includes(globalName(node.callee, env) ?? '')) return { kind: 'container' };
  const callee = evaluate(node.callee, env);
  if (callee?.kind === 'class') return { kind: 'constructed', of: callee, args: argumentsOf(node.arguments, env) };
  return callee?.kind === 'package' ? clientOf(callee.name, runsOnce(node, env)) : undefined;
}

export function required(specifier: Node | undefined, env: Env): Value | undefined {
  const value = evaluate(specifier, env);
  return value?.kind === 'literal' ? importModule(String(value.value), env.module, env.session) : undefined;
}

function runsOnce(node: Node, env: Env): boolean {
  return !env.call && !ancestor(node, (each) => isCallable(each) || isClass(each));
}

function resultOfApi(name: string, call: NodeOf<'CallExpression'>, env: Env): Value | undefined {
  const defined = name === 'service' ? undefined : definedBy(name, call, env);
  if (name === 'provideTransactions') return defined && { kind: 'transactions', db: defined };
  if (defined) return { kind: isFamily(defined) ? 'family' : 'handle', provider: defined };
  const first = evaluate(call.arguments[0], env);
  if (name === 'serviceOf') {
    const provider = serviceOf(first);
    return provider && { kind: 'handle', provider };
  }
  if (first?.kind !== 'handle' || first.isView) return undefined;
  if (name === 'deferred') return { ...first, isView: true };
  const instance: Value = { kind: 'instance', provider: first.provider };
  if (name === 'resolveAsync') return { kind: 'promise', of: instance };
  return name === 'resolve' || name === 'tryResolve' ? instance : undefined;
}
