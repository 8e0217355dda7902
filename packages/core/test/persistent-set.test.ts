import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hasId, itemsIn, setOf, sizeOf, union } from '../src/base/persistent-set.js';

const ids = fc.array(fc.oneof(fc.nat(40), fc.maxSafeNat()), { maxLength: 30 });
const setFrom = (list) => list.reduce((set, id) => union(set, setOf(id, `item ${id}`)), undefined);

test('a union has the items of both sets in the order of their IDs, and is the first set if that has them all', () => {
  const property = fc.property(ids, ids, fc.nat(40), (left, right, probe) => {
    const expected = [...new Set([...left, ...right])].sort((a, b) => a - b);
    const both = union(setFrom(left), setFrom(right));
    expect(itemsIn(both)).toEqual(expected.map((id) => `item ${id}`));
    expect(sizeOf(both)).toBe(expected.length);
    expect(hasId(both, probe)).toBe(expected.includes(probe));
    expect(union(both, setFrom(right))).toBe(both);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
