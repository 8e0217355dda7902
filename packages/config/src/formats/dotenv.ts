// The syntax of the package `dotenv`, which skips a line that it cannot read and cuts a value short without a word.
// Here what is unclear is refused.
import { Unreadable } from '../problems.js';
import type { Variable } from '../sources/source.js';

const NAME = /^(?:export\s+)?([\p{L}\p{M}\p{N}_.-]+)(?:\s*=|:(?=\s|$))/u;
const COMMENT_OR_BLANK = /^\s*(#|$)/;

/** The variables of a .env file. Where a name repeats, the last one counts, as in a shell. */
export function parseDotenv(text: string, file: string): Variable[] {
  const variables = new Map<string, Variable>();
  const lines = text.split('\n');
  for (let index = 0; index < lines.length; index++) {
    const line = (lines[index] as string).trimStart();
    if (COMMENT_OR_BLANK.test(line)) continue;
    const [head, name] = NAME.exec(line) ?? [];
    if (!head || !name) throw new Unreadable('is neither NAME=value nor a # comment', index + 1);
    const source = `${name} in ${file}:${index + 1}`;
    const rest = line.slice(head.length);
    const quote = /^\s*(["'`])/.exec(rest)?.[1];
    const written = quote ? quoted(rest.trimStart(), lines, index) : [unquoted(rest, index + 1)];
    index += written.length - 1;
    const inner = quote ? written.join('\n').slice(1, -1) : written.join();
    const text = quote === '"' ? inner.replaceAll('\\n', '\n').replaceAll('\\r', '\r') : inner;
    variables.set(name, { name, source, text, isLiteral: quote === "'" });
  }
  return [...variables.values()];
}

function unquoted(rest: string, line: number): string {
  // The end of base64 text, which would otherwise pass for a name and leave the value above it cut short.
  if (rest.trimEnd() === '=') throw new Unreadable('looks like the end of a wrapped value. Quote the value', line);
  const hash = rest.indexOf('#');
  // To dotenv this starts a comment; to a shell and to Docker it is part of the value.
  if (hash >= 0 && !/\s/.test(rest.charAt(hash - 1))) {
    throw new Unreadable(
      'has a # that may be a comment or part of the value. Quote the value, or put a space before the #',
      line,
    );
  }
  const value = (hash < 0 ? rest : rest.slice(0, hash)).trim();
  // dotenv takes it for a line end in some steps and not in others.
  if (/[\u2028\u2029]/.test(value))
    throw new Unreadable('has a Unicode line separator. Remove it, or quote the value', line);
  return value;
}

/** The lines of the value that opens with `first`, which is on `lines[start]`, up to its closing quote. */
function quoted(first: string, lines: string[], start: number): string[] {
  const quote = first.charAt(0);
  let closed: { index: number; lastLine: string } | undefined;
  // An escaped quote closes the value only if no later one does: it may end a path such as "C:\data\".
  search: for (let index = start; index < lines.length; index++) {
    const line = index === start ? first : (lines[index] as string);
    for (let at = line.indexOf(quote, index === start ? 1 : 0); at >= 0; at = line.indexOf(quote, at + 1)) {
      if (COMMENT_OR_BLANK.test(line.slice(at + 1))) closed = { index, lastLine: line.slice(0, at + 1) };
      if (line[at - 1] !== '\\') break search;
    }
  }
  if (!closed) throw new Unreadable('has a quote that is not closed, or text after the closing quote', start + 1);
  const { index, lastLine } = closed;
  return index === start ? [lastLine] : [first, ...lines.slice(start + 1, index), lastLine];
}
