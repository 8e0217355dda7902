// Loads core's test files into this process, and runs one test at a time on a new copy of core.
import { AsyncLocalStorage } from 'node:async_hooks';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { performance } from 'node:perf_hooks';
import { pathToFileURL } from 'node:url';
import { compileFunction } from 'node:vm';
import { build } from 'esbuild';

// What `expect` and `vi` read from the Vitest worker that they usually run in.
globalThis.__vitest_worker__ = { config: { fakeTimers: { loopLimit: 10_000, shouldClearNativeTimers: true } } };
const { expect, vi } = await import('vitest');
const realTimers = { setTimeout, setInterval, setImmediate };

/** What the running test has started. On Node 20, each storage that is left on slows every later promise. */
const timers = [];
const storages = [];
const tracked =
  (set) =>
  (...args) =>
    timers[timers.push(set(...args)) - 1];
const asyncHooks = {
  ...(await import('node:async_hooks')),
  AsyncLocalStorage: class extends AsyncLocalStorage {
    constructor() {
      storages.push(super());
    }
  },
};
const requireReal = createRequire(import.meta.url);
const require = (id) => (id === 'node:async_hooks' ? asyncHooks : requireReal(id));
// Shrinking a failure would only take time.
require('fast-check').configureGlobal({ endOnFailure: true });

/** A test hangs once it has had nothing to do for this long. Time spent working does not count, so load is no cause. */
const IDLE_MS = 1000;
export const HUNG = new Error('The test never ended');

async function compile(file, plugins = []) {
  const filename = resolve(file);
  const { outputFiles } = await build({
    entryPoints: [filename],
    bundle: true,
    write: false,
    format: 'cjs',
    packages: 'external',
    alias: { '@di/helpers': requireReal.resolve('@di/helpers') },
    platform: 'node',
    supported: { 'dynamic-import': false, using: false },
    define: { 'import.meta.url': JSON.stringify(pathToFileURL(filename)) },
    banner: { js: "'use strict';" },
    tsconfigRaw: {},
    logLevel: 'error',
    plugins,
  });
  const evaluate = compileFunction(outputFiles[0].text, ['module', 'require'], { filename });
  return (load) => {
    const module = {};
    evaluate(module, load);
    return module.exports;
  };
}

const forBrowser = {
  name: 'browser',
  setup: (bundle) =>
    bundle.onResolve({ filter: /async-context\.js$/ }, () => ({
      path: resolve('src/platform/async-context.browser.ts'),
    })),
};
const server = await compile('src/index.ts');
const internal = await compile('src/internal.ts');
const browser = await compile('src/index.ts', [forBrowser]);
// A new copy for each test as well, since its list of mocks keeps all that they were given.
const loadSpies = await compile(createRequire(requireReal.resolve('vitest/package.json')).resolve('@vitest/spy'));

/** Returns a function that evaluates `file` anew, and lists its tests. */
export async function loadFile(file) {
  const evaluate = await compile(file);
  const loadCore = file.includes('browser-') ? browser : server;
  return () => {
    const tests = [];
    const { fn, spyOn, restoreAllMocks } = loadSpies(require);
    const finished = [restoreAllMocks];
    let group = { names: [], before: [], after: [] };
    let core;
    const withEach = (define) =>
      Object.assign(define, {
        each: (rows) => (name, fn) => {
          for (const [index, row] of rows.entries())
            define(`${name} [${index}]`, () => (rows.every(Array.isArray) ? fn(...row) : fn(row)));
        },
      });
    const vitest = {
      expect,
      vi: { ...vi, fn, spyOn, restoreAllMocks, mock() {}, resetModules: () => (core = undefined) },
      test: withEach((name, fn) => tests.push({ ...group, name: [...group.names, name].join(' '), fn, finished })),
      describe: withEach((name, fn) => {
        const outer = group;
        group = { names: [...outer.names, name], before: [...outer.before], after: [...outer.after] };
        fn();
        group = outer;
      }),
      beforeEach: (fn) => group.before.push(fn),
      afterEach: (fn) => group.after.unshift(fn),
      onTestFinished: (fn) => finished.unshift(fn),
    };
    delete globalThis[Symbol.for('@di/core/runtime')];
    evaluate((id) => {
      if (id === '@di/core/internal') return internal(require);
      if (id !== '@di/core') return id === 'vitest' ? vitest : require(id);
      core ??= loadCore(require);
      return core;
    });
    return tests;
  };
}

async function runBody({ before, fn, finished }) {
  expect.setState({ assertionCalls: 0, expectedAssertionsNumber: null });
  for (const hook of before) {
    const undo = await hook();
    if (typeof undo === 'function') finished.unshift(undo);
  }
  await fn();
  const { assertionCalls, expectedAssertionsNumber } = expect.getState();
  expect(assertionCalls).toBe(expectedAssertionsNumber ?? assertionCalls);
}

/** Resolves with the test's errors. As in Vitest, one that nothing catches counts too. */
export async function runTest(listTests, index) {
  const errors = [];
  let end;
  const fail = (error) => {
    errors.push(error);
    return end();
  };
  const attempt = (work) =>
    new Promise((done) => {
      end = done;
      (async () => work())().then(done, (error) => done(errors.push(error)));
    });

  const exitListeners = process.listeners('beforeExit');
  process.on('uncaughtException', fail).on('unhandledRejection', fail);
  for (const [name, set] of Object.entries(realTimers)) globalThis[name] = tracked(set);
  const start = performance.eventLoopUtilization();
  globalThis.setInterval(() => performance.eventLoopUtilization(start).idle > IDLE_MS && fail(HUNG), 100);

  let test;
  await attempt(() => {
    test = listTests()[index];
    return runBody(test);
  });
  for (const hook of test ? [...test.after, ...test.finished] : []) await attempt(hook);
  await new Promise((done) => realTimers.setImmediate(done));

  vi.useRealTimers().unstubAllGlobals();
  Object.assign(globalThis, realTimers);
  for (const timer of timers.splice(0)) timer[Symbol.dispose]();
  for (const storage of storages.splice(0)) storage.disable();
  process.off('uncaughtException', fail).off('unhandledRejection', fail);
  for (const each of process.listeners('beforeExit'))
    if (!exitListeners.includes(each)) process.off('beforeExit', each);
  return errors;
}
