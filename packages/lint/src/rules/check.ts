import type { Node } from 'oxc-parser';
import type { Edit } from '../fixes/edit.js';
import type { Env } from '../values/value.js';

export interface Finding {
  node: Node;
  messageId: string;
  data: Record<string, string>;
  /** Each changes what the program does, so none is applied unasked. One with no edits is left out. */
  suggestions?: { messageId: string; data?: Record<string, string>; edits: Edit[] | undefined }[];
}

/** A rule, apart from any linter. */
export interface Check {
  description: string;
  messages: Record<string, string>;
  /** Gets the top level of the linted file. */
  find(env: Env): Iterable<Finding>;
}

/** An expression as it is written, for a message. */
export function quote(node: Node, env: Env): string {
  const text = env.module.text.slice(node.start, node.end).replace(/\s+/g, ' ');
  return text.length > 50 ? `${text.slice(0, 49)}…` : text;
}
