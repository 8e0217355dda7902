import { resolve, tryResolve } from '@di/core';
import { describe, expect, test, vi } from 'vitest';
// Jobs like these wait in users' queues. Never edit this file: a new version gets a file of its own.
import version1 from './fixtures/version-1.json';
import { jobs, request, tenant, usage, user } from './support.js';

const data = { orderId: 7, lines: [{ sku: 'pen', price: 1.5 }], note: null, paid: true };

describe('version 1', () => {
  test('stays readable', async () => {
    const seen = await jobs.run(version1.withValues, (given) => [given, resolve(user), resolve(tenant)]);
    expect(seen).toStrictEqual([data, { name: 'Ada' }, { id: 'Ada Ltd' }]);
  });

  test('stays readable with no data and no values', async () => {
    expect(await jobs.run(version1.withNothing, (given) => [given, tryResolve(user)])).toEqual([undefined, undefined]);
  });

  test('is what pack writes, so that workers of the last deployment can read it', async () => {
    expect(await request('Ada', () => jobs.pack(data))).toStrictEqual(version1.withValues);
    expect(jobs.pack(undefined)).toStrictEqual(version1.withNothing);
  });

  test('may have fields that a later release adds', async () => {
    expect(await jobs.run({ ...version1.withValues, trace: 'abc' }, () => user.name)).toBe('Ada');
  });
});

test.each([
  ['data that was not packed', { orderId: 7 }, 'malformed: it was not packed'],
  ['null', null, 'malformed: it was not packed'],
  ['undefined', undefined, 'malformed: it was not packed'],
  ['JSON text', JSON.stringify(version1.withValues), 'malformed: it is a string'],
  ['JSON bytes', Buffer.from(JSON.stringify(version1.withValues)), 'malformed: it is bytes'],
  ['a version as text', { '@di/jobs': '1', values: {} }, 'malformed: its version'],
  ['version 0', { '@di/jobs': 0, values: {} }, 'malformed: its version'],
  ['version 1.5', { '@di/jobs': 1.5, values: {} }, 'malformed: its version'],
  ['no values', { '@di/jobs': 1 }, 'malformed: its `values`'],
  ['a list of values', { '@di/jobs': 1, values: [] }, 'malformed: its `values`'],
  ['a value that is text', { '@di/jobs': 1, values: { user: 'Ada' } }, 'malformed: its value "user"'],
  ['a value that is null', { '@di/jobs': 1, values: { user: null } }, 'malformed: its value "user"'],
  ['a newer version', { '@di/jobs': 2, anything: true }, 'a newer @di/jobs, in version 2'],
])('%s fails the job before its work starts', async (_, packed, text) => {
  const work = vi.fn();
  await expect(jobs.run(packed, work)).rejects.toMatchObject(usage(text));
  expect(work).not.toHaveBeenCalled();
});

test('an unknown key is ignored, whatever its value', async () => {
  const packed = { '@di/jobs': 1, values: { user: { name: 'Ada' }, locale: { tag: 'de' }, attempt: 3 } };
  expect(await jobs.run(packed, () => user.name)).toBe('Ada');
});
