// Classes with `@service`, and what their constructors get.
import type { Node } from 'oxc-parser';
import { constructorOf } from '../source/ast.js';
import { resultOf } from './functions.js';
import { itemsOf } from './literals.js';
import { optionOf } from './options.js';
import {
  type Arguments,
  argumentsOf,
  type ClassValue,
  type Env,
  evaluate,
  NO_ARGUMENTS,
  type Provider,
  type Value,
} from './value.js';

/** The provider that `@service` makes of a class. */
export function serviceOf(target: Value | undefined): Provider | undefined {
  if (target?.kind !== 'class') return undefined;
  const { node, env } = target;
  const call = decoratorCall(node, 'service', env);
  if (!call) return undefined;
  const id = `${env.module.path}:${call.start}${env.trail}`;
  const site = { call, env, args: argumentsOf(call.arguments, env) };
  return { id, name: node.id?.name ?? 'the service', by: 'service', site, class: target };
}

function decoratorCall(node: Node, name: string, env: Env): (Node & { type: 'CallExpression' }) | undefined {
  for (const { expression } of ('decorators' in node && node.decorators) || []) {
    if (expression.type !== 'CallExpression') continue;
    const callee = evaluate(expression.callee, env);
    if (callee?.kind === 'api' && callee.name === name) return expression;
  }
  return undefined;
}

/** The handles that are injected, from `deps`, `@inject` or the types of the parameters. */
export function injectedInto(provider: Provider, of: ClassValue): (Value | undefined)[] {
  const deps = optionOf(provider, 'deps');
  if (deps !== 'absent')
    return itemsOf(deps?.kind === 'function' ? resultOf(deps, NO_ARGUMENTS) : undefined).map(asHandle);
  const init = constructorOf(of.node);
  if (!init) return of.node.superClass ? [undefined] : [];
  return init.params.map((parameter) => {
    const inject = decoratorCall(parameter, 'inject', of.env);
    if (!inject) return asHandle(classOfType(parameter, of));
    const given = evaluate(inject.arguments[0], of.env);
    return asHandle(given?.kind === 'function' ? resultOf(given, NO_ARGUMENTS) : given);
  });
}

export function injectedArguments(provider: Provider, of: ClassValue): Arguments {
  let injected: (Value | undefined)[] | undefined;
  return {
    count: undefined,
    at(index) {
      injected ??= injectedInto(provider, of);
      return injected[index];
    },
  };
}

function asHandle(dependency: Value | undefined): Value | undefined {
  const provider = serviceOf(dependency);
  return provider ? { kind: 'handle', provider } : dependency?.kind === 'handle' ? dependency : undefined;
}

function classOfType(parameter: Node, { node, env }: ClassValue): Value | undefined {
  const id = parameter.type === 'TSParameterProperty' ? parameter.parameter : parameter;
  const type = id.type === 'Identifier' ? id.typeAnnotation?.typeAnnotation : undefined;
  if (type?.type !== 'TSTypeReference' || type.typeName.type !== 'Identifier') return undefined;
  // The outline leaves types out, so this name does not know its place yet.
  type.typeName.parent = node;
  const value = evaluate(type.typeName, env);
  return value?.kind === 'class' ? value : undefined;
}
