import type { Node } from 'oxc-parser';
import type { NodeOf } from '../source/ast.js';

/** A change to the linted file's text. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

export function replace({ start, end }: Node, text: string): Edit {
  return { start, end, text };
}

export function insert(at: number, text: string): Edit {
  return { start: at, end: at, text };
}

/** Adds an item to the end of a literal or of a call's arguments, so that a trailing comma or comment stays valid. */
export function append(list: NodeOf<'ArrayExpression' | 'ObjectExpression' | 'CallExpression'>, text: string): Edit {
  const items =
    list.type === 'ArrayExpression'
      ? list.elements
      : list.type === 'ObjectExpression'
        ? list.properties
        : list.arguments;
  const last = items.at(-1);
  if (last) return insert(last.end, `, ${text}`);
  return insert(list.end - 1, list.type === 'ObjectExpression' ? ` ${text} ` : text);
}
