// Words for zod's issues, made from the schema alone. Whatever a user's function had a hand in may hold the value.
import type { $ZodRawIssue, $ZodType } from 'zod/v4/core';
import { definitionOf, innerSchemas, schemasAt } from './structure.js';

export const MISSING = 'is missing';

const TYPES: Record<string, string> = {
  array: 'a list',
  bigint: 'a whole number',
  boolean: 'true or false',
  date: 'a date such as 2030-01-31',
  int: 'a whole number',
  null: 'null',
  number: 'a number',
  object: 'an object',
  record: 'an object',
  set: 'a list',
  string: 'text',
  tuple: 'a list',
};

export function mustBe(type: string): string {
  return `must be ${TYPES[type] ?? `of type ${type}`}`;
}

/** Describes an issue that zod itself raised. */
export function describe(issue: $ZodRawIssue): string | undefined {
  const raiser = issue.inst?._zod.def as { type?: string; check?: string } | undefined;
  if (!raiser || raiser.check === 'custom' || raiser.type === 'transform') return undefined;
  if (issue.input === undefined) return MISSING;
  switch (issue.code) {
    case 'invalid_type': {
      const needsQuotes = issue.expected === 'string' && ['number', 'boolean'].includes(typeof issue.input);
      return `${mustBe(issue.expected)}${needsQuotes ? ', in quotes' : ''}`;
    }
    case 'invalid_value':
      return oneOf(issue.values);
    case 'too_small':
      return bound(issue.origin, issue.exact ? 'exactly' : issue.inclusive ? 'at least' : 'more than', issue.minimum);
    case 'too_big':
      return bound(issue.origin, issue.exact ? 'exactly' : issue.inclusive ? 'at most' : 'less than', issue.maximum);
    case 'not_multiple_of':
      return `must be a multiple of ${issue.divisor}`;
    case 'invalid_format':
      if (issue.format === 'regex') return `must match ${issue.pattern}`;
      if (issue.format === 'starts_with') return `must start with "${issue.prefix}"`;
      if (issue.format === 'ends_with') return `must end with "${issue.suffix}"`;
      if (['date', 'time', 'datetime', 'duration'].includes(issue.format)) return `must be an ISO 8601 ${issue.format}`;
      return issue.format === 'includes' ? `must include "${issue.includes}"` : `must be a valid ${issue.format}`;
    case 'invalid_union':
      return Array.isArray(issue.options) ? oneOf(issue.options) : 'must match one option of the schema';
    case 'invalid_key':
    case 'unrecognized_keys':
      return 'is not a key that the schema allows';
    default:
      return undefined;
  }
}

/** Whether `message` asks for a type that JSON and YAML write with no quotes. */
export function asksForUnquoted(message: string): boolean {
  return [TYPES.number, TYPES.int, TYPES.boolean].some((type) => message === `must be ${type}`);
}

function oneOf(values: readonly unknown[]): string {
  const shown = values.map((value) => (typeof value === 'string' ? `"${value}"` : String(value)));
  return `must be ${shown.length > 1 ? 'one of ' : ''}${shown.join(', ')}`;
}

function bound(origin: string, relation: string, limit: number | bigint): string {
  if (origin === 'date') return `must be ${relation} ${new Date(Number(limit)).toISOString()}`;
  const unit = origin === 'string' ? 'character' : origin === 'array' || origin === 'set' ? 'item' : undefined;
  return unit ? `must have ${relation} ${limit} ${unit}${limit === 1 ? '' : 's'}` : `must be ${relation} ${limit}`;
}

/** Whether `message` is fixed text in a schema on the way to `path`, as in `.refine(test, 'must use https')`. */
export function isFixedMessage(message: string, schemas: readonly $ZodType[], path: readonly PropertyKey[]): boolean {
  return schemas.some((schema) => {
    const definition = definitionOf(schema);
    const owners = [definition, ...(definition.checks ?? []).map((check) => check._zod.def)];
    if (owners.some(({ error }) => fixedText(error) === message)) return true;
    const inner = definition.type === 'pipe' ? [definition.in, definition.out] : innerSchemas(definition);
    if (inner.length > 0) return isFixedMessage(message, inner, path);
    return path.length > 0 && isFixedMessage(message, schemasAt([schema], String(path[0])), path.slice(1));
  });
}

/** Zod keeps fixed text as a function with no parameters. Called with no issue, it has no value to tell. */
function fixedText(error: ((issue: never) => unknown) | undefined): unknown {
  try {
    return error?.length === 0 ? (error as () => unknown)() : undefined;
  } catch {
    return undefined;
  }
}
