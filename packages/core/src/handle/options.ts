import { aFunction, aName, type Rule } from '../base/arguments.js';
import { isHandle, requireProvider } from '../state/registry.js';

export const aKind: Rule = ["'function' or 'array'", (value) => value === 'function' || value === 'array'];

export const tokenRules: Record<string, Rule> = { scope: aName, kind: aKind, key: aName };

export const provideAsyncRules: Record<string, Rule> = {
  name: aName,
  ...tokenRules,
  uses: ['a list of handles, or a function that gives one', isUses],
  dispose: aFunction,
  check: aFunction,
};

export const provideRules: Record<string, Rule> = { ...provideAsyncRules, async: aFunction };

function isUses(value: unknown): boolean {
  if (isHandle(value)) return false;
  if (!Array.isArray(value)) return typeof value === 'function';
  return value.every((each, index) => requireProvider(`Item ${index} of \`uses\``, each));
}
