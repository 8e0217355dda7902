// Which handles a piece of code uses, and so builds.
import type { Node } from 'oxc-parser';
import { ancestor, contains, isCallable, isClass, keyOf, unwrap } from '../source/ast.js';
import { globalCalledBy } from '../values/calls.js';
import { apiCalledBy } from '../values/providers.js';
import { type Env, evaluate, type Provider } from '../values/value.js';
import type { Step, Visit } from './execute.js';

/**
 * `'read'` needs the instance now, and `'await'` readies it first. `'try'` gives `undefined` where there is none,
 * `'ask'` builds nothing, and `'fresh'` builds another.
 */
export type How = 'read' | 'await' | 'try' | 'ask' | 'fresh';

export interface Use {
  how: How;
  /** Only an `'await'` can lack it: something is readied, and nothing shows what. */
  provider: Provider | undefined;
  /** The handle's expression. */
  node: Node;
  env: Env;
  steps: Step[];
}

const BY_API: Record<string, How> = {
  resolve: 'read',
  resolveAsync: 'await',
  tryResolve: 'try',
  isBuilt: 'ask',
  fresh: 'fresh',
};

const READ_THEIR_ARGUMENT = new Set([
  ...['String', 'Number', 'JSON.stringify', 'Array.from', 'Reflect.get', 'Reflect.ownKeys'],
  ...['Object.keys', 'Object.values', 'Object.entries', 'Object.hasOwn', 'Object.fromEntries'],
]);

/** A visitor for an `Execution` that reports each use of a handle. */
export function findUses(found: (use: Use) => void): Visit {
  return (node, env, steps) => {
    const note = (operand: Node, how: How): void => {
      const value = evaluate(operand, env);
      const provider = value?.kind === 'handle' && !value.isView ? value.provider : undefined;
      if (provider || how === 'await') found({ how, provider, node: operand, env, steps });
    };
    for (const operand of operandsRead(node, env)) note(operand, 'read');
    if (node.type === 'ObjectPattern' && isCallable(node.parent as Node)) {
      const value = env.call?.args.at((node.parent as Node & { params: Node[] }).params.indexOf(node));
      if (value?.kind === 'handle' && !value.isView) found({ how: 'read', provider: value.provider, node, env, steps });
    }
    if (node.type !== 'CallExpression') return;
    const [first] = node.arguments;
    const how = BY_API[apiCalledBy(node, env) ?? ''];
    if (how && first) note(first, how);
    else if (first?.type === 'Identifier') {
      // As in `handles.map(resolveAsync)`.
      const callback = evaluate(first, env);
      if (callback?.kind === 'api' && callback.name === 'resolveAsync') note(first, 'await');
    }
    const callee = unwrap(node.callee);
    const view = callee.type === 'MemberExpression' ? evaluate(callee.object, env) : undefined;
    if (callee.type === 'MemberExpression' && view?.kind === 'handle' && view.isView) {
      found({ how: 'await', provider: view.provider, node: callee.object, env, steps });
    }
  };
}

/** The operands that a node looks into. The others it only holds. */
function operandsRead(node: Node, env: Env): Node[] {
  switch (node.type) {
    case 'MemberExpression':
      return keyOf(node) === 'then' ? [] : [node.object];
    case 'SpreadElement':
      return [node.argument];
    case 'TemplateLiteral':
      return node.parent?.type === 'TaggedTemplateExpression' ? [] : node.expressions;
    case 'TaggedTemplateExpression':
      return [node.tag];
    case 'ForInStatement':
    case 'ForOfStatement':
      return [node.right];
    case 'VariableDeclarator':
      return node.init && node.id.type !== 'Identifier' ? [node.init] : [];
    case 'AssignmentExpression':
      return node.left.type === 'ObjectPattern' || node.left.type === 'ArrayPattern' ? [node.right] : [];
    case 'BinaryExpression':
      if (node.operator === 'in') return [node.right];
      return node.operator === '+' || node.operator === 'instanceof' ? [node.left, node.right] : [];
    case 'NewExpression':
      return [node.callee];
    case 'CallExpression': {
      const global = globalCalledBy(node, env) ?? '';
      if (global === 'Object.assign') return node.arguments;
      return READ_THEIR_ARGUMENT.has(global) ? node.arguments.slice(0, 1) : [node.callee];
    }
    default:
      return isClass(node) && node.superClass ? [node.superClass] : [];
  }
}

/** Whether a `catch` gets the error of a use, so that the code may expect it. */
export function isCaught({ node, steps }: Use): boolean {
  return [node, ...steps.map((step) => step.node)].some((inner) => {
    const catches = (each: Node): boolean =>
      each.type === 'TryStatement' && !!each.handler && contains(each.block, inner);
    return ancestor(inner, (each) => isCallable(each) || catches(each))?.type === 'TryStatement';
  });
}
