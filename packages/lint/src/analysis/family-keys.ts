// Whether a call passes a key to a family whose members outlive the key's scope.
import type { Node } from 'oxc-parser';
import { keyOf, type NodeOf, unwrap } from '../source/ast.js';
import { scopeOf } from '../values/options.js';
import { aliasChain, madeBy, scopesNeededBy } from '../values/providers.js';
import { type Env, evaluate, type Provider } from '../values/value.js';
import { isShared } from './stores.js';

/** A scoped handle that is the key of a longer-lived family. */
export interface SharedKey {
  handle: Node;
  scope: string;
  family: Node;
}

/** The handles that `family(key)` or `family.evict(key)` takes as one key for many scopes. */
export function sharedKeysOf(call: NodeOf<'CallExpression'>, env: Env, factories: Map<Node, Provider>): SharedKey[] {
  const callee = unwrap(call.callee);
  const family = callee.type === 'MemberExpression' && keyOf(callee) === 'evict' ? callee.object : callee;
  const provider = familyAt(family, env);
  const [key] = call.arguments;
  // A family that a request defines for itself serves no other request, whatever its option `scope` says.
  if (!provider || !key || !isShared(family, env, factories)) return [];
  return branchesOf(key).flatMap((handle) => {
    const value = evaluate(handle, env);
    const scopes = value?.kind === 'handle' && !value.isView ? scopesNeededBy(value.provider) : [];
    const scope = scopes.find((each) => membersOutlive(provider, each));
    return scope ? [{ handle, scope, family }] : [];
  });
}

/** The family that an expression is, or that its provider returns, as in `provide(() => provideFamily(…))`. */
function familyAt(node: Node, env: Env): Provider | undefined {
  const value = evaluate(node, env);
  const family = value?.kind === 'handle' ? madeBy(value.provider) : value;
  return family?.kind === 'family' ? family.provider : undefined;
}

/** The expressions that a key may turn out to be. An array or object with a handle in it is a key of its own. */
function branchesOf(key: Node): Node[] {
  const node = unwrap(key);
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate].flatMap(branchesOf);
  if (node.type !== 'LogicalExpression') return [node];
  return (node.operator === '&&' ? [node.right] : [node.left, node.right]).flatMap(branchesOf);
}

/** The source shows only that 'singleton' is the longest scope, and 'thread' the shortest. Others nest at run time. */
function membersOutlive(family: Provider, scope: string): boolean {
  return aliasChain(family).every((each) => {
    const own = scopeOf(each);
    return own === 'singleton' || (scope === 'thread' && own !== undefined && own !== 'thread');
  });
}
