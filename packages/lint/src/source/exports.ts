import type { ModuleExportName, Node, Program } from 'oxc-parser';
import { keyOf } from './ast.js';
import type { Outline } from './outline.js';

/** An expression or a variable of the module, or else a name in another. With no name it is that whole module. */
export type Export = { node: Node } | { from: string; name?: string };

/** The values that a module exports. */
export interface Exports {
  named: Map<string, Export>;
  /** The specifiers of `export *`. */
  stars: string[];
}

export function nameOf(node: ModuleExportName): string {
  return node.type === 'Literal' ? node.value : node.name;
}

export function exportsOf(program: Program, outline: Outline): Exports {
  const named = new Map<string, Export>();
  const stars: string[] = [];
  for (const { name, id, scope } of outline.declaredIn(program)) {
    let statement = id;
    while (statement.parent && statement.parent !== scope) statement = statement.parent;
    if (statement.type === 'ExportNamedDeclaration') named.set(name, { node: id });
  }
  for (const node of program.body) {
    if ('exportKind' in node && node.exportKind === 'type') continue;
    if (node.type === 'ExportAllDeclaration') {
      if (node.exported) named.set(nameOf(node.exported), { from: node.source.value });
      else stars.push(node.source.value);
    } else if (node.type === 'ExportDefaultDeclaration') {
      if (node.declaration.type !== 'TSInterfaceDeclaration') named.set('default', { node: node.declaration });
    } else if (node.type === 'ExportNamedDeclaration') {
      for (const { local, exported, exportKind } of node.specifiers) {
        if (exportKind === 'type') continue;
        if (node.source) named.set(nameOf(exported), { from: node.source.value, name: nameOf(local) });
        else if (outline.lookUp(nameOf(local), program)) named.set(nameOf(exported), { node: local });
      }
    } else if (node.type === 'ExpressionStatement' && node.expression.type === 'AssignmentExpression') {
      for (const [name, value] of commonJs(node.expression.left, node.expression.right)) {
        if (name) named.set(name, { node: value });
      }
    }
  }
  return { named, stars };
}

/** What `exports.a = …` or `module.exports = { … }` exports. */
function commonJs(target: Node, value: Node): [string | undefined, Node][] {
  if (target.type === 'MemberExpression' && isExports(target.object)) return [[keyOf(target), value]];
  if (target.type !== 'MemberExpression' || !isExports(target) || value.type !== 'ObjectExpression') return [];
  return value.properties.filter((each) => each.type === 'Property').map((each) => [keyOf(each), each.value]);
}

function isExports(node: Node): boolean {
  if (node.type === 'Identifier') return node.name === 'exports';
  if (node.type !== 'MemberExpression' || keyOf(node) !== 'exports') return false;
  return node.object.type === 'Identifier' && node.object.name === 'module';
}
