import assert from 'node:assert/strict';
import { afterEach, beforeEach, describe, test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { isBuilt } from '@di/core';
import { fake, openSandbox, override, sandbox } from '@di/testing';
import { mailer, smtp, ticket, user } from '../services.cjs';

describe('concurrent tests', { concurrency: true }, () => {
  for (const name of ['Ada', 'Bob']) {
    test(`a sandbox keeps the fakes for ${name}`, (t) =>
      sandbox(async () => {
        const deliver = t.mock.fn((to) => `fake to ${to}`);
        override(smtp, fake({ deliver }));
        override(user, { name });
        await setTimeout();
        assert.equal(await mailer.send(), `fake to ${name}`);
        assert.equal(deliver.mock.callCount(), 1);
      }));
  }
});

describe('with a sandbox from hooks', () => {
  let open;
  beforeEach(() => {
    open = openSandbox();
    override(user, { name: 'Ada' });
  });
  afterEach(() => open.close());

  test('a spy on a handle sees calls, and restores', async (t) => {
    const spy = t.mock.method(smtp, 'deliver');
    assert.equal(await mailer.send(), 'real to Ada');
    assert.deepEqual(spy.mock.calls[0].arguments, ['Ada']);
    assert.equal(smtp.deliver.mock.callCount(), 1);
    spy.mock.restore();
    assert.equal(await mailer.send(), 'real to Ada');
    assert.equal(spy.mock.callCount(), 1);
  });

  test('the next test starts fresh', () => {
    assert.equal(isBuilt(smtp), false);
  });
});

describe('a spy that the runner restores after its sandbox', () => {
  test('is set', (t) => sandbox(() => assert.equal(t.mock.method(ticket, 'read')(), ticket.id)));
  test('leaves nothing to the next test', () => assert.equal(ticket.read(), ticket.id));
});
