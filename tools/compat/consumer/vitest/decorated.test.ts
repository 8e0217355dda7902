// Vitest compiles this file itself, with the `experimentalDecorators` of the tsconfig.json beside it.
import { provide } from '@di/core';
import { service, serviceOf } from '@di/decorators';
import { override } from '@di/testing';
import { expect, test } from 'vitest';

const clock = provide(() => ({ now: () => Date.now() }));

@service({ deps: () => [clock] })
class Stamper {
  constructor(readonly time) {}
}

test('a decorated class is tested from its source', () => {
  override(clock, { now: () => 1 });
  expect(serviceOf(Stamper).time.now()).toBe(1);
});
