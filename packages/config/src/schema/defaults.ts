// A variable such as HOSTS__0 changes one item of a list, which may be the schema's default.
import { isDeepStrictEqual } from 'node:util';
import { type $ZodType, safeParse } from 'zod/v4/core';
import { isPlainData } from '../freeze.js';
import { MAX_DEPTH } from '../limits.js';
import { type Branch, listOf, merge, type Setting, sourcesOf } from '../tree.js';
import type { Definition } from './structure.js';

const SOURCE = "the schema's default";

/** `list` laid over the default. Nothing if the schema would change or refuse the items that come from there. */
export function overDefault(list: Branch, definition: Definition): Setting | undefined {
  if (definition.type !== 'default' && definition.type !== 'prefault') return list;
  const { defaultValue, innerType } = definition;
  const merged = merge(settingOf(defaultValue, 0), list);
  if (definition.type === 'prefault' || !sourcesOf(merged).includes(SOURCE)) return merged;
  // A default is the schema's output, and is about to be its input.
  return passes(innerType, defaultValue, true) ? merged : undefined;
}

/** Whether `schema` takes `value`, and if so asked, gives it back unchanged. */
export function passes(schema: $ZodType, value: unknown, unchanged = false): boolean {
  try {
    const { success, data } = safeParse(schema, value);
    return success && (!unchanged || isDeepStrictEqual(data, value));
  } catch {
    return false;
  }
}

function settingOf(value: unknown, depth: number): Setting {
  const child = (item: unknown): Setting => settingOf(item, depth + 1);
  if (depth > MAX_DEPTH || !(isPlainData(value) || value instanceof Set))
    return { type: 'scalar', value, source: SOURCE };
  if (Array.isArray(value) || value instanceof Set) return listOf([...value].map(child), SOURCE);
  const children = new Map(Object.entries(value).map(([key, item]) => [key, child(item)]));
  return { type: 'object', source: SOURCE, children };
}
