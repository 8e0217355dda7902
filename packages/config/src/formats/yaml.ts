import {
  type Document,
  type ErrorCode,
  isAlias,
  isMap,
  isScalar,
  LineCounter,
  type ParsedNode,
  parseDocument,
  type YAMLMap,
} from 'yaml';
import { MAX_DEPTH, MAX_VALUES, TOO_DEEP } from '../limits.js';
import { Unreadable } from '../problems.js';
import { type Branch, branch, listOf, type Setting } from '../tree.js';

// The parser's own messages quote the text, so each fault is told by its code.
const FAULTS: Partial<Record<ErrorCode, string>> = {
  BAD_DQ_ESCAPE: 'has a bad \\ escape in double quotes. Use single quotes, or double the backslash',
  BAD_INDENT: 'has a wrong indent, or a bracket that is not closed',
  BAD_SCALAR_START: 'has a value that starts with a reserved character. Put it in quotes',
  BLOCK_AS_IMPLICIT_KEY: 'has a wrong indent, or a value with ": " in it that needs quotes',
  MISSING_CHAR: 'lacks a closing quote, a colon, a comma or a space',
  MULTILINE_IMPLICIT_KEY: 'has a key with no ": " after it, or a wrong indent',
  MULTIPLE_DOCS: 'holds more than one YAML document',
  RESOURCE_EXHAUSTION: TOO_DEEP,
  TAB_AS_INDENT: 'is indented with a tab, which YAML forbids. Use spaces',
  TAG_RESOLVE_FAILED: 'has an unknown !tag. Put a value that starts with ! in quotes',
};

// Text copied from a web page has these. To YAML they are letters, so an indent made of them silently renames a key.
const MISPLACED_SPACE = /(^ *|:)[\u00A0\u200B\u202F\u3000]/;
const ODD_SPACE = 'has a no-break or invisible space where YAML needs a plain one. Type it again';

/** Gives nothing for an empty document. It walks the syntax tree itself, to keep lines and to bound what aliases copy. */
export function parseYaml(text: string, sourceAt: (line: number) => string): Setting | undefined {
  const lineCounter = new LineCounter();
  const contents = parseSyntax(text, lineCounter);
  const anchors = new Map<string, Setting | undefined>();
  const lineOf = (node: ParsedNode): number => lineCounter.linePos(node.range[0]).line;
  let values = 0;

  function count(depth: number, line: number): void {
    if (depth > MAX_DEPTH) throw new Unreadable(TOO_DEEP, line);
    if (++values > MAX_VALUES) throw new Unreadable(`has more than ${MAX_VALUES} values, aliases included`, line);
  }

  function copy(setting: Setting, depth: number, line: number): Setting {
    count(depth, line);
    if (!('children' in setting)) return setting;
    const children = [...setting.children].map(([key, child]) => [key, copy(child, depth + 1, line)] as const);
    return { ...setting, children: new Map(children) };
  }

  function read(node: ParsedNode | null, depth: number): Setting | undefined {
    if (node === null) return undefined;
    const line = lineOf(node);
    if (isAlias(node)) {
      if (!anchors.has(node.source)) {
        throw new Unreadable('has an alias with no complete anchor before it. Quote a value that starts with *', line);
      }
      const anchored = anchors.get(node.source);
      return anchored && copy(anchored, depth, line);
    }
    count(depth, line);
    const source = sourceAt(line);
    let setting: Setting | undefined;
    if (isScalar(node)) {
      const isBlank = node.value === null && node.source === '';
      setting = isBlank ? undefined : { type: 'scalar', value: node.value, source };
    } else if (isMap(node)) {
      setting = readMap(node, depth, source);
    } else {
      if (node.tag?.match(/:(omap|pairs)$/)) throw new Unreadable('has a !!omap or !!pairs. Use a plain mapping', line);
      setting = listOf(
        node.items.flatMap((item) => read(item, depth + 1) ?? []),
        source,
      );
    }
    if (node.anchor) anchors.set(node.anchor, setting);
    return setting;
  }

  function readMap(node: YAMLMap.Parsed, depth: number, source: string): Branch {
    const map = branch('object', source);
    const ownKeys = new Set<string>();
    for (const { key, value } of node.items) {
      if (!isScalar(key))
        throw new Unreadable('has a key that is not plain text. Quote a value that starts with {', lineOf(key));
      if (key.type === 'PLAIN' && MISPLACED_SPACE.test(key.source)) throw new Unreadable(ODD_SPACE, lineOf(key));
      const isMerge = key.source === '<<' && key.type === 'PLAIN';
      const setting = read(value, isMerge ? depth : depth + 1);
      if (isMerge) {
        inherit(map, setting, lineOf(key));
        continue;
      }
      if (ownKeys.has(key.source)) throw new Unreadable('repeats a key of the same object. Keep one', lineOf(key));
      ownKeys.add(key.source);
      if (setting) map.children.set(key.source, setting);
    }
    return map;
  }

  return read(contents, 0);
}

function parseSyntax(text: string, lineCounter: LineCounter): ParsedNode | null {
  let document: Document.Parsed;
  try {
    // The parser's check for repeated keys takes quadratic time.
    document = parseDocument(text, { lineCounter, uniqueKeys: false, prettyErrors: false });
  } catch (error) {
    throw error instanceof RangeError ? new Unreadable(TOO_DEEP) : error;
  }
  const fault = document.errors[0] ?? document.warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED');
  if (!fault) return document.contents;
  const { line } = lineCounter.linePos(fault.pos[0]);
  if (MISPLACED_SPACE.test(text.split('\n')[line - 1] ?? '')) throw new Unreadable(ODD_SPACE, line);
  throw new Unreadable(
    FAULTS[fault.code] ?? `is not valid YAML (${fault.code.toLowerCase().replaceAll('_', ' ')})`,
    line,
  );
}

/** A merge key, `<<: *defaults`: it gives the keys that the map, and the merges before it, leave unset. */
function inherit(map: Branch, from: Setting | undefined, line: number): void {
  for (const parent of from?.type === 'list' ? from.children.values() : [from]) {
    if (parent?.type !== 'object') throw new Unreadable('has a << that is not followed by a mapping', line);
    for (const [key, child] of parent.children) if (!map.children.has(key)) map.children.set(key, child);
  }
}
