// The random graph of providers that the property tests of changes and of overrides share.
import fc from 'fast-check';

const SIZE = 8;
export const index = fc.nat(SIZE - 1);
const rarely = fc.nat(5).map((n) => n === 5);
const via = fc.constantFrom('read', 'read', 'uses', 'uses', 'field', 'field', 'fresh');
const node = fc.record({
  scope: fc.constantFrom('singleton', 'singleton', 'request', 'request', 'thread'),
  type: fc.constantFrom('sync', 'sync', 'async', 'two-way'),
  edges: fc.array(fc.record({ to: index, via }), { maxLength: 3 }),
  isMember: fc.boolean(),
  isBounded: fc.boolean(),
  isDecorated: rarely,
  usesTheScope: rarely,
  failsOnce: rarely,
  disposerIsAsync: fc.boolean(),
});
export const graph = fc.array(node, { minLength: SIZE, maxLength: SIZE });
