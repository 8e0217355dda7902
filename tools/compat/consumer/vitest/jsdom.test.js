// @vitest-environment jsdom
import { currentScope, runInScope } from '@di/core';
import { override } from '@di/testing';
import { expect, test } from 'vitest';
import { mailer, user } from '../services.cjs';

test('jsdom keeps the sandbox and async context', async () => {
  override(user, { name: document.nodeName });
  expect(await mailer.send()).toBe('real to #document');
  expect(await runInScope('job', () => Promise.resolve().then(() => currentScope().name))).toBe('job');
});
