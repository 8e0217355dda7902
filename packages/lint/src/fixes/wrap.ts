// Wraps a handle in `resolve` or `tryResolve`, and imports that function if need be.
import type { Node } from 'oxc-parser';
import { nameOf } from '../source/exports.js';
import { type Env, evaluate } from '../values/value.js';
import { type Edit, insert } from './edit.js';

type Wrapper = 'resolve' | 'tryResolve';

export function wrapIn(wrapper: Wrapper, handles: Node[], env: Env): Edit[] {
  const { name, edits } = reach(wrapper, handles[0] as Node, env);
  for (const node of handles) {
    const isShorthand = node.parent?.type === 'Property' && node.parent.shorthand;
    const key = isShorthand && node.type === 'Identifier' ? `${node.name}: ` : '';
    edits.push(insert(node.start, `${key}${name}(`), insert(node.end, ')'));
  }
  return edits;
}

/** A name for the function that means it at `at`. A promise's `resolve`, or that of node:path, may be in the way. */
function reach(wrapper: Wrapper, at: Node, env: Env): { name: string; edits: Edit[] } {
  const { program, outline, path, text } = env.module;
  for (const binding of outline.declaredIn(program)) {
    const value = outline.lookUp(binding.name, at) === binding && isImported(binding.id) && evaluate(binding.id, env);
    if (!value) continue;
    if (value.kind === 'api' && value.name === wrapper) return { name: binding.name, edits: [] };
    if (value.kind === 'entry' && value.specifier === '@di/core')
      return { name: `${binding.name}.${wrapper}`, edits: [] };
  }
  let name: string = wrapper;
  for (let count = 1; outline.lookUp(name, at); count++) name = `${wrapper}Handle${count > 1 ? count : ''}`;

  const imports = program.body.filter((node) => node.type === 'ImportDeclaration');
  const specifier = name === wrapper ? name : `${wrapper} as ${name}`;
  const fromCore = imports.filter((node) => node.source.value === '@di/core' && node.importKind !== 'type');
  const siblings = fromCore.flatMap((node) => node.specifiers).filter((node) => node.type === 'ImportSpecifier');
  const next = siblings.find((node) => nameOf(node.imported).toLowerCase() > wrapper.toLowerCase());
  if (next) return { name, edits: [insert(next.start, `${specifier}, `)] };
  const last = siblings.at(-1);
  if (last) return { name, edits: [insert(last.end, `, ${specifier}`)] };

  const isCommonJs = path.endsWith('.cjs') || (imports.length === 0 && /\brequire\(/.test(text));
  const line = isCommonJs
    ? `const { ${specifier.replace(' as', ':')} } = require('@di/core');`
    : `import { ${specifier} } from '@di/core';`;
  // After any directives, such as 'use server'.
  const first = imports[0] ?? program.body.find((node) => !('directive' in node && node.directive));
  return { name, edits: [insert(first?.start ?? 0, `${line}\n`)] };
}

/** Whether a variable comes from `import` or from a destructured `require`. */
function isImported({ parent }: Node): boolean {
  return (
    parent?.type === 'ImportSpecifier' || parent?.type === 'ImportNamespaceSpecifier' || parent?.type === 'Property'
  );
}
