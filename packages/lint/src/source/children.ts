import { type Node, visitorKeys } from 'oxc-parser';

const TYPES = new Set(['typeAnnotation', 'typeArguments', 'typeParameters', 'returnType', 'superTypeArguments']);

const keys = new Map(Object.entries(visitorKeys).map(([type, all]) => [type, all.filter((key) => !TYPES.has(key))]));
keys.set('TSInterfaceDeclaration', []);

/** Visits the nodes right under `node` in the order of the source, and leaves out types. */
export function eachChild(node: Node, visit: (child: Node, parent: Node) => void): void {
  for (const key of keys.get(node.type) ?? []) {
    const child = (node as unknown as Record<string, Node | (Node | null)[] | null | undefined>)[key];
    if (Array.isArray(child)) {
      for (const each of child) if (each) visit(each, node);
    } else if (child) visit(child, node);
  }
}

/** The variables that an expression names, and each `this`. */
export function namesIn(node: Node, found: Node[] = []): Node[] {
  if (node.type === 'Identifier' || node.type === 'ThisExpression') found.push(node);
  else if (node.type === 'MemberExpression' && !node.computed) namesIn(node.object, found);
  else if (node.type === 'Property' && !node.computed) namesIn(node.value, found);
  else eachChild(node, (child) => namesIn(child, found));
  return found;
}
