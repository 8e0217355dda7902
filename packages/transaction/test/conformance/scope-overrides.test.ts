// A scope that overrides the client, with each library's own builders and transactions.
import { provide, runInScope } from '@di/core';
import { expect } from 'vitest';
import { errorOf, forEachDriver, textOf } from '../support/suite.js';

function overriding(handle, value, body) {
  return runInScope('request', (scope) => {
    scope.override(handle, value);
    return body();
  });
}

forEachDriver((test) => {
  test('a scope that overrides the client writes to the other database alone', async ({ t, open }) => {
    const scratch = await open();
    const write = async (name) => {
      await t.add(name);
      await t.transaction(async () => {
        await t.add(`${name} in a transaction`);
        t.afterCommit(() => t.add(`${name} in its hook`));
      });
    };
    await Promise.all([overriding(t.client, scratch.instance, () => write('dry')), write('real')]);
    expect(await scratch.committed()).toEqual(['dry', 'dry in a transaction', 'dry in its hook']);
    expect(await t.committed()).toEqual(['real', 'real in a transaction', 'real in its hook']);
  });

  test('a transaction that began on the original refuses such a scope, and rolls back', async ({ t, open }) => {
    const scratch = await open();
    const work = async () => {
      await t.add('before');
      await overriding(t.client, scratch.instance, () => t.add('dry'));
    };
    expect(textOf(await errorOf(t.transaction(work)))).toContain('began on the original');
    expect([await t.committed(), await scratch.committed()]).toEqual([[], []]);
  });

  test('a transaction in a scope that overrides another provider sees the value, as its hooks do', async ({ t }) => {
    const mailer = provide(() => ({ name: 'real' }));
    const work = async () => {
      await t.add(mailer.name);
      t.afterCommit(() => t.add(`${mailer.name} hook`));
    };
    await overriding(mailer, { name: 'preview' }, () => t.transaction(work));
    expect(await t.committed()).toEqual(['preview', 'preview hook']);
  });
});
