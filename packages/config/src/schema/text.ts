// What text means as each type, be it a variable's or that of a file's value.
import { regexes } from 'zod/v4/core';
import { parseJson } from '../formats/json.js';
import { MAX_VALUES, TOO_MANY } from '../limits.js';
import { Unreadable } from '../problems.js';
import { type Branch, listOf, type Setting, type Text } from '../tree.js';
import { constantsOf, type Definition } from './structure.js';

export const INTEGER: RegExp = /^[+-]?\d+$/;
const DATE_TIME = regexes.datetime({ offset: true });
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** The value that `text` spells for a type that is no object or list. Text that spells none comes back as it is. */
export function scalarOf(text: string, definition: Definition): unknown {
  const word = text.trim();
  switch (definition.type) {
    case 'number':
      return numberOf(word) ?? text;
    case 'bigint':
      return INTEGER.test(word) ? BigInt(word) : text;
    case 'boolean':
      return booleanOf(word) ?? text;
    case 'date':
      return regexes.date.test(word) || DATE_TIME.test(word) ? new Date(word) : text;
    case 'null':
      return word === 'null' ? null : text;
    case 'enum':
    case 'literal': {
      const constants = constantsOf(definition);
      const readings = [text, word, numberOf(word), booleanOf(word)].filter((reading) => reading !== undefined);
      const spelled = constants.filter((constant) => String(constant) === word);
      return [...readings.filter((reading) => constants.includes(reading)), ...spelled, text][0];
    }
    default:
      return text;
  }
}

function numberOf(word: string): number | undefined {
  const isUnsafe = INTEGER.test(word) && !Number.isSafeInteger(Number(word));
  return DECIMAL.test(word) && !isUnsafe ? Number(word) : undefined;
}

/** Whether `text` is an integer that a number can neither hold nor give back. */
export function losesDigits(text: string): boolean {
  const value = Number(text);
  if (Number.isSafeInteger(value) || !/^([+-]?\d+|0x[\da-f]+|0o[0-7]+)$/i.test(text)) return false;
  return !Number.isFinite(value) || (BigInt(value) !== BigInt(text) && String(value) !== String(BigInt(text)));
}

/** Whether `new Date` would make up a day for `text`: it reads 31 February as 3 March, and 5 as May 2001. */
export function isNoDay(text: string): boolean {
  if (text.length > 200 || (DECIMAL.test(text) && !/^\d{4}$/.test(text))) return true;
  return [...text.matchAll(/(?<!\d)(29|30|31)(?!\d)/g)].some(({ 0: day, index }) => {
    // The 15th is in the right month in any time zone, and its distance tells whether this number is the day.
    const middle = new Date(`${text.slice(0, index)}15${text.slice(index + 2)}`);
    if (Math.round((Date.parse(text) - middle.getTime()) / 86_400_000) !== Number(day) - 15) return false;
    return middle.getUTCMonth() !== new Date(middle.setUTCDate(Number(day))).getUTCMonth();
  });
}

function booleanOf(word: string): boolean | undefined {
  if (/^(true|1|yes|on)$/i.test(word)) return true;
  return /^(false|0|no|off)$/i.test(word) ? false : undefined;
}

/** Reads text as an object, which is JSON, or as a list, which is JSON or has commas between its items. */
export function expand(setting: Text, type: Branch['type']): Setting | Unreadable {
  const { text, source } = setting;
  const trimmed = text.trim();
  if (type === 'list' && !/^[[{]/.test(trimmed)) {
    const items = trimmed.split(',').flatMap((item) => item.trim() || []);
    if (items.length > MAX_VALUES) return new Unreadable(TOO_MANY);
    return listOf(
      // The same setting, by which a list of lists without end is noticed.
      items.map((item) => (item === text ? setting : { type: 'text', text: item, source })),
      source,
    );
  }
  if (!/^[[{]/.test(trimmed)) return new Unreadable('must be an object: set its keys one by one, or write JSON');
  try {
    return markInline(parseJson(trimmed.replaceAll('\r', '\n'), () => source) as Setting);
  } catch (error) {
    if (error instanceof Unreadable) return error;
    throw error;
  }
}

function markInline(setting: Setting): Setting {
  if ('children' in setting) for (const child of setting.children.values()) markInline(child).inline = true;
  return setting;
}
