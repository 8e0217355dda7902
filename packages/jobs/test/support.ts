import { runInScope, supply, token } from '@di/core';
import { jobContext } from '@di/jobs';
import { expect } from 'vitest';

export const user = token('user', { scope: 'request' });
export const tenant = token('tenant', { scope: 'request' });
export const jobs = jobContext({ user, tenant });

/** Runs `body` in a request of the user `name`, whose tenant is named after them. */
export function request(name, body) {
  return runInScope('request', (scope) => {
    supply(user, { name });
    supply(tenant, { id: `${name} Ltd` });
    return body(scope);
  });
}

export const throughJson = (value) => JSON.parse(JSON.stringify(value));

export const usage = (text) => ({ code: 'DI_USAGE', message: expect.stringContaining(text) });

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('It did not throw.');
}

export function gate() {
  let open: (value?: unknown) => void;
  const opened = new Promise((resolve) => {
    open = resolve;
  });
  return { open, opened };
}
