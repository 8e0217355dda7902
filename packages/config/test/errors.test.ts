import { format, inspect } from 'node:util';
import { isBuilt, resolve } from '@di/core';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { type ConfigSource, provideConfig } from '../src/index.js';
import { anything, env, file, problems, read, thrownBy } from './helpers.js';

const SECRET = 'hunter2';

function everythingIn(value: unknown) {
  return inspect(value, { depth: null, showHidden: true, maxStringLength: null }) + JSON.stringify(value);
}

function expectNoSecret(schema: z.ZodType<object>, source: ConfigSource) {
  const error = thrownBy(() => read(schema, source));
  expect(error.code).toBe('DI_CONFIG');
  expect(everythingIn(error)).not.toMatch(/hunt/i);
}

test('one error lists every bad key with its source', () => {
  const schema = z.object({
    port: z.int().max(65535),
    level: z.enum(['info', 'debug']),
    db: z.object({ url: z.url(), poolSize: z.int().positive(), password: z.string() }),
    ids: z.array(z.int()),
  });
  const sources = [
    file('app.yml', 'port: 1\nlevel: loud\ndb:\n  url: nowhere'),
    file('.env', '\nDB__POOL_SIZE=0'),
    env({ APP_PORT: '70000', APP_IDS: '1,x' }, 'APP'),
  ];
  expect(problems(schema, ...sources)).toEqual([
    'port (environment variable APP_PORT): must be at most 65535',
    'level (app.yml:2): must be one of "info", "debug"',
    'db.url (app.yml:4): must be a valid url',
    'db.poolSize (DB__POOL_SIZE in .env:2): must be more than 0',
    'db.password: is missing. Set db.password in app.yml, or DB__PASSWORD in .env, or APP_DB__PASSWORD in the environment',
    'ids.1 (environment variable APP_IDS): must be a number',
  ]);
});

test('`errors` has the same as data', () => {
  expect(thrownBy(() => read(z.object({ a: z.int() }), env({ A: 'x' }))).errors).toEqual([
    { key: 'a', source: 'environment variable A', message: 'must be a number' },
  ]);
});

test('broken files are listed with the bad keys of other sources, and not with keys that they may hold', () => {
  const schema = z.object({ a: z.int(), b: z.int() });
  expect(problems(schema, file('a.json', ''), file('.env', '?'), env({ A: 'x' }))).toEqual([
    expect.stringContaining('a.json: '),
    expect.stringContaining('.env:1: '),
    'a (environment variable A): must be a number',
  ]);
});

test('the variable that an error asks for fills the key', () => {
  const property = fc.property(fc.stringMatching(/^[a-z]([A-Za-z0-9]|[-_][a-z]){0,10}$/), (key) => {
    const schema = z.object({ [key]: z.int() });
    const name = /Set (\S+) in/.exec(problems(schema, env({})).join())?.[1] as string;
    expect(read(schema, env({ [name]: '1' }))).toEqual({ [key]: 1 });
  });
  fc.assert(property, { seed: 1 });
});

test.each<[z.ZodType, string]>([
  [z.string().min(8), 'must have at least 8 characters'],
  [z.string().length(1), 'must have exactly 1 character'],
  [z.array(z.string()).max(0), 'must have at most 0 items'],
  [z.int().multipleOf(7), 'must be a multiple of 7'],
  [z.string().regex(/^a/), 'must match /^a/'],
  [z.string().startsWith('a'), 'must start with "a"'],
  [z.iso.date(), 'must be an ISO 8601 date'],
  [z.string().endsWith('a'), 'must end with "a"'],
  [z.string().includes('a'), 'must include "a"'],
  [z.string().refine(() => false), 'fails a check of the schema'],
  [z.string().min(8, 'is too weak').optional(), 'is too weak'],
  [z.url({ error: 'is no address' }), 'is no address'],
  [z.string().pipe(z.string().refine(() => false, 'must use https')), 'must use https'],
])('says what the schema wants (%#)', (a, message) => {
  expect(problems(z.object({ a }), env({ A: '10' }))).toEqual([`a (environment variable A): ${message}`]);
});

test('a refinement of an object names the sources of all its keys, or of the key that it points at', () => {
  const range = z.object({ min: z.int(), max: z.int() });
  const schema = z.object({
    a: range.refine(() => false, 'is empty'),
    b: range.refine(() => false, { error: 'is under min', path: ['max'] }),
  });
  expect(problems(schema, file('a.yml', 'a: { min: 2 }\nb: { min: 2, max: 1 }'), env({ A__MAX: '1' }))).toEqual([
    'a (a.yml:1, environment variable A__MAX): is empty',
    'b.max (a.yml:2): is under min',
  ]);
});

test('a transform that throws is traced to its key, and hides no other fault', () => {
  const schema = z.object({ db: z.object({ url: z.string().transform((url) => new URL(url)) }), port: z.int() });
  expect(problems(schema, env({ DB__URL: 'x', PORT: 'x' }))).toEqual([
    expect.stringContaining('db.url (environment variable DB__URL): made a transform or refinement throw'),
    'port (environment variable PORT): must be a number',
  ]);
});

describe('no error shows a value', () => {
  const never = () => false;

  test.each<[string, z.ZodType]>([
    ['a type', z.number()],
    ['an enum', z.enum(['a'])],
    ['bad JSON', z.object({})],
    ['an error function', z.url({ error: (issue) => `${issue.input}` })],
    ['one with rest parameters', z.url({ error: (...issues) => `${issues[0]?.input}` })],
    ['a refinement', z.string().refine(never, { error: (issue) => `${issue.input}`.toUpperCase().slice(0, 5) })],
    ['an added issue', z.string().superRefine((value, context) => context.addIssue(value))],
    [
      'its fields',
      z.string().superRefine((value, { addIssue }) => addIssue({ code: 'invalid_value', values: [value] })),
    ],
    ['its path', z.string().superRefine((value, { addIssue }) => addIssue({ code: 'custom', path: [value] }))],
    [
      'a pushed issue',
      z
        .string()
        .check(({ value, issues }) => void issues.push({ code: 'invalid_format', format: value, input: value })),
    ],
    ['an issue in a union', z.union([z.number(), z.url({ error: (issue) => `${issue.input}` }), z.boolean()])],
    ['a thrown error', z.string().transform((value) => new URL(value))],
    ['a thrown ZodError', z.string().transform((value) => z.number().parse(value, { reportInput: true }))],
    [
      'keys that a transform made',
      z
        .string()
        .transform((value) => ({ [value]: 1 }))
        .pipe(z.strictObject({})),
    ],
  ])('%s', (_name, a) => {
    expectNoSecret(z.object({ a }), env({ APP_A: SECRET }, 'APP'));
  });

  test('a global error map', () => {
    z.config({ customError: (issue) => `${issue.input}` });
    onTestFinished(() => void z.config({ customError: undefined }));
    expectNoSecret(z.object({ a: z.int(), b: z.string().refine(never) }), env({ A: SECRET, B: SECRET }));
  });

  test.each([
    ['a.json', `{ "a": ${SECRET} }`],
    ['a.json', SECRET],
    ['a.yml', `a: "${SECRET}`],
    ['a.yml', `a: *${SECRET}`],
    ['a.yml', `a: !${SECRET}`],
    ['a.yml', `a: |${SECRET}`],
    ['a.yml', `a: { [${SECRET}]: 1 }`],
    ['a.yml', `a: { password:${SECRET} }`],
    ['a.yml', `a: { ${SECRET} }\nb: 1`],
    ['.env', `A ${SECRET}`],
    ['.env', `A="${SECRET}`],
    ['.env', `A={"${SECRET}":1}`],
    ['.env', `A={"a":${SECRET}}`],
    ['.env', `A=wrapped\n${SECRET}==`],
  ])('%s holding %j', (name, text) => {
    const warn = vi.spyOn(process, 'emitWarning');
    onTestFinished(() => warn.mockRestore());
    expectNoSecret(z.strictObject({ a: z.strictObject({ needed: z.int() }) }), file(name, text));
    expect(warn).not.toHaveBeenCalled();
  });

  test.each(['a.json', 'a.yml', '.env'])(
    'any damage to %s gives settings or a DI_CONFIG error without them',
    (name) => {
      const pieces = fc.constantFrom(SECRET, ...'{}[]"\'`:,-?&*!|>#%@=\\\n\t a', ': ', '<<: ', '!!set ', '!!binary ');
      const property = fc.property(fc.array(pieces, { maxLength: 12 }), (damage) => {
        const text = { 'a.json': '{"a":', 'a.yml': 'a: ', '.env': 'A=' }[name] + damage.join('');
        try {
          read(anything, file(name, text));
        } catch (error) {
          expect(error).toMatchObject({ code: 'DI_CONFIG' });
          expect(everythingIn(error)).not.toContain(SECRET);
        }
      });
      fc.assert(property, { seed: 1, numRuns: 200 });
    },
  );
});

test('printing the handle or a source shows no value, and reads nothing', () => {
  const source = env({ PASSWORD: SECRET });
  const config = provideConfig(z.object({ password: z.string() }), { sources: [source] });
  const printed = () => format('%s %o %O', config, config, { config }, inspect(config, { customInspect: false }));
  expect(printed()).toContain('[handle config: unbuilt]');
  expect(isBuilt(config)).toBe(false);
  expect(resolve(config).password).toBe(SECRET);
  expect(`${printed()} ${config} ${everythingIn(source)}`).not.toContain(SECRET);
});
