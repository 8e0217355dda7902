import { aFunction, aName, type Rule } from '../arguments.js';
import { isHandle } from './registry.js';

export const aKind: Rule = ["'function' or 'array'", (value) => value === 'function' || value === 'array'];

export const tokenRules: Record<string, Rule> = { scope: aName, kind: aKind, key: aName };

export const provideAsyncRules: Record<string, Rule> = {
  name: aName,
  ...tokenRules,
  uses: [
    'a list of handles, or () => [...] where one is defined later',
    (value) => !isHandle(value) && (Array.isArray(value) ? value.every(isHandle) : typeof value === 'function'),
  ],
  dispose: aFunction,
  check: aFunction,
};

export const provideRules: Record<string, Rule> = { ...provideAsyncRules, async: aFunction };
