import { MAX_DEPTH, MAX_VALUES, TOO_DEEP, TOO_MANY } from '../limits.js';
import { Unreadable } from '../problems.js';
import { type Branch, branch, listOf, noteBlank, placeOf, type Setting } from '../tree.js';
import { isAlias, isMap, isScalar, LineCounter, type ParsedNode, type YAMLMap } from './yaml-library.js';
import { MISPLACED_SPACE, ODD_SPACE, parseSyntax } from './yaml-syntax.js';

/** Gives nothing for an empty document. It walks the syntax tree itself, to keep lines and to bound what aliases copy. */
export function parseYaml(text: string, sourceAt: (line: number) => string): Setting | undefined {
  const lineCounter = new LineCounter();
  const contents = parseSyntax(text, undefined, lineCounter);
  const anchors = new Map<string, Setting | undefined>();
  // `password: &Xk29` is an anchor on nothing. These are the lines of such anchors, until an alias shows them meant.
  const strays = new Map<string, number>();
  const lineOf = (node: ParsedNode): number => lineCounter.linePos(node.range[0]).line;
  let values = 0;

  function count(depth: number, line: number): void {
    if (depth > MAX_DEPTH) throw new Unreadable(TOO_DEEP, line);
    if (++values > MAX_VALUES) throw new Unreadable(`${TOO_MANY}, aliases included`, line);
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
      strays.delete(node.source);
      const anchored = anchors.get(node.source);
      return anchored && copy(anchored, depth, line);
    }
    count(depth, line);
    const source = sourceAt(line);
    let setting: Setting | undefined;
    if (isScalar(node)) {
      const isBlank = node.value === null && node.source === '';
      setting = isBlank ? undefined : { type: 'scalar', value: node.value, text: node.source, source };
      if (isBlank && node.anchor) strays.set(node.anchor, line);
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
      else noteBlank(map, placeOf([key.source]), sourceAt(lineOf(key)));
    }
    return map;
  }

  const root = read(contents, 0);
  const [stray] = strays.values();
  if (stray) throw new Unreadable('has an anchor with no value. Put a value that starts with & in quotes', stray);
  return root;
}

/** A merge key, `<<: *defaults`: it gives the keys that the map, and the merges before it, leave unset. */
function inherit(map: Branch, from: Setting | undefined, line: number): void {
  for (const parent of from?.type === 'list' ? from.children.values() : [from]) {
    if (parent?.type !== 'object') throw new Unreadable('has a << that is not followed by a mapping', line);
    for (const [key, child] of parent.children) if (!map.children.has(key)) map.children.set(key, child);
  }
}
