// What `this` is.
import type { Class, Node } from 'oxc-parser';
import { ancestor, constructorOf, isClass } from '../source/ast.js';
import { madeBy, providersIn } from './providers.js';
import { ANY_ARGUMENTS, type Env, evaluate, type Provider, remember, type Value } from './value.js';

/** The function, field or static block that gives `this` its meaning at a node. */
export function ownerOfThis(node: Node): Node | undefined {
  const owners = ['FunctionExpression', 'FunctionDeclaration', 'PropertyDefinition', 'AccessorProperty', 'StaticBlock'];
  return ancestor(node, ({ type }) => owners.includes(type));
}

/** The class or object literal that has the owner of a `this` as a member. */
export function holderOf(owner: Node): Node | undefined {
  const member = owner.type === 'FunctionExpression' ? owner.parent : owner;
  if (member?.type === 'Property') return member.parent;
  const isMember = member?.type === 'MethodDefinition' || member?.type === 'PropertyDefinition';
  return isMember && !member.static ? ancestor(member, isClass) : undefined;
}

const made = new WeakMap<Env, Map<Node, Provider[]>>();

/** The providers of a module whose instances come from a class or an object literal of that module. */
export function providersOf(holder: Node, from: Env): Provider[] {
  const env = from.session.envOf(from.module);
  let byHolder = made.get(env);
  if (!byHolder) {
    byHolder = new Map();
    made.set(env, byHolder);
    for (const provider of providersIn(env)) {
      const value = madeBy(provider);
      const node = value?.kind === 'constructed' ? value.of.node : value?.kind === 'object' ? value.node : undefined;
      if (node) byHolder.set(node, [...(byHolder.get(node) ?? []), provider]);
    }
  }
  return byHolder.get(holder) ?? [];
}

export function valueOfThis(node: Node, env: Env): Value | undefined {
  const owner = ownerOfThis(node);
  if (!owner) return undefined;
  const holder = holderOf(owner);
  for (let { call } = env; call; call = call.outer.call) {
    if (call.of === owner || (call.of === holder && owner.type === 'PropertyDefinition')) return call.self;
  }
  if (!holder || !isClass(holder)) return evaluate(holder, env);
  return remember(env, holder, () => providedInstance(holder, env));
}

/** Outside any known call, `this` has the arguments that the class's one provider passes, if its module has that. */
function providedInstance(node: Class, env: Env): Value {
  const [provider, ...others] = providersOf(node, env);
  const instance = provider && others.length === 0 ? madeBy(provider) : undefined;
  if (instance?.kind !== 'constructed') {
    return { kind: 'constructed', of: { kind: 'class', node, env }, args: ANY_ARGUMENTS };
  }
  const parameters = constructorOf(node)?.params ?? [];
  const at = (index: number): Value | undefined =>
    isOptional(parameters[index]) ? undefined : instance.args.at(index);
  return { ...instance, args: { count: undefined, at } };
}

/** Such a parameter shows that the class is also built without its provider. */
function isOptional(parameter: Node | undefined): boolean {
  const id = parameter?.type === 'TSParameterProperty' ? parameter.parameter : parameter;
  if (id?.type !== 'Identifier') return id?.type === 'AssignmentPattern';
  return Boolean(id.optional) || id.typeAnnotation?.typeAnnotation.type === 'TSUnionType';
}
