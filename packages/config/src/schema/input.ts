// Turns the merged tree into the plain data that zod checks, with text converted to the types that the schema asks for.
import { type $ZodType, safeParse } from 'zod/v4/core';
import { Unreadable } from '../problems.js';
import { type Branch, branch, childOf, type Setting } from '../tree.js';
import { MISSING } from './messages.js';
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
} from './structure.js';
import { expand, INTEGER, scalarOf } from './text.js';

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

export function toInput(setting: Setting, schema: $ZodType | undefined): Input {
  if (!schema) return 'children' in setting ? fromBranch(setting, []) : accept(plainValue(setting));
  const definition = definitionOf(schema);
  const inner = innerSchemas(definition);
  // A preprocess function is written for the text.
  if (isPreprocess(definition) && setting.type === 'text') return accept(setting.text);
  if (definition.type === 'union') return bestOf(setting, optionsFor(setting, definition));
  if (definition.type === 'intersection') return forAll(setting, inner);
  if (definition.type === 'nullable' && setting.type === 'text' && setting.text.trim() === 'null') {
    if (!alternativesOf(inner).some(({ type }) => type === 'string')) return accept(null);
  }
  if (definition.type === 'catch') {
    const input = toInput(setting, inner[0]);
    // Text that could not be read at all leaves no value, and so the fallback applies.
    return input.value === undefined ? accept(undefined) : input;
  }
  if (inner.length > 0) return toInput(setting, inner[0]);
  if ('children' in setting) return fromBranch(setting, [definition]);

  if (setting.type === 'text' && (isObjectLike(definition) || isList(definition))) {
    const expanded = expand(setting, isList(definition) ? 'list' : 'object');
    return expanded instanceof Unreadable ? refuse(undefined, expanded.message) : toInput(expanded, schema);
  }
  const value = plainValue(setting);
  if (coerces(definition)) return coerced(value, definition);
  return accept(setting.type === 'text' ? scalarOf(setting.text, definition) : value);
}

/** For the sides of an intersection, each of which may know some of the keys. */
function forAll(setting: Setting, schemas: readonly $ZodType[]): Input {
  if (schemas.length < 2 || !('children' in setting)) return toInput(setting, schemas[0]);
  const narrowed = schemas.flatMap((schema) => {
    const definition = definitionOf(schema);
    return definition.type === 'union' ? optionsFor(setting, definition) : [schema];
  });
  return fromBranch(setting, alternativesOf(narrowed));
}

function accept(value: unknown): Input {
  return { value, faults: [] };
}

function refuse(value: unknown, message: string): Input {
  return { value, faults: [{ path: [], message }] };
}

function plainValue(setting: Exclude<Setting, Branch>): unknown {
  return setting.type === 'text' ? setting.text : setting.value;
}

function coerces(definition: Definition): boolean {
  return 'coerce' in definition && definition.coerce === true;
}

/** Guards z.coerce, to which "false" is true, "" is 0, and a long ID that has lost digits is as good as any. */
function coerced(given: unknown, definition: Definition): Input {
  const { type } = definition;
  if (type !== 'number' && Number.isInteger(given) && !Number.isSafeInteger(given)) {
    return refuse(given, 'has more digits than a number holds. Put it in quotes');
  }
  if (typeof given !== 'string' || type === 'string') return accept(given);
  if (given.trim() === '') return accept(undefined);
  const value = scalarOf(given, definition);
  if (type === 'number' && value === given && INTEGER.test(given.trim())) return refuse(given, 'must be a number');
  return type === 'boolean' && value === given ? refuse(false, 'must be true or false') : accept(value);
}

function fromBranch(setting: Branch, definitions: Definition[]): Input {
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
    const schemas = definitions.flatMap((definition) => schemaAt(definition, key) ?? []);
    const input = child
      ? forAll(child, schemas)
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
function optionsFor(setting: Setting, union: Definition): readonly $ZodType[] {
  const options = innerSchemas(union);
  if (!('discriminator' in union) || setting.type !== 'object') return options;
  const key = String(union.discriminator);
  const tag = childOf(setting, key);
  return options.filter((option) =>
    schemasAt([option], key).some((schema) => distance(schema, tag ? toInput(tag, schema) : accept(undefined)) === 0),
  );
}

/** The reading for the first option that takes it. Failing that the closest one, whose faults are the most telling. */
function bestOf(setting: Setting, options: readonly $ZodType[]): Input {
  if (options.length <= 1) return toInput(setting, options[0]);
  let best: { input: Input; distance: number } | undefined;
  for (const option of options) {
    const input = toInput(setting, option);
    const candidate = { input, distance: distance(option, input) };
    if (candidate.distance === 0) return input;
    if (!best || candidate.distance < best.distance) best = candidate;
  }
  return best && best.distance < Infinity ? best.input : toInput(setting, undefined);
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
