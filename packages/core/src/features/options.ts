// The options of providers and families: their checks, and the definition that they give.
import { aBoolean, aFunction, aName, type Rule } from '@di/helpers';
import type { ProvideAsyncOptions } from '../base/types.js';
import { createDefinition } from '../handle/define.js';
import type { Definition, Method } from '../state/model.js';
import { isHandle, requireProvider } from '../state/registry.js';
import { runtime } from '../state/runtime.js';
import { externalCalls } from './external/external.js';

export const aKind: Rule = ["'function' or 'array'", (value) => value === 'function' || value === 'array'];

export const tokenRules: Record<string, Rule> = { scope: aName, kind: aKind, key: aName };

export const provideAsyncRules: Record<string, Rule> = {
  name: aName,
  ...tokenRules,
  uses: ['a list of handles, or a function that returns one', isUses],
  dispose: ['a function, true or false', (value) => typeof value === 'function' || typeof value === 'boolean'],
  check: aFunction,
  external: aBoolean,
  refresh: aBoolean,
  eager: aBoolean,
  live: aBoolean,
};

export const provideRules: Record<string, Rule> = { ...provideAsyncRules, async: aFunction };

export function definitionFrom(
  factory: Method | undefined,
  asyncFactory: Method | undefined,
  options: ProvideAsyncOptions<never> | undefined,
): Definition {
  const definition = createDefinition(factory, asyncFactory, options);
  definition.place = runtime.placeOfDefinition?.(options?.name);
  if (options?.external) definition.external = externalCalls;
  return definition;
}

function isUses(value: unknown): boolean {
  if (isHandle(value)) return false;
  if (!Array.isArray(value)) return typeof value === 'function';
  return value.every((each, index) => requireProvider(`Item ${index} of \`uses\``, each));
}
