import { expect, test } from 'vitest';
import { samplesOf, summarize } from '../src/run/summary.js';
import { median, medianRatio } from '../src/statistics.js';
import { row } from './untimed.js';

test('the median is the middle value by number', () => {
  expect([median([100, 9, 20]), median([4, 1, 10, 2])]).toEqual([20, 3]);
});

test('a machine that changes its speed in the middle of a turn does not change the ratio', () => {
  const ours = [20, 20, 20, 34, 34];
  const theirs = [10, 10, 17, 17, 17];
  expect(median(ours) / median(theirs)).toBeLessThan(1.2);
  expect(medianRatio(ours, theirs)).toBe(2);
});

test('a slice gives the time for one request, or the requests a second of a server', () => {
  expect(samplesOf([{ count: 10, ms: 20 }], row('application').measure)).toEqual({ figures: [40_000] });
  expect(samplesOf([{ count: 500, ms: 20, busyMs: 15 }], row('fastify-route').measure)).toEqual({
    figures: [25_000],
    busy: [0.75],
  });
});

test('each round gives one figure for each case, and one ratio for each target whose cases ran', () => {
  const application = { ...row('application'), cases: row('application').cases.slice(0, 2) };
  const rounds = [
    { di: { figures: [2, 4, 90] }, awilix: { figures: [1, 2, 3] } },
    { di: { figures: [3, 3, 9] }, awilix: { figures: [1, 3, 3] } },
  ];
  expect(summarize(application, 20, rounds)).toEqual({
    row: 'application',
    node: 20,
    figures: { di: [4, 3], awilix: [2, 3] },
    ratios: { 'di/awilix': [2, 3] },
  });
});
