// The part of jest-circus's state that this package uses, which is the same in Jest 29 and 30. Jest has no hook that runs
// around a test, and lets only a custom environment see its events.
import type { Outcome } from '@di/core';
import { check } from '../checks.js';

export type Body = (this: unknown, ...args: unknown[]) => unknown;

export interface Hook {
  type: 'beforeAll' | 'afterAll' | 'beforeEach' | 'afterEach';
  fn: Body;
  parent: Block;
  asyncError: Error;
  seenDone: boolean;
  readonly timeout: number | undefined;
}

export interface Test {
  type: 'test';
  fn: Body;
  concurrent: boolean;
  failing: boolean;
  status: string | null | undefined;
  /** Each is what was thrown, or a pair of that and the `asyncError` of the test or hook that threw it. */
  errors: unknown[];
  /** Has the stack of the test's definition. Jest also fails a `test.failing` with it, if that has passed. */
  asyncError: Error;
}

export interface Block {
  type: 'describeBlock';
  hooks: Hook[];
  children: (Block | Test)[];
}

export interface Circus {
  rootDescribeBlock: Block;
  currentlyRunningTest: Test | null | undefined;
  hasStarted: boolean;
  testTimeout: number;
}

export function findCircus(): Circus {
  const key = Object.getOwnPropertySymbols(globalThis).find(({ description }) => description === 'JEST_STATE_SYMBOL');
  const circus = key && (Reflect.get(globalThis, key) as Circus | undefined);
  if (Array.isArray(circus?.rootDescribeBlock?.hooks)) return circus;
  throw check.usage(
    "@di/testing/jest needs jest-circus, the default test runner of Jest 29 and 30, and found none running. Write setupFilesAfterEnv: ['@di/testing/jest'] (not setupFiles), and remove the option testRunner. With another runner, wrap each test in sandbox().",
  );
}

/** `block`, and the blocks inside it at any depth. */
export function blocksIn(block: Block): Block[] {
  return [block, ...block.children.flatMap((child) => (child.type === 'describeBlock' ? blocksIn(child) : []))];
}

/** What Jest has thrown or caught for `test` so far. */
export function thrownIn(test: Test): unknown[] {
  return test.errors.map((entry) => (Array.isArray(entry) ? entry[0] : entry));
}

export function outcomeOf(test: Test): Outcome {
  const thrown = thrownIn(test).filter((error) => error !== test.asyncError || !test.failing);
  return thrown.length === 0 ? { ok: true } : { ok: false, error: thrown[0] };
}

/** Makes a sandbox's failure to close the failure of its test. For a `test.failing`, that is the one that was expected. */
export function failTest(test: Test, error: unknown): void {
  if (!test.failing) {
    test.errors.push([error, test.asyncError]);
    return;
  }
  const hasPassed = thrownIn(test).indexOf(test.asyncError);
  if (hasPassed >= 0) test.errors.splice(hasPassed, 1);
}

/** Calls `listener` each time that Jest has finished with `test`, which after a timeout is before its function has. */
export function onTestDone(test: Test, listener: () => void): void {
  let { status } = test;
  Object.defineProperty(test, 'status', {
    get: () => status,
    set(value: Test['status']) {
      status = value;
      if (value === 'done') listener();
    },
  });
}
