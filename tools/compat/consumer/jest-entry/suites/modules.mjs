// An ES module with no globals. It gets other copies of the packages than the set-up files do.
import { currentContainer, resolve } from '@di/core';
import { override } from '@di/testing';
import '@di/testing/jest';
import { afterAll, beforeEach, expect, jest, test } from '@jest/globals';
import missedOverride from '../../missed-override.cjs';
import services from '../services.js';

const { clock, pool, tick } = services;
const realPool = resolve(pool);

beforeEach(() => override(clock, { now: 'hook' }));
afterAll(() => expect(currentContainer()).toBeUndefined());

test('a test has the sandbox of its hooks, with the options of the set-up file', () => {
  expect(clock.now).toBe('hook');
  expect(resolve(pool)).toBe(realPool);
});

test.concurrent.each(['a', 'b'])('concurrent test %s has its own sandbox', async (now) => {
  override(clock, { now });
  await tick();
  expect(clock.now).toBe(now);
});

function evaluate() {
  jest.resetModules();
  return import('../../evaluated.mjs');
}

test.each(missedOverride.cases)('%s', (_, check) => check(evaluate));
