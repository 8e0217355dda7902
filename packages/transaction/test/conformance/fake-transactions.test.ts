import { fakeAllBut, sandbox } from '@di/testing';
import { expect } from 'vitest';
import { errorOf, forEachDriver, textOf } from '../support/suite.js';

forEachDriver((test, orm) => {
  test('under fakeTransactions no connection is taken, and neither db nor what was kept from it writes', async ({
    t,
  }) => {
    const kept = orm.prepare(t.db, 'kept');
    await sandbox(async () => {
      t.fakeTransactions();
      expect(await t.transaction(t.inUse)).toBe(0);
      expect(textOf(await errorOf(t.add('direct')))).toContain('transactions are faked');
      expect(textOf(await errorOf(kept()))).toContain('transactions are faked');
    });
    expect(await t.committed()).toEqual([]);
  });

  test('fakeAllBut with db leaves the client and its transactions real', async ({ t }) => {
    await sandbox(() => {
      fakeAllBut([t.db]);
      return t.transaction(() => t.add('real'));
    });
    expect(await t.committed()).toEqual(['real']);
  });
});
