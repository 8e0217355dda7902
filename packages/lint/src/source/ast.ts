// Small questions about a syntax tree whose nodes know their parents.
import type { ArrowFunctionExpression, Class, Function as FunctionNode, Node } from 'oxc-parser';

export type Callable = FunctionNode | ArrowFunctionExpression;
export type NodeOf<Type extends Node['type']> = Node & { type: Type };

const WRAPPERS = new Set([
  'ChainExpression',
  'TSAsExpression',
  'TSInstantiationExpression',
  'TSNonNullExpression',
  'TSSatisfiesExpression',
  'TSTypeAssertion',
]);

/** The expression inside any casts. */
export function unwrap(node: Node): Node {
  let inner = node;
  while (WRAPPERS.has(inner.type)) inner = (inner as { expression: Node }).expression;
  return inner;
}

/** The expression with the casts around it. */
export function wrapped(node: Node): Node {
  let outer = node;
  while (outer.parent && WRAPPERS.has(outer.parent.type)) outer = outer.parent;
  return outer;
}

export function isCallable(node: Node): node is Callable {
  const { type } = node;
  return type === 'ArrowFunctionExpression' || type === 'FunctionExpression' || type === 'FunctionDeclaration';
}

export function isClass(node: Node): node is Class {
  return node.type === 'ClassDeclaration' || node.type === 'ClassExpression';
}

export function contains(outer: Node, inner: Node): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** The nearest node around `node` that passes the test. */
export function ancestor<Found extends Node>(node: Node, test: (each: Node) => each is Found): Found | undefined;
export function ancestor(node: Node, test: (each: Node) => boolean): Node | undefined;
export function ancestor(node: Node, test: (each: Node) => boolean): Node | undefined {
  for (let each = node.parent; each; each = each.parent) if (test(each)) return each;
  return undefined;
}

/** The name of a property or member, unless it takes running the program to know it. */
export function keyOf(node: Node): string | undefined {
  const key = node.type === 'MemberExpression' ? node.property : 'key' in node ? node.key : undefined;
  if (key?.type === 'Literal') return String(key.value);
  if (key?.type === 'PrivateIdentifier') return `#${key.name}`;
  return key?.type === 'Identifier' && !('computed' in node && node.computed) ? key.name : undefined;
}

/** For `a.b()`, the name `b`. */
export function methodOf(call: Node): string | undefined {
  const callee = call.type === 'CallExpression' ? unwrap(call.callee) : undefined;
  return callee?.type === 'MemberExpression' ? keyOf(callee) : undefined;
}

/** The call that has `node` among its arguments. */
export function callTaking(node: Node): NodeOf<'CallExpression' | 'NewExpression'> | undefined {
  const argument = wrapped(node);
  const { parent } = argument;
  const isCall = parent?.type === 'CallExpression' || parent?.type === 'NewExpression';
  return isCall && parent.callee !== argument ? parent : undefined;
}

export function constructorOf(node: Class): FunctionNode | undefined {
  for (const member of node.body.body) {
    if (member.type === 'MethodDefinition' && member.kind === 'constructor' && member.value.body) return member.value;
  }
  return undefined;
}
