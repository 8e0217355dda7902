import { provide, provideFamily, provideFamilyAsync, resolve, resolveAsync, runInScope } from '@di/core';
import { override, overrideWith, sandbox } from '@di/testing';
import { describe, expect, test, vi } from 'vitest';

const realDb = (tenant) => ({ name: `real ${tenant}` });
const fakeDb = (tenant) => ({ name: `fake ${tenant}` });

describe('overrideWith a family', () => {
  test('gives each key one fake, also through a handle from before, and runs no real factory or disposer', async () => {
    const [factory, dispose] = [vi.fn(realDb), vi.fn()];
    const dbOf = provideFamily(factory, { dispose });
    const early = dbOf('a');
    await sandbox(() => {
      overrideWith(dbOf, fakeDb);
      expect([early.name, dbOf('b').name]).toEqual(['fake a', 'fake b']);
      expect(resolve(dbOf('a'))).toBe(resolve(early));
    });
    expect([factory.mock.calls, dispose.mock.calls]).toEqual([[], []]);
    expect(early.name).toBe('real a');
  });

  test('reaches no other sandbox', async () => {
    const dbOf = provideFamily(realDb);
    const nameWith = (label) =>
      sandbox(async () => {
        if (label) overrideWith(dbOf, (tenant) => ({ name: `${label} ${tenant}` }));
        await new Promise(setImmediate);
        return dbOf('a').name;
      });
    expect(await Promise.all(['one', '', 'two'].map(nameWith))).toEqual(['one a', 'real a', 'two a']);
  });

  test('rebuilds a service that had read a real member', () =>
    sandbox(() => {
      const dbOf = provideFamily(realDb);
      const report = provide(() => ({ source: dbOf('a').name }));
      expect(report.source).toBe('real a');
      overrideWith(dbOf, fakeDb);
      expect(report.source).toBe('fake a');
    }));

  test('keeps the scope of the members', () =>
    sandbox(async () => {
      const dbOf = provideFamily(realDb, { scope: 'request' });
      overrideWith(dbOf, fakeDb);
      const [first, second] = await Promise.all([1, 2].map(() => runInScope('request', () => resolve(dbOf('a')))));
      expect([first, second]).toEqual([fakeDb('a'), fakeDb('a')]);
      expect(first).not.toBe(second);
    }));

  test.for([
    ['a sync', fakeDb],
    ['an async', async (tenant) => fakeDb(tenant)],
  ])('replaces async members with %s factory', ([, factory]) =>
    sandbox(async () => {
      const dbOf = provideFamilyAsync(async (tenant) => realDb(tenant), { max: 1 });
      overrideWith(dbOf, factory);
      expect([await resolveAsync(dbOf('a')), await resolveAsync(dbOf('b'))]).toEqual([fakeDb('a'), fakeDb('b')]);
    }),
  );

  test('gives way to a later override of one member', () =>
    sandbox(() => {
      const dbOf = provideFamily(realDb);
      overrideWith(dbOf, fakeDb);
      override(dbOf('a'), { name: 'special' });
      expect([dbOf('a').name, dbOf('b').name]).toEqual(['special', 'fake b']);
    }));

  test('is an error outside a sandbox', () => {
    expect(() => overrideWith(provideFamily(realDb), fakeDb)).toThrow('overrideWith() was called outside a sandbox');
  });
});
