import type { Node } from 'oxc-parser';
import { LOOPS } from '../analysis/execute.js';
import { sharedKeysOf } from '../analysis/family-keys.js';
import { factoriesIn, isShared, isStoringAssignment, isStoringCall } from '../analysis/stores.js';
import { wrapIn } from '../fixes/wrap.js';
import { ancestor, callTaking, isCallable, keyOf, methodOf, unwrap } from '../source/ast.js';
import { calleeOf, globalCalledBy } from '../values/calls.js';
import { scopeOf } from '../values/options.js';
import { scopesNeededBy } from '../values/providers.js';
import { type Client, type Env, evaluate, type Provider } from '../values/value.js';
import { type Check, quote } from './check.js';

/** Methods that, by their name, are done with their arguments when they return. */
const IMMEDIATE =
  /^(parse|safeParse|validate|assert|check|is|has|includes|test|equals|stringify|serialize|format|render|sign|encode)(Sync)?$|^(bind|then|catch|finally)$/;
/** Packages that serialise their arguments during the call, or only record them. */
const IMMEDIATE_PACKAGES = ['pino', 'zod', 'vitest', '@jest/globals', 'sinon'];

/** A place where values are handed over. */
interface Exit {
  node: Node;
  values: Node[];
}

interface ScopedHandle {
  node: Node;
  scope: string;
  isView: boolean;
}

export const noEscapingHandle: Check = {
  description: 'Disallow keeping a scoped handle where another request may use it',
  messages: {
    stored:
      '`{{handle}}` is a {{scope}} handle, and `{{target}}` outlives that scope. Code that reads it later gets the instance of its own scope, not this one. Store `resolve({{handle}})`.',
    client:
      '`{{handle}}` is a {{scope}} handle, and `{{target}}` may use it later, during another request. Pass `resolve({{handle}})`, or call the client through the handle of an `external` provider.',
    uncovered:
      '`{{handle}}` is a {{scope}} handle, and `{{target}}` may use it later, during another request. `external` does not cover a nested member or what a client returns. Pass `resolve({{handle}})`.',
    key: '`{{handle}}` is a {{scope}} handle, and the members of `{{target}}` outlive that scope. The key is the handle itself, so all {{scope}} scopes share one member. Pass a value from it, such as `{{handle}}.id`.',
    resolve: 'Use `resolve({{handle}})`.',
  },
  *find(env) {
    let factories: Map<Node, Provider> | undefined;
    const reported = new Set<Node>();
    for (const { node, values } of exitsIn(env)) {
      const fn = functionAround(node);
      const handles = fn ? values.flatMap((value) => scopedHandlesIn(value, env)) : [];
      if (!fn || handles.length === 0) continue;
      factories ??= factoriesIn(env);
      const provider = factories.get(fn);
      // A singleton's factory runs in no request, so it can only mean to hold the handle.
      if (provider && (scopeOf(provider) ?? 'singleton') === 'singleton') continue;
      for (const { handle, scope, family } of node.type === 'CallExpression'
        ? sharedKeysOf(node, env, factories)
        : []) {
        // `resolve` is not suggested: with a new object in each request, it would add a member for each request.
        yield {
          node: handle,
          messageId: 'key',
          data: { handle: quote(handle, env), scope, target: quote(family, env) },
        };
      }
      const leak = escapeAt(node, env, factories);
      if (!leak) continue;
      for (const handle of handles) {
        if (reported.has(handle.node)) continue;
        reported.add(handle.node);
        const data = { handle: quote(handle.node, env), scope: handle.scope, target: quote(leak.target, env) };
        const edits = handle.isView ? undefined : wrapIn('resolve', [handle.node], env);
        const suggestions = [{ messageId: 'resolve', data, edits }];
        yield { node: handle.node, messageId: leak.messageId, data, suggestions };
      }
    }
  },
};

function exitsIn({ module: { outline } }: Env): Exit[] {
  return [
    ...outline.all('CallExpression').map((node) => ({ node, values: node.arguments })),
    ...outline.all('TaggedTemplateExpression').map((node) => ({ node, values: node.quasi.expressions })),
    ...outline
      .all('AssignmentExpression')
      .map((node) => ({ node, values: node.operator === '+=' ? [] : [node.right] })),
  ];
}

/** The function that a node is the work of. The callback of a loop belongs to the code around it. */
function functionAround(node: Node): Node | undefined {
  return ancestor(node, (each) => isCallable(each) && !LOOPS.includes(methodOf(callTaking(each) ?? each) ?? ''));
}

function scopedHandlesIn(value: Node | null, env: Env, seen = new Set<Node>()): ScopedHandle[] {
  if (!value || seen.has(value)) return [];
  seen.add(value);
  const within = (nodes: (Node | null)[]) => nodes.flatMap((each) => scopedHandlesIn(each, env, seen));
  const node = unwrap(value);
  switch (node.type) {
    case 'ArrayExpression':
      return within(node.elements);
    case 'ObjectExpression':
      return within(node.properties.map((each) => (each.type === 'Property' ? each.value : each)));
    case 'ConditionalExpression':
      return within([node.consequent, node.alternate]);
    case 'LogicalExpression':
      return within(node.operator === '&&' ? [node.right] : [node.left, node.right]);
  }
  // Spreading a handle copies its instance's members, while spreading a literal keeps the handles in it.
  const known = evaluate(node.type === 'SpreadElement' ? node.argument : node, env);
  if (known?.kind === 'object' || known?.kind === 'array') {
    const isLocal = known.env === env && ancestor(known.node, isCallable);
    return isLocal ? within([known.node]) : [];
  }
  if (known?.kind !== 'handle' || node.type === 'SpreadElement') return [];
  const [scope] = scopesNeededBy(known.provider);
  return scope ? [{ node, scope, isView: known.isView ?? false }] : [];
}

function escapeAt(
  node: Node,
  env: Env,
  factories: Map<Node, Provider>,
): { messageId: string; target: Node } | undefined {
  const stored = (target: Node) => (isShared(target, env, factories) ? { messageId: 'stored', target } : undefined);
  if (node.type === 'AssignmentExpression') return isStoringAssignment(node.left, env) ? stored(node.left) : undefined;
  if (node.type !== 'CallExpression' && node.type !== 'TaggedTemplateExpression') return undefined;
  const target = unwrap(node.type === 'CallExpression' ? node.callee : node.tag);
  const method = target.type === 'MemberExpression' ? (keyOf(target) ?? '') : '';
  if (target.type === 'MemberExpression' && isStoringCall(target.object, method, env)) return stored(target.object);
  if (node.type === 'CallExpression' && globalCalledBy(node, env) === 'Object.assign') {
    const [first] = node.arguments;
    return first && evaluate(first, env)?.kind === 'object' ? stored(first) : undefined;
  }
  const client = calleeOf(target, env);
  if (client?.kind !== 'client' || !mayKeep(client, method)) return undefined;
  const isDirect = client.from === 'client' && client.steps <= (method === 'call' || method === 'apply' ? 2 : 1);
  if (isDirect && client.isExternal) return undefined;
  return { messageId: isDirect ? 'client' : 'uncovered', target };
}

function mayKeep(client: Client, method: string): boolean {
  if (!client.isShared || IMMEDIATE.test(method) || IMMEDIATE_PACKAGES.includes(client.package ?? '')) return false;
  // What is awaited is a connection, or else data such as a list of rows.
  return client.from !== 'await' || !(method in Array.prototype || method in Map.prototype || method in Set.prototype);
}
