// `@service` classes with `start` and with overrides in one scope. An eager class is known to all later tests of the file.
import { EventEmitter } from 'node:events';
import { createContainer, isBuilt, provide, provideAsync, runInScope, start } from '@di/core';
import { describe, expect, test, vi } from 'vitest';
import { service, serviceOf } from '../src/index.js';

/** Defines a service that keeps its constructor's arguments. */
function define(options?: object) {
  class Service {
    args: object[];
    constructor(...args: object[]) {
      this.args = args;
    }
  }
  service({ deps: () => [], ...options })(Service);
  return Service;
}

const isClassBuilt = (target) => isBuilt(serviceOf(target));

describe('eager', () => {
  test('a class that subscribes in its constructor hears events after start', async () => {
    const bus = provide(() => new EventEmitter());
    const listener = vi.fn();
    class Downloads {
      constructor(events: EventEmitter) {
        events.on('download', listener);
      }
    }
    service({ eager: true, deps: () => [bus] })(Downloads);
    expect(isClassBuilt(Downloads)).toBe(false);
    await start();
    bus.emit('download');
    expect(listener).toHaveBeenCalledOnce();
  });

  test('a class gets its async dependencies, and leaves the sync ones lazy', async () => {
    const [db, Mailer] = [provideAsync(async () => ({})), define()];
    define({ eager: true, deps: () => [db, Mailer] });
    await start();
    expect(isBuilt(db)).toBe(true);
    expect(isClassBuilt(Mailer)).toBe(false);
  });

  test('is refused for a class that has a scope', () => {
    const usage = expect.objectContaining({ code: 'DI_USAGE', message: expect.stringContaining('only a singleton') });
    expect(() => define({ eager: true, scope: 'request' })).toThrow(usage);
  });
});

describe('a class as a source', () => {
  test.each([
    ['by itself', (target) => target],
    ['in a list', (target) => [target]],
    ['in a module', (target) => ({ target, Plain: class {} })],
  ])('is built %s, with the singletons behind a request service that it injects', async (_, sourceOf) => {
    const Prices = define();
    const Cart = define({ scope: 'request', deps: () => [Prices] });
    const Shop = define({ deps: () => [Cart] });
    await start(sourceOf(Shop));
    expect([Shop, Cart, Prices].map(isClassBuilt)).toEqual([true, false, true]);
  });

  test('may be the abstract class that a service implements', async () => {
    abstract class Mailer {}
    const Smtp = define({ as: Mailer });
    await start(Mailer);
    expect(isClassBuilt(Smtp)).toBe(true);
  });

  test('may inject a class that injects it', async () => {
    const Orders = define({ deps: () => [Invoices] });
    const Invoices = define({ deps: () => [Orders] });
    await start(Orders);
    expect(isClassBuilt(Invoices)).toBe(true);
  });

  test('is refused if it only extends a service', async () => {
    class Special extends define() {}
    await expect(start(Special)).rejects.toMatchObject({ code: 'DI_USAGE' });
  });

  test('is named in DI_START if its dependencies cannot be found', async () => {
    const Orders = define({ name: 'Orders', deps: () => [undefined] });
    await using container = createContainer();
    const failure = { code: 'DI_START', message: expect.stringContaining('"Orders"'), errors: [{ code: 'DI_USAGE' }] };
    await expect(container.run(() => start(Orders))).rejects.toMatchObject(failure);
  });
});

describe("a scope's override of serviceOf", () => {
  class Mailer {
    send() {
      return 'real';
    }
  }
  service()(Mailer);

  function dryRun(body) {
    return runInScope('request', (scope) => {
      scope.override(serviceOf(Mailer), { send: () => 'preview' });
      return body();
    });
  }

  test('reaches a singleton that injects the class, in that scope alone', async () => {
    const orders = serviceOf(define({ deps: () => [Mailer] }));
    const send = () => orders.args[0].send();
    expect(await Promise.all([dryRun(send), runInScope('request', send)])).toEqual(['preview', 'real']);
  });

  test('refuses a singleton whose constructor used the original', async () => {
    class Orders {
      send: () => string;
      constructor(mailer: Mailer) {
        this.send = mailer.send;
      }
    }
    service({ deps: () => [Mailer] })(Orders);
    const refusal = { code: 'DI_USAGE', path: ['Orders', 'Mailer'] };
    await expect(dryRun(() => serviceOf(Orders).send())).rejects.toMatchObject(refusal);
  });
});
