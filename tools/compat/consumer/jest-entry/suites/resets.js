// With the options resetModules, restoreMocks and fakeTimers, and through Babel.
const { resolve } = require('@di/core');
const { override } = require('@di/testing');
const { warnedDuring } = require('../../missed-override.cjs');
const { clock, pool } = require('../services.js');

const realPool = resolve(pool);

test.each([1, 2])('test %i is warned when it fakes the copy from before the reset', () => {
  const again = require('../services.js');
  override(clock, { now: 'fake' });
  expect(warnedDuring(() => resolve(again.clock))).toBe('DI_MISSED_OVERRIDE clock');
});

test('a shared provider with a key stays shared', () => {
  expect(resolve(require('../services.js').pool)).toBe(realPool);
});
