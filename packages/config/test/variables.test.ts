import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { anything, env, file, problems, read } from './helpers.js';

enum Level {
  Low,
  High,
}

describe('text becomes the type of the schema', () => {
  test.each<[string, z.ZodType, string, unknown]>([
    ['string', z.string(), ' 007 ', ' 007 '],
    ['string of one space', z.string(), ' ', ' '],
    ['number', z.number(), ' -1.5e3\r', -1500],
    ['zero', z.number().default(5), '0', 0],
    ['int', z.int(), '080', 80],
    ['bigint', z.bigint(), '9007199254740993', 9007199254740993n],
    ['false', z.boolean().default(true), 'false', false],
    ['0', z.boolean(), '0', false],
    ['OFF', z.boolean(), 'OFF', false],
    ['True', z.boolean(), 'True', true],
    ['coerced boolean', z.coerce.boolean(), 'false', false],
    ['coerced number', z.coerce.number(), '8', 8],
    ['stringbool', z.stringbool(), 'disabled', false],
    ['date', z.date(), '2030-01-31', new Date('2030-01-31')],
    ['optional', z.number().optional(), '1', 1],
    ['prefault', z.number().prefault(2), '1', 1],
    ['nullable', z.number().nullable(), '1', 1],
    ['null', z.number().nullish(), 'null', null],
    ['"null" as a string', z.string().nullable(), 'null', 'null'],
    ['catch', z.number().catch(2), 'x', 2],
    ['catch of bad JSON', z.array(z.int()).catch([1]), '[x', [1]],
    ['brand and readonly', z.number().brand('port').readonly(), '1', 1],
    ['lazy', z.lazy(() => z.number()), '1', 1],
    ['transform', z.number().transform((n) => n + 1), '1', 2],
    ['pipe from text', z.string().transform(Number).pipe(z.number()), '0x10', 16],
    ['preprocess', z.preprocess((text) => String(text).split(';'), z.array(z.string())), 'a,b;c', ['a,b', 'c']],
    ['intersection', z.number().and(z.int()), '1', 1],
    ['enum', z.enum(['1', '2']), '1', '1'],
    ['numeric enum', z.enum(Level), '1', Level.High],
    ['literals', z.literal([false, 5]), '0', false],
    ['union, number first', z.union([z.number(), z.string()]), '1', 1],
    ['union, string first', z.union([z.string(), z.number()]), '1', '1'],
    ['union by its checks', z.union([z.url(), z.number().min(5), z.boolean()]), '1', true],
    ['union with a list', z.union([z.literal('*'), z.array(z.url())]), 'https://a.test', ['https://a.test']],
    ['list', z.array(z.number()), '1, 2,', [1, 2]],
    ['list of booleans', z.array(z.boolean()), 'true,0', [true, false]],
    ['JSON list', z.array(z.string()), '["a,b"]', ['a,b']],
    ['empty list', z.array(z.string()).default(['a']), '[]', []],
    ['tuple', z.tuple([z.string(), z.number()], z.boolean()), '1,2,0', ['1', 2, false]],
    ['set', z.set(z.number()), '1,2', new Set([1, 2])],
    ['JSON object', z.object({ a: z.number() }), '{"a": 1}', { a: 1 }],
    ['unknown', z.unknown(), '1', '1'],
  ])('%s', (_name, value, text, expected) => {
    expect(read(z.object({ value }), env({ VALUE: text }))).toEqual({ value: expected });
  });

  test.each<[z.ZodType, string, string]>([
    [z.number(), '1,000', 'must be a number'],
    [z.number(), '0x10', 'must be a number'],
    [z.number(), '10s', 'must be a number'],
    [z.number(), '1e999', 'must be a number'],
    [z.number(), '9007199254740993', 'must be a number'],
    [z.coerce.number(), '9007199254740993', 'must be a number'],
    [z.int(), '1.5', 'must be a whole number'],
    [z.boolean(), 'maybe', 'must be true or false'],
    [z.coerce.boolean(), 'maybe', 'must be true or false'],
    [z.date(), '01/02/2030', 'must be a date'],
    [z.date(), '2030-02-30', 'must be a date'],
    [z.enum(Level), 'High', 'must be one of 0, 1'],
    [z.union([z.number(), z.literal('auto')]), 'x', 'must be a number, or must be "auto"'],
    [z.union([z.number().max(5), z.literal('auto')]), '6', 'must be at most 5'],
    [z.array(z.string()), '["a",', 'is not valid JSON'],
  ])('refuses what is unclear (%#)', (value, text, message) => {
    expect(problems(z.object({ value }), env({ VALUE: text }))).toEqual([
      expect.stringContaining(`value (environment variable VALUE): ${message}`),
    ]);
  });

  test('any number, string and list comes back as it was', () => {
    const schema = z.object({ n: z.number(), s: z.string(), list: z.array(z.int()) });
    const number = fc.double({ min: -1e15, max: 1e15, noNaN: true }).map((n) => n + 0);
    const settings = fc.record({
      n: number,
      s: fc.string({ minLength: 1 }),
      list: fc.array(fc.nat(), { minLength: 1 }),
    });
    const property = fc.property(settings, ({ n, s, list }) => {
      expect(read(schema, env({ N: String(n), S: s, LIST: list.join() }))).toEqual({ n, s, list });
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('an empty value is unset', () => {
  test.each(['', '  '])('%j is never 0, false or a list', (text) => {
    const schema = z.object({
      a: z.coerce.number().default(5),
      b: z.boolean().optional(),
      c: z.array(z.int()).optional(),
    });
    expect(read(schema, env({ A: text, B: text, C: text }))).toEqual({ a: 5 });
  });

  test('so a required key is missing, and an earlier source stands', () => {
    const schema = z.object({ a: z.string() });
    expect(problems(schema, env({ A: '' }))).toEqual(['a: is missing, because environment variable A is empty']);
    expect(read(schema, env({ A: 'x' }), file('.env', 'A='), file('a.yml', 'a:'))).toEqual({ a: 'x' });
  });

  test('and a missing coerced number is called missing', () => {
    expect(problems(z.object({ a: z.coerce.number() }), env({ A: '' }))[0]).toContain('a: is missing');
  });
});

describe('names', () => {
  test.each([
    ['poolSize', 'POOL_SIZE'],
    ['apiURL', 'API_URL'],
    ['s3Bucket', 'S3_BUCKET'],
    ['useIPv6', 'USE_IPV6'],
    ['graphQLPort', 'GRAPHQL_PORT'],
    ['line1', 'LINE_1'],
    ['pool_size', 'POOL_SIZE'],
    ['pool-size', 'POOL_SIZE'],
    ['DATABASE_URL', 'DATABASE_URL'],
    ['httpProxy', 'http_proxy'],
    ['größe', 'GRÖSSE'],
  ])('%s is filled by %s, at any depth', (key, name) => {
    const inner = z.object({ [key]: z.number() });
    expect(read(inner, env({ [name]: '1' }))).toEqual({ [key]: 1 });
    expect(read(z.object({ db: inner.optional() }), env({ [`DB__${name}`]: '1' }))).toEqual({ db: { [key]: 1 } });
  });

  test('a key may itself have a double underscore', () => {
    expect(read(z.object({ A__B: z.number() }), env({ A__B: '1' }))).toEqual({ A__B: 1 });
  });

  test.each(['APP', 'APP_', 'app_'])('the prefix %s takes whole words only', (prefix) => {
    const variables = { APP_PORT: '1', APP__HOST: 'h', PORT: '2', APPLE: '3' };
    expect(read(anything, env(variables, prefix))).toEqual({ port: '1', host: 'h' });
    expect(read(anything, file('.env', 'APP_PORT=1\nPORT=2', { prefix }))).toEqual({ port: '1' });
  });

  test('two spellings of one key must agree', () => {
    const schema = z.object({ httpProxy: z.string() });
    expect(read(schema, env({ HTTP_PROXY: 'a', http_proxy: 'a' }))).toEqual({ httpProxy: 'a' });
    expect(problems(schema, env({ HTTP_PROXY: 'a', http_proxy: 'b' }))[0]).toContain('same key as HTTP_PROXY');
  });

  test('a record takes new keys in camel case, and known ones as they are spelled', () => {
    const schema = z.object({ limits: z.record(z.string(), z.number()), by: z.record(z.enum(['eu-west']), z.int()) });
    const variables = { LIMITS__FREE_TIER: '1', LIMITS__PRO_TIER: '2', 'LIMITS__x-Y': '3', BY__EU_WEST: '4' };
    expect(read(schema, file('a.yml', 'limits: { pro-tier: 9, other: 8 }'), env(variables))).toEqual({
      limits: { freeTier: 1, 'pro-tier': 2, 'x-Y': 3, other: 8 },
      by: { 'eu-west': 4 },
    });
  });

  test('an index changes one item of a list, and leaves no gap', () => {
    const schema = z.object({ hosts: z.array(z.object({ name: z.string(), port: z.int().default(1) })) });
    const base = file('a.yml', 'hosts: [{ name: a }]');
    expect(read(schema, base, env({ HOSTS__1__NAME: 'b', HOSTS__0__PORT: '2' })).hosts).toEqual([
      { name: 'a', port: 2 },
      { name: 'b', port: 1 },
    ]);
    expect(problems(schema, base, env({ HOSTS__99999999999__NAME: 'b' }))).toEqual([
      expect.stringContaining('hosts.1: is missing. Number the items'),
    ]);
  });

  test('a name refines the JSON of its parent, in any order', () => {
    const schema = z.object({ db: z.object({ a: z.int(), b: z.int() }) });
    expect(read(schema, env({ DB__A: '3', DB: '{"a":1,"b":2}' }))).toEqual({ db: { a: 3, b: 2 } });
  });
});

describe('a real environment', () => {
  const system = { HOSTNAME: 'box', MAIL: '/var/mail/root', _PORT: 'x', PORT__X: 'x', 'BASH_FUNC_f%%': '() {', _: 'x' };
  const shape = { port: z.int(), hostName: z.string().optional(), mail: z.object({ from: z.string() }).optional() };

  test.each([z.object, z.strictObject, z.looseObject])('keeps its other variables out (%#)', (object) => {
    const schema = (object as typeof z.object)(shape);
    expect(read(schema, env({ ...process.env, ...system, PORT: '1' }))).toEqual({ port: 1 });
  });

  test('a strict object still reports a typo under a prefix, under a known key or in a .env file', () => {
    const schema = z.strictObject({ db: z.strictObject({}) });
    expect(problems(schema, env({ DB__HOTS: 'x' }), env({ APP_PROT: 'x' }, 'APP'), file('.env', 'NMAE=x'))).toEqual([
      'db.hots (environment variable DB__HOTS): is not a key that the schema allows',
      'prot (environment variable APP_PROT): is not a key that the schema allows',
      'nmae (NMAE in .env:1): is not a key that the schema allows',
    ]);
  });
});

describe('objects', () => {
  const db = z.object({ poolSize: z.int().default(10) });

  test('one that nothing sets gets its inner defaults, unless the schema says otherwise', () => {
    const schema = z.object({ a: db, b: db.optional(), c: db.default({ poolSize: 1 }), d: db.prefault({}) });
    expect(read(schema)).toEqual({ a: { poolSize: 10 }, c: { poolSize: 1 }, d: { poolSize: 10 } });
  });

  test('a discriminator from one source decides the types of another', () => {
    const store = z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('disk'), id: z.string() }),
      z.object({ kind: z.literal('redis'), id: z.int(), tls: z.boolean() }),
    ]);
    const schema = z.object({ store });
    const variables = env({ STORE__ID: '7' });
    expect(read(schema, variables, file('a.yml', 'store: { kind: disk }')).store).toEqual({ kind: 'disk', id: '7' });
    expect(problems(schema, variables, env({ STORE__KIND: 'redis' }))).toEqual([
      'store.tls: is missing. Set STORE__TLS in the environment',
    ]);
    expect(problems(schema, env({ STORE__KIND: 'tape' }))).toEqual([
      'store.kind (environment variable STORE__KIND): must be one of "disk", "redis"',
    ]);
  });

  test('a plain union reports the option that comes closest', () => {
    const store = z.union([z.literal(false), z.object({ port: z.int(), tls: z.boolean() })]);
    expect(problems(z.object({ store }), env({ STORE__PORT: '1', STORE__TLS: 'x' }))).toEqual([
      'store.tls (environment variable STORE__TLS): must be true or false',
    ]);
  });

  test('each side of an intersection gives types to its own keys', () => {
    const store = z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('disk'), id: z.string() }),
      z.object({ kind: z.literal('redis'), id: z.int() }),
    ]);
    const schema = z.object({ store: z.object({ tls: z.boolean() }) }).and(z.object({ store }));
    expect(read(schema, env({ STORE__KIND: 'redis', STORE__ID: '1', STORE__TLS: '0' }))).toEqual({
      store: { kind: 'redis', id: 1, tls: false },
    });
  });

  test('intersections, catchalls and recursive schemas convert too', () => {
    const chain: z.ZodType<object> = z.object({ n: z.int(), next: z.lazy(() => chain).optional() });
    const schema = z.object({ chain }).and(z.object({ flags: z.object({}).catchall(z.boolean()) }));
    expect(read(schema, env({ CHAIN__N: '1', CHAIN__NEXT__N: '2', FLAGS__NEW_UI: '0' }))).toEqual({
      chain: { n: 1, next: { n: 2 } },
      flags: { newUi: false },
    });
  });
});
