// The members of the project's own classes and of their instances.
import type { Node } from 'oxc-parser';
import { constructorOf, keyOf } from '../source/ast.js';
import {
  ANY_ARGUMENTS,
  afterWrites,
  argumentsOf,
  type ClassValue,
  type Constructed,
  type Env,
  enter,
  evaluate,
  type Value,
} from './value.js';

const ANCESTORS = 16;

/** One class of an instance's chain, with the arguments that its constructor gets. */
export interface Layer {
  of: ClassValue;
  /** Where its fields are evaluated. */
  env: Env;
  /** Its constructor, if it has one, and where that is evaluated. */
  init?: { statements: Node[]; parameters: Node[]; node: Node; env: Env };
}

/** The class of an instance, and then each that it extends. `base` is what the last one extends. */
export function layersOf(instance: Constructed): { layers: Layer[]; base: Value | undefined } {
  const layers: Layer[] = [];
  let { args } = instance;
  let next: Value | undefined = instance.of;
  while (next?.kind === 'class' && layers.length < ANCESTORS) {
    const of: ClassValue = next;
    const layer: Layer = { of, env: enter(of, args, instance) };
    const node = constructorOf(of.node);
    if (node) {
      const env = enter({ kind: 'function', node, env: layer.env }, args, instance);
      layer.init = { node, env, statements: node.body?.body ?? [], parameters: node.params };
      const call = expressionsOf(layer).find((each) => each.type === 'CallExpression' && each.callee.type === 'Super');
      args = call?.type === 'CallExpression' ? argumentsOf(call.arguments, env) : ANY_ARGUMENTS;
    }
    layers.push(layer);
    next = evaluate(of.node.superClass, of.env);
  }
  return { layers, base: next };
}

function expressionsOf({ init }: Layer): Node[] {
  return init?.statements.flatMap((each) => (each.type === 'ExpressionStatement' ? [each.expression] : [])) ?? [];
}

/** A field or method of an instance. For a member that no class of the project declares, it gives `inherited(base)`. */
export function memberOfInstance(
  instance: Constructed,
  key: string,
  reader: Env,
  inherited: (base: Value | undefined) => Value | undefined,
): Value | undefined {
  const { layers, base } = layersOf(instance);
  for (const layer of layers) {
    const { module } = layer.env;
    const writes = module.outline.writesTo(key) + (reader.module === module ? 0 : reader.module.outline.writesTo(key));
    const settled = (value: Value | undefined, own: number): Value | undefined =>
      writes > own ? afterWrites(value) : value;

    for (const each of expressionsOf(layer)) {
      if (each.type !== 'AssignmentExpression' || each.operator !== '=' || !layer.init) continue;
      const isOwn = each.left.type === 'MemberExpression' && each.left.object.type === 'ThisExpression';
      if (isOwn && keyOf(each.left) === key) return settled(evaluate(each.right, layer.init.env), 1);
    }
    for (const each of layer.init?.parameters ?? []) {
      if (each.type !== 'TSParameterProperty' || !layer.init) continue;
      const id = each.parameter.type === 'AssignmentPattern' ? each.parameter.left : each.parameter;
      if (id.type === 'Identifier' && id.name === key) return settled(evaluate(id, layer.init.env), 0);
    }
    const declared = declaredMember(layer.of, key, false);
    if (declared === undefined) continue;
    const value = evaluate(declared, layer.env);
    return settled(value?.kind === 'function' ? { ...value, self: instance } : value, 0);
  }
  return inherited(base);
}

export function staticMember(of: ClassValue, key: string): Value | undefined {
  const value = evaluate(declaredMember(of, key, true), of.env);
  if (of.env.module.outline.writesTo(key) > 0) return afterWrites(value);
  return value?.kind === 'function' ? { ...value, self: of } : value;
}

/** The expression that a class declares for a member. It is `null` for an accessor or a field with no value. */
function declaredMember({ node }: ClassValue, key: string, isStatic: boolean): Node | null | undefined {
  const member = node.body.body.findLast((each) => 'key' in each && each.static === isStatic && keyOf(each) === key);
  if (!member) return undefined;
  const isPlain =
    member.type === 'PropertyDefinition' || (member.type === 'MethodDefinition' && member.kind === 'method');
  return isPlain ? member.value : null;
}
