import { parse } from 'node:querystring';
import { isDeepStrictEqual } from 'node:util';
import { runInNewContext } from 'node:vm';
import { provide, resolve, runInScope, supply } from '@di/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { gate, jobs, request, tenant, throughJson, thrownBy, usage, user } from './support.js';

test('it takes the data and the values as they are now', async () => {
  const data = { lines: ['pen'] };
  const packed = await request('Ada', () => {
    const result = jobs.pack(data);
    data.lines.push('ink');
    user.name = 'Eve';
    return result;
  });
  expect(packed).toMatchObject({ data: { lines: ['pen'] }, values: { user: { name: 'Ada' } } });
});

test("a handle in the data becomes the caller's instance, whoever serialises it later", async () => {
  const packed = await request('Ada', () => [jobs.pack({ by: [user] }), jobs.pack(tenant)]);
  const sent = await request('Bob', () => throughJson(packed));
  expect(sent.map(({ data }) => data)).toEqual([{ by: [{ name: 'Ada' }] }, { id: 'Ada Ltd' }]);
});

test("outside a request it packs no values, as for a scheduler's data", () => {
  expect(jobs.pack({ report: 'daily' })).toMatchObject({ data: { report: 'daily' } });
  expect(jobs.pack({ report: 'daily' }).values).toEqual({});
});

test("it sees the request from a scope inside it, and from the request's disposers", async () => {
  const packed = [];
  const audit = provide(() => ({}), { scope: 'request', dispose: () => packed.push(jobs.pack('disposer')) });
  await request('Ada', async (scope) => {
    resolve(audit);
    scope.defer(() => packed.push(jobs.pack('defer')));
    packed.push(await runInScope('thread', () => jobs.pack('thread')));
  });
  expect(packed.map(({ data, values }) => `${data} ${values.user.name}`)).toEqual([
    'thread Ada',
    'defer Ada',
    'disposer Ada',
  ]);
});

test('it omits undefined properties at any depth, in values too', async () => {
  const packed = await request('Ada', () => {
    user.email = undefined;
    return jobs.pack({ a: undefined, b: [{ c: undefined }] });
  });
  expect(packed.data).toStrictEqual({ b: [{}] });
  expect(packed.values.user).toStrictEqual({ name: 'Ada' });
});

describe('after its request has closed', () => {
  test.each([
    ['in the same scope', () => jobs.pack(1)],
    ['in a scope that the late work opens', () => runInScope('thread', () => jobs.pack(1))],
  ])('it is DI_CLOSED %s', async (_, late) => {
    const { open, opened } = gate();
    const { work } = await request('Ada', () => ({ work: opened.then(late) }));
    open();
    await expect(work).rejects.toMatchObject({ code: 'DI_CLOSED' });
  });

  test('it is DI_CLOSED though the request had no values', async () => {
    const late = await runInScope('request', (scope) => scope.bind(() => jobs.pack(1)));
    expect(thrownBy(late)).toMatchObject({ code: 'DI_CLOSED' });
  });

  test('a job that the late work runs can pack its own values', async () => {
    const packed = await request('Bob', () => jobs.pack(1));
    const late = await request('Ada', (scope) => scope.bind(() => jobs.run(packed, () => jobs.pack(2))));
    expect((await late()).values.user).toEqual({ name: 'Bob' });
  });
});

describe('what JSON would change', () => {
  class Money {}
  class Lines extends Array {}
  const loop = { next: {} };
  loop.next = loop;
  const bare = (members) => Object.assign(Object.create(null), members);

  test.each(
    [
      [new Date(), 'data.x: it is an instance of Date'],
      [new Map(), 'data.x: it is an instance of Map'],
      [Buffer.from('a'), 'data.x: it is an instance of Buffer'],
      [new Error('a'), 'data.x: it is an instance of Error'],
      [Promise.resolve(), 'data.x: it is an instance of Promise'],
      [Object('a'), 'data.x: it is an instance of String'],
      [new Money(), 'data.x: it is an instance of Money'],
      [new Lines(), 'data.x: it is an instance of Lines'],
      [Object.create({ inherited: 1 }), 'data.x: it is an object that inherits'],
      [Object.create(bare({ inherited: 1 })), 'data.x: it is an object that inherits'],
      [1n, 'data.x: it is a bigint'],
      [Symbol('a'), 'data.x: it is a symbol'],
      [() => 1, 'data.x: it is a function'],
      [{ toJSON: () => 1 }, 'data.x.toJSON: it is a function'],
      [Number.NaN, 'data.x: it is NaN'],
      [-Infinity, 'data.x: it is -Infinity'],
      [-0, 'data.x: it is -0'],
      [[1, undefined], 'data.x[1]: it is undefined'],
      [new Array(2 ** 32 - 1), 'data.x[0]: it is undefined'],
      [Object.assign([1], { total: 1 }), 'data.x: it is an array with the property total'],
      [{ [Symbol('id')]: 1 }, 'data.x: it is an object with the key Symbol(id)'],
      [{ 'a b': [{ c: 1n }] }, 'data.x["a b"][0].c: it is a bigint'],
      [loop, 'data.x.next: it is an object that contains itself'],
    ].map(([value, text]) => ({ get: () => value, text })),
  )('is refused: $text', ({ get, text }) => {
    expect(thrownBy(() => jobs.pack({ x: get() }))).toMatchObject(usage(text));
  });

  test("is refused in a token's value, with its key and without its content", async () => {
    const error = await runInScope('request', () => {
      supply(user, { session: new URL('https://example.test/?key=hunter2') });
      return thrownBy(() => jobs.pack(1));
    });
    expect(error).toMatchObject({ ...usage('user.session'), path: ['user.session'] });
    expect(error.stack).not.toContain('hunter2');
  });

  test('data that is nested too deep is refused, and what is just within the limit runs', async () => {
    const nested = (depth) => JSON.parse('['.repeat(depth) + ']'.repeat(depth));
    expect(await jobs.run(throughJson(jobs.pack(nested(500))), (data) => data)).toEqual(nested(500));
    for (const depth of [501, 100_000]) {
      const error = thrownBy(() => jobs.pack(nested(depth)));
      expect(error).toMatchObject(usage('more than 500 levels'));
      expect(error.message.length).toBeLessThan(300);
    }
  });
});

test('it takes plain data from another realm or a query parser, and an object that appears twice', () => {
  const twice = { a: 1 };
  const data = [runInNewContext('({ list: [1] })'), parse('q=1'), Object.create(Object.create(null)), twice, twice];
  expect(jobs.pack(data).data).toStrictEqual([{ list: [1] }, { q: '1' }, {}, twice, twice]);
});

test('it accepts exactly what survives JSON unchanged, but for undefined properties', () => {
  const key = fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom('__proto__', 'toJSON', 'constructor', '0'));
  const odd = fc.anything({
    key,
    maxDepth: 3,
    withBigInt: true,
    withBoxedValues: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withSparseArray: true,
    withTypedArray: true,
  });
  const nearlyJson = fc.anything({ key, maxDepth: 4, stringUnit: 'binary' });
  const withoutUndefined = (value) => {
    if (Array.isArray(value)) return value.map(withoutUndefined);
    if (!value || Object.getPrototypeOf(value) !== Object.prototype) return value;
    const entries = Object.entries(value).filter(([, item]) => item !== undefined);
    return Object.fromEntries(entries.map(([name, item]) => [name, withoutUndefined(item)]));
  };
  const survives = (value) => {
    try {
      return isDeepStrictEqual(throughJson(value), value);
    } catch {
      return false;
    }
  };

  const counts = { accepted: 0, refused: 0 };
  const property = fc.property(fc.oneof(odd, nearlyJson), (value) => {
    const expected = withoutUndefined({ value });
    if (survives(expected)) {
      counts.accepted++;
      const packed = jobs.pack({ value });
      return survives(packed) && isDeepStrictEqual(packed.data, expected);
    }
    counts.refused++;
    return thrownBy(() => jobs.pack({ value })).code === 'DI_USAGE';
  });
  fc.assert(property, { seed: 11, numRuns: 2000 });
  expect(Math.min(counts.accepted, counts.refused)).toBeGreaterThan(400);
});
