import { DiError, provide, resolve } from '@di/core';
import { expect, vi } from 'vitest';

export const RUNTIME = Symbol.for('@di/core/runtime');

/** A promise that the test settles. */
export function gate() {
  const control = {};
  control.promise = new Promise((open, fail) => Object.assign(control, { open, fail }));
  return control;
}

export const tick = () => new Promise((done) => setImmediate(done));

export function thrown(fn) {
  try {
    fn();
  } catch (error) {
    return error;
  }
  throw new Error('Expected a throw');
}

export function rejection(promise) {
  return promise.then(
    () => Promise.reject(new Error('Expected a rejection')),
    (error) => error,
  );
}

export function expectError(error, code, ...words) {
  expect(error).toBeInstanceOf(DiError);
  expect(error.code, error.message).toBe(code);
  for (const word of words) expect(error.message).toContain(word);
  return error;
}

export const expectThrow = (fn, code, ...words) => expectError(thrown(fn), code, ...words);
export const expectRejection = async (promise, code, ...words) => expectError(await rejection(promise), code, ...words);

/** A provider that writes its name to `log` when it is disposed. */
export function logged(log, name, factory = () => ({}), options = {}) {
  return provide(factory, { name, scope: 'request', dispose: () => log.push(name), ...options });
}

export function buildAll(...handles) {
  for (const handle of handles) resolve(handle);
}

export async function collectGarbage() {
  for (let round = 0; round < 4; round++) {
    await new Promise((done) => setTimeout(done));
    globalThis.gc();
  }
  await new Promise((done) => setTimeout(done));
}

/** The package as a new process would have it, with a default container that may be shut down. */
export async function newProcess() {
  delete globalThis[RUNTIME];
  return anotherCopy();
}

export async function anotherCopy() {
  vi.resetModules();
  return import('@di/core');
}

export function silenceErrors() {
  return vi.spyOn(console, 'error').mockImplementation(() => {});
}
