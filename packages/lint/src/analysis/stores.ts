// Whether a variable or a field lasts longer than the request that writes to it.
import type { Node } from 'oxc-parser';
import {
  ancestor,
  type Callable,
  callTaking,
  isCallable,
  methodOf,
  type NodeOf,
  unwrap,
  wrapped,
} from '../source/ast.js';
import { globalName } from '../values/calls.js';
import { instanceOf } from '../values/clients.js';
import { scopeOf } from '../values/options.js';
import { aliasChain, apiCalledBy, factoryOf, providersIn } from '../values/providers.js';
import { holderOf, ownerOfThis, providersOf } from '../values/self.js';
import { type Env, evaluate, type Provider, type Value } from '../values/value.js';

/** The methods of web frameworks that take a callback for all requests. */
const ROUTES = ['get', 'post', 'put', 'patch', 'delete', 'all', 'use', 'route', 'addHook'];

/** For `a.b.get(c).d`, the objects on the way, from the last to `a`. */
function pathOf(node: Node): Node[] {
  const inner = unwrap(node);
  if (inner.type === 'MemberExpression') return [inner, ...pathOf(inner.object)];
  const callee = inner.type === 'CallExpression' && methodOf(inner) === 'get' ? unwrap(inner.callee) : undefined;
  return callee?.type === 'MemberExpression' ? [inner, ...pathOf(callee.object)] : [inner];
}

function contentOf(node: Node, env: Env): Value | undefined {
  const value = evaluate(node, env);
  return value?.kind === 'handle' || value?.kind === 'instance' ? instanceOf(value.provider, false) : value;
}

const isList = (value: Value | undefined): boolean => value?.kind === 'array' || value?.kind === 'container';

/** Whether a method stores its argument: `add` does on a Set, and on another object it is someone's function. */
export function isStoringCall(receiver: Node, method: string, env: Env): boolean {
  if (!['push', 'unshift', 'splice', 'add', 'set'].includes(method)) return false;
  const value = contentOf(receiver, env);
  if (value || method === 'add' || method === 'set') return isList(value);
  // As in `byTenant.get(id).push(…)` or `byTenant[id].push(…)`.
  const [last, owner] = pathOf(receiver);
  const isLookUp = last?.type === 'CallExpression' || (last?.type === 'MemberExpression' && last.computed);
  const table = isLookUp && owner ? contentOf(owner, env) : undefined;
  return isList(table) || table?.kind === 'object';
}

/** Whether assigning to `target` fills a variable or plain data, and no field of a service. */
export function isStoringAssignment(target: Node, env: Env): boolean {
  const [last, owner] = pathOf(target);
  if (last?.type !== 'MemberExpression' || !owner) return last?.type === 'Identifier';
  if (globalName(owner, env) === 'globalThis') return true;
  const value = last.computed ? contentOf(owner, env) : evaluate(owner, env);
  return owner.type !== 'ThisExpression' && (isList(value) || value?.kind === 'object');
}

/** Finds the factories of a module by their function. */
export function factoriesIn(env: Env): Map<Node, Provider> {
  const factories = new Map<Node, Provider>();
  for (const provider of providersIn(env)) {
    const factory = factoryOf(provider);
    if (factory?.kind === 'function') factories.set(factory.node, provider);
  }
  return factories;
}

const isSingleton = (provider: Provider): boolean =>
  aliasChain(provider).every((each) => scopeOf(each) === 'singleton');

/** Whether what `store` names is seen by requests other than the one that runs the code there. */
export function isShared(store: Node, env: Env, factories: Map<Node, Provider>, at: Node = store, hops = 0): boolean {
  const path = pathOf(store);
  const isVariable = store === at && path.length === 1 && wrapped(store).parent?.type === 'AssignmentExpression';
  for (const node of isVariable ? [] : path) {
    const value = evaluate(node, env);
    if (value?.kind === 'handle' || value?.kind === 'instance') return isSingleton(value.provider);
  }
  const root = path.at(-1) as Node;
  if (root.type === 'ThisExpression') {
    const owner = ownerOfThis(root);
    const holder = owner && holderOf(owner);
    const method = ancestor(at, isCallable)?.parent;
    // A constructor runs in the factory, so it only holds the handle.
    if (method?.type === 'MethodDefinition' && method.kind === 'constructor') return false;
    return !!holder && providersOf(holder, env).some(isSingleton);
  }
  if (root.type !== 'Identifier') return false;
  const binding = env.module.outline.lookUp(root.name, root);
  if (!binding) return root.name === 'globalThis';
  const declarator = binding.id.parent;
  const source = !isVariable && declarator?.type === 'VariableDeclarator' && declarator.init && unwrap(declarator.init);
  // As in `const list = byTenant.get(id)`.
  const isView = source && pathOf(source).length > 1 && !binding.isReassigned && hops < 4;
  if (isView && isShared(source, env, factories, at, hops + 1)) return true;

  const home = isCallable(binding.scope) ? binding.scope : ancestor(binding.scope, isCallable);
  if (!home) return true;
  const provider = factories.get(home);
  if (provider) return ancestor(at, isCallable) !== home && provider.by !== 'lazy' && scopeOf(provider) === 'singleton';
  for (let fn = ancestor(at, isCallable); fn && fn !== home; fn = ancestor(fn, isCallable)) {
    if (servesOthers(fn, env) && !isMadeForScope(home, env, factories)) return true;
  }
  return false;
}

/** Whether a function runs in other requests than the one that made it. Most callbacks end with their caller. */
function servesOthers(fn: Callable, env: Env): boolean {
  const call = callTaking(fn);
  if (call?.type === 'CallExpression') {
    const isRoute = ROUTES.includes(methodOf(call) ?? '') && takesRoute(call);
    const name = apiCalledBy(call, env)?.startsWith('runInScope') ? evaluate(call.arguments[0], env) : undefined;
    return isRoute || (name?.kind === 'literal' && name.value !== 'thread');
  }
  let node = wrapped(fn);
  if (node.parent?.type === 'Property') node = wrapped(node.parent.parent as Node);
  return node.parent?.type === 'ReturnStatement';
}

/** Whether the module makes the instances of a scoped provider by calling `fn`. */
function isMadeForScope(fn: Callable, env: Env, factories: Map<Node, Provider>): boolean {
  return env.module.outline.all('CallExpression').some((call) => {
    const provider = factories.get(ancestor(call, isCallable) as Node);
    const callee = provider && scopeOf(provider) !== 'singleton' ? evaluate(call.callee, env) : undefined;
    return callee?.kind === 'function' && callee.node === fn;
  });
}

/** A cache's `get(key, load)` looks like `get(path, handler)`, but for the slash. */
function takesRoute(call: NodeOf<'CallExpression'>): boolean {
  const [first] = call.arguments;
  return (
    ['use', 'addHook'].includes(methodOf(call) ?? '') || (first?.type === 'Literal' && /^[/*]/.test(`${first.value}`))
  );
}
