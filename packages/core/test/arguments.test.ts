import {
  collection,
  contribute,
  createContainer,
  currentScope,
  decorate,
  deferred,
  fresh,
  lazy,
  lazyText,
  openScope,
  provide,
  provideAsync,
  provideFamily,
  provideFamilyAsync,
  providerInfo,
  refresh,
  runInScope,
  runInScopeSync,
  supply,
} from '@di/core';
import { expect, test } from 'vitest';
import { expectRejection, expectThrow } from './support.js';

const make = () => ({});
const service = provide(make);
const inContainer = async (use) => {
  await using container = createContainer();
  return await use(container);
};
const attempt = async (call) => call();

test.each([
  ['factory of provide()', 'a function', () => provide(1)],
  ['factory of provideAsync()', 'a function', () => provideAsync(1)],
  ['factory of provideFamily()', 'a function', () => provideFamily(1)],
  ['factory of provideFamilyAsync()', 'a function', () => provideFamilyAsync(1)],
  ['factory of lazy()', 'a function', () => lazy(1)],
  ['factory of overrideWith()', 'a function', () => inContainer((each) => each.overrideWith(service, 1))],
  ['argument of lazyText()', 'a function', () => lazyText(1)],
  ['argument of collection()', 'a name', () => collection(1)],
  ['first argument of contribute()', 'a handle', () => contribute(1, service)],
  ['second argument of contribute()', 'a handle', () => contribute(collection('list'), 1)],
  ['first argument of decorate()', 'a handle', () => decorate(1, make)],
  ['second argument of decorate()', 'a function', () => decorate(service, 1)],
  ['argument of deferred()', 'a handle', () => deferred(1)],
  ['argument of fresh()', 'a handle', () => fresh(1)],
  ['argument of providerInfo()', 'a handle', () => providerInfo(1)],
  ['first argument of supply()', 'a handle', () => supply(1, {})],
  ['callback of runInScope()', 'a function', () => runInScope('job', 1)],
  ['callback of runInScopeSync()', 'a function', () => runInScopeSync('job', 1)],
  ["scope's name", 'a non-empty string', () => openScope(1)],
  ['argument of run()', 'a function', () => currentScope().run(1)],
  ['argument of bind()', 'a function', () => currentScope().bind(1)],
  ['argument of defer()', 'a function', () => currentScope().defer(1)],
  ['argument of outlives()', 'a name', () => currentScope().outlives(1)],
  ['argument of waitUntil()', 'a promise', () => currentScope().waitUntil(1)],
  ['argument of bindIterable()', 'an iterable', () => currentScope().bindIterable(1)],
  ['outcome', '{ ok: true } or { ok: false, error }', () => inContainer((each) => each.close(1))],
])('a bad %s is refused, and must be %s', async (what, expected, call) => {
  await expectRejection(attempt(call), 'DI_USAGE', `${what} must be ${expected}, not a number`);
});

test.each([
  ['provideFamily', (options) => provideFamily(make, options)],
  ['provideFamilyAsync', (options) => provideFamilyAsync(make, options)],
  ['lazy', (options) => lazy(make, options)],
  ['collection', (options) => collection('list', options)],
  ['decorate', (options) => decorate(service, make, options)],
  ['refresh', (options) => refresh(service, options)],
  ['shutdown', (options) => inContainer((each) => each.shutdown(options))],
])('%s() refuses an option that it does not have', async (name, call) => {
  const misspelt = attempt(() => call({ nmae: 'x' }));
  await expectRejection(misspelt, 'DI_USAGE', `${name}() has no option "nmae"`);
});

test.each([
  ['kind', 'object', "'function' or 'array'"],
  ['uses', 1, 'a list of handles, or a function'],
  ['dispose', 'close', 'a function, true or false'],
  ['max', 1.5, 'a whole number, 1 or more'],
  ['idleMs', '5', 'a number of milliseconds above 0'],
  ['idleMs', 2 ** 31, 'a number of milliseconds above 0, and under 24 days'],
])('the option %s refuses %j, and says what it takes', (option, value, expected) => {
  expectThrow(() => provideFamily(make, { [option]: value }), 'DI_USAGE', `"${option}"`, `must be ${expected}`);
});

test('a limit may be as high as a timer goes, or infinite', () => {
  for (const limits of [{ idleMs: 2 ** 31 - 1 }, { idleMs: Infinity }, { max: Infinity }])
    expect(provideFamily(make, limits)).toBeTypeOf('function');
});

test('the advice for something that is no handle fits what it is', () => {
  const messageFor = (value) => expectThrow(() => fresh(value), 'DI_USAGE').message;
  expect(messageFor({})).toMatch(/not an object\.$/);
  expect(messageFor(undefined)).toMatch(/not undefined\. If it is defined later/);
  expect(messageFor(deferred(service))).toMatch(/not an object\. .*behind a deferred view\.$/);
  expect(messageFor('')).toMatch(/not an empty string\.$/);
});

test('a refusal with no advice ends with what was given', () => {
  expect(expectThrow(() => provide(1), 'DI_USAGE').message).toMatch(/not a number\.$/);
});
