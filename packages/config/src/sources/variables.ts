// Puts variables into the tree, each at the key that its name spells.
import type { $ZodType } from 'zod/v4/core';
import { MAX_DEPTH, TOO_DEEP } from '../limits.js';
import { type Problem, Unreadable } from '../problems.js';
import { alternativesOf, type Definition, declaredKeys, isList, isObjectLike, schemasAt } from '../schema/structure.js';
import { expand } from '../schema/text.js';
import { type Branch, branch, childOf, merge, type Setting, type Text } from '../tree.js';
import { lettersOf, toKey, toVariableName, withoutPrefix } from './names.js';
import type { Variable, Variables } from './source.js';

/** One key on the way to a variable's place. */
interface Step {
  key: string;
  /** What may stand at the key. Empty when the schema does not know it. */
  schemas: $ZodType[];
  isIndex: boolean;
}

/** Finds how an earlier source spelled a key of a record. */
type Speller = (parent: Setting | undefined, name: string) => string | undefined;

export function applyVariables(root: Branch, schema: $ZodType, { variables, prefix, shared }: Variables): Problem[] {
  const problems: Problem[] = [];
  const taken = new Map<string, Variable>();
  const spell = createSpeller();
  const isRecord = alternativesOf([schema]).some(({ type }) => type === 'record');

  // Shorter names first, so that DB__HOST refines the JSON in DB.
  for (const variable of variables.toSorted((a, b) => a.name.length - b.name.length)) {
    const { text, source } = variable;
    const name = withoutPrefix(variable.name, prefix);
    if (!name || text === '') continue;
    const steps = route(name, root, schema, spell);
    if (shared && !isRecord && isUnrelated(name, text, steps, schema)) continue;
    const { schemas } = steps.at(-1) as Step;
    if (text.trim() === '' && !alternativesOf(schemas).some(({ type }) => type === 'string')) continue;

    const place = JSON.stringify(steps.map(({ key }) => key));
    const rival = taken.get(place);
    taken.set(place, variable);
    if (steps.length > MAX_DEPTH) {
      problems.push({ source, message: TOO_DEEP });
    } else if (rival && rival.text !== text && schemas.length > 0) {
      problems.push({ source, message: `sets the same key as ${rival.name}, to another value. Remove one of them` });
    } else {
      put(root, steps, settingOf({ type: 'text', text, source }, schemas));
    }
  }
  return problems;
}

function route(name: string, root: Branch, schema: $ZodType, spell: Speller): Step[] {
  const steps: Step[] = [];
  let schemas = [schema];
  let parent: Setting | undefined = root;
  const parts = declaredKeys(schemas).includes(name) ? [name] : name.split(/(?<=[^_])__(?=.)/, MAX_DEPTH + 1);
  for (const part of parts) {
    const isIndex = /^\d+$/.test(part) && alternativesOf(schemas).some(isList);
    const keys = declaredKeys(schemas);
    const letters = lettersOf(part);
    const declared =
      keys.find((key) => key === part) ??
      keys.find((key) => toVariableName(key) === part) ??
      keys.find((key) => lettersOf(key) === letters);
    const key: string = isIndex ? String(Number(part)) : (declared ?? spell(parent, part) ?? toKey(part));
    schemas = schemasAt(schemas, key);
    parent = childOf(parent, key);
    steps.push({ key, schemas, isIndex });
  }
  return steps;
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
  if (!declaredKeys([schema]).includes(key)) return true;
  if (steps.length > 1) return !alternativesOf(schemas).some(canHoldKeys);
  // The system's HOSTNAME and USERNAME are not `hostName` and `userName`.
  if (name !== key && !name.includes('_') && toVariableName(key).includes('_')) return true;
  // Nor are its MAIL and USER the objects `mail` and `user`.
  return alternativesOf(schemas).every(isObjectLike) && !text.trimStart().startsWith('{');
}

function canHoldKeys(definition: Definition): boolean {
  return isObjectLike(definition) || isList(definition) || definition.type === 'unknown' || definition.type === 'any';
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

function put(root: Branch, steps: Step[], setting: Setting): void {
  let parent = root;
  for (const [depth, { key }] of steps.entries()) {
    const next = steps[depth + 1];
    const existing = parent.children.get(key);
    if (!next) {
      parent.children.set(key, merge(existing, setting));
      return;
    }
    const type = next.isIndex ? 'list' : 'object';
    const child = existing?.type === type ? existing : branch(type, setting.source);
    parent.children.set(key, child);
    parent = child;
  }
}
