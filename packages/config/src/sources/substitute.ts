// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the messages speak of this syntax
import { MAX_BYTES, MAX_DEPTH } from '../limits.js';
import { Unreadable } from '../problems.js';
import type { Variable } from './source.js';

/** Replaces each `${NAME}` in the text of a variable, or of a file's value, which has no name. */
export type Substitute = (text: string, name?: string) => string;

const REFERENCE = /\$\$\{|\$\{(?:([\p{L}\p{M}\p{N}_.-]+)\})?/gu;

/** A name is one of `variables`, or else one of `outer`, whose text is taken as it is. */
export function createSubstitute(variables: Variable[], outer: Record<string, string | undefined>): Substitute {
  const own = new Map(variables.map((variable) => [variable.name, variable]));
  const done = new Map<string, string>();
  let added = 0;

  function textOf(name: string, trail: string[]): string {
    const variable = own.get(name);
    const text = variable?.text ?? (Object.hasOwn(outer, name) ? outer[name] : undefined);
    if (text === undefined) throw new Unreadable(`refers to \${${name}}, which is not set`);
    if (!variable || variable.isLiteral) return text;
    if (trail.includes(name)) throw new Unreadable(`has a cycle of references: ${[...trail, name].join(' → ')}`);
    if (trail.length > MAX_DEPTH) throw new Unreadable(`has references more than ${MAX_DEPTH} levels deep`);
    if (!done.has(name)) done.set(name, replace(text, [...trail, name]));
    return done.get(name) as string;
  }

  function replace(text: string, trail: string[]): string {
    return text.replace(REFERENCE, (match, name?: string) => {
      if (match === '$${') return '${';
      if (!name) throw new Unreadable('has a ${ that does not start a ${NAME}. Write $${ for a literal ${');
      const value = textOf(name, trail);
      added += value.length;
      if (added > MAX_BYTES) throw new Unreadable(`has references that add more than ${MAX_BYTES / 2 ** 20} MiB`);
      return value;
    });
  }

  return (text, name) => (name === undefined ? replace(text, []) : textOf(name, []));
}
