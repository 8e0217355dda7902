// From text to YAML's syntax tree, stopping at the first fault or limit, before the tree has filled the memory.
import { MAX_DEPTH, MAX_VALUES, TOO_DEEP, TOO_MANY } from '../limits.js';
import { Unreadable } from '../problems.js';
import { lineAt } from './read-text.js';
import type { ErrorCode, LineCounter, ParsedNode, ScalarTag } from './yaml-library.js';
import { Composer, CST, Lexer, Parser } from './yaml-library.js';

// The parser's own messages quote the text, so each fault is told by its code.
const FAULTS: Partial<Record<ErrorCode, string>> = {
  BAD_DQ_ESCAPE: 'has a bad \\ escape in double quotes. Use single quotes, or double the backslash',
  BAD_INDENT: 'has a wrong indent, or a bracket that is not closed',
  BAD_SCALAR_START: 'has a value that starts with a reserved character. Put it in quotes',
  BLOCK_AS_IMPLICIT_KEY: 'has a wrong indent, or a value with ": " in it that needs quotes',
  MISSING_CHAR: 'lacks a closing quote, a colon, a comma or a space',
  MULTILINE_IMPLICIT_KEY: 'has a key with no ": " after it, or a wrong indent',
  MULTIPLE_DOCS: 'holds more than one YAML document',
  TAB_AS_INDENT: 'is indented with a tab, which YAML forbids. Use spaces',
  TAG_RESOLVE_FAILED: 'has an unknown !tag. Put a value that starts with ! in quotes',
};

// Text copied from a web page has these. To YAML they are letters, so an indent made of them silently renames a key.
export const MISPLACED_SPACE: RegExp = /(^ *|:)[\u00A0\u200B\u202F\u3000]/;
export const ODD_SPACE = 'has a no-break or invisible space where YAML needs a plain one. Type it again';

const BINARY: ScalarTag = { tag: 'tag:yaml.org,2002:binary', resolve: (text) => Buffer.from(text, 'base64') };

export function parseSyntax(text: string, schema?: 'json', lineCounter?: LineCounter): ParsedNode | null {
  let first: Unreadable | undefined;
  function fail(offset: number, code: ErrorCode): never {
    const line = lineAt(text, offset);
    const message = FAULTS[code] ?? `is not valid YAML (${code.toLowerCase().replaceAll('_', ' ')})`;
    // The composer catches a throw, and reports it again at each level above.
    first ??= new Unreadable(MISPLACED_SPACE.test(text.split('\n')[line - 1] ?? '') ? ODD_SPACE : message, line);
    throw first;
  }

  // The composer's check for repeated keys takes quadratic time.
  const options = { uniqueKeys: false, ...(schema && { schema }) };
  const composer = new Composer({ ...options, customTags: (tags) => [BINARY, ...tags] });
  // Left alone, it keeps an error with a stack for each fault, and a file can have a million.
  const onError = (at: number | [number] | { offset: number }, code: ErrorCode, _text: string, isWarning: boolean) => {
    if (isWarning && code !== 'TAG_RESOLVE_FAILED') return;
    fail(typeof at === 'number' ? at : Array.isArray(at) ? at[0] : at.offset, code);
  };
  Object.assign(composer, { onError });

  let documents = 0;
  for (const token of tokensOf(text, lineCounter)) {
    if (token.type === 'error' || (token.type === 'doc-end' && documents === 0)) fail(token.offset, 'UNEXPECTED_TOKEN');
    if (token.type === 'document' && ++documents > 1) fail(token.offset, 'MULTIPLE_DOCS');
    Array.from(composer.next(token));
  }
  const [document] = composer.end(true, text.length);
  const [fault] = document?.errors ?? [];
  return fault ? fail(fault.pos[0], fault.code) : (document?.contents ?? null);
}

/** Counts the entries of lists and mappings as they come. What aliases add is counted on the tree. */
function* tokensOf(text: string, lineCounter: LineCounter | undefined): Generator<CST.Token> {
  const parser = new Parser(lineCounter?.addNewLine);
  const brackets: string[] = [];
  let previous = '';
  let isText = false;
  let values = 0;
  let nodes = 0;
  lineCounter?.addNewLine(0);
  for (const lexeme of new Lexer().lex(text)) {
    if (!isText && !/^(\s*$|#)/.test(lexeme)) {
      const isClosing = lexeme === ']' || lexeme === '}';
      if (!isClosing && ['[', '{', ','].includes(previous)) values++;
      if (lexeme === '-' || ((lexeme === '?' || lexeme === ':') && brackets.at(-1) !== '{')) values++;
      // Broken text may have no entries. Any other has at most a key and a value for each.
      if (lexeme === CST.SCALAR || /^[[{"'*]/.test(lexeme)) nodes++;
      if (Math.max(values, nodes / 2) > MAX_VALUES) throw new Unreadable(TOO_MANY, lineAt(text, parser.offset));
      if (isClosing) brackets.pop();
      else if (lexeme === '[' || lexeme === '{') brackets.push(lexeme);
      previous = lexeme;
    }
    // The lexer puts a mark before plain text, which may look like any token.
    isText = !isText && lexeme === CST.SCALAR;
    if (parser.stack.length > 2 * MAX_DEPTH) throw new Unreadable(TOO_DEEP, lineAt(text, parser.offset));
    yield* parser.next(lexeme);
  }
  yield* parser.end();
}
