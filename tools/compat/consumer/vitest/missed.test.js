import { resolve } from '@di/core';
import { override } from '@di/testing';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { named } from '../evaluated.mjs';
import { cases, warnedDuring } from '../missed-override.cjs';

function evaluate() {
  vi.resetModules();
  return import('../evaluated.mjs');
}

test.for(cases)('%s', ([, check]) => check(evaluate));

describe('a module that beforeAll has evaluated again', () => {
  let second;
  beforeAll(async () => {
    second = await evaluate();
  });

  test('warns when the fake is for the copy that the file imports', () => {
    override(named, {});
    expect(warnedDuring(() => resolve(second.named))).toBe('DI_MISSED_OVERRIDE named');
  });
});
