import type { $ZodType } from 'zod/v4/core';
import type { Problem } from '../problems.js';
import { declares, toVariableName } from '../sources/names.js';
import type { Reader } from '../sources/source.js';
import { type Branch, childOf, placeOf, type Setting, sourcesOf } from '../tree.js';
import type { Fault } from './input.js';
import { asksForUnquoted, MISSING } from './messages.js';
import { alternativesOf, isList, schemasAt } from './structure.js';

const HIDDEN = '*';
const PLAIN_KEY = /^[\p{L}\p{M}\p{N}_$./-]+$/u;
const SOURCES_SHOWN = 5;

/** Gives a fault its key and the source of its value, or says where a missing value can be set. */
export function locate({ path, message }: Fault, root: Branch, schema: $ZodType, readers: Reader[]): Problem {
  const keys: string[] = [];
  let schemas = [schema];
  let setting: Setting | undefined = root;
  let blank: string | undefined;
  for (const [depth, key] of path.map(String).entries()) {
    if (setting?.type === 'object') blank ??= setting.blanks?.get(placeOf(path.slice(depth)));
    const child: Setting | undefined = childOf(setting, key);
    const isIndex = /^\d+$/.test(key) && alternativesOf(schemas).some(isList);
    // A path can hold a value: a refinement may put one there, and a typo such as `{ password:abc }` makes one a key.
    const isName = child !== undefined && !child.inline && PLAIN_KEY.test(key);
    keys.push(isIndex || isName || declares(schemas, key) ? key : HIDDEN);
    schemas = schemasAt(schemas, key);
    // What a transform makes of a single value still comes from that value's source.
    if (setting && 'children' in setting) setting = child;
  }

  const where = keys.length > 0 ? { key: keys.join('.') } : {};
  if (!setting && blank && message === MISSING) return { ...where, message: `${MISSING}, because ${blank} is empty` };
  if (!setting) return { ...where, message: message === MISSING ? MISSING + advice(keys, readers) : message };
  const sources = sourcesOf(setting);
  const source = sources.slice(0, SOURCES_SHOWN).join(', ') + (sources.length > SOURCES_SHOWN ? ', …' : '');
  const isQuoted = setting.type === 'scalar' && typeof setting.value === 'string';
  return { ...where, source, message: isQuoted && asksForUnquoted(message) ? `${message}, not text` : message };
}

function advice(keys: string[], readers: Reader[]): string {
  if (keys.includes(HIDDEN) || readers.length === 0) return '';
  const variable = keys.map(toVariableName).join('__');
  const key = keys.join('.');
  const places = readers.map(({ label, naming }) => {
    const name = naming ? ([...naming.names].find(([, to]) => to === key)?.[0] ?? naming.prefix + variable) : key;
    return `${name} in ${label}`;
  });
  return `. Set ${[...new Set(places)].join(', or ')}`;
}
