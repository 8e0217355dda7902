// The members of object literals and the items of array literals.
import type { Node } from 'oxc-parser';
import { keyOf } from '../source/ast.js';
import { afterWrites, type Env, evaluate, type Value } from './value.js';

/** An expression, and where to evaluate it. */
export interface Place {
  node: Node;
  env: Env;
}

/** Where an object literal gets a property from. `'absent'` means that it surely has none. */
export function propertyOf(object: Value | undefined, key: string, seen?: Set<Node>): Place | 'absent' | undefined {
  if (object?.kind !== 'object' || seen?.has(object.node)) return undefined;
  const { node, env } = object;
  const entered = (seen ?? new Set<Node>()).add(node);
  for (const property of node.properties.toReversed()) {
    if (property.type === 'SpreadElement') {
      const inner = propertyOf(evaluate(property.argument, env), key, entered);
      if (inner !== 'absent') return inner;
    } else if (keyOf(property) === key) return property.kind === 'init' ? { node: property.value, env } : undefined;
    // A computed key that is a member, such as `Symbol.dispose`, is taken to be no plain name.
    else if (keyOf(property) === undefined && property.key.type !== 'MemberExpression') return undefined;
  }
  // Nothing can add to a literal that is an argument itself.
  return node.parent?.type !== 'CallExpression' && env.module.outline.writesTo(key) > 0 ? undefined : 'absent';
}

export function memberOfObject(object: Value & { kind: 'object' }, key: string, reader: Env): Value | undefined {
  const place = propertyOf(object, key);
  if (typeof place !== 'object') return undefined;
  const value = evaluate(place.node, place.env);
  if (place.env.module.outline.writesTo(key) + reader.module.outline.writesTo(key) > 0) return afterWrites(value);
  return value?.kind === 'function' ? { ...value, self: object } : value;
}

/** The items of an array literal. One that is not known is `undefined`, and so is a spread of what is not known. */
export function itemsOf(array: Value | undefined, seen: Set<Node> = new Set()): (Value | undefined)[] {
  if (array?.kind !== 'array' || seen.has(array.node)) return [undefined];
  seen.add(array.node);
  return array.node.elements.flatMap((item) =>
    item?.type === 'SpreadElement' ? itemsOf(evaluate(item.argument, array.env), seen) : [evaluate(item, array.env)],
  );
}
