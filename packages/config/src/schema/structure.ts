// What a zod schema takes as input, read from the definitions that zod publishes for libraries.
import type { $ZodType, $ZodTypes } from 'zod/v4/core';

export type Definition = $ZodTypes['_zod']['def'];

export function definitionOf(schema: $ZodType): Definition {
  return (schema as $ZodTypes)._zod.def;
}

const gotten = new WeakMap<Definition, $ZodType[]>();

/** The schemas that stand directly behind a wrapper, a union or an intersection. None for any other. */
export function innerSchemas(definition: Definition): readonly $ZodType[] {
  if ('innerType' in definition && definition.type !== 'promise') return [definition.innerType];
  switch (definition.type) {
    case 'lazy':
      // A getter may make a new schema at each call.
      if (!gotten.has(definition)) gotten.set(definition, [definition.getter()]);
      return gotten.get(definition) as $ZodType[];
    case 'pipe':
      return [isPreprocess(definition) ? definition.out : definition.in];
    case 'union':
      return definition.options;
    case 'intersection':
      return [definition.left, definition.right];
    default:
      return [];
  }
}

export function isPreprocess(definition: Definition): boolean {
  return definition.type === 'pipe' && definitionOf(definition.in).type === 'transform';
}

/** The plain types that `schemas` come down to. */
export function alternativesOf(schemas: readonly $ZodType[]): Definition[] {
  return [...new Set(schemas)].map(definitionOf).flatMap((definition) => {
    const inner = innerSchemas(definition);
    return inner.length > 0 ? alternativesOf(inner) : [definition];
  });
}

export function isObjectLike({ type }: Definition): boolean {
  return type === 'object' || type === 'record';
}

export function isList({ type }: Definition): boolean {
  return type === 'array' || type === 'tuple' || type === 'set';
}

export function takesAnything({ type }: Definition): boolean {
  return type === 'unknown' || type === 'any';
}

/** Whether `schema` may use keys, at any depth, that it does not describe. */
export function isOpen(schema: $ZodType): boolean {
  const definition = definitionOf(schema);
  if (takesAnything(definition) || isPreprocess(definition) || definition.type === 'custom') return true;
  return innerSchemas(definition).some(isOpen);
}

/** The keys that `definitions` spell out: those of objects, and of records over an enum. */
export function declaredKeys(definitions: readonly Definition[]): string[] {
  return definitions.flatMap((definition) => {
    if (definition.type === 'object') return Object.keys(definition.shape);
    return definition.type === 'record' ? alternativesOf([definition.keyType]).flatMap(constantsOf).map(String) : [];
  });
}

/** The values of an enum or a literal. */
export function constantsOf(definition: Definition): readonly unknown[] {
  if (definition.type === 'literal') return definition.values;
  if (definition.type !== 'enum') return [];
  const { entries } = definition;
  // A numeric TypeScript enum also maps each number back to its name.
  return Object.entries(entries).flatMap(([key, value]) => (entries[value] === Number(key) ? [] : [value]));
}

export function schemaAt(definition: Definition, key: string): $ZodType | undefined {
  switch (definition.type) {
    case 'object':
      if (Object.hasOwn(definition.shape, key)) return definition.shape[key];
      return definition.catchall?._zod.def.type === 'never' ? undefined : definition.catchall;
    case 'record':
    case 'set':
      return definition.valueType;
    case 'array':
      return definition.element;
    case 'tuple':
      return (String(Number(key)) === key ? definition.items[Number(key)] : undefined) ?? definition.rest ?? undefined;
    default:
      return undefined;
  }
}

export function schemasAt(schemas: readonly $ZodType[], key: string): $ZodType[] {
  return alternativesOf(schemas).flatMap((definition) => schemaAt(definition, key) ?? []);
}
