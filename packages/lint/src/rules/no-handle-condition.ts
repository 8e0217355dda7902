import type { Node } from 'oxc-parser';
import { wrapIn } from '../fixes/wrap.js';
import { callTaking, isCallable, type NodeOf, unwrap } from '../source/ast.js';
import { globalCalledBy } from '../values/calls.js';
import { type Env, evaluate, type Handle } from '../values/value.js';
import { type Check, type Finding, quote } from './check.js';

export const noHandleCondition: Check = {
  description: 'Disallow testing a handle, which is always truthy and never its instance',
  messages: {
    truthy:
      '`{{handle}}` is a handle, so it is always defined and truthy, even when it has no instance. Test `tryResolve({{handle}})` instead.',
    identity: '`{{handle}}` is a handle, so it never equals an instance. Compare `resolve({{handle}})` instead.',
    tryResolve: 'Use `tryResolve({{handle}})`.',
    resolve: 'Use `resolve({{handle}})`.',
  },
  *find(env) {
    for (const node of new Set(testedIn(env).flatMap(branchesOf))) {
      const handle = handleAt(node, env);
      if (handle) yield finding('truthy', [node], handle, env);
    }
    for (const node of env.module.outline.all('BinaryExpression')) {
      if (['===', '!==', '==', '!='].includes(node.operator)) yield* compared(node, env);
    }
  },
};

function handleAt(node: Node, env: Env): Handle | undefined {
  const value = evaluate(node, env);
  return value?.kind === 'handle' ? value : undefined;
}

function finding(messageId: 'truthy' | 'identity', nodes: Node[], { isView }: Handle, env: Env): Finding {
  const node = nodes[0] as Node;
  const data = { handle: quote(node, env) };
  const wrapper = messageId === 'truthy' ? 'tryResolve' : 'resolve';
  const suggestions = isView ? [] : [{ messageId: wrapper, data, edits: wrapIn(wrapper, nodes, env) }];
  return { node, messageId, data, suggestions };
}

/** The expressions that are asked whether they are truthy, or there at all. */
function testedIn(env: Env): Node[] {
  const { outline } = env.module;
  const branching = [
    'IfStatement',
    'ConditionalExpression',
    'WhileStatement',
    'DoWhileStatement',
    'ForStatement',
  ] as const;
  return [
    ...branching.flatMap((type) => outline.all(type).flatMap(({ test }) => test ?? [])),
    ...outline.all('LogicalExpression').map(({ left }) => left),
    ...outline.all('UnaryExpression').flatMap((node) => (node.operator === '!' ? [node.argument] : [])),
    ...outline.all('ChainExpression').flatMap(({ expression }) => optionalsIn(expression)),
    ...outline.all('CallExpression').flatMap((node) => (globalCalledBy(node, env) === 'Boolean' ? node.arguments : [])),
  ];
}

/** What stands before each `?.` of a chain. */
function optionalsIn(link: Node): Node[] {
  if (link.type === 'TSNonNullExpression') return optionalsIn(link.expression);
  if (link.type !== 'MemberExpression' && link.type !== 'CallExpression') return [];
  const before = link.type === 'MemberExpression' ? link.object : link.callee;
  return [...(link.optional ? [before] : []), ...optionalsIn(before)];
}

/** In `if (a && b)`, `b` is a condition too. In `(a && b) || c`, it is a value that is picked. */
function branchesOf(test: Node): Node[] {
  const node = unwrap(test);
  if (node.type !== 'LogicalExpression') return [node];
  const { parent } = test;
  const isValue = parent?.type === 'MemberExpression' || parent?.type === 'CallExpression';
  const picksValue = parent?.type === 'LogicalExpression' && parent.operator !== '&&';
  return isValue || picksValue ? [] : branchesOf(node.right);
}

function* compared(node: NodeOf<'BinaryExpression'>, env: Env): Iterable<Finding> {
  const [left, right] = [unwrap(node.left), unwrap(node.right)];
  const [first, second] = [handleAt(left, env), handleAt(right, env)];
  if (first && second) {
    // A family gives one handle for one key, so comparing two of its handles compares their keys.
    if (first.provider.id !== second.provider.id) yield finding('identity', [left, right], first, env);
    return;
  }
  const [handle, side, other] = first ? [first, left, right] : [second, right, left];
  if (!handle || isListedHandle(other, env) || isServiceField(other, env)) return;
  const isNothing =
    other.type === 'Identifier' ? other.name === 'undefined' : other.type === 'Literal' && other.value === null;
  // `tryResolve` never gives null, so that comparison must be rewritten by hand.
  const found = finding(isNothing ? 'truthy' : 'identity', [side], handle, env);
  yield other.type === 'Literal' && isNothing && node.operator.length === 3 ? { ...found, suggestions: [] } : found;
}

/** A service's field may hold the very handle. */
function isServiceField(node: Node, env: Env): boolean {
  const owner = node.type === 'MemberExpression' ? evaluate(node.object, env) : undefined;
  return owner?.kind === 'handle' || owner?.kind === 'instance';
}

/** Whether a variable goes through a collection or a list of handles. Comparing it to a handle is right. */
function isListedHandle(node: Node, env: Env): boolean {
  const declaration = node.type === 'Identifier' ? env.module.outline.lookUp(node.name, node)?.scope : undefined;
  const callee = declaration && isCallable(declaration) ? callTaking(declaration)?.callee : undefined;
  const source =
    declaration?.type === 'ForOfStatement'
      ? declaration.right
      : callee?.type === 'MemberExpression'
        ? callee.object
        : undefined;
  const list = evaluate(source, env);
  if (list?.kind === 'array') return list.node.elements.some((item) => item && handleAt(item, list.env));
  return list?.kind === 'handle' && list.provider.by === 'collection';
}
