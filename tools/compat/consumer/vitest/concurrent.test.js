import { isBuilt } from '@di/core';
import { override } from '@di/testing';
import { beforeEach, test, vi } from 'vitest';
import { mailer, smtp, user } from '../services.cjs';

const names = ['Ada', 'Bob', 'Cy', 'Di'];
let arrived = 0;
let release;
const allArrived = new Promise((done) => {
  release = done;
});

beforeEach(({ task }) => override(user, { name: task.name }));

for (const name of names) {
  test.concurrent(name, async ({ expect }) => {
    expect(isBuilt(smtp)).toBe(false);
    const spy = vi.spyOn(smtp, 'deliver');
    // No test goes on until all have set their spy, so they do overlap.
    if (++arrived === names.length) release();
    await allArrived;
    expect(await mailer.send()).toBe(`real to ${name}`);
    expect(spy.mock.calls).toEqual([[name]]);
  });
}
