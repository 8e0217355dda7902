// Mock libraries that replace a method through a handle, and restore it.
import {
  isBuilt,
  openScope,
  provide,
  provideAsync,
  resolve,
  resolveAsync,
  runInScopeSync,
  supply,
  token,
} from '@di/core';
import { override, sandbox } from '@di/testing';
import sinon from 'sinon';
import * as td from 'testdouble';
import { afterEach, describe, expect, test } from 'vitest';

class Clock {
  #time = 1;
  now() {
    return this.#time;
  }
}

class ArrowClock {
  #time = 1;
  now = () => this.#time;
}

const instances = [
  ['an object literal', () => ({ now: () => 1 })],
  ['a class with #private fields', () => new Clock()],
  ['a class with arrow fields', () => new ArrowClock()],
];

/** Each makes `clock.now()` give 2. */
const ways = [
  ['sinon.stub', (clock) => sinon.stub(clock, 'now').returns(2)],
  ['sinon.stub of the whole object', (clock) => sinon.stub(clock).now.returns(2)],
  ['sinon.replace with a fake', (clock) => sinon.replace(clock, 'now', sinon.fake.returns(2))],
  ['sinon.replace with a function', (clock) => sinon.replace(clock, 'now', () => 2)],
  ['td.replace', (clock) => td.when(td.replace(clock, 'now')()).thenReturn(2)],
  ['td.replace with a function', (clock) => td.replace(clock, 'now', () => 2)],
];

function restoreAll() {
  sinon.restore();
  td.reset();
}

afterEach(restoreAll);

describe.for(instances)('on %s', ([, create]) => {
  describe.for(ways)('%s', ([, replace]) => {
    test('replaces the method, until it is restored', () =>
      sandbox(() => {
        const clock = provide(create);
        const original = resolve(clock).now;
        replace(clock);
        expect([clock.now(), clock.now(), resolve(clock).now()]).toEqual([2, 2, 2]);
        restoreAll();
        expect(resolve(clock).now).toBe(original);
        expect(clock.now()).toBe(1);
      }));

    test('is restored after its sandbox has closed, and builds nothing for that', async () => {
      const clock = provide(create);
      await sandbox(() => void replace(clock));
      restoreAll();
      expect(isBuilt(clock)).toBe(false);
    });

    test("is restored from the next test's sandbox, and builds nothing there", async () => {
      const clock = provide(create);
      await sandbox(() => void replace(clock));
      await sandbox(() => {
        restoreAll();
        expect(isBuilt(clock)).toBe(false);
      });
    });

    test('on the fake of a live service is restored after its sandbox has closed', async () => {
      const clock = provide(create, { live: true });
      await sandbox(() => {
        override(clock, create());
        replace(clock);
      });
      expect(restoreAll).not.toThrow();
    });

    test("is restored on its own request's instance, from another request", async () => {
      const clock = provide(create, { scope: 'request' });
      await using first = openScope('request');
      await using second = openScope('request');
      const untouched = second.run(() => resolve(clock).now);
      first.run(() => replace(clock));
      second.run(restoreAll);
      expect(first.run(() => clock.now())).toBe(1);
      expect(second.run(() => resolve(clock).now)).toBe(untouched);
    });
  });

  test("sinon.spy and callThrough reach the real method, and sinon's assertions take what the handle gives", () =>
    sandbox(() => {
      const [spied, stubbed] = [provide(create), provide(create)];
      const spy = sinon.spy(spied, 'now');
      sinon.stub(stubbed, 'now').callThrough();
      expect([spied.now(), stubbed.now()]).toEqual([1, 1]);
      sinon.assert.calledOnce(spied.now);
      sinon.assert.calledOn(spy, resolve(spied));
      sinon.assert.callOrder(spied.now, stubbed.now);
    }));

  test('a stub is restored through the handle, and can be made again', () =>
    sandbox(() => {
      const clock = provide(create);
      sinon.stub(clock, 'now').returns(2);
      expect(() => sinon.stub(clock, 'now')).toThrow('already wrapped');
      clock.now.restore();
      expect(clock.now()).toBe(1);
      sinon.stub(clock, 'now').returns(3);
      expect(clock.now()).toBe(3);
    }));

  test('stubs that a test has restored are restored again after it, and build nothing', async () => {
    const clock = provide(create);
    await sandbox(() => {
      sinon.stub(clock, 'now').restore();
      sinon.stub(clock, 'now').restore();
    });
    sinon.restore();
    expect(isBuilt(clock)).toBe(false);
  });

  test('sinon.mock checks its expectations, and restores the method', () =>
    sandbox(() => {
      const clock = provide(create);
      const mock = sinon.createSandbox().mock(clock);
      mock.expects('now').once().returns(2);
      expect(clock.now()).toBe(2);
      mock.verify();
      expect(clock.now()).toBe(1);
    }));

  test('td.verify and td.explain take what the handle gives', () =>
    sandbox(() => {
      const clock = provide(create);
      td.replace(clock, 'now');
      clock.now('UTC');
      td.verify(clock.now('UTC'));
      expect(td.explain(clock.now).callCount).toBe(1);
    }));
});

test("a sinon sandbox restores an async provider's stub, which is not ready outside the test", async () => {
  const stubs = sinon.createSandbox();
  const clock = provideAsync(async () => ({ now: () => 1 }));
  await sandbox(async () => {
    await resolveAsync(clock);
    stubs.stub(clock, 'now').returns(2);
    expect(clock.now()).toBe(2);
  });
  expect(() => stubs.restore()).not.toThrow();
});

test('a stub on an external client records instances, from its first call', () =>
  sandbox(() => {
    const user = token('user', { scope: 'request' });
    const bus = provide(() => ({ publish() {} }), { external: true });
    const publish = sinon.stub(bus, 'publish');
    runInScopeSync('request', () => {
      supply(user, { name: 'Ada' });
      bus.publish({ by: user });
    });
    sinon.assert.calledOnceWithExactly(publish, { by: { name: 'Ada' } });
  }));
