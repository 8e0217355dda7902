import { createContainer, isBuilt, provide } from '@di/core';
import { expect, test, vi } from 'vitest';

class Clock {
  #zone;
  constructor(zone) {
    this.#zone = zone;
  }
  get zone() {
    return this.#zone;
  }
}

test.each([
  ['a getter of its class', (zone) => new Clock(zone)],
  [
    'a getter of its own',
    (zone) => ({
      get zone() {
        return zone;
      },
    }),
  ],
  ['a data property', (zone) => ({ zone })],
])("a spy on %s that is restored late leaves the next test's instance alone", async (_, make) => {
  const zones = ['first', 'second'];
  const clock = provide(() => make(zones.shift()));
  const first = createContainer();
  const spy = first.run(() => vi.spyOn(clock, 'zone', 'get').mockReturnValue('fake'));
  expect(first.run(() => clock.zone)).toBe('fake');
  await first.close();

  await using second = createContainer();
  second.run(() => spy.mockRestore());
  expect(second.run(() => clock.zone)).toBe('second');
  vi.restoreAllMocks();
  expect(isBuilt(clock)).toBe(false);
});
