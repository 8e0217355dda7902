import assert from 'node:assert/strict';
import { counts } from '../services.js';
import type { Subject } from '../subject.js';

/** The subject's implementation of a piece of work. */
export function implementation<Name extends keyof Subject>(subject: Subject, name: Name): NonNullable<Subject[Name]> {
  const found = subject[name];
  assert.ok(found, `The subject does not implement ${name}.`);
  return found;
}

/** Starts counting anew, and gives the check that just so much was built and disposed since. */
export function countWork(): (expected: Partial<typeof counts>) => void {
  const none = { singletons: 0, scoped: 0, disposed: 0 };
  Object.assign(counts, none);
  return (expected) => {
    const [actual, wanted] = [JSON.stringify(counts), JSON.stringify({ ...none, ...expected })];
    assert.ok(actual === wanted, `Wrong work: counted ${actual}, expected ${wanted}.`);
  };
}

/** Throws unless the work gave the result that it should. */
export function checkResult(actual: unknown, expected: unknown): void {
  assert.ok(actual === expected, `Wrong result: got ${actual}, expected ${expected}.`);
}
