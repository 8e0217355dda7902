// Settings between reading and validation: a tree in which each value knows where it came from. Keys are held in maps,
// so none of them, `__proto__` included, means anything to JavaScript.

interface Located {
  source: string;
  /** It was written inside a variable's JSON, so its key is part of a value and stays out of errors. */
  inline?: boolean;
}

/** A variable's text, whose type the schema decides. */
export interface Text extends Located {
  type: 'text';
  text: string;
}

/** A value that JSON or YAML has given a type. */
export interface Scalar extends Located {
  type: 'scalar';
  value: unknown;
  /** As it was written, less its quotes. A value of the schema's default has none. */
  text?: string;
}

/** An object, or a list whose keys are its indexes. */
export interface Branch extends Located {
  type: 'object' | 'list';
  children: Map<string, Setting>;
  /** Only variables with an index made this list, so it changes the default's items and does not replace them. */
  isPatch?: boolean;
  /** The sources of empty values below it, which set nothing, by their `placeOf`. */
  blanks?: Map<string, string>;
}

export type Setting = Text | Scalar | Branch;

export function branch(type: Branch['type'], source: string): Branch {
  return { type, source, children: new Map() };
}

export function listOf(items: readonly Setting[], source: string): Branch {
  return { type: 'list', source, children: new Map(items.map((item, index) => [String(index), item])) };
}

export function placeOf(keys: readonly PropertyKey[]): string {
  return JSON.stringify(keys.map(String));
}

export function noteBlank(parent: Branch, place: string, source: string): void {
  parent.blanks ??= new Map();
  parent.blanks.set(place, source);
}

export function childOf(setting: Setting | undefined, key: PropertyKey): Setting | undefined {
  return setting && 'children' in setting ? setting.children.get(String(key)) : undefined;
}

/** Lays `later` over `earlier`, which it may change. Objects merge; anything else but a patch replaces. */
export function merge(earlier: Setting | undefined, later: Setting): Setting {
  if (!('children' in later) || earlier?.type !== later.type || (later.type === 'list' && !later.isPatch)) return later;
  for (const [place, source] of later.blanks ?? []) noteBlank(earlier, place, source);
  for (const [key, child] of later.children) earlier.children.set(key, merge(earlier.children.get(key), child));
  return earlier;
}

/** Every source that gave `setting` a value. */
export function sourcesOf(setting: Setting): string[] {
  if (!('children' in setting) || setting.children.size === 0) return [setting.source];
  return [...new Set([...setting.children.values()].flatMap(sourcesOf))];
}

export function sizeOf(setting: Setting): number {
  return 'children' in setting ? [...setting.children.values()].reduce((sum, child) => sum + sizeOf(child), 1) : 1;
}
