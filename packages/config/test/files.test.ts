import { mkdirSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import dotenv from 'dotenv';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { z } from 'zod';
import { fromFile } from '../src/index.js';
import { anything, env, file, problems, read, tempPath } from './helpers.js';

const schema = z.object({ name: z.string(), db: z.object({ poolSize: z.int() }) });
const expected = { name: 'Café Zoë', db: { poolSize: 5 } };
const json = '{\n\t"db": { "poolSize": 5 },\n\t"name": "Café Zoë"\n}';
const yaml = 'db:\n  poolSize: 5\nname: Café Zoë';
const variables = 'DB__POOL_SIZE=5\n# the shop\nexport NAME="Café Zoë"';

describe.each([
  ['app.json', json],
  ['app.yaml', yaml],
  ['.env', variables],
])('%s', (name, text) => {
  test.each<[string, string | Buffer]>([
    ['clean', text],
    ['a byte-order mark', `\uFEFF${text}`],
    ['two byte-order marks', `\uFEFF\uFEFF${text}`],
    ['CRLF', `${text}\n`.replaceAll('\n', '\r\n')],
    ['CR', text.replaceAll('\n', '\r')],
    ['blank lines and trailing spaces', `\n${text}\n`.replaceAll('\n', '  \n\n')],
    ['UTF-16 LE', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16 BE', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
    ['UTF-16 LE with no mark', Buffer.from(text, 'utf16le')],
    ['UTF-16 BE with no mark', Buffer.from(text, 'utf16le').swap16()],
  ])('reads with %s', (_form, content) => {
    expect(read(schema, file(name, content))).toEqual(expected);
  });

  test.each<[string, Buffer, string]>([
    ['a legacy code page', Buffer.from(text, 'latin1'), ':3: is not UTF-8'],
    ['UTF-16 cut short', Buffer.from(`\uFEFF${text}`, 'utf16le').subarray(0, -1), 'cut short'],
    ['UTF-16 added to UTF-8', Buffer.concat([Buffer.from(text), Buffer.from('A=1', 'utf16le')]), 'mix of encodings'],
    ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 0x41, 0, 0, 0]), 'UTF-32'],
    ['over 1 MiB', Buffer.from(text.padEnd(2 ** 20 + 1)), 'limit of 1 MiB'],
  ])('refuses %s', (_form, content, cause) => {
    expect(problems(schema, file(name, content))).toEqual([expect.stringContaining(cause)]);
  });
});

test.each([
  ['APP.JSON', json],
  ['.env.json', json],
  ['app.Yml', yaml],
  ['.ENV', variables],
  ['.env.local', variables],
  ['.env.production.local', variables],
  ['prod.env', variables],
])('knows the format of %s', (name, text) => {
  expect(read(schema, file(name, text))).toEqual(expected);
});

test('takes a file: URL', () => {
  const path = tempPath('my app.yml');
  writeFileSync(path, yaml);
  expect(read(schema, fromFile(pathToFileURL(path)))).toEqual(expected);
});

test('later sources win, objects merge deeply and lists are replaced', () => {
  const first = file('a.json', '{ "db": { "a": 1, "b": 1, "c": 1, "list": [1, 2] }, "tls": { "on": true } }');
  const second = file('b.yml', 'db: { b: 2, c: 2, list: [3] }\ntls: null');
  expect(read(anything, first, second, env({ APP_DB__C: '3' }, 'APP'))).toEqual({
    db: { a: 1, b: 2, c: '3', list: [3] },
    tls: null,
  });
});

test('optional forgives only a file that is absent', () => {
  const path = tempPath('app.json');
  expect(read(anything, fromFile(path, { optional: true }))).toEqual({});
  expect(problems(schema, fromFile(path))).toEqual(['app.json: does not exist. Create it, or pass { optional: true }']);
  mkdirSync(path);
  expect(problems(anything, fromFile(path, { optional: true }))).toEqual(['app.json: is a directory']);
  expect(problems(anything, file('a.json', '{', { optional: true }))[0]).toContain('not valid JSON');
});

test.each([
  ['a.json', '', 'a.json: is empty'],
  ['a.json', '[]', 'a.json: must hold keys'],
  ['a.json', '{\n"a": 1,\n}', 'a.json:3: is not valid JSON'],
  ['a.json', '{\n"a": yes\n}', 'a.json:2: is not valid JSON'],
  ['a.json', '{"a": 1,\n"a": 2}', 'a.json:2: repeats a key'],
  ['a.yml', 'just text', 'a.yml: must hold keys'],
  ['a.yml', 'a: 1\n"a": 2', 'a.yml:2: repeats a key'],
  ['a.yml', 'a:\n\tb: 1', 'a.yml:2: is indented with a tab'],
  ['a.yml', 'a: 1\n---\na: 2', 'a.yml:2: holds more than one'],
  ['a.yml', 'a: !word', 'a.yml:1: has an unknown !tag'],
  ['a.yml', 'a: *word', 'a.yml:1: has an alias'],
  ['a.yml', 'a: {{ word }}', 'a.yml:1: has a key that is not plain text'],
  ['a.yml', 'a: !!omap [b: 1]', 'a.yml:1: has a !!omap'],
  ['a.yml', 'a:\u00A0x\nb: 1', 'a.yml:1: has a no-break'],
  ['a.yml', 'db:\n\u00A0\u00A0port: 1', 'a.yml:2: has a no-break'],
  ['a.yml', 'a:x\nb: 1', 'a.yml:1: has a key with no ": "'],
  ['.env', 'A=1\u2028B=2', '.env:1: has a Unicode line separator'],
  ['a.yml', '<<: 1', 'a.yml:1: has a <<'],
  ['.env', 'A=1\nB 2', '.env:2: is neither NAME=value'],
  ['.env', 'set A=1', '.env:1: is neither NAME=value'],
  ['.env', 'A=one\ntwo\n', '.env:2: is neither NAME=value'],
  ['.env', 'A="one\nB=2', '.env:1: has a quote'],
  ['.env', 'A="one\nB="two"', '.env:1: has a quote'],
  ['.env', "A='one' two", '.env:1: has a quote'],
  ['.env', 'A=one#two', '.env:1: has a #'],
  ['.env', 'A=#fff', '.env:1: has a #'],
])('refuses %s holding %j', (name, text, problem) => {
  expect(problems(anything, file(name, text))).toEqual([expect.stringContaining(problem)]);
});

test.each([
  ['a.yml', ''],
  ['a.yml', '---\n# nothing yet\n'],
  ['.env', '\n# nothing yet'],
])('%s holding %j has no settings', (name, text) => {
  expect(read(anything, file(name, text))).toEqual({});
});

test('JSON and YAML keep their own types, and z.coerce cannot turn "false" into true', () => {
  const source = file('a.yml', 'port: "1"\nversion: 1.10\nid: 123456789012345678\ndebug: no');
  const typed = z.object({ port: z.int(), version: z.string(), id: z.coerce.string() });
  expect(problems(typed, source).sort()).toEqual([
    'id (a.yml:3): has more digits than a number holds. Put it in quotes',
    'port (a.yml:1): must be a number, not text',
    'version (a.yml:2): must be text, in quotes',
  ]);
  expect(read(z.object({ debug: z.coerce.boolean() }), source)).toEqual({ debug: false });
});

test('YAML aliases and merge keys make copies that change apart', () => {
  const text = 'base: &base { a: 1, deep: { x: 1 } }\ncopy: *base\nmore: { a: 2, <<: [*base, { a: 3, b: 3 }] }';
  expect(read(anything, file('a.yml', text), file('b.yml', 'copy: { deep: { x: 9 } }'))).toEqual({
    base: { a: 1, deep: { x: 1 } },
    copy: { a: 1, deep: { x: 9 } },
    more: { a: 2, b: 3, deep: { x: 1 } },
  });
});

test.each([
  'A = spaced out  # comment',
  'A: colon',
  'A=a=b==',
  "A=it's",
  'A="one # two" # comment',
  "A='one\\ntwo'",
  'A="one\\ntwo"',
  'A=`"one" \'two\'`',
  'A="one\n\n# two\nB=three\n"',
  'A="say \\"one\\"\ntwo"',
  'A="C:\\data\\"',
  'A=$HOME',
  'A=1\nA=2',
])('.env line %j means what it does to dotenv', (text) => {
  const content = `${text}\nZ="end"`;
  const { A, Z } = dotenv.parse(content);
  expect(read(anything, file('.env', content))).toEqual({ a: A, z: Z });
});

test('any data comes back from JSON and from YAML', () => {
  const data = fc.jsonValue({ maxDepth: 4, stringUnit: 'binary' }).map((value) => JSON.stringify({ value }));
  const property = fc.property(data, fc.constantFrom('', '\t', '  '), (text, indent) => {
    fc.pre(!text.includes('__proto__'));
    const value = JSON.parse(text);
    expect(read(anything, file('a.json', JSON.stringify(value, null, indent)))).toEqual(value);
    expect(read(anything, file('a.yml', stringify(value)))).toEqual(value);
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

describe('limits', () => {
  const nested = (depth: number) => `${'{"a":'.repeat(depth)}1${'}'.repeat(depth)}`;

  test.each(['a.json', 'a.yml'])('%s may nest 32 levels and no more', (name) => {
    expect(read(anything, file(name, nested(32)))).toEqual(JSON.parse(nested(32)));
    for (const depth of [33, 20_000]) expect(problems(anything, file(name, nested(depth)))[0]).toContain('32 levels');
  });

  test('nesting that exhausts the YAML parser gets the same error', () => {
    expect(problems(anything, file('a.yml', `${'- '.repeat(20_000)}a\nb: 1`))[0]).toContain('32 levels');
  });

  test('the name of a variable has the same limit', () => {
    const named = (depth: number) => file('.env', `${Array(depth).fill('A').join('__')}=1`);
    expect(JSON.stringify(read(anything, named(32)))).toBe(nested(32).replace('1', '"1"'));
    expect(problems(anything, named(50_000))[0]).toContain('32 levels');
  });

  test('aliases count towards size and depth, and cannot form a loop', () => {
    const levels = (width: number) =>
      Array.from({ length: 40 }, (_, n) => `k${n}: &k${n} [${Array(width).fill(n ? `*k${n - 1}` : 1)}]`).join('\n');
    expect(problems(anything, file('a.yml', levels(9)))[0]).toContain('more than 100000 values');
    expect(problems(anything, file('a.yml', levels(1)))[0]).toContain('32 levels');
    expect(problems(anything, file('a.yml', 'a: &a [*a]'))[0]).toContain('no complete anchor');
  });
});

test.each([
  ['a.json', '{ "__proto__": { "polluted": 1 }, "constructor": { "prototype": { "polluted": 1 } } }'],
  ['a.yml', '<<: { __proto__: { polluted: 1 } }\nconstructor: { prototype: { polluted: 1 } }'],
  ['.env', '__proto__=1\n__proto____polluted=1\nconstructor__prototype__polluted=1'],
])('__proto__ in %s is dropped, and changes no prototype', (name, text) => {
  const { a } = read(z.object({ a: z.unknown() }), env({ A: 'x' }), file('b.json', '{ "a": { "__proto__": {} } }'));
  expect(Reflect.ownKeys(a as object)).toEqual([]);
  const config = read(anything, file(name, text), file(name, text));
  expect(Object.getPrototypeOf(config)).toBe(Object.prototype);
  expect(Object.hasOwn(config, '__proto__')).toBe(false);
  expect('polluted' in {}).toBe(false);
});
