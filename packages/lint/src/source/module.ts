import { type Program, parseSync } from 'oxc-parser';
import { type Exports, exportsOf } from './exports.js';
import { Outline } from './outline.js';

/** A file that has been parsed. It knows nothing of other files, so it holds for as long as its text does. */
export interface Module {
  path: string;
  text: string;
  program: Program;
  outline: Outline;
  exports: Exports;
}

/** The parser is native code, which ends the process if it overflows its stack. */
const DEEPEST = 500;

function nestsTooDeeply(text: string): boolean {
  let depth = 0;
  for (let index = 0; index < text.length && depth <= DEEPEST; index++) {
    const char = text[index];
    if (char === '(' || char === '[' || char === '{') depth++;
    else if (depth > 0 && (char === ')' || char === ']' || char === '}')) depth--;
  }
  return depth > DEEPEST;
}

/** Gives nothing for a file with a syntax error. */
export function parseModule(path: string, text: string): Module | undefined {
  if (nestsTooDeeply(text)) return undefined;
  const lang = /\.[cm]?ts$/.test(path) ? 'ts' : path.endsWith('.tsx') ? 'tsx' : 'jsx';
  const sourceType = path.endsWith('.cjs') ? 'commonjs' : 'module';
  const parsed = parseSync(path, text, { lang, sourceType, preserveParens: false });
  if (parsed.errors.length > 0) return undefined;
  const { program } = parsed;
  const outline = new Outline(program);
  return { path, text, program, outline, exports: exportsOf(program, outline) };
}
