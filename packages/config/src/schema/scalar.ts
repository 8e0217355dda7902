// The one path by which a single value gets the schema's type, whether it comes from a variable or from a file.
import type { Scalar, Text } from '../tree.js';
import { mustBe } from './messages.js';
import { type Definition, takesAnything } from './structure.js';
import { INTEGER, isNoDay, losesDigits, scalarOf } from './text.js';

const TOO_LONG = 'has more digits than a number holds. Put it in quotes';

/** What zod is given, and a fault that it would miss. */
export type Converted = [value: unknown, fault?: string];

/**
 * What may happen to a file's value. `'retyped'`: it may become a date or a bigint, which JSON and YAML cannot write.
 * `'kept'`: only z.coerce changes its type. `'raw'`: a preprocess function is to get it, so only text is converted.
 */
export type Mode = 'retyped' | 'kept' | 'raw';

export function convert(setting: Text | Scalar, definition: Definition, mode: Mode): Converted {
  const { type } = definition;
  const { text } = setting;
  const given = setting.type === 'text' ? text : setting.value;
  if (text === undefined) return [given];
  if (type === 'date' && given instanceof Date && isNoDay(text)) return [given, mustBe(type)];
  if (
    typeof given === 'number' &&
    losesDigits(text) &&
    (mode === 'raw' || type === 'number' || takesAnything(definition))
  ) {
    return [given, TOO_LONG];
  }
  if (mode === 'raw' && typeof given !== 'string') return [given];
  if (coerces(definition)) return coerced(given, text, definition);
  if (setting.type === 'text') return [scalarOf(text, definition)];
  const value = mode === 'retyped' && (type === 'date' || type === 'bigint') ? scalarOf(text, definition) : text;
  return [value === text ? given : value];
}

export function coerces(definition: Definition): boolean {
  return 'coerce' in definition && definition.coerce === true;
}

/** Guards z.coerce, to which "false" is true, "" and null are 0, and 007 is "7". */
function coerced(given: unknown, text: string, definition: Definition): Converted {
  const { type } = definition;
  const word = text.trim();
  if (typeof given === 'object' && given !== null) return [type === 'string' && given instanceof Date ? text : given];
  const isNumber = typeof given === 'number';
  if (isNumber && type !== 'number' && Number.isInteger(given) && !Number.isSafeInteger(given)) {
    if (type !== 'bigint' || !INTEGER.test(word)) return [given, TOO_LONG];
  }
  if (type === 'string') return [text];
  if (word === '') return [undefined];
  // A file's number counts in any notation, and as a time in milliseconds unless it may be a year or 20300131.
  if (isNumber && (type === 'number' || (type === 'date' && !/^(\d{4}|\d{8})$/.test(word)))) return [given];
  const value = scalarOf(text, definition);
  if (value !== text) return [value];
  // A file's booleans and numbers stand for each other, and null for false, but for no amount and no day.
  if (typeof given !== 'string' && (type === 'boolean' || (type !== 'date' && given !== null))) return [given];
  const isMisread = type === 'date' ? isNoDay(word) : type === 'boolean' || INTEGER.test(word);
  return isMisread ? [text, mustBe(type)] : [text];
}
