// One pass over a tree: it links each node to its parent, and notes the variables and the nodes that rules start from.
import type { Node, Program } from 'oxc-parser';
import { ancestor, isCallable, keyOf, type NodeOf, unwrap } from './ast.js';
import { eachChild } from './children.js';

/** A variable. */
export interface Binding {
  name: string;
  /** Its name where it is declared. */
  id: Node;
  /** The block or function that it belongs to. */
  scope: Node;
  isParameter: boolean;
  isReassigned: boolean;
}

const LISTED = [
  'AssignmentExpression',
  'BinaryExpression',
  'CallExpression',
  'ConditionalExpression',
  'DoWhileStatement',
  'ForStatement',
  'IfStatement',
  'LogicalExpression',
  'TaggedTemplateExpression',
  'UnaryExpression',
  'WhileStatement',
  'ChainExpression',
] as const;
type Listed = (typeof LISTED)[number];

const BLOCKS = new Set(['BlockStatement', 'ForStatement', 'ForInStatement', 'ForOfStatement', 'SwitchStatement']);
const BODIES = new Set(['Program', 'StaticBlock', 'TSModuleBlock']);

const holdsVar = (node: Node): boolean => isCallable(node) || BODIES.has(node.type);
const holdsLet = (node: Node): boolean => BLOCKS.has(node.type) || BODIES.has(node.type);

export class Outline {
  readonly #scopes = new Map<Node, Map<string, Binding>>();
  readonly #lists = new Map<string, Node[]>(LISTED.map((type) => [type, []]));
  readonly #returns = new Map<Node | undefined, NodeOf<'ReturnStatement'>[]>();
  readonly #writes = new Map<string | undefined, number>();
  readonly #assigned: NodeOf<'Identifier'>[] = [];

  constructor(program: Program) {
    const visit = (node: Node, parent: Node): void => {
      node.parent = parent;
      this.#lists.get(node.type)?.push(node);
      this.#note(node);
      eachChild(node, visit);
    };
    eachChild(program, visit);
    for (const id of this.#assigned.splice(0)) {
      const binding = this.lookUp(id.name, id);
      if (binding) binding.isReassigned = true;
    }
  }

  /** Every node of a type, in the order of the source. */
  all<Type extends Listed>(type: Type): NodeOf<Type>[] {
    return this.#lists.get(type) as NodeOf<Type>[];
  }

  /** The variable that `name` means at a node. A global has none. */
  lookUp(name: string, at: Node): Binding | undefined {
    for (let node: Node | null | undefined = at; node; node = node.parent) {
      const binding = this.#scopes.get(node)?.get(name);
      if (binding) return binding;
    }
    return undefined;
  }

  declaredIn(scope: Node): Iterable<Binding> {
    return this.#scopes.get(scope)?.values() ?? [];
  }

  returnsOf(fn: Node): NodeOf<'ReturnStatement'>[] {
    return this.#returns.get(fn) ?? [];
  }

  /** How often the module assigns or deletes a member of this name, on any object. */
  writesTo(key: string): number {
    return this.#writes.get(key) ?? 0;
  }

  #note(node: Node): void {
    switch (node.type) {
      case 'VariableDeclaration': {
        const scope = ancestor(node, node.kind === 'var' ? holdsVar : holdsLet);
        for (const { id } of node.declarations) this.#declare(id, scope);
        break;
      }
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
        this.#declare(node.id, node.type === 'FunctionDeclaration' ? ancestor(node, holdsLet) : node);
        for (const parameter of node.params) this.#declare(parameter, node, true);
        break;
      case 'ClassDeclaration':
      case 'TSEnumDeclaration':
      case 'TSImportEqualsDeclaration':
      case 'TSModuleDeclaration':
        this.#declare(node.id, ancestor(node, holdsLet));
        break;
      case 'ClassExpression':
        this.#declare(node.id, node);
        break;
      case 'CatchClause':
        this.#declare(node.param, node);
        break;
      case 'ImportDeclaration':
        for (const { local } of node.specifiers) this.#declare(local, node.parent);
        break;
      case 'AssignmentExpression':
      case 'ForInStatement':
      case 'ForOfStatement':
        this.#write(node.left);
        break;
      case 'UnaryExpression':
        if (node.operator === 'delete') this.#write(node.argument);
        break;
      case 'ReturnStatement': {
        const fn = ancestor(node, isCallable);
        this.#returns.get(fn)?.push(node) ?? this.#returns.set(fn, [node]);
      }
    }
  }

  #declare(pattern: Node | null, scope: Node | undefined, isParameter = false): void {
    if (!pattern || !scope) return;
    const bindings = this.#scopes.get(scope) ?? new Map<string, Binding>();
    this.#scopes.set(scope, bindings);
    for (const id of targetsOf(pattern)) {
      if (id.type !== 'Identifier') continue;
      bindings.set(id.name, { name: id.name, id, scope, isParameter, isReassigned: bindings.has(id.name) });
    }
  }

  #write(pattern: Node): void {
    for (const target of targetsOf(pattern)) {
      if (target.type === 'Identifier') this.#assigned.push(target);
      else this.#writes.set(keyOf(target), (this.#writes.get(keyOf(target)) ?? 0) + 1);
    }
  }
}

/** The variables and members that a pattern fills. */
function targetsOf(pattern: Node | null): Node[] {
  const node = pattern && unwrap(pattern);
  switch (node?.type) {
    case 'Identifier':
    case 'MemberExpression':
      return [node];
    case 'ObjectPattern':
      return node.properties.flatMap((each) => targetsOf(each.type === 'Property' ? each.value : each));
    case 'ArrayPattern':
      return node.elements.flatMap(targetsOf);
    case 'AssignmentPattern':
      return targetsOf(node.left);
    case 'RestElement':
      return targetsOf(node.argument);
    case 'TSParameterProperty':
      return targetsOf(node.parameter);
    default:
      return [];
  }
}
