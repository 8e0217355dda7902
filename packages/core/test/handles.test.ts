import { EventEmitter } from 'node:events';
import { mock } from 'node:test';
import { types } from 'node:util';
import { isBuilt, openScope, provide, resolve, runInScopeSync, supply, token } from '@di/core';
import { describe, expect, test, vi } from 'vitest';
import { collectGarbage, expectThrow } from './support.js';

class Counter {
  #count = 0;
  enabled = true;
  get count() {
    return this.#count;
  }
  set count(value) {
    this.#count = value;
  }
  add(n = 1) {
    this.#count += n;
    return this.#count;
  }
  reset() {
    this.#count = 0;
  }
}

describe('a handle acts on its instance', () => {
  test('a class with #private fields', () => {
    const counter = provide(() => new Counter());
    counter.count = 5;
    expect([counter.add(2), counter.count, counter instanceof Counter]).toEqual([7, 7, true]);
    expect(counter.constructor).toBe(Counter);
  });

  test('a Map, a Date and a URL', () => {
    const map = provide(() => new Map([['a', 1]]));
    map.set('b', 2);
    expect([map.size, Object.fromEntries(map), String(map)]).toEqual([2, { a: 1, b: 2 }, '[object Map]']);
    const date = provide(() => new Date(5));
    expect([+date, JSON.stringify(date)]).toEqual([5, '"1970-01-01T00:00:00.005Z"']);
    const url = provide(() => new URL('http://localhost/a'));
    url.pathname = '/b';
    expect(`${url}`).toBe('http://localhost/b');
  });

  test('a frozen object', () => {
    const settings = provide(() => Object.freeze({ port: 1, twice: (n) => 2 * n }));
    expect([Object.keys(settings), { ...settings }.port, settings.twice(2)]).toEqual([['port', 'twice'], 1, 4]);
    expect([Reflect.set(settings, 'port', 2), Reflect.deleteProperty(settings, 'port')]).toEqual([false, false]);
    expect(JSON.stringify(settings)).toBe('{"port":1}');
  });

  test('a function with attached properties', () => {
    const make = () => Object.assign((n) => n + 1, { level: 'info', child: () => 'child' });
    const log = provide(make, { kind: 'function' });
    expect([typeof log, log(1), log.call(null, 2), log.level, log.child()]).toEqual([
      'function',
      2,
      3,
      'info',
      'child',
    ]);
    expect(Object.keys(log)).toEqual(['level', 'child']);
  });

  test('a class, with new and extends', () => {
    class Base {
      constructor() {
        this.made = new.target;
      }
    }
    const Handle = provide(() => Base, { kind: 'function' });
    class Child extends Handle {}
    expect([new Handle().made, new Child().made]).toEqual([Base, Child]);
    expect(new Base() instanceof Handle).toBe(true);
  });

  test('an array, frozen or not', () => {
    const list = provide(() => [1, 2], { kind: 'array' });
    expect([Array.isArray(list), isBuilt(list)]).toEqual([true, false]);
    list.push(3);
    expect([[...list], [0].concat(list), JSON.stringify(list)]).toEqual([[1, 2, 3], [0, 1, 2, 3], '[1,2,3]']);
    Object.defineProperty(list, 'length', { value: 1, configurable: false });
    expect(resolve(list)).toEqual([1]);
    const frozen = provide(() => Object.freeze([1]), { kind: 'array' });
    expect([Object.keys(frozen), Object.getOwnPropertyDescriptor(frozen, 'length').value]).toEqual([['0'], 1]);
  });

  test.each([false, 0, '', null, undefined])('assigning %j', (value) => {
    const counter = provide(() => new Counter());
    counter.enabled = value;
    expect(resolve(counter).enabled).toBe(value);
  });

  test('an object that inherits from a handle gets its own properties', () => {
    const defaults = provide(() => ({ port: 1 }));
    const custom = Object.create(defaults);
    custom.port = 2;
    expect([custom.port, defaults.port]).toEqual([2, 1]);
  });

  test('an accessor is defined on the instance', () => {
    const service = Object.defineProperty(
      provide(() => ({})),
      'now',
      { get: () => 1 },
    );
    expect(resolve(service).now).toBe(1);
  });

  test('locking a handle is refused, and changes nothing', () => {
    const service = provide(() => ({ a: 1 }), { name: 'service' });
    const list = provide(() => [], { kind: 'array' });
    for (const lock of [Object.freeze, Object.seal, Object.preventExtensions]) {
      expectThrow(() => lock(service), 'DI_USAGE', '"service"', 'resolve(handle)');
    }
    expectThrow(() => Object.defineProperty(service, 'length', { value: 1, configurable: false }), 'DI_USAGE');
    expectThrow(() => Object.defineProperty(list, 'length', { writable: false }), 'DI_USAGE');
    service.b = 2;
    expect(resolve(service)).toEqual({ a: 1, b: 2 });
  });
});

describe('methods', () => {
  test('are the same at every read', () => {
    const counter = provide(() => new Counter());
    const first = [counter.add, counter.add, counter.reset, counter.toString];
    expect([counter.add, counter.add, counter.reset, counter.toString]).toEqual(first);
    expect(first[0]).toBe(first[1]);
  });

  test('stay with their instance when called from another request', () => {
    const counter = provide(() => new Counter(), { scope: 'request' });
    runInScopeSync('request', () => {
      const { add } = counter;
      runInScopeSync('request', () => expect([add(5), counter.add(1)]).toEqual([5, 1]));
      expect(counter.count).toBe(5);
    });
  });

  test('follow a replacement on the instance', () => {
    const service = provide(() => ({ n: () => 1 }));
    expect(service.n()).toBe(1);
    resolve(service).n = () => 2;
    expect(service.n()).toBe(2);
  });

  test('keep their own properties, live', () => {
    function request() {
      return this.base;
    }
    request.retries = 1;
    const client = provide(() => ({ base: '/api', request }));
    client.request.retries++;
    const { request: detached } = client;
    expect([request.retries, detached.retries, detached()]).toEqual([2, 2, '/api']);
  });

  test('keep the properties that they inherit', () => {
    const call = Object.setPrototypeOf(() => 1, { shared: 2 });
    const service = provide(() => ({ call }));
    expect([service.call(), service.call.shared]).toEqual([1, 2]);
  });

  test('classes and handles come back untouched', () => {
    function Legacy() {}
    Legacy.prototype.run = () => {};
    const unbuilt = provide(() => () => {}, { kind: 'function' });
    const members = { Counter, Empty: class {}, Map, EventEmitter, Legacy, unbuilt };
    const service = provide(() => members);
    for (const key in members) expect(service[key] === members[key], key).toBe(true);
    expect(isBuilt(unbuilt)).toBe(false);
    function Plain() {}
    expect(provide(() => new Plain()).constructor).toBe(Plain);
  });

  test('a method that is written back is the original again', () => {
    const one = () => 1;
    const two = () => 2;
    const service = provide(() => ({ one, two }));
    const saved = [service.one, service.two];
    service.one = service.two = () => 0;
    service.one = saved[0];
    Object.defineProperty(service, 'two', { value: saved[1] });
    expect(resolve(service)).toEqual({ one, two });
    const single = provide(() => ({ one }));
    Object.assign(single, { one: single.one });
    expect(resolve(single).one).toBe(one);
  });

  test.each([
    ['inherited', () => new Counter()],
    ['own', () => ({ add: (n) => n })],
  ])('a spy on an %s method, and its restore', (_, factory) => {
    const service = provide(factory);
    const before = { add: resolve(service).add, keys: Reflect.ownKeys(service) };
    const spy = vi.spyOn(service, 'add');
    expect(service.add(3)).toBe(3);
    spy.mockReturnValue(99);
    expect([service.add(1), resolve(service).add(1)]).toEqual([99, 99]);
    expect(service.add).toHaveBeenCalledTimes(3);
    spy.mockRestore();
    expect({ add: resolve(service).add, keys: Reflect.ownKeys(service) }).toEqual(before);
  });

  test.each([
    ['inherited', () => new Counter()],
    ['own', () => ({ add: Counter.prototype.add.bind(new Counter()) })],
  ])('a late restore of a spy on an %s method goes to the instance that was spied on', (_, factory) => {
    const service = provide(factory, { scope: 'request' });
    const spyOnce = () => {
      service.add(10);
      return vi.spyOn(service, 'add').mockReturnValue(99);
    };
    runInScopeSync('request', spyOnce).mockRestore();
    runInScopeSync('request', () => {
      const outer = spyOnce();
      runInScopeSync('request', () => {
        spyOnce().mockRestore();
        expect(service.add(1)).toBe(11);
      });
      expect(service.add(1)).toBe(99);
      runInScopeSync('request', () => expect([outer.mockRestore(), service.add(1)][1]).toBe(1));
      expect(service.add(1)).toBe(11);
    });
    vi.restoreAllMocks();
  });

  test('a mock that is assigned and restored by hand, as Jest does', () => {
    const service = provide(() => ({ id: () => 1, other: () => 2 }), { scope: 'request' });
    const original = runInScopeSync('request', () => {
      const { id } = service;
      service.id = service.added = vi.fn();
      return id;
    });
    runInScopeSync('request', () => {
      service.id = () => 3;
      service.other = original;
      service.id = original;
      expect([service.id(), service.other()]).toEqual([3, 1]);
    });
  });

  test('a spy leaves ordinary writes to later instances alone', () => {
    const shared = () => 1;
    const service = provide(() => Object.assign(new Counter(), { hook: shared }), { scope: 'request' });
    runInScopeSync('request', () => ['hook', 'add'].map((key) => vi.spyOn(service, key).mockRestore()));
    runInScopeSync('request', () => {
      service.hook = service.add = () => 2;
      service.hook = shared;
      delete service.add;
      expect([service.hook(), service.add(5), delete service.hook, 'hook' in service]).toEqual([1, 5, true, false]);
    });
  });

  test("node:test's mocks keep their `mock`", () => {
    const service = provide(() => ({ send: mock.fn() }));
    service.send();
    expect(service.send.mock.callCount()).toBe(1);
  });

  test('a singleton that holds a token serves tenants A, B, then A', () => {
    const tenant = token('tenant', { scope: 'request' });
    const greeter = provide(() => ({ tenant, greet: () => tenant.describe() }));
    const serve = (name) =>
      runInScopeSync('request', () => {
        supply(tenant, { describe: () => name });
        return greeter.greet() + greeter.tenant.describe();
      });
    expect(['A', 'B', 'A'].map(serve)).toEqual(['AA', 'BB', 'AA']);
  });
});

test('a class that extends a handle is itself in the static members that it inherits', () => {
  class A {
    static create() {
      return new this();
    }
    static get self() {
      // biome-ignore lint/complexity/noThisInStatic: that is what is tested
      return this;
    }
    kind = 'a';
  }
  const Handle = provide(() => A, { kind: 'function' });
  class B extends Handle {}
  class C extends B {}
  expect([new A() instanceof B, new B() instanceof B, new B() instanceof C]).toEqual([false, true, false]);
  expect([C.create() instanceof C, C.self === C, B.then, B.missing]).toEqual([true, true, undefined, undefined]);
  expect([Handle.create().constructor, new Proxy(Handle, {}).self]).toEqual([A, A]);
});

test('an instance with many methods hands out the same ones each time, and takes them back', () => {
  const methods = Object.fromEntries(Array.from({ length: 20 }, (_, n) => [`m${n}`, () => n]));
  const service = provide(() => ({ ...methods }));
  const first = { ...service };
  expect(Object.keys(methods).filter((key) => service[key] !== first[key])).toEqual([]);
  expect(Object.values(first).map((method) => method())).toEqual([...Array(20).keys()]);
  Object.assign(service, first);
  expect(resolve(service)).toEqual(methods);
});

describe('a method through a handle', () => {
  test('is a function of its own if it is plain, and looks like the original if that has properties', () => {
    const make = () => ({ plain(_a, _b) {}, tagged: Object.assign(() => {}, { tag: 1 }) });
    for (const external of [false, true]) {
      const service = provide(make, { external });
      expect([service.plain.length, service.tagged.tag, types.isProxy(service.plain)]).toEqual([2, 1, false]);
    }
  });

  test('is not kept alive where a getter makes a new one at every read', async () => {
    const made = [];
    const service = provide(() => ({
      get next() {
        const method = () => {};
        made.push(new WeakRef(method));
        return method;
      },
    }));
    for (let read = 0; read < 20; read++) service.next();
    await collectGarbage();
    expect(made.filter((each) => each.deref()).length).toBeLessThanOrEqual(8);
  });

  test('is looked into once for all instances of its class, and anew where it is an own one', () => {
    const ownKeys = vi.fn(Reflect.ownKeys);
    const [inherited, own] = [1, 2].map(() => new Proxy(() => {}, { ownKeys }));
    const service = provide(() => ({ __proto__: { inherited }, own }), { scope: 'request' });
    const looksFor = (key) => {
      ownKeys.mockClear();
      for (const _ of 'abc') runInScopeSync('request', () => service[key]());
      return ownKeys.mock.calls.length;
    };
    expect([looksFor('inherited'), looksFor('own')]).toEqual([1, 3]);
  });
});

test('an object that inherits from a function handle reads the instance, like the handle itself', () => {
  const instance = Object.defineProperty(() => {}, 'isItself', {
    get() {
      return this === instance;
    },
  });
  const handle = provide(() => instance, { kind: 'function' });
  expect([handle.isItself, Object.create(handle).isItself]).toEqual([true, true]);
});

test('a class that extends a handle is not thenable, and lacks what the instance lacks', () => {
  // biome-ignore lint/suspicious/noThenProperty: that is what is tested
  const Base = provide(() => Object.assign(class {}, { then: vi.fn() }), { kind: 'function' });
  class Heir extends Base {}
  expect([Heir.then, Heir.missing]).toEqual([undefined, undefined]);
});

describe('spies', () => {
  class Mailer {
    send() {}
    close() {}
  }
  const inRequest = (use) => runInScopeSync('request', use);

  test('a method that is replaced by hand is not restored on an earlier instance', () => {
    const mailer = provide(() => new Mailer(), { scope: 'request' });
    inRequest(() => Object.assign(mailer, { send() {} }));
    inRequest(() => {
      mailer.send = Mailer.prototype.close;
      delete mailer.send;
      expect(Object.hasOwn(resolve(mailer), 'send')).toBe(false);
    });
  });

  test('a mock that replaces no method is an ordinary write', () => {
    const mailer = provide(() => ({ send: 1 }));
    const mock = vi.fn();
    Object.assign(mailer, { send: mock, added: mock });
    expect(resolve(mailer)).toEqual({ send: mock, added: mock });
  });

  test('each of two open requests restores its own, in any order', async () => {
    const mailer = provide(() => ({ send: Mailer.prototype.send }), { scope: 'request' });
    await using first = openScope('request');
    await using second = openScope('request');
    const spies = [first, second].map((scope) => scope.run(() => vi.spyOn(mailer, 'send')));
    const spied = () => [first, second].map((scope) => scope.run(() => vi.isMockFunction(resolve(mailer).send)));
    second.run(() => spies[1].mockRestore());
    expect(spied()).toEqual([true, false]);
    spies[0].mockRestore();
    expect(spied()).toEqual([false, false]);
  });

  test('that are restored from outside go to one instance after the other', async () => {
    const mailer = provide(() => ({ send: Mailer.prototype.send }), { scope: 'request' });
    await using first = openScope('request');
    await using second = openScope('request');
    const spies = [first, second].map((scope) => scope.run(() => vi.spyOn(mailer, 'send')));
    for (const spy of spies) spy.mockRestore();
    expect([first, second].map((scope) => scope.run(() => resolve(mailer).send))).toEqual(
      Array(2).fill(Mailer.prototype.send),
    );
  });

  test("other writes to a later instance are that instance's own", async () => {
    const mailer = provide(() => Object.assign(new Mailer(), { own() {}, count: 1 }), { scope: 'request' });
    await using first = openScope('request');
    first.run(() => Object.assign(mailer, { send: vi.fn(), own: vi.fn() }));
    inRequest(() => {
      delete mailer.count;
      delete mailer.own;
      mailer.send = Mailer.prototype.send;
      expect(Object.keys(mailer)).toEqual(['send']);
      Object.defineProperty(mailer, 'send', { value: 1 });
      expect(mailer.send).toBe(1);
    });
  });
});
