// The decorators are called by hand here, as plain JavaScript would. compiled.test.ts has the compilers' output.
import { EventEmitter } from 'node:events';
import {
  createContainer,
  decorate,
  deferred,
  fresh,
  isBuilt,
  provide,
  provideAsync,
  resolve,
  resolveAsync,
} from '@di/core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { inject, service, serviceOf } from '../src/index.js';

const log = provide(() => ({}));
const usage = (text: string) => expect.objectContaining({ code: 'DI_USAGE', message: expect.stringContaining(text) });

function mailer(options?: object) {
  class Mailer {
    constructor(readonly log: object) {}
  }
  service(options)(Mailer);
  return Mailer;
}

test('`uses` adds to the injected dependencies', async () => {
  const [injected, used] = [provideAsync(async () => ({})), provideAsync(async () => ({}))];
  await resolveAsync(serviceOf(mailer({ deps: () => [injected], uses: () => [used] })));
  expect([isBuilt(injected), isBuilt(used)]).toEqual([true, true]);
});

test('with `key`, a class that is defined again keeps the live instance', () => {
  const define = () => resolve(serviceOf(mailer({ key: 'decorators/mailer', deps: () => [log] })));
  expect(define()).toBe(define());
});

test('the handle works with fresh and decorate', () => {
  const handle = serviceOf(mailer({ deps: () => [log] }));
  decorate(handle, (inner) => ({ ...inner, wrapped: true }));
  expect(fresh(handle)).not.toBe(fresh(handle));
  expect('wrapped' in handle).toBe(true);
});

test('a deferred view is injected as it is', async () => {
  const view = deferred(provideAsync(async () => ({ ping: () => 'pong' })));
  const injected = serviceOf(mailer({ deps: () => [view] })).log as typeof view;
  expect(await injected.ping()).toBe('pong');
});

test('a handle to a function is injected, not called', () => {
  const now = provide(() => vi.fn(), { kind: 'function' });
  class Clock {
    constructor(readonly now: () => void) {}
  }
  inject(now)(Clock, undefined, 0);
  service()(Clock);
  expect(resolve(serviceOf(Clock)).now === now).toBe(true);
  expect(isBuilt(now)).toBe(false);
});

test("a library's base class needs `deps`, which may be empty", () => {
  class Bus extends EventEmitter {}
  class QuietBus extends EventEmitter {}
  service()(Bus);
  service({ deps: () => [] })(QuietBus);
  expect(() => resolve(serviceOf(Bus))).toThrow(usage('Parameter 1 of Bus (inherited from EventEmitter) has no type'));
  expect(serviceOf(QuietBus).emit('event')).toBe(false);
});

test('a parameter with a default may be left out', () => {
  class Retry {
    constructor(readonly times = 3) {}
  }
  service()(Retry);
  expect(serviceOf(Retry).times).toBe(3);
});

test('a type that an import cycle left undefined is an error', () => {
  const Mailer = mailer();
  Reflect.defineMetadata('design:paramtypes', [undefined], Mailer);
  expect(() => resolve(serviceOf(Mailer))).toThrow(usage('Add @inject(() => Class)'));
});

test('a class that cannot be built does not break the disposal of its holder', async () => {
  const dispose = vi.fn();
  const container = createContainer();
  const broken = serviceOf(mailer());
  container.run(() => [log, provide(() => ({ broken }), { dispose }), provide(() => ({}), { dispose })].map(resolve));
  await container.close();
  expect(dispose).toHaveBeenCalledTimes(2);
});

test.each([
  [() => [], 'Parameter 1 of Mailer is missing from `deps`'],
  [() => [undefined], 'is given undefined'],
  [() => [{}], 'is given a plain value'],
  [() => [Date], 'needs Date, which is no service'],
  [() => log, '`deps` must give a list'],
])('bad `deps` are refused at first use: %#', (deps, text) => {
  expect(() => resolve(serviceOf(mailer({ deps })))).toThrow(usage(text));
});

test.each<[string, () => unknown]>([
  ['with parentheses on Date', () => service(Date as never)],
  ['must be an object', () => service([log] as never)],
  ['is for classes', () => service()((() => {}) as never, { kind: 'method' } as never)],
  ['Mailer stands twice', () => service()(mailer())],
  ['`deps` as a function', () => mailer({ deps: [log] })],
  ['`uses` as a list', () => mailer({ uses: [Date] })],
  ['no option "lifetime"', () => mailer({ lifetime: 'request' })],
  ["for a constructor's parameters", () => inject(log)({} as never, 'field' as never, 0)],
  ['parameter 1 of Mailer needs a handle', () => inject(undefined as never)(mailer(), undefined, 0)],
  ['Child is no service', () => serviceOf(class Child extends mailer() {})],
  ['If modules import each other', () => serviceOf(undefined as never)],
  [
    'Use one',
    () => {
      class Both extends mailer() {}
      inject(log)(Both, undefined, 0);
      service({ deps: () => [] })(Both);
    },
  ],
])('misuse is refused at once: %s', (text, misuse) => {
  expect(misuse).toThrow(usage(text));
});

test('dependencies that were not defined at first are readied once they are', async () => {
  const db = provideAsync(async () => ({}));
  let later;
  class Orders {}
  service({ deps: () => [later] })(Orders);
  const app = provide(() => ({}), { uses: [serviceOf(Orders)] });
  await resolveAsync(app);
  later = db;
  await resolveAsync(app);
  expect(isBuilt(db)).toBe(true);
});

test('a class with no scope that extends a scoped service warns, unless its scope is written out', () => {
  const emitWarning = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => emitWarning.mockRestore());
  const extend = (parent, name, scope) => {
    class Child extends parent {}
    service({ name, scope })(Child);
    return Child;
  };
  const Cart = extend(class {}, 'Cart', 'request');
  extend(extend(Cart, 'Shared', 'singleton'), 'Quiet');
  extend(Cart, 'Scoped', 'request');
  extend(extend(class {}, 'Plain'), 'AlsoPlain');
  extend(class extends Cart {}, 'GiftCart');
  expect(emitWarning.mock.calls).toEqual([
    [expect.stringMatching(/^"GiftCart" .* scope: 'request'/), { code: 'DI_SHARED_SUBCLASS' }],
  ]);
});

test.each([
  ['class extends Parent { Inner = class { constructor(size) {} }; }', true],
  ['class extends Parent { make() { return { constructor(size) {} }; } }', true],
  ['class extends Parent { /* constructor(log) */ a = "constructor(log)"; b = /constructor(log)/; }', true],
  ['class extends Parent { static constructor(size) {} }', true],
  ['class extends Parent { constructor(/* none */ ...all) { super(...all); class A { constructor(a) {} } } }', true],
  ['class extends [Parent, class { constructor(size) {} }][0] {}', true],
  ['class extends Parent { constructor(size = 1) { super(); } a = "{"; b = /[{(]/; }', false],
  ['class extends Parent { "constructor"(size = 1) { super(); } Inner = class { constructor() {} }; }', false],
])("only a class's own constructor stops it from inheriting: %s", (source, inherits) => {
  const Child = new Function('Parent', `return ${source}`)(mailer({ deps: () => [log] }));
  service()(Child);
  if (inherits) expect(serviceOf(Child).log === log).toBe(true);
  else expect(() => resolve(serviceOf(Child))).toThrow(usage('has no type metadata'));
});

test('`as` makes a class stand for its implementation, which a subclass of it does not', () => {
  class Transport {}
  const holder = serviceOf(mailer({ deps: () => [Transport] }));
  expect(() => holder.log).toThrow(usage('import a class that has @service({ as: Transport })'));
  const Smtp = mailer({ as: Transport, deps: () => [log] });
  expect(serviceOf(Transport) === serviceOf(Smtp) && holder.log === serviceOf(Smtp)).toBe(true);
  expect(() => serviceOf(class Other extends Transport {})).toThrow(usage('Other is no service'));
});

test('two implementations of one class are refused, with both names', () => {
  class Transport {}
  mailer({ as: Transport, name: 'Smtp' });
  const second = usage('on Ses makes a second implementation of Transport, after Smtp');
  expect(() => mailer({ as: Transport, name: 'Ses' })).toThrow(second);
  expect(() => service({ name: 'Ses' })(Transport)).toThrow(second);
  expect(() => mailer({ as: mailer(), name: 'Ses' })).toThrow(usage('after Mailer itself'));
  for (const as of [log, 'Transport', () => Transport]) expect(() => mailer({ as })).toThrow(usage('`as` as a class'));
});

test('with `key`, an implementation may be defined again', () => {
  class Transport {}
  const define = () => serviceOf(mailer({ as: Transport, key: 'decorators/smtp' }));
  expect(new Set([define(), define(), serviceOf(Transport)]).size).toBe(1);
});
