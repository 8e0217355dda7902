// What a variable holds.
import type { Node } from 'oxc-parser';
import { type Callable, callTaking, contains, isCallable, keyOf, methodOf, unwrap } from '../source/ast.js';
import { nameOf } from '../source/exports.js';
import type { Binding } from '../source/outline.js';
import { resultOfClient } from './clients.js';
import { exportOf, importModule } from './imports.js';
import { memberOf } from './members.js';
import { afterWrites, type Env, evaluate, remember, type Value } from './value.js';

/** Methods of clients that pass a connection to their callback. */
const LENDS_CONNECTION = ['transaction', '$transaction', 'begin', 'tx'];

export function valueOfVariable(binding: Binding, from: Env): Value | undefined {
  let env = from;
  while (env.call && (!contains(env.call.of, binding.scope) || binding.scope.type === 'Program')) env = env.call.outer;
  return remember(env, binding, () => {
    const value = valueOfTarget(binding.id, env);
    return binding.isReassigned ? afterWrites(value) : value;
  });
}

/** The value that a name or a pattern gets where it is declared. */
function valueOfTarget(target: Node, env: Env): Value | undefined {
  const { parent } = target;
  if (!parent) return undefined;
  switch (parent.type) {
    case 'VariableDeclarator':
      return evaluate(parent.init, env);
    case 'Property':
      return memberOf(valueOfTarget(parent.parent as Node, env), keyOf(parent), env);
    case 'TSParameterProperty':
    case 'AssignmentPattern':
      return valueOfTarget(parent, env);
    case 'ClassDeclaration':
    case 'ClassExpression':
      return evaluate(parent, env);
    case 'ImportSpecifier':
    case 'ImportDefaultSpecifier':
    case 'ImportNamespaceSpecifier': {
      const declaration = parent.parent;
      if (declaration?.type !== 'ImportDeclaration') return undefined;
      const module = importModule(declaration.source.value, env.module, env.session);
      if (parent.type === 'ImportNamespaceSpecifier') return module;
      return exportOf(module, parent.type === 'ImportSpecifier' ? nameOf(parent.imported) : 'default', env.session);
    }
  }
  if (!isCallable(parent)) return undefined;
  return parent.id === target ? evaluate(parent, env) : valueOfParameter(target, parent, env);
}

function valueOfParameter(parameter: Node, fn: Callable, env: Env): Value | undefined {
  const parameters: Node[] = fn.params.filter((each) => each.type !== 'Identifier' || each.name !== 'this');
  const index = parameters.indexOf(parameter);
  if (env.call?.of !== fn) return index === 0 ? lentConnection(fn, env) : undefined;
  const { args } = env.call;
  if (index < (args.count ?? Infinity)) return args.at(index);
  const plain = parameter.type === 'TSParameterProperty' ? parameter.parameter : parameter;
  return plain.type === 'AssignmentPattern' ? evaluate(plain.right, env) : undefined;
}

/** The `tx` of `client.transaction((tx) => …)`, and of Kysely's `client.transaction().execute((tx) => …)`. */
function lentConnection(callback: Callable, env: Env): Value | undefined {
  const call = callTaking(callback);
  const callee = call && unwrap(call.callee);
  if (!call || callee?.type !== 'MemberExpression') return undefined;
  const method = keyOf(callee) === 'execute' ? methodOf(unwrap(callee.object)) : keyOf(callee);
  const client = LENDS_CONNECTION.includes(method ?? '') ? evaluate(callee, env) : undefined;
  return client?.kind === 'client' ? resultOfClient(client) : undefined;
}
