import { openScope, provide, resolve } from '@di/core';
import { configureSandbox } from '@di/testing';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

describe('a disposer gets the outcome of its test', () => {
  const outcomes = [];
  const file = provide(() => ({}), { dispose: (_, outcome) => outcomes.push(outcome) });

  test('at each attempt', { retry: 1 }, () => {
    resolve(file);
    if (outcomes.length === 0) throw new Error('first attempt');
  });

  afterAll(() => {
    expect(outcomes).toMatchObject([{ ok: false, error: { message: 'first attempt' } }, { ok: true }]);
    expect(outcomes[0].error).toBeInstanceOf(Error);
  });
});

describe('a failure is reported once', () => {
  const payments = provide(() => ({}), { name: 'payments', live: true });
  const causes = {
    'a live service': () => resolve(payments),
    'an error that leaves a scope open': () => {
      openScope('request');
      throw new Error('before the scope was closed');
    },
  };
  beforeAll(() => configureSandbox({ timeoutMs: 10 }));

  test.for(Object.keys(causes))('for %s', { retry: 1 }, (cause, { task }) => {
    if (task.result.retryCount === 0) causes[cause]();
    expect(task.result.errors).toHaveLength(1);
  });
});
