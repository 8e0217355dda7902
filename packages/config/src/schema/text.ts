// What a variable's text means as each type.
import { regexes } from 'zod/v4/core';
import { parseJson } from '../formats/json.js';
import { Unreadable } from '../problems.js';
import { type Branch, listOf, type Setting, type Text } from '../tree.js';
import { constantsOf, type Definition } from './structure.js';

export const INTEGER: RegExp = /^[+-]?\d+$/;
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
      return regexes.date.test(word) || regexes.datetime({ offset: true }).test(word) ? new Date(word) : text;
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
  const losesDigits = INTEGER.test(word) && !Number.isSafeInteger(Number(word));
  return DECIMAL.test(word) && !losesDigits ? Number(word) : undefined;
}

function booleanOf(word: string): boolean | undefined {
  if (/^(true|1|yes|on)$/i.test(word)) return true;
  return /^(false|0|no|off)$/i.test(word) ? false : undefined;
}

/** Reads text as an object, which is JSON, or as a list, which is JSON or has commas between its items. */
export function expand({ text, source }: Text, type: Branch['type']): Setting | Unreadable {
  const trimmed = text.trim();
  if (type === 'list' && !/^[[{]/.test(trimmed)) {
    const items = trimmed.split(',').flatMap((item) => item.trim() || []);
    return listOf(
      items.map((item) => ({ type: 'text', text: item, source })),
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
