// The warning DI_SHARED_LISTENER.
import { EventEmitter } from 'node:events';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { newProcess } from './support.js';

let di;
let warnings;
beforeEach(async () => {
  di = await newProcess();
  warnings = [];
  vi.spyOn(process, 'emitWarning').mockImplementation((text, { code }) => warnings.push(`${code} ${text}`));
});

const listener = () => {};
const emitter = (options) => di.provide(() => new EventEmitter(), { name: 'bus', ...options });
const inRequest = (body) => di.runInScope('request', body);
const listenInRequest = (bus) => inRequest(() => void bus.on('event', listener));
const ONE_WARNING = [expect.stringMatching(/^DI_SHARED_LISTENER "bus.* currentScope\(\)\.bind\(listener\)/)];

describe('warns', () => {
  test.each(['on', 'once', 'addListener', 'prependListener', 'addEventListener', 'subscribe'])(
    'once for a provider whose %s() gets a listener in a scope',
    async (method) => {
      const bus = di.provide(() => ({ [method]() {} }), { name: 'bus' });
      await inRequest(() => bus[method]('event', listener));
      await inRequest(() => bus[method](listener));
      expect(warnings).toEqual(ONE_WARNING);
      expect(warnings[0]).toContain(`its ${method}()`);
    },
  );

  test('and leaves the listener as it is', async () => {
    const bus = emitter();
    const returned = await inRequest(() => bus.on('event', listener));
    expect(returned).toBe(di.resolve(bus));
    expect(bus.listeners('event')).toEqual([listener]);
  });

  test('though the method was first used outside any scope', async () => {
    const bus = emitter();
    bus.on('event', listener);
    await listenInRequest(bus);
    expect(warnings).toEqual(ONE_WARNING);
  });

  test("for a request service's factory", async () => {
    const bus = emitter();
    await inRequest(() => di.resolve(di.provide(() => bus.on('event', listener), { scope: 'request' })));
    expect(warnings).toEqual(ONE_WARNING);
  });

  test('through an alias', async () => {
    await listenInRequest(di.provide(() => emitter(), { scope: 'request' }));
    expect(warnings).toEqual(ONE_WARNING);
  });

  test('through `deferred`', async () => {
    const bus = di.deferred(di.provideAsync(async () => new EventEmitter(), { name: 'bus' }));
    await inRequest(() => bus.on('event', listener));
    expect(warnings).toEqual(ONE_WARNING);
  });

  test('for a listener that is the handle of a request service', async () => {
    const notify = di.provide(() => listener, { kind: 'function', scope: 'request' });
    await inRequest(() => emitter().on('event', notify));
    expect(warnings).toEqual(ONE_WARNING);
  });

  test('for a decorated singleton', async () => {
    const bus = emitter();
    di.decorate(bus, (inner) => ({ on: (...args) => inner.on(...args) }));
    await listenInRequest(bus);
    expect(warnings).toEqual(ONE_WARNING);
  });

  test('once for all members of a family', async () => {
    const busOf = di.provideFamily(() => new EventEmitter(), { name: 'bus' });
    await listenInRequest(busOf('acme'));
    await listenInRequest(busOf('globex'));
    expect(warnings).toEqual(ONE_WARNING);
  });

  test('once across containers, refreshes and reloads', async () => {
    const bus = emitter({ key: 'bus' });
    await using container = di.createContainer();
    await container.run(() => listenInRequest(bus));
    expect(warnings).toEqual(ONE_WARNING);
    await listenInRequest(bus);
    await di.refresh(emitter({ key: 'bus' }));
    await listenInRequest(bus);
    expect(warnings).toEqual(ONE_WARNING);
  });

  test('in a request that a host finds, and not outside one', () => {
    let request;
    di.setScopeHost(() => request);
    const bus = emitter();
    bus.on('event', listener);
    expect(warnings).toEqual([]);
    request = di.openScope('request', { detached: true });
    bus.on('event', listener);
    expect(warnings).toEqual(ONE_WARNING);
  });
});

describe('is silent', () => {
  test.each([
    ['with `external: true`', () => emitter({ external: true })],
    ['with `external: false`', () => emitter({ external: false })],
    ['for a request service', () => emitter({ scope: 'request' })],
    ['for a lazy value', () => di.lazy(() => new EventEmitter())],
  ])('%s', async (_, define) => {
    const bus = define();
    await listenInRequest(bus);
    await inRequest(() => di.deferred(bus).on('event', listener));
    expect(warnings).toEqual([]);
  });

  test('for a listener that scope.bind returned', async () => {
    await inRequest((scope) => emitter().on('event', scope.bind(listener)));
    expect(warnings).toEqual([]);
  });

  test('for other methods, and for a call with no function', async () => {
    const bus = di.provide(() => ({ off() {}, subscribe() {} }));
    await inRequest(() => {
      bus.off('event', listener);
      bus.subscribe('topic', emitter());
    });
    expect(warnings).toEqual([]);
  });

  test("in a container, and in a singleton's factory that a request sets off", async () => {
    const bus = emitter();
    await using container = di.createContainer();
    container.run(() => bus.on('event', listener));
    await inRequest(() => di.resolve(di.provide(() => bus.on('event', listener))));
    expect(warnings).toEqual([]);
  });

  test('for the listeners that an external client adds', async () => {
    const bus = emitter();
    const client = di.provide(() => ({ connect: () => bus.on('event', listener) }), { external: true });
    await inRequest(() => client.connect());
    expect(warnings).toEqual([]);
  });

  test("for the value of a scope's override", async () => {
    const bus = emitter();
    await inRequest((scope) => {
      scope.override(bus, new EventEmitter());
      bus.on('event', listener);
    });
    expect(warnings).toEqual([]);
  });
});
