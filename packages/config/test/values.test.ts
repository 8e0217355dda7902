import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { anything, env, file, problems, read } from './helpers.js';

const yaml = (text: string) => file('a.yml', `a: ${text}`);
const json = (text: string) => file('a.json', `{ "a": ${text} }`);
const dotenv = (text: string) => file('.env', `A=${text}`);
const day = new Date('2030-01-31');
const LONG = '1234567890123456789';

test('one setting gives the same result from .env, JSON and YAML, or a refusal', () => {
  const kinds = [z, z.coerce].flatMap((from) => [
    from.string(),
    from.number(),
    from.bigint(),
    from.boolean(),
    from.date(),
  ]);
  const spellings = fc.oneof(
    fc.stringMatching(/^-?0{0,2}\d{1,21}(\.\d{1,2}0?)?(e\d)?$/),
    fc.stringMatching(/^20[23]\d-0[1-4]-(01|28|29|30|31)(T10:00:00Z)?$/),
    fc.constantFrom('true', 'False', 'yes', 'off', 'null', '~', '0', '1', '2030', '20300131', '0x10', '.inf', 'word'),
  );
  let compared = 0;
  const property = fc.property(fc.constantFrom(...kinds), spellings, (a, text) => {
    const results = [dotenv(text), yaml(text), yaml(`"${text}"`), json(text), json(`"${text}"`)].flatMap((source) => {
      try {
        return [read(z.object({ a }), source).a];
      } catch (error) {
        expect(error).toMatchObject({ code: 'DI_CONFIG' });
        return [];
      }
    });
    if (results.length > 2) compared++;
    for (const result of results) expect(result).toEqual(results[0]);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
  expect(compared).toBeGreaterThan(40);
}, 60_000);

test.each([
  [yaml, '2030-01-31', z.date(), day],
  [json, '"2030-01-31"', z.date(), day],
  [dotenv, '["2030-01-31"]', z.array(z.date()), [day]],
  [yaml, '5', z.bigint(), 5n],
  [json, LONG, z.bigint(), BigInt(LONG)],
  [json, LONG, z.coerce.bigint(), BigInt(LONG)],
  [json, LONG, z.union([z.number(), z.bigint()]), BigInt(LONG)],
  [yaml, '007', z.coerce.string(), '007'],
  [yaml, '1.10', z.coerce.string(), '1.10'],
  [json, '1e3', z.coerce.string(), '1e3'],
  [yaml, '0x10', z.number(), 16],
  [json, '100000000000000000000', z.number(), 1e20],
  [json, '1700000000000', z.coerce.date(), new Date(1700000000000)],
  [dotenv, '29 Feb 2028 UTC', z.coerce.date(), new Date('2028-02-29')],
  [dotenv, '2030-02-28T23:30:31-05:00', z.coerce.date(), new Date('2030-03-01T04:30:31Z')],
  [yaml, 'null', z.coerce.number().nullable(), null],
  [yaml, '!!binary aGk=', z.instanceof(Buffer), Buffer.from('hi')],
  [yaml, '[\n  1,\n  2\n]', z.array(z.int()), [1, 2]],
  [yaml, 'null', z.preprocess((value) => value ?? 5, z.coerce.number()), 5],
  [yaml, '[x, y]', z.preprocess((list) => list.length, z.coerce.number()), 2],
  [yaml, '[x, y]', z.coerce.string(), 'x,y'],
  [yaml, '5', z.union([z.bigint(), z.number()]), 5],
  [yaml, '2030-01-31', z.union([z.date(), z.string()]), '2030-01-31'],
  [yaml, '2030-01-31', z.preprocess((text) => new Date(text.trim()), z.date()), day],
])('reads a value (%#)', (source, text, a, expected) => {
  expect(read(z.object({ a }), source(text))).toEqual({ a: expected });
});

test.each([
  [json, LONG, z.number(), 'more digits'],
  [yaml, LONG, z.coerce.number(), 'more digits'],
  [yaml, '0x1234567890abcdef', z.number(), 'more digits'],
  [json, `{ "b": [${LONG}] }`, z.json(), 'more digits'],
  [json, `{ "b": [${LONG}] }`, z.unknown(), 'more digits'],
  [json, LONG, z.union([z.number(), z.string()]), 'more digits'],
  [dotenv, `[${LONG}]`, z.array(z.number()), 'more digits'],
  [yaml, '1.5', z.bigint(), 'must be a whole number'],
  [yaml, 'null', z.coerce.number(), 'must be a number'],
  [yaml, '{ b: 1 }', z.coerce.string(), 'must be text'],
  [yaml, '20300131', z.coerce.date(), 'must be a date'],
  [yaml, '!!timestamp 2030-02-31', z.date(), 'must be a date'],
  [dotenv, 'maybe', z.union([z.coerce.boolean(), z.literal('auto')]), 'must be true or false'],
  [yaml, '&Xk29', z.string().default('x'), 'starts with & in quotes'],
  [yaml, '\n  - &Xk29', z.array(z.string()), 'starts with & in quotes'],
])('refuses a value that would be misread (%#)', (source, text, a, message) => {
  expect(problems(z.object({ a }), source(text))).toEqual([expect.stringContaining(message)]);
});

test.each(['2030-02-31', '2030-02-29T10:00', '2030-04-31 23:30:00-05:00', '2030/02/30', 'Feb 31 2030', '5'])(
  'z.coerce.date() makes up no day for %s',
  (text) => {
    for (const source of [dotenv(text), json(`"${text}"`)]) {
      expect(problems(z.object({ a: z.coerce.date() }), source)).toEqual([expect.stringContaining('must be a date')]);
    }
  },
);

test('a long number under a key that the schema drops does no harm', () => {
  expect(read(z.object({}), json(LONG))).toEqual({});
});

test('an anchor may be unused, or empty if an alias uses it', () => {
  expect(read(anything, file('a.yml', 'a: &port 1\nb: &none\nc: *none'))).toEqual({ a: 1 });
});

test.each([
  ['maybe', z.coerce.boolean().catch(true), true],
  ['maybe', z.coerce.boolean().catch(() => false), false],
  ['off', z.coerce.boolean().catch(true), false],
  [LONG, z.coerce.number().catch(1), 1],
  ['2030-02-31', z.coerce.date().catch(day), day],
  ['{"b":"maybe"}', z.object({ b: z.coerce.boolean() }).catch({ b: true }), { b: true }],
])('.catch() gives its fallback for what is refused (%#)', (text, a, expected) => {
  expect(read(z.object({ a }), dotenv(text))).toEqual({ a: expected });
});

describe('an index over a default', () => {
  const list = z.array(z.string());
  const host = z.object({ name: z.string(), ports: z.array(z.int()) });

  test.each([
    [list.default(['x', 'y']), { A__0: 'z' }, ['z', 'y']],
    [list.default(['x', 'y']), { A__1: 'z', A__2: 'w' }, ['x', 'z', 'w']],
    [list.prefault(['x', 'y']).readonly(), { A__0: 'z' }, ['z', 'y']],
    [list.default(['x', 'y']), { A: 'w', A__0: 'z' }, ['z']],
    [z.set(z.int()).default(new Set([1, 2])), { A__0: '3' }, new Set([3, 2])],
    [z.array(host).default([{ name: 'x', ports: [1, 2] }]), { A__0__PORTS__1: '3' }, [{ name: 'x', ports: [1, 3] }]],
    [z.array(z.string().transform(Number)).default([1]), { A__0: '3' }, [3]],
  ])('changes one item (%#)', (a, variables, expected) => {
    expect(read(z.object({ a }), env(variables))).toEqual({ a: expected });
  });

  test('never transforms the other items a second time', () => {
    const a = z.array(z.int().transform((seconds) => seconds * 1000)).default([1000, 2000]);
    expect(problems(z.object({ a }), env({ A__0: '3' }))).toEqual([expect.stringContaining('Set the whole list')]);
  });
});

test.each([
  ['.env', 'DB__PASSWORD=""', 'DB__PASSWORD in .env:1'],
  ['a.yml', 'db:\n  password: #Xk29', 'a.yml:2'],
])('a key that is empty in %s is said to be', (name, text, source) => {
  const schema = z.object({ db: z.object({ password: z.string() }) });
  expect(problems(schema, file(name, text))).toEqual([`db.password: is missing, because ${source} is empty`]);
});
