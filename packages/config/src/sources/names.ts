// How the names of variables and the keys of a schema spell each other.
import type { $ZodType } from 'zod/v4/core';
import { alternativesOf, type Definition, declaredKeys } from '../schema/structure.js';

export function toPrefix(prefix = ''): string {
  return prefix === '' || prefix.endsWith('_') ? prefix : `${prefix}_`;
}

/** What follows the prefix, or undefined for a name that lacks it. */
export function withoutPrefix(name: string, prefix: string): string | undefined {
  if (name.slice(0, prefix.length).toUpperCase() !== prefix.toUpperCase()) return undefined;
  return prefix ? name.slice(prefix.length).replace(/^_/, '') : name;
}

/**
 * What two spellings of a key have in common. Word breaks do not count, because no rule finds those of `useIPv6` or
 * `graphQLPort`. A leading or trailing underscore does count.
 */
export function lettersOf(name: string): string {
  return name
    .normalize()
    .replace(/(?<=[^_])[-_. ](?=.)/g, '')
    .toUpperCase();
}

/** The usual spelling: `apiURL` is `API_URL`, and `s3Bucket` is `S3_BUCKET`. */
export function toVariableName(key: string): string {
  return key.replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})|[-. ]/gu, '_').toUpperCase();
}

/** The key for a name that no schema spells: `FREE_TIER` is `freeTier`. A name with lower case in it is kept. */
export function toKey(name: string): string {
  if (name !== name.toUpperCase()) return name;
  return name.toLowerCase().replace(/(?<=[^_])_([^_])/g, (_match, letter: string) => letter.toUpperCase());
}

/** The keys of a definition by three spellings, the closest first. */
const indexes = new WeakMap<Definition, Map<string, string>[]>();

/** The key that `schemas` declare for a part of a name. */
export function declaredKey(schemas: readonly $ZodType[], name: string): string | undefined {
  const all = alternativesOf(schemas).map((definition) => {
    if (!indexes.has(definition)) {
      // Reversed, so that the first of two keys with one spelling stays.
      const keys = declaredKeys([definition]).reverse();
      const by = (spell: (key: string) => string) => new Map(keys.map((key) => [spell(key), key]));
      indexes.set(definition, [by(String), by(toVariableName), by(lettersOf)]);
    }
    return indexes.get(definition);
  });
  return [name, name, lettersOf(name)].flatMap((spelling, rank) =>
    all.flatMap((index) => index?.[rank]?.get(spelling) ?? []),
  )[0];
}

export function declares(schemas: readonly $ZodType[], key: string): boolean {
  return declaredKey(schemas, key) === key;
}
