/** @jest-environment jsdom */
const { override, sandbox } = require('@di/testing');
const { mailer, user } = require('../services.cjs');

test('jsdom keeps async context', () =>
  sandbox(async () => {
    override(user, { name: 'Ada' });
    expect(await mailer.send()).toBe('real to Ada');
  }));
