import assert from 'node:assert/strict';
import { provide, runInScope, supply, token } from '@di/core';
import { sandbox } from '@di/testing';
import { provideTransactions } from '@di/transaction';
import { pgDriver } from '@di/transaction/pg';

/** Transactions on a stand-in for a pg.Pool, which records what each connection is sent. */
function recorded() {
  const sent = [];
  const queryOn = (place) => async (text, values) => sent.push([place, text, ...(values ?? [])]);
  const connection = { query: queryOn('connection'), on() {}, off() {}, release: () => sent.push(['released']) };
  const pool = provide(() => ({ idleCount: 0, query: queryOn('pool'), connect: async () => connection }));
  return { sent, ...provideTransactions(pool, pgDriver()) };
}

export default {
  async 'db is the transaction inside and the pool in a hook, and handles become instances'() {
    const { db, transaction, afterCommit, sent } = recorded();
    const user = token('user', { scope: 'request' });
    await runInScope('request', () => {
      supply(user, { name: 'Ada' });
      return transaction(async () => {
        afterCommit(() => db.query('hook'));
        await db.query('insert', [user]);
      });
    });
    assert.deepEqual(sent, [
      ['connection', 'begin'],
      ['connection', 'insert', { name: 'Ada' }],
      ['connection', 'commit'],
      ['released'],
      ['pool', 'hook'],
    ]);
  },

  async 'a joined call that fails keeps the outer one from committing'() {
    const { transaction, sent } = recorded();
    const inner = () => transaction(() => Promise.reject(new Error('no'))).catch(() => {});
    await assert.rejects(transaction(inner), { code: 'DI_ROLLED_BACK' });
    assert.deepEqual(sent, [['connection', 'begin'], ['connection', 'rollback'], ['released']]);
  },

  async 'rollbackAll rolls back when its sandbox closes'() {
    const { db, rollbackAll, sent } = recorded();
    await sandbox(() => rollbackAll().then(() => db.query('insert')));
    const texts = sent.map((each) => each.at(-1));
    assert.deepEqual(texts, ['begin', 'savepoint di_1', 'insert', 'release savepoint di_1', 'rollback', 'released']);
  },
};
