// Turns the merged tree into the plain data that zod checks, with text converted to the types that the schema asks for.
import { type $ZodCatchDef, type $ZodType, safeParse } from 'zod/v4/core';
import { Unreadable } from '../problems.js';
import { type Branch, branch, childOf, type Setting } from '../tree.js';
import { overDefault, passes } from './defaults.js';
import { MISSING, mustBe } from './messages.js';
import { coerces, convert, type Mode } from './scalar.js';
import {
  alternativesOf,
  type Definition,
  definitionOf,
  innerSchemas,
  isList,
  isObjectLike,
  isPreprocess,
  schemaAt,
  schemasAt,
  takesAnything,
} from './structure.js';
import { expand } from './text.js';

/** A fault at a place in the settings. */
export interface Fault {
  path: readonly PropertyKey[];
  message: string;
}

export interface Input {
  value: unknown;
  /** What zod would miss, or could not explain. */
  faults: Fault[];
}

/** One way to read the tree. */
interface Reading {
  mode: Mode;
  /** Each option of a union reads all that is below it, which with no memory takes exponential time. */
  known: Map<$ZodType | undefined, WeakMap<Setting, Input>>;
  all: Map<Mode, Reading>;
}

const NO_ITEMS = 'changes one item of a default that the schema transforms or rejects. Set the whole list';

export function toInput(root: Branch, schema: $ZodType): Input {
  const all = new Map<Mode, Reading>();
  for (const mode of ['retyped', 'kept', 'raw'] as const) all.set(mode, { mode, known: new Map(), all });
  return read(root, schema, all.get('retyped') as Reading);
}

function read(setting: Setting, schema: $ZodType | undefined, reading: Reading): Input {
  if (setting.type === 'scalar') return readAnew(setting, schema, reading);
  const known = reading.known.get(schema) ?? new WeakMap<Setting, Input>();
  reading.known.set(schema, known);
  if (!known.has(setting)) {
    // Met again meanwhile, it is text that would be a list of itself.
    known.set(setting, refuse(undefined, 'must match one option of the schema'));
    known.set(setting, readAnew(setting, schema, reading));
  }
  return known.get(setting) as Input;
}

function readAnew(setting: Setting, schema: $ZodType | undefined, reading: Reading): Input {
  if (!schema) {
    if ('children' in setting) return fromBranch(setting, [], reading);
    return accept(setting.type === 'text' ? setting.text : setting.value);
  }
  const definition = definitionOf(schema);
  const inner = innerSchemas(definition);
  // A preprocess function is written for the text, or for the file's own types.
  if (isPreprocess(definition)) {
    return setting.type === 'text' ? accept(setting.text) : read(setting, inner[0], reading.all.get('raw') as Reading);
  }
  if (definition.type === 'union') return bestOf(setting, optionsFor(setting, definition, reading), reading);
  if (definition.type === 'intersection') return forAll(setting, inner, reading);
  if (definition.type === 'nullable' && setting.type === 'scalar' && setting.value === null) return accept(null);
  if (definition.type === 'nullable' && setting.type === 'text' && setting.text.trim() === 'null') {
    if (!alternativesOf(inner).some(({ type }) => type === 'string')) return accept(null);
  }
  if (definition.type === 'catch') return caught(read(setting, inner[0], reading), definition);
  if (inner.length > 0) {
    const whole = setting.type === 'list' && setting.isPatch ? overDefault(setting, definition) : setting;
    return whole ? read(whole, inner[0], reading) : refuse([], NO_ITEMS);
  }
  if ('children' in setting) {
    // z.coerce would make "[object Object]", 0 or true of it. A list as text has commas, as in a variable.
    const isJoined = setting.type === 'list' && definition.type === 'string';
    if (coerces(definition) && reading.mode !== 'raw' && !isJoined) return refuse({}, mustBe(definition.type));
    return fromBranch(setting, [definition], reading, takesAnything(definition) ? schema : undefined);
  }

  if (setting.type === 'text' && (isObjectLike(definition) || isList(definition))) {
    const expanded = expand(setting, isList(definition) ? 'list' : 'object');
    return expanded instanceof Unreadable ? refuse(undefined, expanded.message) : read(expanded, schema, reading);
  }
  const [value, fault] = convert(setting, definition, reading.mode);
  return fault ? refuse(value, fault) : accept(value);
}

/** Under `.catch()`, a fault that zod would miss must lead to the fallback too. */
function caught(input: Input, { innerType, catchValue }: $ZodCatchDef): Input {
  // Text that could not be read at all leaves no value.
  if (input.value === undefined || input.faults.length === 0) return accept(input.value);
  const refused = [Symbol(), Object.create(null)].find((value) => !passes(innerType, value));
  if (refused) return accept(refused);
  // z.coerce.boolean() refuses nothing, so it is given the fallback itself.
  const fallback = catchValue({ value: input.value, input: input.value, issues: [], error: { issues: [] } });
  return passes(innerType, fallback, true) ? accept(fallback) : input;
}

/** For the sides of an intersection, each of which may know some of the keys. */
function forAll(setting: Setting, schemas: readonly $ZodType[], reading: Reading): Input {
  if (schemas.length < 2 || !('children' in setting)) return read(setting, schemas[0], reading);
  const narrowed = schemas.flatMap((schema) => {
    const definition = definitionOf(schema);
    return definition.type === 'union' ? optionsFor(setting, definition, reading) : [schema];
  });
  return fromBranch(setting, alternativesOf(narrowed), reading);
}

function accept(value: unknown): Input {
  return { value, faults: [] };
}

function refuse(value: unknown, message: string): Input {
  return { value, faults: [{ path: [], message }] };
}

/** @param anything A schema that takes any value, and so holds for the children too. */
function fromBranch(setting: Branch, definitions: Definition[], reading: Reading, anything?: $ZodType): Input {
  const children = new Map(setting.children);
  children.delete('__proto__');
  const faults: Fault[] = [];
  // A required object that nothing sets counts as empty: its defaults apply, and its missing keys are named.
  for (const definition of definitions) {
    if (definition.type !== 'object' || setting.type !== 'object') continue;
    for (const [key, schema] of Object.entries(definition.shape)) {
      if (children.has(key)) continue;
      if (isRequiredObject(schema)) children.set(key, branch('object', setting.source));
      // z.coerce would make NaN or "undefined" of it.
      else if (coerces(definitionOf(schema))) faults.push({ path: [key], message: MISSING });
    }
  }

  const keys = setting.type === 'list' ? Array.from(children, (_child, index) => String(index)) : [...children.keys()];
  const entries = keys.map((key): [string, unknown] => {
    const child = children.get(key);
    const schemas = definitions.flatMap((definition) => schemaAt(definition, key) ?? anything ?? []);
    const input = child
      ? forAll(child, schemas, reading)
      : refuse(undefined, 'is missing. Number the items from 0, with no gaps');
    for (const { path, message } of input.faults) faults.push({ path: [key, ...path], message });
    return [key, input.value];
  });
  if (setting.type === 'object') return { value: Object.fromEntries(entries), faults };
  const items = entries.map(([, item]) => item);
  return { value: definitions[0]?.type === 'set' ? new Set(items) : items, faults };
}

function isRequiredObject(schema: $ZodType): boolean {
  const definition = definitionOf(schema);
  if (['optional', 'default', 'prefault', 'nullable', 'catch'].includes(definition.type)) return false;
  // Not the options of a plain union: one of them might hold the union again, with no end.
  if (definition.type === 'union' || isPreprocess(definition)) return 'discriminator' in definition;
  const inner = innerSchemas(definition);
  return inner.length > 0 ? inner.every(isRequiredObject) : definition.type === 'object';
}

/** The options of a union that its discriminator, if it has one, leaves. */
function optionsFor(setting: Setting, union: Definition, reading: Reading): readonly $ZodType[] {
  const options = innerSchemas(union);
  if (!('discriminator' in union) || setting.type !== 'object') return options;
  const key = String(union.discriminator);
  const tag = childOf(setting, key);
  return options.filter((option) =>
    schemasAt([option], key).some(
      (schema) => distance(schema, tag ? read(tag, schema, reading) : accept(undefined)) === 0,
    ),
  );
}

/** The reading for the first option that takes it. Failing that the closest one, whose faults are the most telling. */
function bestOf(setting: Setting, options: readonly $ZodType[], reading: Reading): Input {
  if (options.length <= 1) return read(setting, options[0], reading);
  let best: { input: Input; distance: number } | undefined;
  let misread: Input | undefined;
  const raw = read(setting, undefined, reading);
  // An option that takes a file's value as it is comes before one that needs it retyped.
  const kept = reading.mode === 'retyped' && setting.type !== 'text' && reading.all.get('kept');
  for (const each of kept ? [kept, reading] : [reading]) {
    best = misread = undefined;
    for (const option of options) {
      const input = read(setting, option, each);
      const candidate = { input, distance: distance(option, input) };
      if (candidate.distance === 0) return input;
      if (!best || candidate.distance < best.distance) best = candidate;
      if (input.faults.length > 0 && passes(option, raw.value)) misread ??= input;
    }
  }
  return best && best.distance < Infinity ? best.input : (misread ?? raw);
}

/** How far `input` is from passing: the number of its faults, or infinity where it is not even of the right type. */
function distance(schema: $ZodType, { value, faults }: Input): number {
  if (faults.some(({ path }) => path.length === 0)) return Infinity;
  try {
    const issues = safeParse(schema, value).error?.issues ?? [];
    const isOtherType = issues.some(({ code, path }) => path.length === 0 && /^invalid_(type|value)$/.test(code));
    return isOtherType ? Infinity : issues.length + faults.length;
  } catch {
    // Validation meets the same throw, and reports it.
    return 1;
  }
}
