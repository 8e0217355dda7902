import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { orderOf, sliceCount, takeTurns, warmUp } from '../src/turns/turns.js';

/** A case that reports `ms` for each operation, and takes no real time. */
function fake(ms: number, during = async () => {}) {
  return {
    async runSlice(count: number) {
      await during();
      return { count, ms: count * ms };
    },
  };
}

async function historiesOf(...participants: ReturnType<typeof fake>[]) {
  const histories = new Map();
  for (const participant of participants) histories.set(participant, [await participant.runSlice(1)]);
  return histories;
}

test('over two laps each case has each place twice, and follows more than one other', () => {
  const orders = [0, 1, 2, 3, 4, 5].map((turn) => orderOf(['a', 'b', 'c'], turn).join(''));
  expect(orders).toEqual(['abc', 'bca', 'cab', 'cba', 'acb', 'bac']);
});

test('each of two cases goes first in half of the turns', () => {
  const firsts = Array.from({ length: 100 }, (_, turn) => orderOf(['a', 'b'], turn)[0]);
  expect(firsts.filter((first) => first === 'a')).toHaveLength(50);
});

test('a slice ends before the next one starts, and the order changes from turn to turn', async () => {
  const events: string[] = [];
  const logging = (name: string) =>
    fake(1, async () => {
      events.push(`<${name}`);
      await setImmediate();
      events.push(`${name}>`);
    });
  const histories = await historiesOf(logging('a'), logging('b'));
  events.length = 0;
  await takeTurns(histories, 2);
  expect(events.join(' ')).toBe('<a a> <b b> <b b> <a a>');
});

test('a fast and a slow case both get a slice of 20 ms in every turn', async () => {
  const [fast, slow] = [fake(0.01), fake(5)];
  const slices = await takeTurns(await historiesOf(fast, slow), 100);
  expect(slices.get(fast)).toEqual(Array(100).fill({ count: 2000, ms: 20 }));
  expect(slices.get(slow)).toEqual(Array(100).fill({ count: 4, ms: 20 }));
});

test('an operation that is far longer than a slice shortens the round for all', async () => {
  const slices = await takeTurns(await historiesOf(fake(1), fake(400)), 100);
  expect([...slices.values()].map(({ length }) => length)).toEqual([10, 10]);
});

test('the size of a slice ignores the cold start and a single stall', () => {
  const slices = (length: number, ms: number) => Array(length).fill({ count: 10, ms });
  expect(sliceCount([...slices(50, 100), ...slices(8, 2), ...slices(1, 500)])).toBe(100);
});

test('a slow case warms up for all its operations, and a fast one for half a second', async () => {
  const sum = (slices, key: string) => slices.reduce((total, slice) => total + slice[key], 0);
  expect(sum(await warmUp(fake(10), 1000), 'count')).toBeGreaterThanOrEqual(1000);
  expect(sum(await warmUp(fake(0.001), 1000), 'ms')).toBeGreaterThanOrEqual(500);
});
