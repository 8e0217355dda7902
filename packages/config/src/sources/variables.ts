// Puts variables into the tree, each at the key that its name spells.

import type { $ZodType } from 'zod/v4/core';
import { check } from '../checks.js';
import { readValue } from '../formats/read-text.js';
import { MAX_DEPTH, MAX_VALUES, TOO_DEEP, TOO_MANY } from '../limits.js';
import { type Problem, Unreadable } from '../problems.js';
import {
  alternativesOf,
  type Definition,
  isList,
  isObjectLike,
  isOpen,
  schemasAt,
  takesAnything,
} from '../schema/structure.js';
import { expand } from '../schema/text.js';
import { type Branch, branch, childOf, merge, noteBlank, placeOf, type Setting, sizeOf, type Text } from '../tree.js';
import { declaredKey, declares, lettersOf, toKey, toVariableName, withoutPrefix } from './names.js';
import type { Naming, Variable, Variables } from './source.js';
import type { Substitute } from './substitute.js';

/** What a source is read into. */
export interface Target {
  root: Branch;
  schema: $ZodType;
  problems: Problem[];
  attempt(source: string, work: () => void): boolean;
  substitute: Substitute | undefined;
}

/** One key on the way to a variable's place. */
interface Step {
  key: string;
  /** What may stand at the key. Empty when the schema does not know it. */
  schemas: $ZodType[];
  isIndex: boolean;
  /** Whether the schema makes use of the key, which it may do without knowing it. */
  isUsed: boolean;
}

/** Finds how an earlier source spelled a key of a record. */
type Speller = (parent: Setting | undefined, name: string) => string | undefined;

export function applyVariables(target: Target, { variables, shared }: Variables, naming: Naming): void {
  const { root, schema, problems, attempt, substitute } = target;
  const { prefix, names, fileSuffix } = naming;
  const taken = new Map<string, { name: string; text: string }>();
  const spell = createSpeller();
  const isRecord = alternativesOf([schema]).some(({ type }) => type === 'record');
  const mapped = new Map([...names].map(([name, key]) => [name, routeKey(name, key, target)]));
  let values = 0;

  function stepsOf(fullName: string, text: string): Step[] | undefined {
    const name = withoutPrefix(fullName, prefix);
    if (!name || mapped.has(fullName)) return mapped.get(fullName);
    const steps = route(
      declares([schema], name) ? [name] : name.split(/(?<=[^_])__(?=.)/, MAX_DEPTH + 1),
      target,
      spell,
    );
    return shared && !isRecord && isUnrelated(name, text, steps, schema) ? undefined : steps;
  }

  /** `PASSWORD_FILE` stands for `PASSWORD` if the schema uses that, and has no `passwordFile`. */
  function find({ name, text }: Variable): { steps: Step[]; isPointer: boolean } | undefined {
    const steps = stepsOf(name, text);
    if (fileSuffix && name.endsWith(fileSuffix) && !mapped.has(name) && !(steps && endsDeclared(steps, schema))) {
      // The file may hold an object's JSON.
      const stem = stepsOf(name.slice(0, -fileSuffix.length), '{');
      if (stem?.at(-1)?.isUsed) return { steps: stem, isPointer: true };
    }
    return steps && { steps, isPointer: false };
  }

  function apply(variable: Variable): void {
    const found = find(variable);
    if (!found) return;
    const { steps, isPointer } = found;
    const { schemas, isUsed } = steps.at(-1) as Step;
    const { name } = variable;
    let { text, source } = variable;
    // What the schema drops may be another program's, with a syntax of its own or a file that is no text.
    if (isUsed && substitute) text = substitute(text, name);
    if (isUsed && text !== '' && (isPointer || variable.isPath)) {
      if (isPointer) source = `the file that ${source} names`;
      const path = text;
      if (!attempt(source, () => (text = readValue(path)))) return;
    }

    const place = placeOf(steps.map(({ key }) => key));
    const rival = taken.get(place);
    if (isBlank(text, schemas)) {
      noteBlank(root, place, source);
      return;
    }
    taken.set(place, { name, text });
    if (steps.length > MAX_DEPTH) {
      problems.push({ source, message: TOO_DEEP });
    } else if (rival && rival.text !== text && schemas.length > 0) {
      problems.push({ source, message: `sets the same key as ${rival.name}, to another value. Remove one of them` });
    } else {
      values += put(root, steps, settingOf({ type: 'text', text, source }, schemas));
    }
  }

  // Shorter names first, so that DB__HOST refines the JSON in DB. A name counts as long as the one that it stands for.
  const lengthOf = ({ name }: Variable): number => {
    const stem = fileSuffix && name.endsWith(fileSuffix) ? name.slice(0, -fileSuffix.length) : name;
    const key = names.get(name) ?? names.get(stem);
    return (key ? prefix + key.split('.').map(toVariableName).join('__') : stem).length;
  };
  for (const variable of variables.toSorted((a, b) => lengthOf(a) - lengthOf(b))) {
    attempt(variable.source, () => apply(variable));
    if (values > MAX_VALUES) throw new Unreadable(TOO_MANY);
  }
}

/** Replaces each `${NAME}` below `parent`, a part of a JSON or YAML file. The result is text, as a variable's is. */
export function substituteAll(target: Target, parent: Branch, schemas: $ZodType[]): Branch {
  const { substitute, attempt } = target;
  if (!substitute) return parent;
  for (const [key, child] of [...parent.children]) {
    const inner = schemasAt(schemas, key);
    if (inner.length === 0 && schemas.length > 0 && !schemas.some(isOpen)) continue;
    if ('children' in child) substituteAll(target, child, inner);
    if (child.type !== 'scalar' || typeof child.value !== 'string' || !child.value.includes('${')) continue;
    const { value, source } = child;
    if (parent.type === 'object') parent.children.delete(key);
    attempt(source, () => {
      const text = substitute(value);
      if (parent.type === 'object' && isBlank(text, inner)) noteBlank(parent, placeOf([key]), source);
      else parent.children.set(key, settingOf({ type: 'text', text, source }, inner));
    });
  }
  return parent;
}

function isBlank(text: string, schemas: $ZodType[]): boolean {
  return text === '' || (text.trim() === '' && !alternativesOf(schemas).some(({ type }) => type === 'string'));
}

/** With no speller, the parts are keys as they stand. */
function route(parts: string[], { root, schema }: Target, spell?: Speller): Step[] {
  let schemas = [schema];
  let parent: Setting | undefined = root;
  let open = false;
  return parts.map((part) => {
    const isIndex = /^\d+$/.test(part) && alternativesOf(schemas).some(isList);
    const spelled = spell ? (declaredKey(schemas, part) ?? spell(parent, part) ?? toKey(part)) : part;
    const key: string = isIndex ? String(Number(part)) : spelled;
    open ||= schemas.some(isOpen);
    schemas = schemasAt(schemas, key);
    parent = childOf(parent, key);
    return { key, schemas, isIndex, isUsed: open || schemas.length > 0 };
  });
}

function routeKey(name: string, key: string, target: Target): Step[] {
  const steps = route(declares([target.schema], key) ? [key] : key.split('.'), target);
  if (steps.at(-1)?.isUsed) return steps;
  throw check.usage(`The option "names" maps ${name} to "${key}", which is not a key of the schema.`);
}

function endsDeclared(steps: Step[], schema: $ZodType): boolean {
  return declares(steps.at(-2)?.schemas ?? [schema], (steps.at(-1) as Step).key);
}

function createSpeller(): Speller {
  const spellings = new Map<Branch, Map<string, string>>();
  return (parent, name) => {
    if (parent?.type !== 'object') return undefined;
    if (parent.children.has(name)) return name;
    if (!spellings.has(parent)) {
      spellings.set(parent, new Map([...parent.children.keys()].map((key) => [lettersOf(key), key])));
    }
    return spellings.get(parent)?.get(lettersOf(name));
  };
}

/** Whether a variable of a shared environment is some other program's. */
function isUnrelated(name: string, text: string, steps: Step[], schema: $ZodType): boolean {
  const { key, schemas } = steps[0] as Step;
  if (!declares([schema], key)) return true;
  if (steps.length > 1) return !alternativesOf(schemas).some(canHoldKeys);
  // The system's HOSTNAME and USERNAME are not `hostName` and `userName`.
  if (name !== key && !name.includes('_') && toVariableName(key).includes('_')) return true;
  // Nor are its MAIL and USER the objects `mail` and `user`.
  return alternativesOf(schemas).every(isObjectLike) && !text.trimStart().startsWith('{');
}

function canHoldKeys(definition: Definition): boolean {
  return isObjectLike(definition) || isList(definition) || takesAnything(definition);
}

/** Opens up text that can only be an object or a list, so that other sources can merge with it. */
function settingOf(text: Text, schemas: $ZodType[]): Setting {
  const alternatives = alternativesOf(schemas);
  const type = alternatives.every(isObjectLike) ? 'object' : alternatives.every(isList) ? 'list' : undefined;
  if (!type || alternatives.length === 0) return text;
  const expanded = expand(text, type);
  // Bad JSON stays text: validation reports it, unless a later source replaces it.
  return expanded instanceof Unreadable ? text : expanded;
}

/** Gives the number of values that it has added. */
function put(root: Branch, steps: Step[], setting: Setting): number {
  let parent = root;
  let added = sizeOf(setting);
  for (const [depth, { key }] of steps.entries()) {
    const next = steps[depth + 1];
    const existing = parent.children.get(key);
    if (!next) {
      parent.children.set(key, merge(existing, setting));
      break;
    }
    const type = next.isIndex ? 'list' : 'object';
    const child = existing?.type === type ? existing : { ...branch(type, setting.source), isPatch: !existing };
    if (child !== existing) added++;
    parent.children.set(key, child);
    parent = child;
  }
  return added;
}
