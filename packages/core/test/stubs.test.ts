// The steps by which mock libraries replace a method and restore it. tools/integration runs the libraries themselves.
import { isBuilt, openScope, provide, resolve, runInScopeSync } from '@di/core';
import { expect, test } from 'vitest';
import { core } from './fakes-support.js';
import { expectThrow } from './support.js';

class Clock {
  #time = 1;
  now() {
    return this.#time;
  }
}

const kinds = [
  ['an own', () => ({ now: () => 1 })],
  ['an inherited', () => new Clock()],
];

function descriptorOf(object, key) {
  return Object.getOwnPropertyDescriptor(object, key) ?? descriptorOf(Object.getPrototypeOf(object), key);
}

/** As `sinon.stub` does it. Returns the function that restores the method. */
function stub(object, key, behaviour) {
  const replacement = Object.assign(behaviour, { isSinonProxy: true });
  const isOwn = Object.hasOwn(object, key);
  const descriptor = descriptorOf(object, key);
  Object.defineProperty(object, key, { ...descriptor, value: replacement });
  expect(object[key]).toBe(replacement);
  return () => {
    descriptorOf(object, key);
    if (isOwn) Object.defineProperty(object, key, descriptor);
    else delete object[key];
    descriptorOf(object, key);
    return object[Symbol('SinonType')];
  };
}

test.each(kinds)("sinon's stub of %s method is read back as it is, and is bound from then on", (_, factory) => {
  const clock = provide(factory);
  const restore = stub(clock, 'now', function () {
    return this;
  });
  expect(clock.now()).toBe(resolve(clock));
  restore();
  expect(clock.now()).toBe(1);
});

test.each(kinds)("sinon's late restore of %s method needs no instance, and builds none", async (_, factory) => {
  const clock = provide(factory, { scope: 'request' });
  await using first = openScope('request');
  const restore = first.run(() => stub(clock, 'now', () => 2));
  runInScopeSync('request', () => {
    restore();
    expect(isBuilt(clock)).toBe(false);
  });
  expect(first.run(() => clock.now())).toBe(1);
  expectThrow(() => Object.getOwnPropertyDescriptor(clock, 'now'), 'DI_NO_SCOPE');
});

test('a function of testdouble keeps its identity', () => {
  const now = Object.assign(function testDouble() {}, { toString: () => '[test double]' });
  expect(provide(() => ({ now })).now).toBe(now);
});

test('in tests, a plain function that replaced a method is restored on the instance that has it', async () => {
  core.enableTesting();
  const clock = provide(() => new Clock(), { scope: 'request' });
  await using first = openScope('request');
  first.run(() => Object.assign(clock, { now: () => 2, added: () => 3 }));
  delete clock.now;
  expect(first.run(() => clock.now())).toBe(1);
});

test('in tests, a request still deletes its own function, and an assignment runs no getter', async () => {
  core.enableTesting();
  const hook = { get: () => expect.unreachable(), set() {} };
  const clock = provide(() => Object.defineProperty(new Clock(), 'hook', hook), { scope: 'request' });
  await using first = openScope('request');
  first.run(() => Object.assign(clock, { now: () => 2, hook: () => {} }));
  runInScopeSync('request', () => {
    resolve(clock).now = () => 3;
    delete clock.now;
    expect(clock.now()).toBe(1);
  });
  expect(first.run(() => clock.now())).toBe(2);
});
